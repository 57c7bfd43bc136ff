package flowshop.search;

import flowshop.model.Encoding;
import flowshop.model.Schedule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.search.bound.LowerBounds;
import flowshop.search.dual.DualBounds;
import flowshop.search.run.Budget;
import flowshop.search.run.Incumbent;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The search for the best order by one objective: from a first order and the bounds, through the chosen algorithm. */
final class OrderSearch {
    private final Encoding encoding;
    private final Options options;
    private final Shop shop;
    private final Budget budget;
    private final ExactIncumbent exact;
    private final Incumbent incumbent;
    private final WorkerPool pool;

    OrderSearch(Encoding encoding, List<Goal> goals, Options options, Budget budget, ExactIncumbent exact) {
        this.encoding = encoding;
        this.options = options;
        this.budget = budget;
        this.exact = exact;
        shop = encoding.shop().withLimits(goals.stream().map(goal -> goal.limit).toList());
        incumbent = new Incumbent(exact);
        pool = new WorkerPool(shop, options.threads(), options.memory(), options.seed(), budget, incumbent);
    }

    /**
     * Searches from an order that may lack some jobs, or all.
     *
     * @param earlier with stages, the machines' orders to start from; or empty
     */
    Leg solve(int[] initial, List<List<Integer>> earlier) {
        Worker leader = pool.leader();
        StageLine line = shop.stages;
        if (line == null) {
            Searches.start(pool, options, initial, true);
        } else {
            int[] turns = IntStream.concat(Arrays.stream(initial), IntStream.range(0, shop.jobs))
                    .distinct()
                    .toArray();
            leader.evaluate(encoding.plan(earlier, turns));
            leader.prove(shop.jobs == 0 ? leader.bestValue() : 0);
            if (!pool.settled()) {
                LowerBounds.prove(leader);
            }
            if (!pool.settled()) {
                new StageSearch(pool, line, options, budget, initial).run();
            }
        }
        Schedule best = exact.schedule(incumbent.order(), incumbent.bound());
        return new Leg(best, encoding.atLeast(incumbent.bound()), stopReason(), leader.work());
    }

    /** The bound that can be had without a search. */
    BigDecimal bound() {
        if (shop.jobs > 0) {
            LowerBounds.prove(pool.leader());
            new DualBounds(pool.leader()).glance();
        }
        return encoding.atLeast(incumbent.bound());
    }

    private StopReason stopReason() {
        if (incumbent.settled()) {
            return incumbent.satisfied() ? StopReason.TARGET : StopReason.FINISHED;
        } else if (budget.interrupted()) {
            return StopReason.INTERRUPTED;
        } else if (budget.timedOut()) {
            return StopReason.TIME_LIMIT;
        }
        return pool.leader().running() ? StopReason.FINISHED : StopReason.ITERATIONS;
    }
}
