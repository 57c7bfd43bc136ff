package flowshop.search.stages;

import flowshop.kernel.stages.StageSweep;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.search.run.Worker;
import java.util.Objects;

/**
 * Simulated annealing on the machines' own orders for a makespan, by {@link StageSweep}s down the line and back. It runs
 * on one worker.
 */
public final class SweepAnnealing {
    // As shares of the mean time of an operation.
    private static final double FIRST_TEMPERATURE = 0.03;
    private static final double LAST_TEMPERATURE = 0.01;

    /** A cooling has at most about this many sweeps of each stage. More time is better spent on another. */
    private static final double LONGEST_COOLING = 100_000;

    private final Worker worker;
    private final StageLine line;
    private final StageSweep sweep;
    private final Plan plan;
    private final double meanTime;

    public SweepAnnealing(Worker worker) {
        this.worker = worker;
        Shop shop = worker.shop;
        line = Objects.requireNonNull(shop.stages);
        sweep = new StageSweep(shop, worker.random::next);
        plan = new Plan(line);
        meanTime = shop.meanTime() * line.machines / line.stages;
    }

    /** Cools from the worker's best plan until this tick, again and again if there is time, and offers what it finds. */
    public void improve(long until) {
        double longest = LONGEST_COOLING * line.stages * (double) sweep.work();
        while (worker.before(until)) {
            long left = until - worker.now();
            cool(worker.now() + left / Math.max(Math.round(left / longest), 1));
        }
    }

    private void cool(long until) {
        sweep.load(plan.load(worker.best()));
        long start = worker.now();
        while (worker.before(until)) {
            double progress = (double) (worker.now() - start) / (double) (until - start);
            int makespan = sweep.next(
                    meanTime * FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress));
            worker.spend(sweep.work());
            if (makespan < worker.bestValue()) {
                worker.offer(sweep.store(plan).flat(), makespan);
            }
        }
    }
}
