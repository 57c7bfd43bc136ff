package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds, in a table with one row per operation, the row of each job on each machine. */
final class OperationRows {
    static final int NO_ROW = -1;

    private final Table table;
    private final OperationColumns columns;
    private final NamesInRows jobs = new NamesInRows(Spelling::normal);
    private final NamesInRows machines;

    /** For each row, its job, or {@link #NO_ROW} for a total; and its machine. */
    private final short[] jobOfRow;

    private final short[] machineOfRow;

    /** At job x machines + machine, its row. */
    private final int[] rows;

    /** The first row that repeats an operation, and the earlier one. */
    private int repeat = NO_ROW;

    private int repeated;

    /** Whether no row repeats the job above it, as in a pivot table, where an empty cell means the same job. */
    private final boolean namesJobsOnce;

    /** Whether each stage has a machine "1" or "M1" of its own, so that the stage is part of a machine's name. */
    private final boolean numbersEachStage;

    private String lastJob = "";
    private boolean continued;

    private OperationRows(Table table, OperationColumns columns, UnaryOperator<String> folding) {
        this.table = table;
        this.columns = columns;
        machines = new NamesInRows(folding);
        namesJobsOnce = IntStream.range(1, table.rows())
                        .noneMatch(row -> !table.isEmpty(row, columns.job())
                                && table.text(row, columns.job()).equals(table.text(row - 1, columns.job())))
                && IntStream.range(1, table.rows())
                                .filter(row -> table.isEmpty(row, columns.job()))
                                .count()
                        > 1;
        numbersEachStage = numbersEachStage();
        jobOfRow = new short[table.rows()];
        machineOfRow = new short[table.rows()];
        for (int row = 0; row < table.rows(); row++) {
            enter(row);
        }
        rows = new int[jobs.size() * machines.size()];
        Arrays.fill(rows, NO_ROW);
        for (int row = 0; row < table.rows() && repeat == NO_ROW; row++) {
            if (jobOfRow[row] != NO_ROW) {
                int operation = jobOfRow[row] * machines.size() + machineOfRow[row];
                repeated = rows[operation];
                repeat = repeated == NO_ROW ? NO_ROW : row;
                rows[operation] = row;
            }
        }
    }

    /** Names that differ only in case are one machine, unless a job is on both. */
    static OperationRows of(Table table, OperationColumns columns) {
        OperationRows found = new OperationRows(table, columns, Spelling::fold);
        if (found.repeat != NO_ROW
                && !table.text(found.repeat, columns.machine()).equals(table.text(found.repeated, columns.machine()))) {
            found = new OperationRows(table, columns, UnaryOperator.identity());
        }
        if (found.repeat != NO_ROW) {
            String complaint = "job " + Words.quote(found.jobs().get(found.job(found.repeat))) + " is on "
                    + Words.quote(table.text(found.repeat, columns.machine())) + " already in "
                    + table.rowPlace(found.repeated) + "; a job passes each machine once, so keep one row";
            throw table.errorInRow(found.repeat, columns.machine(), complaint);
        }
        found.jobs.note(table.origin(), "job");
        found.machines.note(table.origin(), "machine");
        return found;
    }

    private boolean numbersEachStage() {
        String first = table.text(0, columns.machine());
        if (columns.stage() < 0 || !first.matches("(?i)(m|machine)?[ _]?0?[01]")) {
            return false;
        }
        Map<String, Boolean> hasFirst = new HashMap<>();
        IntStream.range(0, table.rows())
                .forEach(row -> hasFirst.merge(
                        table.text(row, columns.stage()),
                        table.text(row, columns.machine()).equals(first),
                        Boolean::logicalOr));
        // Jobs with routes of their own have one row in each stage, and may each meet that machine in another.
        boolean numbers = hasFirst.size() > 1
                && !hasFirst.containsValue(false)
                && !ColumnContent.isKey(table, columns.job(), columns.machine())
                && !ColumnContent.isKey(table, columns.job(), columns.stage());
        if (numbers) {
            table.origin()
                    .note("each stage has a machine " + Words.quote(first)
                            + ", so the machines were named after their stages too");
        }
        return numbers;
    }

    int jobCount() {
        return jobs.size();
    }

    /** The rows of a machine, job by job. */
    IntStream rowsOn(int machine) {
        return IntStream.range(0, jobs.size()).map(job -> row(job, machine)).filter(row -> row != NO_ROW);
    }

    List<String> jobs() {
        return jobs.names();
    }

    /** In the order of their first rows. */
    List<String> machines() {
        return machines.names();
    }

    int machineCount() {
        return machines.size();
    }

    int row(int job, int machine) {
        return rows[job * machines.size() + machine];
    }

    /** The row's job, or {@link #NO_ROW} if it was dropped. */
    int job(int row) {
        return jobOfRow[row];
    }

    /** Whether each job's rows stand together. */
    boolean areGrouped() {
        return IntStream.range(1, jobOfRow.length)
                .allMatch(row -> jobOfRow[row] == NO_ROW || jobOfRow[row] >= jobOfRow[row - 1]);
    }

    private void enter(int row) {
        String written = table.name(row, columns.job());
        String own = table.name(row, columns.machine());
        String machine = numbersEachStage && !own.isEmpty() ? table.name(row, columns.stage()) + " " + own : own;
        boolean continues =
                written.isEmpty() && !machine.isEmpty() && namesJobsOnce && row > 0 && jobOfRow[row - 1] != NO_ROW;
        if (continues && !continued) {
            continued = true;
            table.origin()
                    .note(table.place(row, columns.job())
                            + " is empty, so the row was read as part of the job above it, like any such row");
        }
        String job = continues ? lastJob : written;
        lastJob = job;
        if (machine.isEmpty()
                && Vocabulary.terms(job).stream().anyMatch(term -> term.is(Meaning.TOTAL))
                && !Role.isTotal(job)) {
            table.origin().note("the rows without a machine that are labelled as a job's total were dropped");
            jobOfRow[row] = NO_ROW;
            return;
        }
        boolean isNew = !jobs.has(job) || !machines.has(machine);
        if (isNew && (Role.isTotal(job) || Role.isTotal(machine))) {
            table.origin()
                    .note("the rows labelled " + Words.quote(Role.isTotal(job) ? job : machine)
                            + " were dropped as totals");
            jobOfRow[row] = NO_ROW;
            return;
        }
        if (job.isEmpty() || machine.isEmpty()) {
            throw table.error(
                    row,
                    job.isEmpty() ? columns.job() : columns.machine(),
                    "the cell is empty; name the job and the machine in every row");
        }
        jobOfRow[row] = (short) jobs.number(job);
        machineOfRow[row] = (short) machines.number(machine);
        if (isNew) {
            table.origin().checkSize(jobs.size(), machines.size());
        }
    }
}
