package comparison;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import java.util.List;

/** A CP-SAT model of a line, with a value hinted for every variable. */
interface Formulation {
    CpModel model();

    /** The job order in the solver's best solution. */
    List<Integer> order(CpSolver solver);
}
