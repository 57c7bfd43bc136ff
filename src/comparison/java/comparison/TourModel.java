package comparison;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import comparison.Line.Buffers;
import java.util.List;

/** No-wait makespan as an asymmetric travelling salesman problem: neighbours start a fixed delay apart. */
final class TourModel implements Formulation {
    private final CpModel model = new CpModel();
    private final Line line;
    private final Circuit circuit;

    TourModel(Timetable hint, Objective objective) {
        line = hint.line();
        if (line.buffers() != Buffers.NO_WAIT || objective != Objective.MAKESPAN) {
            throw new IllegalArgumentException("the tour model is for no-wait makespan alone");
        }
        circuit = new Circuit(model, hint);
        model.minimize(circuit.length(this::delay));
    }

    private long delay(int from, int to) {
        if (to == line.idle()) {
            return line.work(from, 0, line.machines());
        }
        long delay = 0;
        for (int k = 0; k < line.machines(); k++) {
            long free = from == line.idle() ? 0 : line.work(from, 0, k + 1);
            delay = Math.max(delay, free + line.setup(k, from, to) - line.work(to, 0, k));
        }
        return delay;
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public List<Integer> order(CpSolver solver) {
        return circuit.order(solver);
    }
}
