package flowshop.search;

import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import java.math.BigDecimal;

/** The way into the search. */
public final class Solver {
    private Solver() {}

    public static Result solve(Instance instance, Options options) {
        return solve(instance, options, Observer.NONE);
    }

    public static Result solve(Instance instance, Options options, Observer observer) {
        Schedule given = Schedule.asGiven(instance);
        observer.improved(() -> given, BigDecimal.ZERO);
        return evaluate(given, options.objective());
    }

    /** The result for an order that the user chose, with the bound that can be had without a search. */
    public static Result evaluate(Schedule schedule, Objective objective) {
        return new Result(schedule, objective, BigDecimal.ZERO, StopReason.FINISHED);
    }
}
