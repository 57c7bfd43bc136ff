package flowshop.cli.options;

import flowshop.cli.console.Console;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Objective;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The objective function to minimise, and those that break its ties. */
public final class ObjectiveOption {
    @Option(
            names = "--objective",
            paramLabel = "OBJECTIVE",
            split = "\\s*,\\s*",
            hideParamSyntax = true,
            description = {
                "makespan: when the last job is done (default)",
                "flowtime: the sum of the jobs' times in the shop",
                "tardiness: the sum of the times past due dates",
                "late-jobs, max-tardiness or setup-time",
                "A list, as tardiness,makespan, breaks ties"
            })
    private List<Objective> objectives = List.of(Objective.MAKESPAN);

    /** The first decides. */
    public List<Objective> values() {
        if (objectives.isEmpty()) {
            throw new InvalidInputException("--objective names no objective; give one such as makespan");
        }
        if (Set.copyOf(objectives).size() < objectives.size()) {
            throw new InvalidInputException("--objective names an objective twice; list each once");
        }
        return objectives;
    }

    /** The objective of a command that compares one figure. */
    public Objective value() {
        if (values().size() > 1) {
            throw new InvalidInputException("--objective is a list, but this command compares one value; name one");
        }
        return objectives.getFirst();
    }

    public List<Objective> tieBreakers() {
        return values().subList(1, objectives.size());
    }

    /** The first objective, with a note on each by which all orders of this instance have the same value. */
    public Objective checkedFor(Instance instance, Console console) {
        for (Objective objective : values()) {
            if (objective.needsDueDates() && !instance.hasDueDates()) {
                console.note(instance.name() + " has no due dates, so every order has " + objective
                        + " 0; give its jobs a \"due\"");
            }
            if (objective == Objective.SETUP_TIME && instance.setups().isEmpty() && !instance.hasJobSetups()) {
                console.note(instance.name() + " has no setups, so every order has " + objective
                        + " 0; give them with --setups");
            }
        }
        return objectives.getFirst();
    }
}
