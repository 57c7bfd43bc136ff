package flowshop.search;

import flowshop.model.Encoding;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.run.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One call of the solver. It takes the objectives in turn, each in a {@link Leg} of the run that starts from the last
 * one's schedule and keeps to the values reached so far.
 */
final class SolverRun {
    /** Timing the answer exactly takes about this long for each operation, which is kept back from the search. */
    private static final long CLOSING_NANOS_PER_OPERATION = 60;

    /** Under breaks, it takes this many times as long. */
    private static final int CLOSING_WITH_BREAKS = 20;

    /** With stages, this many times. */
    private static final int CLOSING_WITH_STAGES = 5;

    /** Each objective but the last may use this share of the time that is left. */
    private static final double LEG_SHARE = 0.85;

    private final Instance instance;
    private final Options options;
    private final Observer observer;
    private final List<Objective> objectives;
    private final Budget budget;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Encoding> encodings = new ArrayList<>();
    private long work;

    SolverRun(Instance instance, Options options, Observer observer) {
        long start = System.nanoTime();
        this.instance = instance;
        this.options = options;
        this.observer = observer;
        objectives = options.objectives();
        boolean breaks = IntStream.range(0, instance.machines().size())
                .anyMatch(machine -> !instance.hours(machine).always());
        long closing = CLOSING_NANOS_PER_OPERATION
                * (breaks ? CLOSING_WITH_BREAKS : instance.stages().parallel() ? CLOSING_WITH_STAGES : 1)
                * instance.jobs().size()
                * instance.machines().size();
        long nanos = nanos();
        budget = new Budget(
                start,
                nanos == Budget.UNLIMITED ? nanos : nanos - closing,
                options.iterations(),
                observer::interrupted);
    }

    private long nanos() {
        Duration limit = options.timeLimit();
        if (limit == null) {
            return options.iterations() > 0
                    ? Budget.UNLIMITED
                    : Options.defaultTimeLimit(instance).toNanos();
        }
        return limit.compareTo(Duration.ofNanos(Budget.UNLIMITED)) < 0 ? limit.toNanos() : Budget.UNLIMITED;
    }

    Result solve() {
        Leg leg = search(options.initial(), options.initialOrders(), List.of());
        for (legs.add(leg); legs.size() < objectives.size() && goesOn(leg); legs.add(leg)) {
            do {
                leg = search(jobsOf(leg.schedule().order()), ordersOf(leg.schedule()), goals(leg.schedule()));
            } while (leg.stopReason() == StopReason.TARGET && !reaches(leg.schedule()) && !budget.over(work));
        }
        leg.schedule().checkHorizon();
        return new Result(
                leg.schedule(),
                options.objective(),
                legs.getFirst().bound(),
                stopReason(leg.schedule()),
                options.tieBreakers());
    }

    private boolean goesOn(Leg leg) {
        return !reaches(leg.schedule()) && !budget.over(work);
    }

    private boolean reaches(Schedule schedule) {
        BigDecimal target = options.target();
        return target != null && schedule.value(options.objective()).compareTo(target) <= 0;
    }

    private List<Goal> goals(Schedule reached) {
        return IntStream.range(0, legs.size())
                .mapToObj(index -> new Goal(encodings.get(index), objectives.get(index), reached))
                .toList();
    }

    /** Searches by the objective after the goals. */
    private Leg search(List<Integer> initial, List<List<Integer>> earlier, List<Goal> goals) {
        Objective objective = objectives.get(goals.size());
        if (encodings.size() == goals.size()) {
            encodings.add(new Encoding(instance, objective, options.initialOrders()));
        }
        Encoding encoding = encodings.getLast();
        if (goals.isEmpty()) {
            encoding.noteRounding(observer::note);
        }
        BigDecimal floor = encoding.bounds() ? BigDecimal.ZERO : looseBound(objective);
        ExactIncumbent exact = new ExactIncumbent(
                encoding,
                goals,
                options,
                observer,
                goals.isEmpty() ? floor : legs.getFirst().bound());
        Budget part = budget.part(goals.size() + 1 == objectives.size() ? 1 : LEG_SHARE, work);
        Leg leg = new OrderSearch(encoding, goals, options, part, exact).solve(encoding.encode(initial), earlier);
        work += leg.work();
        boolean fair = goals.stream().allMatch(goal -> goal.fair);
        return new Leg(leg.schedule(), fair ? leg.bound().max(floor) : floor, leg.stopReason(), leg.work());
    }

    private static List<Integer> jobsOf(int[] order) {
        return Arrays.stream(order).boxed().toList();
    }

    private List<List<Integer>> ordersOf(Schedule schedule) {
        return IntStream.range(
                        0, instance.stages().parallel() ? instance.machines().size() : 0)
                .mapToObj(machine -> jobsOf(schedule.order(machine)))
                .toList();
    }

    /** The bound on the first objective that can be had without a search, with the fixed jobs where a schedule has them. */
    BigDecimal bound(Schedule schedule) {
        Encoding encoding = new Encoding(instance, options.objective(), ordersOf(schedule));
        return encoding.bounds() ? bound(encoding) : bound(encoding).max(looseBound(options.objective()));
    }

    private BigDecimal bound(Encoding encoding) {
        ExactIncumbent none = new ExactIncumbent(encoding, List.of(), options, Observer.NONE, BigDecimal.ZERO);
        return new OrderSearch(encoding, List.of(), options, budget.part(1, 0), none).bound();
    }

    /** For where the shop's own bounds say nothing. */
    private BigDecimal looseBound(Objective objective) {
        return bound(new Encoding(instance.loosened(), objective));
    }

    private StopReason stopReason(Schedule best) {
        int proved = 0;
        while (proved < legs.size() && legs.get(proved).bound().compareTo(best.value(objectives.get(proved))) >= 0) {
            proved++;
        }
        if (proved == objectives.size()) {
            return StopReason.OPTIMAL;
        } else if (reaches(best)) {
            return StopReason.TARGET;
        } else if (objectives.size() == 1 || !budget.over(work)) {
            return legs.get(Math.min(proved, legs.size() - 1)).stopReason();
        }
        return budget.interrupted()
                ? StopReason.INTERRUPTED
                : budget.timedOut() ? StopReason.TIME_LIMIT : StopReason.ITERATIONS;
    }
}
