package comparison;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Solves each file with CP-SAT and prints a CSV row. Building the model and the hint is not charged to the solver.
 *
 * @param seconds CPU time for each worker
 */
record CpSat(Objective objective, Model model, Search search, Hint hint, double seconds) {
    private static final String USAGE =
            "usage: CpSat makespan|flowtime|tardiness interval|position|tour full|lns neh|file SECONDS FILE...";
    private static final String HEADER =
            "instance,objective,model,search,hint_value,value,bound,status,seconds,cpu_seconds";
    private static final int SETTINGS = 5;
    private static final int WORKERS = 2;

    enum Model {
        INTERVAL,
        POSITION,
        TOUR
    }

    /** FULL gives one worker to the complete search. LNS gives both to neighbourhoods, and proves little. */
    enum Search {
        FULL,
        LNS
    }

    enum Hint {
        NEH,
        FILE
    }

    public static void main(String[] args) throws IOException {
        if (args.length <= SETTINGS) {
            System.err.println(USAGE);
            System.exit(2);
        }
        CpSat run = new CpSat(
                Objective.valueOf(upper(args[0])),
                Model.valueOf(upper(args[1])),
                Search.valueOf(upper(args[2])),
                Hint.valueOf(upper(args[3])),
                Double.parseDouble(args[4]));
        Loader.loadNativeLibraries();
        System.out.println(HEADER);
        for (String file : List.of(args).subList(SETTINGS, args.length)) {
            System.out.println(run.solve(LineReader.read(Path.of(file))));
        }
    }

    private String solve(Line line) {
        Timetable first = hint == Hint.NEH ? Timetable.byInsertion(line, objective) : Timetable.inFileOrder(line);
        Formulation formulation = switch (model) {
            case INTERVAL -> new IntervalModel(first, objective);
            case POSITION -> new PositionModel(first, objective);
            case TOUR -> new TourModel(first, objective);
        };
        CpSolver solver = newSolver();
        try (CpuLimit limit = new CpuLimit(solver, WORKERS * seconds)) {
            CpSolverStatus status = solver.solve(formulation.model());
            boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
            if (!found && status != CpSolverStatus.UNKNOWN) {
                throw new IllegalStateException(line.name() + ": " + status + " " + solver.getSolutionInfo());
            }
            return String.format(
                    Locale.ROOT,
                    "%s,%s,%s,%s,%d,%s,%.0f,%s,%.2f,%.2f",
                    line.name(),
                    lower(objective),
                    lower(model),
                    lower(search),
                    first.value(objective),
                    found ? checkedValue(Timetable.of(line, formulation.order(solver)), solver) : "",
                    solver.bestObjectiveBound(),
                    found ? lower(status) : "no schedule",
                    solver.wallTime(),
                    limit.usedSeconds());
        }
    }

    /** Presolve is kept light, since at its defaults it spends seconds on these models before the search begins. */
    private CpSolver newSolver() {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(WORKERS)
                .setCpModelProbingLevel(0)
                .setMaxPresolveIterations(1)
                .setSymmetryLevel(0)
                .setUseLnsOnly(search == Search.LNS);
        if (search == Search.LNS && model == Model.INTERVAL) {
            solver.getParameters().setLinearizationLevel(0);
        }
        return solver;
    }

    /** The recurrence may beat the solver's own value, whose timetable can hold needless waits, but not its bound. */
    private long checkedValue(Timetable timetable, CpSolver solver) {
        long value = timetable.value(objective);
        if (value > Math.round(solver.objectiveValue()) || value < Math.round(solver.bestObjectiveBound())) {
            throw new IllegalStateException(timetable.line().name() + ": the model disagrees with the recurrence");
        }
        return value;
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
