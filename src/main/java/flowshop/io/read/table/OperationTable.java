package flowshop.io.read.table;

import flowshop.io.read.ReadOptions;
import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import flowshop.model.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table with one row per operation: a job, a machine and a time, and perhaps a step, a setup and a quantity. */
final class OperationTable {
    private final Table table;
    private final Origin origin;
    private final OperationColumns columns;
    private final int quantityColumn;
    private final int baseColumn;
    private final CellNumbers numbers;
    private final OperationRows rows;
    private final @Nullable OperationStages stages;

    private OperationTable(Table table, OperationColumns columns, ReadOptions options, boolean ofProducts) {
        this.table = table;
        this.columns = columns;
        origin = table.origin();
        quantityColumn = ofProducts || table.role(columns.time()) == Role.QUANTITY
                ? Quantities.NONE
                : Quantities.column(table, table.meaning(columns.time()).unit().pieces() > 0);
        baseColumn = Quantities.baseColumn(table, ofProducts || quantityColumn != Quantities.NONE);
        IntStream timed = IntStream.of(columns.time(), columns.setup()).filter(column -> column >= 0);
        numbers = new CellNumbers(
                table.keepColumns(
                        column -> column != columns.job() && column != columns.machine() && column != columns.step()),
                options.decimalMark(),
                TableTimes.unitsOf(table, timed, options.unit(), ofProducts));
        rows = OperationRows.of(table, columns);
        stages = OperationStages.find(table, rows, columns);
        describe(ofProducts);
    }

    static TableTimes read(Table table, OperationColumns columns, ReadOptions options, boolean ofProducts) {
        if (options.layout() != null) {
            table.origin().note("--layout has no effect on a table with one row per operation");
        }
        return new OperationTable(table, columns, options, ofProducts).read(options);
    }

    /** Says what each column was read as, unless the labels are the plain ones. */
    private void describe(boolean ofProducts) {
        Label time = table.meaning(columns.time());
        origin.findings().fact("Layout", "a row per operation");
        Map<Integer, String> uses = new HashMap<>();
        uses.put(columns.step(), Role.STEP.toString());
        if (stages != null
                || (columns.stage() >= 0 && table.meaning(columns.stage()).isGiven())) {
            uses.put(columns.stage(), Role.STAGE.toString());
        }
        uses.put(columns.count(), Role.COUNT.toString());
        uses.put(columns.job(), (ofProducts ? Role.PRODUCT : Role.JOB).toString());
        uses.put(columns.machine(), Role.MACHINE.toString());
        uses.put(columns.time(), Role.TIME + time.unit().describe());
        if (hasSetups()) {
            uses.put(
                    columns.setup(),
                    Role.SETUP + table.meaning(columns.setup()).unit().describe());
        }
        boolean isPlain = table.role(columns.machine()) == Role.MACHINE
                && time.role() == Role.TIME
                && !hasSetups()
                && time.unit().pieces() == LabelUnit.UNSTATED;
        if (!isPlain && !table.labels().isEmpty()) {
            origin.note("each row was read as one operation: " + table.columnPlace(columns.machine())
                    + " holds the machines, and " + table.columnPlace(columns.time()) + " the times"
                    + (hasSetups()
                            ? "; " + table.columnPlace(columns.setup()) + " holds the jobs' own setups, and "
                                    + SetupColumns.MAY_RUN_EARLY
                            : ""));
        }
        LeftOut leftOut = new LeftOut(table);
        for (int column = 0; column < table.columns(); column++) {
            if (uses.containsKey(column)) {
                table.found(column, uses.get(column));
            } else if (column != quantityColumn
                    && column != baseColumn
                    && !WaitColumns.holdsWaits(table, column)
                    && !table.role(column).describesJob()) {
                leftOut.addUnused(column, likelyRole(column, leftOut));
            }
        }
        leftOut.note();
        if (quantityColumn != Quantities.NONE) {
            Quantities.noteAssumed(table, quantityColumn, List.of(time));
        } else if (!ofProducts) {
            Quantities.noteMissing(origin, List.of(time));
        }
    }

    /** Of a column that is not used: steps differ within a job, and quantities do not. */
    private @Nullable Role likelyRole(int column, LeftOut leftOut) {
        if (columns.step() < 0 && OperationColumns.countsThroughJobs(table, columns.job(), column)) {
            return Role.STEP;
        }
        boolean isOfJob = ColumnContent.countDistinct(table, columns.job(), column)
                == ColumnContent.countDistinct(table, columns.job());
        return quantityColumn == Quantities.NONE && isOfJob && leftOut.mayBeQuantities(column) ? Role.QUANTITY : null;
    }

    private boolean hasSetups() {
        return columns.setup() >= 0 && columns.setup() != columns.time();
    }

    private TableTimes read(ReadOptions options) {
        List<String> chosen = options.machines();
        OperationStages groups =
                stages != null ? stages : OperationStages.given(table, rows, columns, options.stages());
        int[] route = groups == null ? RouteFinder.find(table, rows, columns.step(), chosen) : groups.route(chosen);
        List<String> all = rows.machines();
        List<String> machines = Arrays.stream(route).mapToObj(all::get).toList();
        Line line = line(machines, route);
        line.expectStages(options.stages());
        List<String> jobs = rows.jobs();
        Label timeLabel = table.meaning(columns.time());
        Decimals times = new Decimals();
        Decimals setups = new Decimals();
        int skips = 0;
        String firstSkip = "";
        for (int job = 0; job < jobs.size(); job++) {
            for (int place = 0; place < route.length; place++) {
                int row = rows.row(job, route[place]);
                if (row == OperationRows.NO_ROW) {
                    times.add(null);
                }
                boolean visits = row != OperationRows.NO_ROW
                        && numbers.addTime(table, row, columns.time(), factor(job, row, timeLabel), times);
                if (!visits && !line.hasAlternatives(place) && skips++ == 0) {
                    firstSkip =
                            "job " + Words.quote(jobs.get(job)) + " has no time on " + Words.quote(machines.get(place));
                }
                if (hasSetups()) {
                    setups.add(row == OperationRows.NO_ROW ? null : setup(row, visits));
                }
            }
        }
        if (skips > 0) {
            origin.note(firstSkip + ", so it skips that machine" + (skips > 1 ? " (" + skips + " skips in all)" : ""));
        }
        StageHints.noteAlternatives(origin, line, times, chosen);
        DateCells dates = new DateCells(origin, options.dates(), numbers.units());
        return new TableTimes(
                jobs(options, dates),
                line,
                times,
                setups,
                waits(line, route, times),
                Collections.nCopies(route.length, timeLabel),
                numbers.units(),
                dates);
    }

    private Line line(List<String> machines, int[] route) {
        Line line = new Line(machines, origin);
        int counts = columns.count();
        if (counts >= 0) {
            for (int place = 0; place < route.length; place++) {
                int machine = place;
                rows.rowsOn(route[place]).forEach(row -> StageColumns.count(line, machine, table, row, counts));
            }
            StageColumns.noteCounts(line, table, counts, StageColumns.orIgnore(table, counts, "it is not"));
        }
        if (stages != null) {
            stages.applyTo(line, route);
        }
        machines.stream()
                .filter(machine -> Role.of(machine).isWait())
                .findFirst()
                .ifPresent(machine -> origin.note(Words.quote(machine)
                        + " was read as a machine, so it is timed one job at a time; if it is a wait, "
                        + "give that in a column \"min wait\", in the row of the operation before it"));
        return line;
    }

    /** A wait follows the operation in its row, unless its label says that it comes before. */
    private Waits waits(Line line, int[] route, Decimals times) {
        Waits waits = new Waits(line, times);
        for (int column : WaitColumns.of(table)) {
            boolean isBefore = WaitColumns.comesBefore(table.meaning(column));
            WaitColumns.tell(table, column, (isBefore ? "before" : "after") + " each operation", numbers);
            for (int job = 0; job < rows.jobCount(); job++) {
                String lastStage = null;
                for (int place = 0; place < route.length; place++) {
                    int row = rows.row(job, route[place]);
                    BigDecimal wait = row == OperationRows.NO_ROW || table.isBlank(row, column)
                            ? null
                            : numbers.notNegative(table, row, column);
                    if (wait != null && !isBefore) {
                        waits.addAfter(job, place, table.role(column), wait);
                    } else if (wait != null && (lastStage == null || !lastStage.equals(line.stage(place)))) {
                        // The machine is not chosen yet, so a stage has one wait before it: its first machine's.
                        lastStage = line.stage(place);
                        waits.addBefore(job, place, table.role(column), wait);
                    }
                }
            }
        }
        return waits;
    }

    private @Nullable BigDecimal setup(int row, boolean visits) {
        BigDecimal setup =
                table.isBlank(row, columns.setup()) ? null : numbers.notNegative(table, row, columns.setup());
        if (!visits && setup != null && setup.signum() > 0) {
            throw table.error(
                    row,
                    columns.time(),
                    "the cell is empty, but the row has a setup; write 0 if that is all, or remove the row");
        }
        return setup;
    }

    /** An export may give a job's quantity in one of its rows only. */
    private BigDecimal factor(int job, int row, Label timeLabel) {
        if (quantityColumn == Quantities.NONE) {
            return Quantities.perBase(BigDecimal.ONE, table, row, baseColumn, numbers);
        }
        int stated = row;
        for (int machine = 0; table.isEmpty(stated, quantityColumn) && machine < rows.machineCount(); machine++) {
            stated = rows.row(job, machine) == OperationRows.NO_ROW ? stated : rows.row(job, machine);
        }
        BigDecimal quantity = Quantities.read(table, stated, quantityColumn, numbers);
        return Quantities.factor(Quantities.perBase(quantity, table, row, baseColumn, numbers), timeLabel);
    }

    private List<Job> jobs(ReadOptions options, DateCells dates) {
        List<Job> jobs = new ArrayList<>(rows.jobs().stream().map(Job::named).toList());
        JobColumns described = new JobColumns(table, numbers, dates, options);
        for (int row = 0; row < table.rows() && !described.isEmpty(); row++) {
            if (rows.job(row) != OperationRows.NO_ROW) {
                jobs.set(rows.job(row), described.merge(jobs.get(rows.job(row)), row));
            }
        }
        return jobs;
    }
}
