package flowshop.search.dual;

import flowshop.kernel.Orders;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Cost;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.WeightedTardiness;
import flowshop.search.run.Worker;
import java.util.Arrays;

/**
 * Bounds a sum by one machine that is a weighted mean of all. A job is completed no sooner than any mean of its
 * one-machine bounds, and since the machines share one order, Smith's rule on the mean work makes the sum least. Each
 * job counts with a rate between 0 and its weight, times its lateness (Potts and Van Wassenhove 1985).
 *
 * <p>A job that skips machines takes the mean of those that it visits. Smith's order then only steers the steps, and
 * the bound has each pair of jobs in whichever order costs less.
 */
final class WeightedMachineBound implements Ascent {
    /** The first step multiplies a rate by e to this power for being late by all the work. */
    private static final double RATE_STRIDE = 2;

    /** A job that visits less of the mean machine than this counts only with its earliest completion. */
    private static final double LEAST_VISITED = 1e-9;

    private final Worker worker;
    private final Shop shop;
    private final boolean skips;
    private final RelaxedLine line;
    private final MachineShares machines;

    /** Per job, its due date or its earliest completion, whichever is later; and the cost of all jobs at those. */
    private final double[] due;

    private final long unavoidable;

    /** Per job, the share of its weight that is its rate. */
    private final double[] lateShares;

    // Per job, on the mean machine: the share of it that the job visits, and the job's figures.
    private final double[] visited;
    private final double[] rates;
    private final double[] work;
    private final double[] lateness;

    private int steps;
    private long best;

    WeightedMachineBound(Worker worker, RelaxedLine line) {
        this.worker = worker;
        shop = worker.shop;
        this.line = line;
        skips = shop.has(Rule.SKIPS);
        machines = new MachineShares(line.machines);
        Cost working = shop.cost.withoutClock();
        due = new double[shop.jobs];
        lateShares = new double[shop.jobs];
        long alone = 0;
        for (int job = 0; job < shop.jobs; job++) {
            int earliest = shop.release[job] + shop.totals[job];
            alone += shop.cost.ofJob(job, earliest);
            due[job] = Math.max(working.due[job], earliest);
            lateShares[job] = working.due[job] < shop.longest ? 1 : 0;
        }
        unavoidable = alone;
        visited = new double[shop.jobs];
        rates = new double[shop.jobs];
        work = new double[shop.jobs];
        lateness = new double[shop.jobs];
    }

    static boolean suits(Shop shop) {
        return shop.cost.withoutClock() instanceof WeightedTardiness;
    }

    static long stepWork(Shop shop) {
        return shop.jobs * (150 + 8L * shop.machines);
    }

    @Override
    public void step() {
        double[] shares = machines.shares;
        for (int job = 0; job < shop.jobs; job++) {
            visited[job] = skips ? visitedShare(job) : 1;
            rates[job] = visited[job] > 0 ? lateShares[job] * (double) shop.cost.weight[job] : 0;
            work[job] = line.blend(line.work, job, shares);
        }
        int[] order = Orders.by(shop.jobs, job -> work[job] / Math.max(rates[job], 1e-200));
        Moves.insert(order, bestFirst(order), 0);
        long value = unavoidable + value(order);
        best = skips ? best : Math.max(best, value);
        machines.climb();
        double stride = RATE_STRIDE
                / Math.sqrt(++steps)
                / (Arrays.stream(work).map(Math::abs).sum() + 1);
        for (int job = 0; job < shop.jobs; job++) {
            lateShares[job] = Math.min(lateShares[job] * StrictMath.exp(Math.clamp(stride * lateness[job], -1, 1)), 1);
        }
    }

    /** The position of the job that costs least as the first, whose head delays all. */
    private int bestFirst(int[] order) {
        double allRates = Arrays.stream(rates).sum();
        double ratesBefore = 0;
        double workBefore = 0;
        int first = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int position = 0; position < order.length; position++) {
            int job = order[position];
            double cost = allRates * line.blend(line.heads, job, machines.shares)
                    + ratesBefore * work[job]
                    - rates[job] * workBefore;
            if (cost < least) {
                least = cost;
                first = position;
            }
            ratesBefore += rates[job];
            workBefore += work[job];
        }
        return first;
    }

    private double visitedShare(int job) {
        double share = 0;
        for (int machine = 0; machine < line.machines; machine++) {
            share += shop.visits(job, machine) ? machines.shares[machine] : 0;
        }
        return share > LEAST_VISITED ? share : 0;
    }

    /** The sum of rate x lateness in this order. It leaves the slopes by machine and by job for the next step. */
    private long value(int[] order) {
        int count = line.machines;
        double[] ends = Arrays.copyOfRange(line.heads, order[0] * count, (order[0] + 1) * count);
        Arrays.fill(machines.slopes, 0);
        double sum = 0;
        for (int job : order) {
            double completion = 0;
            for (int machine = 0, at = job * count; machine < count; machine++, at++) {
                ends[machine] += line.work[at];
                completion += shareOf(job, machine) * (ends[machine] + line.tails[at]);
            }
            for (int machine = 0, at = job * count; machine < count; machine++, at++) {
                double ahead = ends[machine] + line.tails[at] - completion;
                machines.slopes[machine] += counts(job, machine) ? rates[job] / visited[job] * ahead : 0;
            }
            lateness[job] = completion - due[job];
            sum += rates[job] * lateness[job];
        }
        return whole(sum + changes());
    }

    private boolean counts(int job, int machine) {
        return !skips || (visited[job] > 0 && shop.visits(job, machine));
    }

    private double shareOf(int job, int machine) {
        return !skips ? machines.shares[machine] : counts(job, machine) ? machines.shares[machine] / visited[job] : 0;
    }

    private long whole(double sum) {
        double magnitude = 0;
        for (int job = 0; job < shop.jobs; job++) {
            magnitude += rates[job] * (shop.longest + due[job]);
        }
        return Ascent.whole(sum, magnitude);
    }

    /** The changes of family cost least if the jobs of the lowest rates come last. */
    private double changes() {
        if (line.changes[shop.jobs - 1] == 0) {
            return 0;
        }
        double[] rising = Arrays.stream(rates).sorted().toArray();
        double sum = 0;
        for (int position = 0; position < shop.jobs; position++) {
            sum += rising[shop.jobs - 1 - position] * (double) line.changes[position];
        }
        return sum;
    }

    @Override
    public long bound() {
        return best;
    }

    @Override
    public long finishWork() {
        return skips ? (long) shop.jobs * shop.times.length : 0;
    }

    @Override
    public long finish() {
        return skips ? unavoidable + whole(sumOfPairs()) : best;
    }

    private double sumOfPairs() {
        double[][] shares = new double[shop.jobs][line.machines];
        double sum = 0;
        for (int job = 0; job < shop.jobs; job++) {
            if (!worker.spend(2L * job * line.machines)) {
                return Double.NEGATIVE_INFINITY;
            }
            visited[job] = visitedShare(job);
            rates[job] = visited[job] > 0 ? rates[job] : 0;
            for (int machine = 0; machine < line.machines; machine++) {
                shares[job][machine] = rates[job] * shareOf(job, machine);
            }
            sum += line.blend(line.heads, job, shares[job])
                    + line.blend(line.work, job, shares[job])
                    + line.blend(line.tails, job, shares[job])
                    - rates[job] * due[job];
            for (int other = 0; other < job; other++) {
                sum += Math.min(line.blend(line.work, other, shares[job]), line.blend(line.work, job, shares[other]));
            }
        }
        return sum;
    }
}
