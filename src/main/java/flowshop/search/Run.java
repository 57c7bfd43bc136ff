package flowshop.search;

import flowshop.model.Buffers;
import flowshop.model.Encoding;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.model.Shop;
import flowshop.search.bound.LowerBounds;
import flowshop.search.construct.Neh;
import flowshop.search.construct.QuickOrders;
import flowshop.search.run.Budget;
import flowshop.search.run.Crew;
import flowshop.search.run.Incumbent;
import flowshop.search.run.Worker;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One call of the solver: from the user's numbers to the shop's, through the chosen search, and back. */
final class Run {
    /** Timing the answer exactly takes about this long for each operation, which is kept back from the search. */
    private static final long CLOSING_NANOS_PER_OPERATION = 60;

    private final Options options;
    private final Encoding encoding;
    private final Shop shop;
    private final Budget budget;
    private final Answer answer;
    private final Incumbent incumbent;
    private final Crew crew;

    Run(Instance instance, Options options, Observer observer) {
        long start = System.nanoTime();
        this.options = options;
        encoding = new Encoding(instance, options.objective());
        shop = encoding.shop();
        long nanos = nanos(instance, options) - CLOSING_NANOS_PER_OPERATION * shop.times.length;
        budget = new Budget(start, nanos, options.iterations(), observer::interrupted);
        answer = new Answer(encoding, options, observer);
        incumbent = new Incumbent(answer);
        crew = new Crew(shop, options.threads(), options.memory(), options.seed(), budget, incumbent);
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
        Worker leader = crew.leader();
        if (options.algorithm() == Algorithm.BEAM && !shop.plain) {
            throw new InvalidInputException(
                    "--algorithm beam cannot honour " + String.join(" or ", unplainRules()) + "; use auto, ig or pso");
        }
        int[] initial = encoding.encode(options.initial());
        int[] first = initial.length == 0 ? IntStream.range(0, shop.jobs).toArray() : initial;
        first = Neh.complete(leader, first);
        if (shop.jobs <= 1) {
            leader.prove(leader.bestValue());
        } else if (!incumbent.settled()) {
            QuickOrders.offer(leader);
            LowerBounds.prove(leader);
        }
        if (leader.running()) {
            Searches.run(crew, options, initial.length == 0 ? List.of() : List.of(first));
        }
        return result();
    }

    /** What keeps the shop from being plain. Due dates and weights count only where the objective looks at them. */
    private List<String> unplainRules() {
        List<String> rules = new ArrayList<>();
        if (options.objective() == Objective.TARDINESS) {
            rules.add("tardiness");
        } else if (shop.sums && IntStream.of(shop.weight).anyMatch(weight -> weight != 1)) {
            rules.add("weights");
        }
        if (IntStream.of(shop.release).anyMatch(release -> release > 0)) {
            rules.add("releases");
        }
        if (shop.setups.any()) {
            rules.add("setups");
        }
        if (shop.skips) {
            rules.add("skipped machines");
        }
        if (shop.buffers != Buffers.UNLIMITED) {
            rules.add(shop.buffers.toString());
        }
        return rules;
    }

    BigDecimal bound() {
        if (shop.jobs > 0) {
            LowerBounds.prove(crew.leader());
        }
        return encoding.atLeast(incumbent.bound());
    }

    private Result result() {
        Schedule best = answer.schedule(incumbent.order());
        BigDecimal bound = encoding.atLeast(incumbent.bound());
        boolean optimal = bound.compareTo(best.value(options.objective())) >= 0;
        return new Result(best, options.objective(), bound, optimal ? StopReason.OPTIMAL : stopReason());
    }

    private StopReason stopReason() {
        if (incumbent.settled()) {
            return incumbent.satisfied() ? StopReason.TARGET : StopReason.FINISHED;
        } else if (budget.interrupted()) {
            return StopReason.INTERRUPTED;
        } else if (budget.timedOut()) {
            return StopReason.TIME_LIMIT;
        }
        return crew.leader().running() ? StopReason.FINISHED : StopReason.ITERATIONS;
    }
}
