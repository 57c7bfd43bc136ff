package comparison;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongBiFunction;

/** The job order as one circuit that leaves {@link Line#idle()}, visits every job and returns. */
final class Circuit {
    /** The literal is true when {@code to} directly follows {@code from}. */
    record Arc(int from, int to, BoolVar literal) {}

    private final List<Arc> arcs = new ArrayList<>();
    private final int idle;

    Circuit(CpModel model, Timetable hint) {
        idle = hint.line().idle();
        List<Integer> tour = new ArrayList<>(hint.order());
        tour.add(idle);
        CircuitConstraint circuit = model.addCircuit();
        for (int from = 0; from <= idle; from++) {
            int hinted = tour.get((tour.indexOf(from) + 1) % tour.size());
            for (int to = 0; to <= idle; to++) {
                if (from != to) {
                    BoolVar literal = model.newBoolVar("");
                    model.addHint(literal, to == hinted);
                    circuit.addArc(from, to, literal);
                    arcs.add(new Arc(from, to, literal));
                }
            }
        }
    }

    List<Arc> arcs() {
        return arcs;
    }

    /** The total cost of the chosen arcs. */
    LinearExpr length(ToLongBiFunction<Integer, Integer> cost) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        arcs.forEach(arc -> sum.addTerm(arc.literal(), cost.applyAsLong(arc.from(), arc.to())));
        return sum.build();
    }

    List<Integer> order(CpSolver solver) {
        int[] next = new int[idle + 1];
        arcs.stream().filter(arc -> solver.booleanValue(arc.literal())).forEach(arc -> next[arc.from()] = arc.to());
        List<Integer> order = new ArrayList<>();
        for (int job = next[idle]; job != idle; job = next[job]) {
            order.add(job);
        }
        return order;
    }
}
