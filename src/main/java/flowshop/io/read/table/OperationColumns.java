package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Term;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table with one row per operation. Each is -1 if the table has none.
 *
 * @param step numbers that put a job's rows in the order of its route
 * @param count the number of machines like the row's
 */
record OperationColumns(int job, int machine, int time, int step, int setup, int stage, int count) {
    static final int NONE = -1;
    private static final int BARE_COLUMNS = 3;
    private static final int SAMPLE_ROWS = 100;
    private static final Pattern STEP_NUMBER =
            Pattern.compile("\\D{0,8}(\\d{1,9}(?:[.,]\\d{1,18})?(?:[eE]\\+?0?\\d)?)");

    /** Null if the table has another shape. */
    static @Nullable OperationColumns find(Table table, boolean ofProducts) {
        int[] labelled = NameColumn.candidates(table, 0, ofProducts);
        int[] jobs = labelled.length > 0 ? labelled : unlabelledJobs(table);
        int[] machines = machineCandidates(table, jobs);
        if (jobs.length == 0 || machines.length == 0) {
            return isBare(table) ? new OperationColumns(0, 1, 2, NONE, NONE, NONE, NONE) : null;
        }
        int machine = finest(table, machines);
        int stage = StageColumns.stages(table, machine);
        int count = StageColumns.counts(table, machine);
        int job = Arrays.stream(jobs)
                .filter(column -> !ColumnContent.isKey(table, column) && ColumnContent.isKey(table, column, machine))
                .findFirst()
                .orElse(jobs[0]);
        boolean repeats = !ColumnContent.isKey(table, job);
        boolean hasTime = table.columnsOf(Role.TIME).length > 0;
        boolean hasWords = table.holdsWords(machine);
        boolean isPlainlyLabelled = machines.length == 1
                && !table.meaning(machine).isGiven()
                && Spelling.key(table.label(machine)).startsWith("machine");
        int others = MachineColumns.count(table, machine) - table.columnsOf(Role.TIME).length;
        // Where each job has one row, a column of numbers labelled "Station" may just as well be a machine.
        boolean fits = (repeats || hasWords)
                ? hasTime || others <= 1 || (repeats && (hasWords || isPlainlyLabelled))
                : isPlainlyLabelled && (table.columns() == BARE_COLUMNS || (hasTime && others == 0));
        if (!fits || table.columns() < BARE_COLUMNS) {
            return null;
        }
        int step = step(table, job, machine);
        int time = time(table, job, machine, step, stage, count);
        return new OperationColumns(job, machine, time, step, setup(table), stage, count);
    }

    /** Beside columns of machines and of times, a column whose cells repeat, but never on one machine, names the jobs. */
    private static int[] unlabelledJobs(Table table) {
        int machine = table.column(Role.MACHINE);
        return IntStream.range(0, machine < 0 || table.columnsOf(Role.TIME).length == 0 ? 0 : table.columns())
                .filter(column -> table.role(column) == Role.OTHER
                        || ((table.role(column) == Role.IGNORE || isSpareStep(table, column))
                                && !table.meaning(column).isGiven()))
                .filter(column -> !ColumnContent.isKey(table, column)
                        && ColumnContent.isKey(table, column, machine)
                        && !ColumnContent.isKey(table, machine))
                .limit(1)
                .toArray();
    }

    /** Beside a sequence, "OP" is the production order of Spanish and Portuguese. */
    private static boolean isSpareStep(Table table, int column) {
        return table.label(column).equals("OP") && table.columnsOf(Role.STEP).length > 1;
    }

    /** Without a column of machines, the operations' names or numbers stand for them. */
    private static int[] machineCandidates(Table table, int[] jobs) {
        int[] machines = table.columnsOf(Role.MACHINE);
        if (machines.length > 0
                || jobs.length == 0
                || Arrays.stream(jobs).allMatch(job -> ColumnContent.isKey(table, job))) {
            return machines;
        }
        int[] steps = table.columnsOf(Role.STEP);
        int[] named = Arrays.stream(steps).filter(table::holdsWords).toArray();
        // A column of words that the labels do not explain is more likely the machines' than the steps are.
        boolean hasRival = IntStream.range(0, table.columns())
                .anyMatch(column -> table.role(column) == Role.OTHER
                        && table.holdsWords(column)
                        && ColumnContent.isKey(table, jobs[0], column));
        return named.length > 0 || hasRival ? named : steps;
    }

    /**
     * Of columns like "line", "work centre" and its description, the first that tells the most machines apart.
     * Numbers under "Machines" count those that another column names.
     */
    private static int finest(Table table, int[] machines) {
        return Arrays.stream(machines)
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(
                                column -> !Spelling.key(table.label(column)).equals("machine"))
                        .thenComparing(column -> machines.length > 1
                                && StageColumns.holdsCounts(table, column)
                                && table.holdsWords(machines[column == machines[0] ? 1 : 0]))
                        .thenComparingInt(
                                column -> machines.length == 1 ? 0 : -ColumnContent.countDistinct(table, column)))
                .orElseThrow();
    }

    /** Plain numbers go before those like "OP10". */
    private static int step(Table table, int job, int machine) {
        return Arrays.stream(table.columnsOf(Role.STEP))
                .filter(column -> column != job && column != machine)
                .filter(column -> table.meaning(column).isGiven()
                        || (!ColumnContent.isEmpty(table, column) && holdsSteps(table, column)))
                .boxed()
                .min(Comparator.comparing(table::holdsWords))
                .or(() -> IntStream.range(0, table.columns())
                        .filter(column -> column != machine
                                && mayLabelSteps(table.meaning(column))
                                && countsThroughJobs(table, job, column))
                        .boxed()
                        .findFirst())
                .orElse(NONE);
    }

    /** Most cells suffice, so that a slip among them is refused and does not just undo the route. */
    private static boolean holdsSteps(Table table, int column) {
        return IntStream.range(0, Math.min(table.rows(), SAMPLE_ROWS))
                        .filter(row -> !table.isEmpty(row, column))
                        .map(row -> stepIn(table.text(row, column)) == null ? -1 : 1)
                        .sum()
                > 0;
    }

    /** The number in a step like "20", "OP10" or "20,5"; null if there is none. */
    static @Nullable BigDecimal stepIn(String cell) {
        Matcher step = STEP_NUMBER.matcher(Spelling.narrow(cell));
        return step.matches() ? new BigDecimal(step.group(1).replace(',', '.')) : null;
    }

    /** Like "Task", "Pos." or "op_index". */
    private static boolean mayLabelSteps(Label label) {
        List<Term> terms = Vocabulary.terms(label.text());
        return !label.isGiven()
                && terms.stream().anyMatch(term -> term.isAny(Meaning.RANK, Meaning.STEP))
                && terms.stream()
                        .allMatch(term ->
                                term.isAny(Meaning.RANK, Meaning.STEP, Meaning.NUMBER, Meaning.JOB, Meaning.FILLER));
    }

    /** Whether the column has whole numbers that differ within each job, and are not just the rows' identifiers. */
    static boolean countsThroughJobs(Table table, int job, int column) {
        boolean mayIdentifyRows = table.role(column).namesJobs() || !mayLabelSteps(table.meaning(column));
        return IntStream.range(0, table.rows()).allMatch(row -> table.whole(row, column) >= 0)
                && !ColumnContent.isKey(table, job)
                && !(mayIdentifyRows && ColumnContent.isKey(table, column))
                && ColumnContent.isKey(table, job, column);
    }

    private static int setup(Table table) {
        int[] setups = Arrays.stream(table.columnsOf(Role.SETUP))
                .filter(column -> !ColumnContent.isText(table, column))
                .toArray();
        if (setups.length > 1) {
            throw table.origin()
                    .error(table.columnPlace(setups[0]) + " and " + table.columnPlace(setups[1])
                            + " both look like setups; choose one, as with "
                            + ColumnRoles.option(table.label(setups[0]), Role.SETUP));
        }
        return setups.length == 0 ? NONE : setups[0];
    }

    /** The first of these tests that any column passes must be passed by one only. */
    private static int time(Table table, int... taken) {
        List<Integer> left = IntStream.range(0, table.columns())
                .filter(column -> Arrays.stream(taken).noneMatch(other -> other == column)
                        && !table.label(column).isEmpty())
                .filter(column -> table.role(column) == Role.TIME
                        || !(table.role(column).describesJob()
                                || table.role(column).isWait()
                                || table.meaning(column).isGiven()
                                || ColumnContent.isText(table, column)))
                .boxed()
                .toList();
        List<Predicate<Label>> tests = List.of(
                Label::isGiven,
                label -> List.of("time", "duration").contains(Spelling.key(label.text())),
                label -> label.role() == Role.TIME,
                label -> label.role() == Role.OTHER
                        && label.doubt() == Label.Doubt.NONE
                        && (label.saysTime() || label.unit().time() != null),
                label -> label.role() == Role.TOTAL,
                label -> label.unit().isRate(),
                label -> label.role() == Role.OTHER,
                _ -> left.size() == 1);
        List<Integer> times = tests.stream()
                .map(test -> left.stream()
                        .filter(column -> test.test(table.meaning(column)))
                        .toList())
                .filter(passed -> !passed.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (times.size() != 1) {
            throw table.origin()
                    .error("the header " + Words.list(table.labels())
                            + " has a job and a machine, but no single column of processing times; "
                            + (times.isEmpty()
                                    ? "label one \"time\""
                                    : "choose one with "
                                            + Words.or(times.stream()
                                                    .map(column -> ColumnRoles.option(table.label(column), Role.TIME))
                                                    .toList())));
        }
        return times.getFirst();
    }

    /** Whether there are three columns, of which the first two repeat as the names of jobs and machines would. */
    private static boolean isBare(Table table) {
        if (table.columns() != BARE_COLUMNS
                || IntStream.range(0, BARE_COLUMNS)
                        .anyMatch(column -> table.role(column).describesJob() || table.role(column) == Role.QUANTITY)) {
            return false;
        }
        Table sample = table.keepRows(row -> row < SAMPLE_ROWS);
        int rows = sample.rows();
        int jobs = ColumnContent.countDistinct(sample, 0);
        int machines = ColumnContent.countDistinct(sample, 1);
        if (IntStream.range(0, rows).noneMatch(row -> table.isEmpty(row, 1) || table.isNumber(row, 1))) {
            boolean fits = !table.role(1).namesJobs()
                    && (jobs < rows
                            || (machines == 1
                                    && table.rows() > rows
                                    && table.labels().isEmpty()))
                    && table.isNumber(0, 2);
            if (fits) {
                table.origin().note("the columns were read as job, machine and time, with one row per operation");
            }
            return fits;
        }
        if (table.labels().isEmpty()
                && jobs > 1
                && machines > 1
                && Math.ceilDiv(rows, machines) == jobs
                && ColumnContent.isKey(sample, 0, 1)) {
            table.origin().note("each row was read as a job; if it is an operation, add the header job,machine,time");
        }
        return false;
    }
}
