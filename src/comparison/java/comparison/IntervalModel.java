package comparison;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import comparison.Circuit.Arc;
import comparison.Line.Buffers;
import comparison.Line.Job;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One interval for each stay of a job on a machine, and no overlap on a machine. All machines share one job order:
 * through a circuit when there are setups, and otherwise through one literal for each pair of jobs.
 */
final class IntervalModel implements Formulation {
    private final CpModel model = new CpModel();
    private final Timetable hint;
    private final Line line;
    private final int machines;
    private final long horizon;
    private final IntVar[][] starts;

    IntervalModel(Timetable hint, Objective objective) {
        this.hint = hint;
        line = hint.line();
        machines = line.machines();
        horizon = hint.horizon(objective);
        starts = jobs().mapToObj(this::newStarts).toArray(IntVar[][]::new);
        jobs().forEach(this::followRoute);
        for (int k = 0; k < machines; k++) {
            int machine = k;
            model.addNoOverlap(jobs().mapToObj(job -> newStay(job, machine)).toList());
        }
        IntVar makespan = newVariable(0, horizon, hint.value(Objective.MAKESPAN));
        model.addMaxEquality(makespan, jobs().mapToObj(this::completion).toArray(LinearArgument[]::new));
        if (line.hasSetups()) {
            orderByCircuit(makespan);
        } else {
            orderByPairs();
        }
        model.minimize(objective == Objective.MAKESPAN ? makespan : weightedSum(objective));
    }

    private IntVar[] newStarts(int job) {
        return IntStream.range(0, machines)
                .mapToObj(k ->
                        newVariable(line.work(job, 0, k), horizon - line.work(job, k, machines), hint.starts()[job][k]))
                .toArray(IntVar[]::new);
    }

    private void followRoute(int job) {
        for (int k = 1; k < machines; k++) {
            if (line.buffers() == Buffers.NO_WAIT) {
                model.addEquality(end(job, k - 1), starts[job][k]);
            } else {
                model.addLessOrEqual(end(job, k - 1), starts[job][k]);
            }
        }
    }

    private IntervalVar newStay(int job, int k) {
        if (!line.isHeld(k)) {
            return model.newFixedSizeIntervalVar(starts[job][k], line.time(job, k), "");
        }
        IntVar length = newVariable(line.time(job, k), horizon, hint.starts()[job][k + 1] - hint.starts()[job][k]);
        return model.newIntervalVar(starts[job][k], length, departure(job, k), "");
    }

    private void orderByPairs() {
        for (int a = 0; a < line.size(); a++) {
            for (int b = 0; b < a; b++) {
                BoolVar aFirst = model.newBoolVar("");
                model.addHint(aFirst, hint.order().indexOf(a) < hint.order().indexOf(b));
                for (int k = 0; k < machines; k++) {
                    model.addLessOrEqual(departure(a, k), starts[b][k]).onlyEnforceIf(aFirst);
                    model.addLessOrEqual(departure(b, k), starts[a][k]).onlyEnforceIf(aFirst.not());
                }
            }
        }
    }

    private void orderByCircuit(IntVar makespan) {
        Circuit circuit = new Circuit(model, hint);
        for (int k = 0; k < machines; k++) {
            int machine = k;
            for (Arc arc : circuit.arcs()) {
                if (arc.to() != line.idle()) {
                    LinearArgument free = arc.from() == line.idle() ? LinearExpr.constant(0) : departure(arc.from(), k);
                    LinearExpr setUp = LinearExpr.affine(free, 1, line.setup(k, arc.from(), arc.to()));
                    model.addLessOrEqual(setUp, starts[arc.to()][k]).onlyEnforceIf(arc.literal());
                }
            }
            // Redundant, but it is what gives the linear relaxation a useful bound.
            model.addLessOrEqual(circuit.length((from, to) -> leastStep(machine, from, to)), makespan);
        }
    }

    /** The least time from the end of one job on machine k to the end of the next, or of the whole schedule. */
    private long leastStep(int k, int from, int to) {
        if (to == line.idle()) {
            return line.work(from, k + 1, machines);
        }
        long arrival = from == line.idle() ? line.work(to, 0, k) : 0;
        return Math.max(arrival, line.setup(k, from, to)) + line.time(to, k);
    }

    private LinearExpr weightedSum(Objective objective) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int job = 0; job < line.size(); job++) {
            LinearArgument cost = objective == Objective.FLOWTIME ? completion(job) : newTardiness(job);
            sum.addTerm(cost, line.jobs().get(job).weight());
        }
        return sum.build();
    }

    private IntVar newTardiness(int index) {
        Job job = line.jobs().get(index);
        IntVar tardiness = newVariable(0, Math.max(0, horizon - job.due()), hint.tardiness(index));
        model.addMaxEquality(
                tardiness,
                new LinearExpr[] {LinearExpr.constant(0), LinearExpr.affine(completion(index), 1, -job.due())});
        return tardiness;
    }

    private IntVar newVariable(long least, long most, long hinted) {
        IntVar variable = model.newIntVar(least, most, "");
        model.addHint(variable, hinted);
        return variable;
    }

    private LinearArgument departure(int job, int k) {
        return line.isHeld(k) ? starts[job][k + 1] : end(job, k);
    }

    private LinearExpr end(int job, int k) {
        return LinearExpr.affine(starts[job][k], 1, line.time(job, k));
    }

    private LinearExpr completion(int job) {
        return end(job, machines - 1);
    }

    private IntStream jobs() {
        return IntStream.range(0, line.size());
    }

    @Override
    public CpModel model() {
        return model;
    }

    /** Sorts by the sum of a job's starts, since zero times let two jobs start together on any one machine. */
    @Override
    public List<Integer> order(CpSolver solver) {
        return jobs().boxed()
                .sorted(Comparator.comparingLong(job ->
                        Arrays.stream(starts[job]).mapToLong(solver::value).sum() + solver.value(completion(job))))
                .toList();
    }
}
