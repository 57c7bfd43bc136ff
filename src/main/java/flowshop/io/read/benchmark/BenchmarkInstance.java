package flowshop.io.read.benchmark;

import flowshop.io.read.Layout;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Table;
import flowshop.io.read.grid.TextGrid;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Limits;
import flowshop.model.Machine;
import flowshop.model.Setup;
import flowshop.model.SetupList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows one size line: a matrix either way round, as Taillard's is, or a row of machine and time pairs for
 * each job, as in OR-Library, VRF and IRIDIA. Due dates stand in a row before the times (Naderi), in a block for each
 * job (ParadisEO) or in a "Reldue" section after them. {@link SetupMatrices} may follow the times too,
 * or {@link StageCounts} come before them.
 */
final class BenchmarkInstance {
    // A row under "Reldue" is: release, due date, unused, weight. -1 stands for none.
    private static final int RELDUE_WIDTH = 4;
    private static final BigDecimal NONE = BigDecimal.valueOf(-1);

    /** In a square matrix up to this size, a row too many is more likely a slip than due dates. */
    static final int LARGEST_TOY = 4;

    private final TextGrid grid;
    private final Input input;
    private final SizeLine size;
    private final int end;
    private final ReadOptions options;

    /** The next row of the grid to read. */
    private int row;

    /** A row per job with its due date, if they come before the times. */
    private @Nullable Table dueDates;

    /** {@code end} is the row of the grid at which the instance stops. */
    BenchmarkInstance(TextGrid grid, SizeLine size, int end, ReadOptions options) {
        this.grid = grid;
        this.size = size;
        this.end = end;
        this.options = options;
        input = grid.input();
        row = size.end();
    }

    Instance read(String name) {
        if (size.first() == 0 || size.second() == 0) {
            throw grid.error(size.row(), "the sizes are " + sizes() + "; there must be a job and a machine at least");
        }
        if (options.layout() == null) {
            input.checkSize(size.first(), size.second());
        } else {
            input.checkSize(Math.max(size.first(), size.second()), Math.min(size.first(), size.second()));
        }
        while (row < end && SizeLine.isProse(grid, row) && !grid.isNumber(row, 0)) {
            row++;
        }
        int firstRow = row;
        StageCounts stages = StageCounts.at(grid, size, row, end);
        Table table = stages != null
                ? stageTimes(stages.layout(options.layout()))
                : size.opensJobBlocks(grid) ? jobBlocks() : holdsPairs() ? pairs() : matrix();
        input.checkSize(table.rows(), table.columns());
        CellNumbers numbers =
                new CellNumbers(table, options.decimalMark(), new StatedUnits(input::note, options.unit()));
        Decimals times = numbers.times(table);
        List<Setup> early = setups(table, numbers);
        List<Job> jobs = jobs(table.rows(), numbers);
        List<Setup> setups = early.isEmpty() ? setups(table, numbers) : early;
        row = SizeLine.skipProse(grid, row);
        if (row < end) {
            throw grid.error(
                    row,
                    "more numbers follow than the sizes " + sizes() + " on " + grid.place(size.row())
                            + " call for; correct the sizes, or remove the lines from here on"
                            + StageCounts.hint(grid, size, firstRow));
        }
        List<String> names = stages == null ? Instance.numerals(table.columns()) : stages.names();
        List<Machine> machines = names.stream().map(Machine::named).toList();
        Instance line =
                input.checked(() -> Instance.of(name, jobs, machines, times).withSetups(setups));
        return stages == null ? line : input.checked(() -> stages.applyTo(line));
    }

    private Table stageTimes(Layout layout) {
        int jobs = (int) size.first();
        int stages = (int) size.second();
        row = SizeLine.skipProse(grid, row + 1);
        return layout == Layout.JOB_ROWS
                ? rowsOf(take(jobs, stages), stages)
                : rowsOf(take(stages, jobs), jobs).transposed();
    }

    /** After the seed, each job has three lines: its number, its due date and its times. */
    private Table jobBlocks() {
        int[] dues = new int[(int) size.first()];
        int[] times = new int[dues.length];
        row++;
        for (int job = 0; job < dues.length; job++) {
            dues[job] = take(2, 1)[1];
            times[job] = take(1, (int) size.second())[0];
        }
        dueDates = Table.of(grid, dues, new int[] {0}, List.of());
        input.note("this was read as ParadisEO's layout: for each job its number, its due date and its times");
        return rowsOf(times, (int) size.second());
    }

    /** Whether a row with a number per job stands above a row per job. Only their count tells if the matrix is square. */
    private boolean beginsWithDueDates() {
        if (row + 1 >= end || grid.width(row) != size.first() || grid.width(row + 1) != size.second()) {
            return false;
        }
        if (size.first() != size.second()) {
            return row + size.first() < end && grid.width(row + (int) size.first()) == size.second();
        }
        long beyondTimes = SetupMatrices.countRows(grid, row, end, (int) size.first()) - size.first();
        return size.isOnTwoLines()
                && size.first() > LARGEST_TOY
                && (beyondTimes == 1 || beyondTimes == 1 + size.first() * size.second());
    }

    /** The matrices that follow, if they have Ruiz's heading or there is exactly one for each machine. */
    private List<Setup> setups(Table times, CellNumbers numbers) {
        int jobs = times.rows();
        boolean announced = row < end && SetupMatrices.isHeading(grid, row);
        if (!announced && (jobs == 1 || SetupMatrices.countRows(grid, row, end, jobs) != jobs * times.columns())) {
            return List.of();
        }
        input.check(() -> Limits.checkSetups((long) jobs * (jobs - 1) * times.columns()));
        input.note(
                "setups were read from " + grid.place(row) + " on: for each machine, from a row's job to a column's");
        SetupList.Builder setups = new SetupList.Builder();
        for (String machine : Instance.numerals(times.columns())) {
            while (row < end && SetupMatrices.isHeading(grid, row)) {
                row++;
            }
            SetupMatrices.add(rowsOf(take(jobs, jobs), jobs), machine, numbers, setups);
        }
        return setups.build();
    }

    private Table rowsOf(int[] rows, int width) {
        return Table.of(grid, rows, IntStream.range(0, width).toArray(), List.of());
    }

    /** With twice as many jobs as machines, a machine's row is as wide as a job's pairs, but there are fewer. */
    private boolean holdsPairs() {
        if (row == end || grid.width(row) != 2 * size.second()) {
            return false;
        }
        return grid.width(row) != size.first()
                || (numbersMachines(row)
                        && row + size.second() < end
                        && grid.width(row + (int) size.second()) == grid.width(row)
                        && numbersMachines(row + (int) size.second()));
    }

    private Table pairs() {
        int machines = (int) size.second();
        int[] rows = take((int) size.first(), 2 * machines);
        for (int job : rows) {
            if (!numbersMachines(job) || grid.whole(job, 0) != grid.whole(rows[0], 0)) {
                throw grid.error(
                        job,
                        "the pairs " + Words.quote(String.join(" ", grid.texts(job))) + " do not name the "
                                + "machines in order; in a flow shop, unlike a job shop, "
                                + "every job visits 0, 1, 2 or 1, 2, 3");
            }
        }
        if (options.layout() == Layout.MACHINE_ROWS) {
            input.note("--layout has no effect on machine and time pairs, where each row is a job");
        }
        return Table.of(
                grid,
                rows,
                IntStream.range(0, machines).map(machine -> 2 * machine + 1).toArray(),
                List.of());
    }

    private boolean numbersMachines(int job) {
        long first = grid.whole(job, 0);
        boolean inOrder = first == 0 || first == 1;
        for (int machine = 1; inOrder && machine < size.second(); machine++) {
            inOrder = grid.whole(job, 2 * machine) == first + machine;
        }
        return inOrder;
    }

    private Table matrix() {
        if (beginsWithDueDates()) {
            input.note(grid.place(row) + " was read as the jobs' due dates" + StageCounts.hint(grid, size, row));
            dueDates = rowsOf(take(1, (int) size.first()), (int) size.first()).transposed();
            return rowsOf(take((int) size.first(), (int) size.second()), (int) size.second());
        }
        if (row < end && !size.allows(grid.width(row))) {
            throw grid.error(
                    row,
                    "the row has " + Words.count(grid.width(row), "number") + ", but the sizes " + sizes()
                            + " on " + grid.place(size.row()) + " call for rows of " + size.second() + " or "
                            + size.first()
                            + " times; give the times alone, a row for each job or machine, or remove the sizes");
        }
        boolean wideAsFirst = row < end && grid.width(row) == size.first();
        int width = (int) (wideAsFirst ? size.first() : size.second());
        int[] rows = take((int) (wideAsFirst ? size.second() : size.first()), width);
        Table table = rowsOf(rows, width);
        Layout layout = options.layout() != null ? options.layout() : byConvention(wideAsFirst);
        return layout == Layout.JOB_ROWS ? table : table.transposed();
    }

    /** The jobs are counted first. A square matrix is like Taillard's, unless the sizes are on two lines. */
    private Layout byConvention(boolean wideAsFirst) {
        boolean square = size.first() == size.second();
        Layout layout = wideAsFirst && !(square && size.isOnTwoLines()) ? Layout.MACHINE_ROWS : Layout.JOB_ROWS;
        if (size.isTaillards(grid) && layout == Layout.MACHINE_ROWS) {
            return layout;
        }
        if (square && size.first() > 1) {
            input.note("the matrix is square, and " + layout.assumption());
        } else if (size.first() < size.second() || grid.width(size.row()) > 2) {
            input.note(grid.place(size.row()) + " was read as " + Words.count(size.first(), "job") + " on "
                    + Words.count(size.second(), "machine") + ", so " + layout.assumption());
        }
        return layout;
    }

    /** The next rows that are no comments, which must be there and be this wide. */
    private int[] take(int count, int width) {
        int[] rows = new int[count];
        for (int taken = 0; taken < count; taken++) {
            while (row < end && SizeLine.isComment(grid, row)) {
                row++;
            }
            if (row == end || (grid.width(row) != width && grid.countNumbers(row, 1) == 0)) {
                throw grid.error(
                        size.row(),
                        "the sizes " + sizes() + " call for " + Words.count(count, "row") + " of "
                                + width + " numbers, but there " + (taken == 1 ? "is " : "are ") + taken
                                + "; add the missing rows or correct the sizes");
            }
            if (grid.width(row) != width) {
                throw grid.error(
                        row,
                        Words.quote(String.join(" ", grid.texts(row))) + " has "
                                + Words.count(grid.width(row), "number") + ", but the sizes " + sizes() + " call for "
                                + width
                                + "; make the rows equally long");
            }
            rows[taken] = row++;
        }
        return rows;
    }

    private List<Job> jobs(int count, CellNumbers numbers) {
        List<String> names = Instance.numerals(count);
        Table dues = dueDates;
        if (dues != null) {
            return IntStream.range(0, count)
                    .mapToObj(job -> new Job(
                            names.get(job),
                            BigDecimal.ZERO,
                            numbers.signed(dues, job, 0),
                            BigDecimal.ONE,
                            names.get(job)))
                    .toList();
        }
        if (row == end || !grid.text(row, 0).equalsIgnoreCase("Reldue")) {
            return names.stream().map(Job::named).toList();
        }
        input.note(
                "due dates and weights were read from " + grid.place(row++) + " on; the weights count in flowtime too");
        Table table =
                Table.of(grid, take(count, RELDUE_WIDTH), new int[] {0, 1, 3}, List.of("release", "due", "weight"));
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            BigDecimal due = numbers.signed(table, job, 1);
            jobs.add(new Job(
                    names.get(job),
                    valueOr(BigDecimal.ZERO, table, job, 0, numbers),
                    due == null || due.compareTo(NONE) == 0 ? null : due,
                    valueOr(BigDecimal.ONE, table, job, 2, numbers),
                    names.get(job)));
        }
        return jobs;
    }

    private static BigDecimal valueOr(BigDecimal otherwise, Table table, int job, int column, CellNumbers numbers) {
        boolean none = table.text(job, column).equals(NONE.toString());
        return none ? otherwise : Objects.requireNonNullElse(numbers.notNegative(table, job, column), otherwise);
    }

    private String sizes() {
        return "\"" + size.first() + " " + size.second() + "\"";
    }
}
