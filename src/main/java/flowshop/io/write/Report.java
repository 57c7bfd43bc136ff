package flowshop.io.write;

import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Options;
import flowshop.search.Result;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A result and how it was reached.
 *
 * @param nanos how long that took
 */
public record Report(Result result, String algorithm, long seed, int threads, long nanos) {
    /** In place of an algorithm: the user chose the order. */
    private static final String GIVEN = "given";

    public static Report ofSearch(Result result, Options options, long nanos) {
        return new Report(result, options.algorithm().toString(), options.seed(), options.threads(), nanos);
    }

    public static Report ofGivenOrder(Result result, long nanos) {
        return new Report(result, GIVEN, 0, 1, nanos);
    }

    public boolean searched() {
        return !algorithm.equals(GIVEN);
    }

    /** The figures that an output shows: the objectives by their rank, and then the usual ones that are not among them. */
    public List<Objective> figures() {
        Set<Objective> figures = new LinkedHashSet<>(result.objectives());
        figures.addAll(List.of(Objective.MAKESPAN, Objective.FLOWTIME));
        if (instance().hasDueDates()) {
            figures.add(Objective.TARDINESS);
        }
        return List.copyOf(figures);
    }

    public Schedule schedule() {
        return result.schedule();
    }

    public Instance instance() {
        return schedule().instance();
    }
}
