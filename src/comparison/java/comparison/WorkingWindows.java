package comparison;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import comparison.OpenHours.Stretch;
import java.util.ArrayList;
import java.util.List;

/** Keeps work within a machine's working stretches. A literal chooses the one it starts in, and one the one it ends in. */
record WorkingWindows(CpModel model, List<Stretch> stretches) {
    /** Nothing starts inside a break, not even work of no length. */
    void inOnePiece(Literal active, LinearArgument start, LinearArgument end, LinearArgument length) {
        model.addEquality(LinearExpr.sum(new LinearArgument[] {start, length}), end)
                .onlyEnforceIf(active);
        List<Literal> choices = new ArrayList<>(List.of(active.not()));
        for (Stretch stretch : stretches) {
            BoolVar chosen = model.newBoolVar("");
            model.addLinearConstraint(start, stretch.from(), stretch.to() - 1).onlyEnforceIf(chosen);
            model.addLessOrEqual(end, stretch.to()).onlyEnforceIf(chosen);
            choices.add(chosen);
        }
        model.addExactlyOne(choices);
    }

    /** For work of some length. If it is done as a break begins, it ends then. */
    void withPauses(Literal active, LinearArgument start, LinearArgument end, LinearArgument length) {
        LinearExprBuilder done =
                LinearExpr.newBuilder().add(worked(active, start, 0)).add(length);
        model.addEquality(done, worked(active, end, 1)).onlyEnforceIf(active);
    }

    /** The working time before a moment, which lies in a stretch without its end (0) or without its beginning (1). */
    private LinearExpr worked(Literal active, LinearArgument moment, int side) {
        LinearExprBuilder worked = LinearExpr.newBuilder().add(moment);
        List<Literal> choices = new ArrayList<>(List.of(active.not()));
        long before = 0;
        for (Stretch stretch : stretches) {
            BoolVar chosen = model.newBoolVar("");
            model.addLinearConstraint(moment, stretch.from() + side, stretch.to() - 1 + side)
                    .onlyEnforceIf(chosen);
            worked.addTerm(chosen, before - stretch.from());
            before += stretch.to() - stretch.from();
            choices.add(chosen);
        }
        model.addExactlyOne(choices);
        return worked.build();
    }
}
