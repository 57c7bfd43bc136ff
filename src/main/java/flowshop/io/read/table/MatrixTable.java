package flowshop.io.read.table;

import flowshop.io.read.Layout;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a table with a row per job and a column per machine, or the other way round. */
final class MatrixTable {
    /** Room for totals, job columns and the like, before the exact size is known. */
    private static final int SPARE = 16;

    private final Table table;
    private final Origin origin;
    private final ReadOptions options;
    private final int quantityColumn;
    private final int baseColumn;
    private final MachineColumns columns;
    private final MachineRows machineRows;

    /** Whether nothing but products names the rows. */
    private final boolean byProduct;

    private MatrixTable(
            Table table, MachineRows machineRows, ReadOptions options, boolean ofProducts, boolean byProduct) {
        this.machineRows = machineRows;
        this.byProduct = byProduct;
        this.table = table;
        this.options = options;
        origin = table.origin();
        quantityColumn = ofProducts ? Quantities.NONE : Quantities.column(table, Quantities.areCalledFor(table));
        boolean hasQuantities = ofProducts || quantityColumn != Quantities.NONE;
        baseColumn = Quantities.baseColumn(table, hasQuantities);
        columns = new MachineColumns(
                table,
                column -> column == quantityColumn
                        || column == baseColumn
                        || table.role(column).describesJob(),
                options.machines(),
                hasQuantities);
    }

    static TableTimes read(Table body, ReadOptions options, boolean ofProducts) {
        if (body.rows() > Limits.JOBS + SPARE) {
            body.origin().checkSize(body.rows(), 1);
        }
        Table table = byJob(body.withRoles(options.roles().with(options.machines(), Role.TIME)), options, ofProducts);
        if (table.columns() > 2 * Limits.MACHINES + SPARE) {
            table.origin().checkSize(1, table.columns());
        }
        MachineRows machineRows = new MachineRows(table);
        table = UnitSuffixes.apply(OddRows.drop(machineRows.jobs()));
        boolean byProduct = body.columnsOf(Role.PRODUCT).length > 0 && body.columnsOf(Role.JOB).length == 0;
        return new MatrixTable(table, machineRows, options, ofProducts, byProduct).read(ofProducts);
    }

    /** The table with one row per job, its names as labels, and no labelled totals. */
    private static Table byJob(Table body, ReadOptions options, boolean ofProducts) {
        Table table = Totals.dropLabelledColumns(Totals.dropLabelledRows(body));
        int names = table.rows() == 0 || table.columns() == 0
                ? NameColumn.NONE
                : NameColumn.find(table, options.firstColumn(), ofProducts);
        if (table.rows() > 0) {
            DisguisedOperations.refuse(table, names);
        }
        String corner = names == NameColumn.NONE ? "" : table.label(names);
        Table named = table;
        if (names != NameColumn.NONE) {
            boolean hasIndex = names > 0 && table.label(0).isEmpty();
            named = table.labelRowsBy(names).keepColumns(column -> column > 0 || !hasIndex);
        }
        Layout layout = options.layout() != null ? options.layout() : Orientation.of(named, corner, options.machines());
        table.origin().findings().fact("Layout", layout == Layout.JOB_ROWS ? "a row per job" : "a row per machine");
        if (layout == Layout.JOB_ROWS) {
            if (names != NameColumn.NONE) {
                table.found(names, (ofProducts ? Role.PRODUCT : Role.JOB).toString());
            }
            return named;
        }
        Table across = named;
        return named.keepColumns(column -> !across.meaning(column).isGiven() || across.role(column) != Role.IGNORE)
                .transposed();
    }

    private TableTimes read(boolean ofProducts) {
        int[] found = columns.machines();
        if (table.rows() == 0 || found.length == 0) {
            boolean listsOrders =
                    table.rows() > 0 && (quantityColumn != Quantities.NONE || table.columnsOf(Role.PRODUCT).length > 0);
            throw origin.error("there are no times; give a row for each job and a column for each machine"
                    + (listsOrders ? ", or pass the times of each product with --times FILE" : "") + noTimesHint());
        }
        IntStream timed = IntStream.concat(
                Arrays.stream(found), Arrays.stream(found).map(columns::setupOf).filter(column -> column >= 0));
        CellNumbers numbers = new CellNumbers(
                table, options.decimalMark(), TableTimes.unitsOf(table, timed, options.unit(), ofProducts));
        Table all = table.columns(found);
        int jobCount = all.rows() - (Totals.dropsLastColumn(all.transposed(), numbers) ? 1 : 0);
        int machineCount = all.columns() - (Totals.dropsLastColumn(all, numbers) ? 1 : 0);
        origin.checkSize(jobCount, machineCount);
        Totals.noteInnerColumn(all, numbers);
        int[] route = route(Arrays.copyOf(found, machineCount));
        Table times = table.keepRows(row -> row < jobCount).columns(route);
        List<Label> labels =
                IntStream.range(0, times.columns()).mapToObj(times::meaning).toList();

        Line line = machineRows.line(machineNames(times), route);
        line.expectStages(options.stages());
        Decimals values = numbers.times(times, factors(times, labels, numbers, ofProducts), line::hasAlternatives);
        DateCells dates = new DateCells(origin, options.dates(), numbers.units());
        JobColumns described = new JobColumns(table, numbers, dates, options);
        machineRows.addDates(route, dates);
        machineRows.readTimes(line, route, numbers, dates);
        List<Job> jobs = jobs(times, described, values);
        for (int machine = 0; machine < route.length; machine++) {
            table.found(
                    route[machine],
                    "machine " + (machine + 1) + labels.get(machine).unit().describe());
        }
        StageHints.noteAlternatives(origin, line, values, options.machines());
        Decimals setups = setups(route, jobCount, numbers);
        Waits waits = new Waits(line, values);
        new WaitColumns(table, line, route, columns.all()).read(jobCount, numbers, waits);
        return new TableTimes(jobs, line, values, setups, waits, labels, numbers.units(), dates);
    }

    /** Where columns of numbers were left out, that is the likely cause of there being no times. */
    private String noTimesHint() {
        return IntStream.range(0, table.labels().size())
                .filter(column -> table.role(column) == Role.IGNORE
                        && !table.meaning(column).isGiven()
                        && table.rows() > 0
                        && table.isNumber(0, column))
                .mapToObj(column -> "; if " + table.columnPlace(column) + " holds times, pass "
                        + ColumnRoles.option(table.label(column), Role.TIME))
                .findFirst()
                .orElse("");
    }

    /** The machines' columns in the order in which the jobs pass them. */
    private int[] route(int[] found) {
        if (!options.machines().isEmpty() || table.labels().isEmpty()) {
            return found;
        }
        List<String> labels = Arrays.stream(found).mapToObj(table::label).toList();
        int[] stated = RouteColumn.route(table, labels);
        return Arrays.stream(stated != null ? stated : new NumberedMachines(labels).ofColumns(origin))
                .map(machine -> found[machine])
                .toArray();
    }

    private CellNumbers.Factors factors(Table times, List<Label> labels, CellNumbers numbers, boolean ofProducts) {
        if (quantityColumn != Quantities.NONE) {
            Quantities.noteAssumed(table, quantityColumn, labels);
        } else if (!ofProducts) {
            Quantities.noteMissing(origin, labels);
        }
        if (quantityColumn == Quantities.NONE && baseColumn == Quantities.NONE) {
            return (_, _) -> BigDecimal.ONE;
        }
        List<BigDecimal> quantities = IntStream.range(0, times.rows())
                .mapToObj(row -> Quantities.perBase(
                        ofProducts ? BigDecimal.ONE : Quantities.read(table, row, quantityColumn, numbers),
                        table,
                        row,
                        baseColumn,
                        numbers))
                .toList();
        return (row, column) -> Quantities.factor(quantities.get(row), labels.get(column));
    }

    private List<Job> jobs(Table times, JobColumns described, Decimals values) {
        List<String> listed = times.transposed().labels();
        // With quantities, a product may well be ordered twice.
        boolean areOrders = byProduct && quantityColumn != Quantities.NONE && !listed.contains("");
        List<String> names = areOrders ? OrderTable.numberRepeats(listed, origin) : names(times.transposed(), "job");
        List<Job> jobs = new ArrayList<>();
        for (int row = 0; row < times.rows(); row++) {
            int first = row * times.columns();
            if (values.isAbsent(first)
                    && IntStream.range(first, first + times.columns()).allMatch(values::isAbsent)) {
                throw times.error(
                        row,
                        "job " + Words.quote(names.get(row)) + " skips every machine; give it a time or remove it");
            }
            String family = areOrders ? listed.get(row) : names.get(row);
            jobs.add(described.merge(new Job(names.get(row), BigDecimal.ZERO, null, BigDecimal.ONE, family), row));
        }
        return jobs;
    }

    /** Under no header, the user's list names the machines. */
    private List<String> machineNames(Table times) {
        List<String> given = options.machines();
        if (given.isEmpty() || !times.labels().isEmpty()) {
            return names(times, "machine");
        }
        if (given.size() != times.columns()) {
            throw origin.error("--machines names " + given.size() + ", but the table has "
                    + Words.count(times.columns(), "column") + " of times and no header; name each, or add a header");
        }
        return given;
    }

    private Decimals setups(int[] route, int jobs, CellNumbers numbers) {
        Decimals setups = new Decimals();
        int[] setupColumns = Arrays.stream(route).map(columns::setupOf).toArray();
        List<String> pairs = new ArrayList<>();
        for (int machine = 0; machine < route.length; machine++) {
            if (setupColumns[machine] >= 0) {
                String name = table.meaning(route[machine]).name();
                table.found(
                        setupColumns[machine],
                        "setup of " + name
                                + table.meaning(setupColumns[machine]).unit().describe());
                pairs.add(table.columnPlace(setupColumns[machine]) + " for " + Words.quote(name));
            }
        }
        if (!pairs.isEmpty()) {
            origin.note("the jobs' own setups were read from " + Words.and(pairs) + "; " + SetupColumns.MAY_RUN_EARLY);
            for (int row = 0; row < jobs; row++) {
                for (int column : setupColumns) {
                    setups.add(
                            column < 0 || table.isBlank(row, column) ? null : numbers.notNegative(table, row, column));
                }
            }
        }
        return setups;
    }

    /** The labels of the columns, or numerals if there are none. */
    private static List<String> names(Table table, String kind) {
        Map<String, Integer> columns = HashMap.newHashMap(table.labels().size());
        for (int column = 0; column < table.labels().size(); column++) {
            if (table.label(column).isEmpty()) {
                throw table.transposed().error(column, "the " + kind + " has no name; give it one");
            }
            Integer earlier = columns.put(table.label(column), column);
            if (earlier != null) {
                Table across = table.transposed();
                throw across.error(
                        column,
                        "the name " + Words.quote(table.label(column)) + " is already taken by "
                                + across.rowPlace(earlier) + "; give each " + kind + " its own name");
            }
        }
        return table.labels().isEmpty() ? Instance.numerals(table.columns()) : table.labels();
    }
}
