package flowshop.search.dual;

import flowshop.model.shop.Rule;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;

/**
 * Bounds a line on which neighbours matter. A job moves each machine's front on by at least a <em>stride</em> that
 * depends only on it and the job before. The machines share one order, so a weighted mean of their fronts moves along one
 * tour, and no tour is shorter than the cheapest assignment of successors. City {@code shop.jobs} is its start and end.
 *
 * <p>For a sum, the assignment's prices make a machine without neighbours: a job's work there is its price as a successor
 * and as a predecessor. A {@link WeightedMachineBound} takes it from there.
 */
final class SuccessorBound implements Ascent {
    private static final int STEPS_ON_PRICES = 12;

    private final Worker worker;
    private final Shop shop;
    private final int machines;
    private final boolean blocking;
    private final boolean noWait;
    private final MachineShares weights;
    private final RealAssignment assignment;

    /** Indexed as the shop's times: when the job ends on each machine, from its start, if it never waits. */
    private final int[] ends;

    private final long[] strides;

    /** The longest tour so far, and the machine that its prices make. */
    private double longest = Double.NEGATIVE_INFINITY;

    private final RelaxedLine priced;

    SuccessorBound(Worker worker) {
        this.worker = worker;
        shop = worker.shop;
        machines = shop.machines;
        blocking = shop.has(Rule.BLOCKING);
        noWait = shop.has(Rule.NO_WAIT);
        weights = new MachineShares(machines);
        assignment = new RealAssignment(worker, shop.jobs + 1);
        strides = new long[machines];
        priced = new RelaxedLine(shop.jobs, 1);
        ends = new int[shop.times.length];
        for (int at = 0; at < ends.length; at++) {
            ends[at] =
                    (at % machines == 0 ? 0 : ends[at - 1]) + shop.lag(at / machines, at % machines) + shop.times[at];
        }
    }

    static long stepWork(Shop shop) {
        return (long) shop.jobs * shop.jobs * (20 + 3L * shop.machines);
    }

    @Override
    public void step() {
        for (int city = 0; city <= shop.jobs; city++) {
            for (int next = 0; next <= shop.jobs; next++) {
                assignment.costs[city][next] = city == next ? Double.POSITIVE_INFINITY : meanStride(city, next);
            }
        }
        double length = assignment.solve();
        if (length == Double.NEGATIVE_INFINITY) {
            return;
        } else if (length > longest) {
            longest = length;
            keepPrices();
        }
        Arrays.fill(weights.slopes, 0);
        for (int city = 0; city <= shop.jobs; city++) {
            findStrides(city, assignment.columnOf(city));
            for (int machine = 0; machine < machines; machine++) {
                weights.slopes[machine] += (double) strides[machine];
            }
        }
        weights.climb();
    }

    private double meanStride(int city, int next) {
        findStrides(city, next);
        double mean = 0;
        for (int machine = 0; machine < machines; machine++) {
            mean += weights.shares[machine] * (double) strides[machine];
        }
        return mean;
    }

    private void findStrides(int city, int next) {
        if (next == shop.jobs) {
            Arrays.setAll(strides, machine -> shop.totals[city] - ends[city * machines + machine]);
        } else if (city == shop.jobs) {
            findFirstFronts(next);
        } else {
            findStridesBetween(city, next);
        }
    }

    private void findFirstFronts(int job) {
        SetupTimes setups = shop.setups;
        long end = shop.release[job];
        for (int machine = 0; machine < machines; machine++) {
            long ready = (long) shop.ready[machine] + setups.fromStart(setups.families, setups.family[job], machine);
            end = Math.max(end + shop.lag(job, machine), ready) + shop.work(job, machine);
            strides[machine] = end;
        }
    }

    private void findStridesBetween(int job, int next) {
        SetupTimes setups = shop.setups;
        int setup = setups.row(setups.family[job], setups.family[next]);
        int own = job * machines;
        int other = next * machines;
        for (int machine = 0; machine < machines; machine++) {
            strides[machine] = (long) setups.times[setup + machine * setups.stride] + shop.times[other + machine];
        }
        if (blocking) {
            // The next job cannot leave a machine before the one after it is free and set up.
            for (int machine = 1; machine < machines; machine++) {
                long held = (long) ends[own + machine]
                        - ends[own + machine - 1]
                        + setups.times[setup + machine * setups.stride]
                        - shop.lag(next, machine);
                strides[machine - 1] = Math.max(strides[machine - 1], held);
            }
        } else if (noWait) {
            long delay = Long.MIN_VALUE;
            for (int machine = 0; machine < machines; machine++) {
                delay = Math.max(delay, strides[machine] + ends[own + machine] - ends[other + machine]);
            }
            for (int machine = 0; machine < machines; machine++) {
                strides[machine] = delay + ends[other + machine] - ends[own + machine];
            }
        }
    }

    private void keepPrices() {
        for (int job = 0; job < shop.jobs; job++) {
            priced.heads[job] = assignment.costs[shop.jobs][job] - assignment.columnPrice(job);
            priced.work[job] = assignment.columnPrice(job) + assignment.rowPrice(job);
            priced.tails[job] = assignment.costs[job][shop.jobs] - assignment.rowPrice(job);
        }
    }

    @Override
    public long bound() {
        if (!shop.cost.isSum()) {
            int latest = Arrays.stream(shop.cost.withoutClock().due).max().orElse(0);
            return Ascent.whole(longest - latest, shop.longest);
        }
        WeightedMachineBound sum = new WeightedMachineBound(worker, priced);
        for (int step = 0; longest > Double.NEGATIVE_INFINITY && step < STEPS_ON_PRICES; step++) {
            sum.step();
        }
        return sum.bound();
    }
}
