package comparison;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import comparison.Line.Buffers;
import comparison.Line.Job;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Wilson's model: a literal puts a job at a position, and starts belong to positions. Its linear relaxation is much
 * tighter than that of intervals, but it has no setups, no no-wait rule and no weights in flowtime.
 */
final class PositionModel implements Formulation {
    private final CpModel model = new CpModel();
    private final Line line;
    private final BoolVar[][] holds;
    private final IntVar[][] starts;

    PositionModel(Timetable hint, Objective objective) {
        line = hint.line();
        boolean weighted = line.jobs().stream().anyMatch(job -> job.weight() != 1);
        if (line.hasSetups() || line.buffers() == Buffers.NO_WAIT || (weighted && objective == Objective.FLOWTIME)) {
            throw new IllegalArgumentException(line.name() + " needs the interval model");
        }
        holds = new BoolVar[line.size()][line.size()];
        starts = new IntVar[line.size()][line.machines()];
        long horizon = hint.horizon(objective);
        for (int position = 0; position < line.size(); position++) {
            int hinted = hint.order().get(position);
            for (int job = 0; job < line.size(); job++) {
                holds[position][job] = model.newBoolVar("");
                model.addHint(holds[position][job], job == hinted);
            }
            for (int k = 0; k < line.machines(); k++) {
                starts[position][k] = model.newIntVar(0, horizon, "");
                model.addHint(starts[position][k], hint.starts()[hinted][k]);
            }
        }
        assignOneToOne();
        followRecurrence();
        LinearExprBuilder value = LinearExpr.newBuilder();
        for (int position = objective == Objective.MAKESPAN ? line.size() - 1 : 0; position < line.size(); position++) {
            value.add(objective == Objective.TARDINESS ? newTardiness(position, hint) : completion(position));
        }
        model.minimize(value);
    }

    /** The weighted tardiness of whichever job is at the position. */
    private IntVar newTardiness(int position, Timetable hint) {
        IntVar cost = model.newIntVar(0, hint.value(Objective.TARDINESS), "");
        int hinted = hint.order().get(position);
        model.addHint(cost, line.jobs().get(hinted).weight() * hint.tardiness(hinted));
        IntVar lastStart = starts[position][line.machines() - 1];
        for (int index = 0; index < line.size(); index++) {
            Job job = line.jobs().get(index);
            long latestStart = job.due() - line.time(index, line.machines() - 1);
            model.addLessOrEqual(LinearExpr.affine(lastStart, job.weight(), -job.weight() * latestStart), cost)
                    .onlyEnforceIf(holds[position][index]);
        }
        return cost;
    }

    private LinearExpr completion(int position) {
        return end(position, line.machines() - 1);
    }

    private void assignOneToOne() {
        for (int index = 0; index < line.size(); index++) {
            int job = index;
            model.addExactlyOne(holds[index]);
            model.addExactlyOne(Arrays.stream(holds).map(row -> row[job]).toArray(BoolVar[]::new));
        }
    }

    private void followRecurrence() {
        for (int position = 0; position < line.size(); position++) {
            for (int k = 0; k < line.machines(); k++) {
                if (k > 0) {
                    model.addLessOrEqual(end(position, k - 1), starts[position][k]);
                }
                if (position > 0) {
                    model.addLessOrEqual(
                            line.isHeld(k) ? starts[position - 1][k + 1] : end(position - 1, k), starts[position][k]);
                }
            }
        }
    }

    private LinearExpr end(int position, int k) {
        LinearExprBuilder end = LinearExpr.newBuilder().add(starts[position][k]);
        for (int job = 0; job < line.size(); job++) {
            end.addTerm(holds[position][job], line.time(job, k));
        }
        return end.build();
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public List<Integer> order(CpSolver solver) {
        return Arrays.stream(holds)
                .map(row -> IntStream.range(0, row.length)
                        .filter(job -> solver.booleanValue(row[job]))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }
}
