package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.MachineNames;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Decides the route of a table with one row per operation, and says which it took. The user's list counts first, then
 * a column of steps, then the order of each job's rows, and last the numbers in the machines' names.
 */
final class RouteFinder {
    /** Steps are compared in thousandths. */
    private static final int STEP_DECIMALS = 3;

    private final Table table;
    private final Origin origin;
    private final OperationRows rows;
    private final List<String> jobs;
    private final List<String> machines;
    private final int stepColumn;

    /** What notes call the machines, which may be whole stages. */
    private final String kind;

    /** A job's row on a machine. */
    private final IntBinaryOperator rowOf;

    /** Whether any job has two steps that differ, and the first row whose step another row of its job has too. */
    private boolean stepsVary;

    private int tiedRow = OperationRows.NO_ROW;

    private RouteFinder(
            Table table,
            OperationRows rows,
            int stepColumn,
            String kind,
            List<String> machines,
            IntBinaryOperator rowOf) {
        this.kind = kind;
        this.machines = machines;
        this.rowOf = rowOf;
        this.table = table;
        this.rows = rows;
        this.stepColumn = stepColumn;
        origin = table.origin();
        jobs = rows.jobs();
    }

    /** The numbers of the machines in their order. Those that the user does not list are left out. */
    static int[] find(Table table, OperationRows rows, int stepColumn, List<String> chosen) {
        return new RouteFinder(table, rows, stepColumn, "machines", rows.machines(), rows::row).find(chosen);
    }

    /** The numbers of these stages in their order. {@code rowOf} gives a job's first row in a stage. */
    static int[] ofStages(
            Table table, OperationRows rows, int stepColumn, List<String> stages, IntBinaryOperator rowOf) {
        return new RouteFinder(table, rows, stepColumn, "stages", stages, rowOf).find(List.of());
    }

    private int[] find(List<String> chosen) {
        Route route = new Route(
                jobs,
                machines,
                IntStream.range(0, jobs.size()).mapToObj(this::path).toArray(int[][]::new));
        if (!chosen.isEmpty()) {
            return asChosen(route, chosen);
        }
        return stepsVary ? bySteps(route) : route.isCommon() ? byRows(route) : byNumbers(route);
    }

    private int[] asChosen(Route route, List<String> chosen) {
        int[] order = origin.checked(() -> new MachineNames(machines).choose(chosen));
        List<String> others = new ArrayList<>(machines);
        others.removeAll(names(order));
        if (!others.isEmpty()) {
            origin.note("--machines does not list " + Words.list(others) + ", so those rows were left out");
        }
        if (stepsVary && !route.allows(order)) {
            origin.note("every job passes the machines as --machines lists them, although "
                    + table.columnPlace(stepColumn) + " says otherwise");
        }
        return order;
    }

    private int[] bySteps(Route route) {
        int[] order = route.require(table, stepColumn);
        if (tiedRow != OperationRows.NO_ROW) {
            origin.note(table.place(tiedRow, stepColumn)
                    + " repeats a step of its job, which passes both machines in turn; "
                    + "if they are alternative machines of a stage, pass "
                    + ColumnRoles.option(table.label(stepColumn), Role.STAGE));
        }
        origin.note("the jobs pass the " + kind + " in the order of " + table.columnPlace(stepColumn) + ": "
                + Words.list(names(order)));
        return order;
    }

    private int[] byRows(Route route) {
        int[] byRows = route.order();
        NumberedMachines numbered = new NumberedMachines(names(byRows));
        int[] byNumber =
                Arrays.stream(numbered.byNumber()).map(place -> byRows[place]).toArray();
        if (numbered.areNumbered() && route.allows(byNumber)) {
            return byNumber;
        }
        if (numbered.areNumbered() && numbered.areSortedAsText()) {
            return Arrays.stream(numbered.undoTextOrder(origin, "rows"))
                    .map(place -> byRows[place])
                    .toArray();
        }
        origin.note("the jobs pass the " + kind + " in the order of their rows: " + Words.list(names(byRows))
                + (numbered.areNumbered()
                        ? "; for that of their numbers, pass " + MachineNames.option(names(byNumber))
                        : ""));
        return byRows;
    }

    /** The rows disagree. Data sets of job shops give the machines bare numbers, and keep each job's rows together. */
    private int[] byNumbers(Route route) {
        NumberedMachines numbered = new NumberedMachines(machines);
        if (!numbered.areNumbered()
                || (rows.areGrouped()
                        && Spelling.withoutNumber(machines.getFirst()).isEmpty())) {
            throw origin.error("the jobs' rows name the machines in different orders: " + route.conflict()
                    + "; if those are their routes, this is a job shop, which cannot be planned; "
                    + "if the rows are just unsorted, give the one route, as with "
                    + MachineNames.option(numbered.areNumbered() ? names(numbered.byNumber()) : machines));
        }
        origin.note("every job passes the " + kind + " in the order of their numbers, not of its rows: "
                + Words.list(names(numbered.byNumber()))
                + "; for another route, pass --machines; "
                + "if the rows are each job's own route, this is a job shop and the plan does not hold, since "
                + route.conflict());
        return numbered.byNumber();
    }

    /** The job's machines by their steps, and by their rows where those are equal. */
    private int[] path(int job) {
        long[] steps = new long[machines.size()];
        int[] own = IntStream.range(0, machines.size())
                .filter(machine -> rowOf.applyAsInt(job, machine) != OperationRows.NO_ROW)
                .toArray();
        for (int machine : own) {
            steps[machine] = stepColumn < 0 ? 0 : step(rowOf.applyAsInt(job, machine));
        }
        int[] path = Arrays.stream(own)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(machine -> steps[machine])
                        .thenComparingInt(machine -> rowOf.applyAsInt(job, machine)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int at = 1; at < path.length; at++) {
            boolean isTied = steps[path[at]] == steps[path[at - 1]];
            stepsVary |= !isTied;
            tiedRow = isTied && tiedRow == OperationRows.NO_ROW ? rowOf.applyAsInt(job, path[at]) : tiedRow;
        }
        return path;
    }

    private long step(int row) {
        BigDecimal number = OperationColumns.stepIn(table.text(row, stepColumn));
        if (number == null) {
            throw table.error(
                    row,
                    stepColumn,
                    (table.isEmpty(row, stepColumn)
                                    ? "the cell is empty"
                                    : Words.quote(table.text(row, stepColumn)) + " is no step")
                            + "; number each job's steps like 10, 20, 30, or pass "
                            + ColumnRoles.option(table.label(stepColumn), Role.IGNORE));
        }
        return number.movePointRight(STEP_DECIMALS).longValue();
    }

    private List<String> names(int[] order) {
        return Arrays.stream(order).mapToObj(machines::get).toList();
    }
}
