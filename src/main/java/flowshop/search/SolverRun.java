package flowshop.search;

import flowshop.model.Encoding;
import flowshop.model.Instance;
import flowshop.model.Schedule;
import flowshop.model.shop.Shop;
import flowshop.search.bound.LowerBounds;
import flowshop.search.construct.Neh;
import flowshop.search.construct.SortingRules;
import flowshop.search.run.Budget;
import flowshop.search.run.Incumbent;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** One call of the solver: from the user's numbers to the shop's, through the chosen search, and back. */
final class SolverRun {
    /** Timing the answer exactly takes about this long for each operation, which is kept back from the search. */
    private static final long CLOSING_NANOS_PER_OPERATION = 60;

    private final Options options;
    private final Encoding encoding;
    private final Shop shop;
    private final Budget budget;
    private final ExactIncumbent exact;
    private final Incumbent incumbent;
    private final WorkerPool pool;

    SolverRun(Instance instance, Options options, Observer observer) {
        long start = System.nanoTime();
        this.options = options;
        encoding = new Encoding(instance, options.objective());
        encoding.noteRounding(observer::note);
        shop = encoding.shop();
        long nanos = nanos(instance, options) - CLOSING_NANOS_PER_OPERATION * shop.times.length;
        budget = new Budget(start, nanos, options.iterations(), observer::interrupted);
        exact = new ExactIncumbent(encoding, options, observer);
        incumbent = new Incumbent(exact);
        pool = new WorkerPool(shop, options.threads(), options.memory(), options.seed(), budget, incumbent);
    }

    private static long nanos(Instance instance, Options options) {
        Duration limit = options.timeLimit();
        if (limit == null) {
            return options.iterations() > 0
                    ? Budget.UNLIMITED
                    : Options.defaultTimeLimit(instance).toNanos();
        }
        return limit.compareTo(Duration.ofNanos(Budget.UNLIMITED)) < 0 ? limit.toNanos() : Budget.UNLIMITED;
    }

    Result solve() {
        Worker leader = pool.leader();
        int[] initial = encoding.encode(options.initial());
        int[] first = initial.length == 0 ? IntStream.range(0, shop.jobs).toArray() : initial;
        first = Neh.complete(leader, first);
        if (shop.jobs <= 1) {
            leader.prove(leader.bestValue());
        } else if (!incumbent.settled()) {
            SortingRules.offer(leader);
            LowerBounds.prove(leader);
        }
        if (leader.running()) {
            Searches.run(pool, options, initial.length == 0 ? List.of() : List.of(first));
        }
        return result();
    }

    BigDecimal bound() {
        if (shop.jobs > 0) {
            LowerBounds.prove(pool.leader());
        }
        return encoding.atLeast(incumbent.bound());
    }

    private Result result() {
        Schedule best = exact.schedule(incumbent.order());
        BigDecimal bound = encoding.atLeast(incumbent.bound());
        boolean optimal = bound.compareTo(best.value(options.objective())) >= 0;
        return new Result(
                best, options.objective(), bound, optimal ? StopReason.OPTIMAL : stopReason(), options.tieBreakers());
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
