package flowshop.search;

import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.util.List;

/** The way into the search. It keeps no state, so any number of threads may call it. */
public final class Solver {
    private Solver() {}

    public static Result solve(Instance instance, Options options) {
        return solve(instance, options, Observer.NONE);
    }

    public static Result solve(Instance instance, Options options, Observer observer) {
        return new SolverRun(instance, options, observer).solve();
    }

    /** The result for an order that the user chose, with the bound that can be had without a search. */
    public static Result evaluate(Schedule schedule, Objective objective) {
        return evaluate(schedule, objective, List.of());
    }

    public static Result evaluate(Schedule schedule, Objective objective, List<Objective> tieBreakers) {
        schedule.checkHorizon();
        Options options = Options.builder()
                .objective(objective)
                .iterations(Long.MAX_VALUE)
                .build();
        BigDecimal bound = new SolverRun(schedule.instance(), options, Observer.NONE).bound(schedule);
        return new Result(schedule, objective, bound, StopReason.FINISHED, tieBreakers);
    }
}
