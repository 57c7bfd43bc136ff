package flowshop.kernel.tree;

import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.util.Arrays;

/**
 * Bounds the sum of the jobs after each child of a prefix by one machine that is a weighted mean of all. That is far
 * stronger than {@link MachineBounds}, since the machines must share one order. A node takes over its parent's weights,
 * and moves them toward the machines that are busiest for its most promising child.
 */
final class MeanMachineBounds {
    private static final double STRIDE = 0.4;

    /** No weight falls so low that it cannot recover within a few depths. */
    private static final double LEAST_SHARE = 0.02;

    /** What rounding may add to a sum, as a share of its magnitude. */
    private static final double ROUNDING = 1e-10;

    private final int machines;
    private final double margin;

    // Indexed as the shop's times: the least time on the machine, and the tail less the due date.
    private final double[] work;
    private final double[] tails;

    /** Per depth, the machines' weights. */
    private final double[] shares;

    private final double[] weights;
    private final double[] ends;
    private final double[] slopes;

    // The jobs left in Smith's order, with their work on the mean machine over their weight, and that work.
    private final int[] order;
    private final double[] ratios;
    private final double[] meanWork;
    private final double[] meanTails;

    MeanMachineBounds(Shop shop) {
        machines = shop.machines;
        work = new double[shop.times.length];
        tails = new double[work.length];
        weights = Arrays.stream(shop.cost.weight).asDoubleStream().toArray();
        double magnitude = 0;
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            for (int job = 0, at = relaxed.machine(); job < shop.jobs; job++, at += machines) {
                work[at] = relaxed.work(job);
                tails[at] = (double) relaxed.tail(job) - shop.cost.due[job];
                magnitude += weights[job] * (Math.abs(tails[at]) + (double) relaxed.end(0) + shop.longest);
            }
        }
        margin = ROUNDING * magnitude / machines;
        shares = new double[(shop.jobs + 1) * machines];
        Arrays.fill(shares, 1.0 / machines);
        ends = new double[machines];
        slopes = new double[machines];
        order = new int[shop.jobs];
        ratios = new double[shop.jobs];
        meanTails = new double[shop.jobs];
        meanWork = new double[shop.jobs];
    }

    static boolean suit(Shop shop) {
        return MachineBounds.suit(shop) && shop.cost.isSum() && !shop.has(Rule.SKIPS) && shop.machines > 1;
    }

    /**
     * Sets {@code rest[job]} for the children by these jobs, whose fronts begin at {@code first + job x width}.
     *
     * @param values per child, the value of its prefix
     */
    void bound(int depth, int[] jobs, long[] values, int left, int[] rows, int first, int width, long[] rest) {
        int own = (depth + 1) * machines;
        System.arraycopy(shares, own - machines, shares, own, machines);
        sort(jobs, left, own);
        bound(left, own, rows, first, width, rest);
        int best = 0;
        for (int child = 1; child < left; child++) {
            best = values[child] + rest[jobs[child]] < values[best] + rest[jobs[best]] ? child : best;
        }
        climb(jobs[best], left, own, rows, first + jobs[best] * width);
    }

    private void sort(int[] jobs, int left, int own) {
        for (int count = 0; count < left; count++) {
            int job = jobs[count];
            double time = 0;
            double tail = 0;
            for (int machine = 0, at = job * machines; machine < machines; machine++, at++) {
                time += shares[own + machine] * work[at];
                tail += shares[own + machine] * tails[at];
            }
            meanWork[job] = time;
            meanTails[job] = tail;
            double ratio = weights[job] > 0 ? time / weights[job] : Double.MAX_VALUE;
            int place = count;
            for (; place > 0 && ratios[place - 1] > ratio; place--) {
                ratios[place] = ratios[place - 1];
                order[place] = order[place - 1];
            }
            ratios[place] = ratio;
            order[place] = job;
        }
    }

    private void bound(int left, int own, int[] rows, int first, int width, long[] rest) {
        double time = 0;
        double weight = 0;
        double cost = 0;
        for (int index = 0; index < left; index++) {
            int job = order[index];
            time += meanWork[job];
            weight += weights[job];
            cost += weights[job] * (time + meanTails[job]);
        }
        time = 0;
        double weightAfter = weight;
        for (int index = 0; index < left; index++) {
            int job = order[index];
            double front = 0;
            for (int machine = 0, at = first + job * width; machine < machines; machine++, at++) {
                front += shares[own + machine] * rows[at];
            }
            time += meanWork[job];
            weightAfter -= weights[job];
            // Taking the job out brings those after it forward.
            double others = cost - weights[job] * (time + meanTails[job]) - weightAfter * meanWork[job];
            rest[job] = Math.max((long) Math.ceil(others + (weight - weights[job]) * front - margin), 0);
        }
    }

    private void climb(int child, int left, int own, int[] rows, int front) {
        for (int machine = 0; machine < machines; machine++) {
            ends[machine] = rows[front + machine];
            slopes[machine] = 0;
        }
        for (int index = 0; index < left; index++) {
            int job = order[index];
            for (int machine = 0, at = job * machines; job != child && machine < machines; machine++, at++) {
                ends[machine] += work[at];
                slopes[machine] += weights[job] * (ends[machine] + tails[at]);
            }
        }
        double mean = 0;
        for (int machine = 0; machine < machines; machine++) {
            mean += shares[own + machine] * slopes[machine];
        }
        double farthest = 1;
        for (double slope : slopes) {
            farthest = Math.abs(slope - mean) > farthest ? Math.abs(slope - mean) : farthest;
        }
        double total = 0;
        for (int machine = 0; machine < machines; machine++) {
            shares[own + machine] =
                    shares[own + machine] * (1 + STRIDE * (slopes[machine] - mean) / farthest) + LEAST_SHARE / machines;
            total += shares[own + machine];
        }
        for (int machine = 0; machine < machines; machine++) {
            shares[own + machine] /= total;
        }
    }
}
