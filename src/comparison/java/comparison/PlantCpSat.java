package comparison;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Solves each file with the {@link PlantModel} and prints a CSV row. Building the model and the hint is not charged to
 * the solver.
 *
 * @param goals each is minimised in turn, with those before it held at what they reached
 * @param seconds CPU time for each worker and goal
 */
record PlantCpSat(List<Goal> goals, int workers, CpSat.Search search, double seconds) {
    private static final String USAGE = "usage: PlantCpSat OBJECTIVE[,OBJECTIVE...] WORKERS full|lns SECONDS FILE...";
    private static final String HEADER = "instance,hint_value,values,bound,status,cpu_seconds";
    private static final int SETTINGS = 4;

    /** Shifts can stretch a plan without end, so with calendars it may last only so many times as long as the work. */
    private static final int STRETCH = 5;

    private static final int SPARE_WEEKS = 2;

    public static void main(String[] args) throws IOException {
        if (args.length <= SETTINGS) {
            System.err.println(USAGE);
            System.exit(2);
        }
        List<Goal> goals = Stream.of(args[0].split(","))
                .map(name -> Goal.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
                .toList();
        CpSat.Search search = CpSat.Search.valueOf(args[2].toUpperCase(Locale.ROOT));
        PlantCpSat run = new PlantCpSat(goals, Integer.parseInt(args[1]), search, Double.parseDouble(args[3]));
        Loader.loadNativeLibraries();
        System.out.println(HEADER);
        for (String file : List.of(args).subList(SETTINGS, args.length)) {
            System.out.println(run.solve(PlantReader.read(Path.of(file))));
        }
    }

    private String solve(Plant plant) {
        PlantModel model = new PlantModel(plant, horizon(plant));
        List<LinearArgument> measures = goals.stream().map(model::measure).toList();
        String hintValue = hint(plant, model.model);
        List<Long> values = new ArrayList<>();
        double bound = 0;
        double used = 0;
        boolean proved = true;
        for (LinearArgument measure : measures) {
            model.model.minimize(measure);
            CpSolver solver = newSolver(workers);
            solver.getParameters().setUseLnsOnly(search == CpSat.Search.LNS);
            try (CpuLimit limit = new CpuLimit(solver, workers * seconds)) {
                CpSolverStatus status = solver.solve(model.model);
                used += limit.usedSeconds();
                proved &= status == CpSolverStatus.OPTIMAL;
                if (!found(status)) {
                    String outcome = status == CpSolverStatus.UNKNOWN ? "no schedule" : status.name();
                    return row(plant, hintValue, values, bound, outcome.toLowerCase(Locale.ROOT), used);
                }
            }
            bound = values.isEmpty() ? solver.bestObjectiveBound() : bound;
            values.add(solver.value(measure));
            model.model.addLessOrEqual(measure, solver.value(measure));
            copySolution(solver, model.model);
        }
        return row(plant, hintValue, values, bound, proved ? "optimal" : "feasible", used);
    }

    /** Has a twin of the model time the rough plan. Returns its value, or nothing if it breaks a rule. */
    private String hint(Plant plant, CpModel model) {
        PlantModel twin = new PlantModel(plant, horizon(plant));
        LinearArgument measure = goals.stream().map(twin::measure).toList().get(0);
        List<List<Integer>> orders = RoughPlan.byInsertion(plant, goals.get(0)).orders();
        for (int machine = 0; machine < orders.size(); machine++) {
            twin.beginWith(machine, orders.get(machine));
        }
        twin.model.minimize(measure);
        CpSolver solver = newSolver(1);
        try (CpuLimit limit = new CpuLimit(solver, Math.max(seconds, 10))) {
            if (!found(solver.solve(twin.model))) {
                return "";
            }
        }
        copySolution(solver, model);
        return Long.toString(solver.value(measure));
    }

    private static long horizon(Plant plant) {
        if (!plant.hasCalendar()) {
            return plant.longestMakespan();
        }
        long idle = 0;
        for (Plant.Machine machine : plant.machines()) {
            OpenHours hours = machine.hours();
            long lastBreak = hours.breaks().stream().map(OpenHours.Stretch::to).reduce(0L, Math::max);
            idle = Math.max(idle, lastBreak + (hours.shifts().isEmpty() ? 0 : SPARE_WEEKS * hours.week()));
        }
        return idle + STRETCH * plant.longestMakespan();
    }

    private static CpSolver newSolver(int workers) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setCpModelProbingLevel(0)
                .setMaxPresolveIterations(1)
                .setSymmetryLevel(0);
        return solver;
    }

    private static boolean found(CpSolverStatus status) {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }

    private static void copySolution(CpSolver solver, CpModel model) {
        List<Long> solution = solver.response().getSolutionList();
        model.clearHints();
        for (int variable = 0; variable < solution.size(); variable++) {
            model.getBuilder().getSolutionHintBuilder().addVars(variable).addValues(solution.get(variable));
        }
    }

    private static String row(Plant plant, String hint, List<Long> values, double bound, String status, double used) {
        String list = values.stream().map(String::valueOf).collect(Collectors.joining(" "));
        return String.format(Locale.ROOT, "%s,%s,%s,%.0f,%s,%.2f", plant.name(), hint, list, bound, status, used);
    }
}
