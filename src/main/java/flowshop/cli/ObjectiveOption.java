package flowshop.cli;

import flowshop.model.Instance;
import flowshop.model.Objective;
import picocli.CommandLine.Option;

/** What an order is judged by. */
final class ObjectiveOption {
    @Option(
            names = "--objective",
            paramLabel = "OBJECTIVE",
            description = {
                "makespan: when the last job is done (default)",
                "flowtime: the sum of the jobs' times in the shop",
                "tardiness: the sum of the times past their due dates"
            })
    private Objective objective = Objective.MAKESPAN;

    Objective value() {
        return objective;
    }

    /** The objective, with a note if it can tell no two orders of this instance apart. */
    Objective checkedFor(Instance instance, Session session) {
        if (objective == Objective.TARDINESS && !instance.hasDueDates()) {
            session.note(
                    instance.name() + " has no due dates, so every order has tardiness 0; give its jobs a \"due\"");
        }
        return objective;
    }
}
