package flowshop.io.read.table;

import flowshop.io.read.FirstColumn;
import flowshop.io.read.grid.Grid;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.number.PlainNumber;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the column that names a table's rows. */
public final class NameColumn {
    static final int NONE = -1;

    /** Times hardly ever count 1, 2, 3, 4 by chance. */
    static final int CONVINCING_COUNT = 4;

    /** Order numbers are taken to be at least this many times the times beside them. */
    private static final int ORDER_NUMBER_FACTOR = 100;

    private NameColumn() {}

    static int find(Table table, @Nullable FirstColumn given, boolean ofProducts) {
        if (given == FirstColumn.NAMES) {
            return 0;
        }
        int[] candidates = candidates(table, given == FirstColumn.TIMES ? 1 : 0, ofProducts);
        int labelled = Arrays.stream(candidates)
                .filter(column -> candidates.length == 1 || ColumnContent.isKey(table, column))
                .findFirst()
                .orElse(candidates.length == 0 ? NONE : candidates[0]);
        if (labelled > 0
                && !table.meaning(labelled).isGiven()
                && !Spelling.key(table.label(labelled)).startsWith("job")
                && !table.holdsWords(labelled)
                && Vocabulary.terms(table.label(labelled)).size() == 1
                && !isCode(table, labelled)) {
            table.origin()
                    .note(table.columnPlace(labelled) + " was read as the jobs' names; if it is a machine, pass "
                            + ColumnRoles.option(table.label(labelled), Role.TIME));
        }
        if (labelled != NONE || given == FirstColumn.TIMES) {
            return labelled;
        }
        int machines = machineNames(table);
        if (machines != NONE) {
            return machines;
        }
        if (table.columns() == 1
                || table.role(0).describesJob()
                || table.role(0) == Role.QUANTITY
                || (table.meaning(0).isGiven() && table.role(0) != Role.MACHINE)) {
            return NONE;
        }
        boolean blankCorner = !table.labels().isEmpty() && table.label(0).isEmpty();
        if (table.columns() > 2
                && (table.role(0) == Role.IGNORE || table.meaning(0).doubt() == Label.Doubt.OTHER_NUMBERS)
                && !table.meaning(0).unit().isStated()
                && isCode(table, 0)) {
            noteNames(table);
            return 0;
        }
        boolean countsRows = table.role(0) == Role.IGNORE && Numbers.countUp(table.rows(), row -> table.whole(row, 0));
        if (countsRows && table.columns() > 2 && ColumnContent.isText(table, 1) && ColumnContent.isKey(table, 1)) {
            return 1;
        }
        if (blankCorner
                || countsRows
                || (table.column(Role.MACHINE) == 0 && !table.meaning(0).isGiven())) {
            return 0;
        }
        if (Role.ofNumbered(table.label(0)) != Role.OTHER) {
            return NONE;
        }
        return table.holdsWords(0) || takesNumbersAsNames(table) ? 0 : NONE;
    }

    /** Where the rows are machines with a stage or a count beside them, the column of their names. */
    private static int machineNames(Table table) {
        if (table.labels().size() <= 2) {
            return NONE;
        }
        if (StageColumns.stages(table, 1) == 0 && table.role(1) == Role.MACHINE && table.holdsWords(1)) {
            return 1;
        }
        return table.role(0) == Role.MACHINE && StageColumns.counts(table, 0) > 0 ? 0 : NONE;
    }

    /**
     * The columns, from this one on, that are labelled as the jobs', the likeliest first. "job" goes before "name", and
     * in a table of products a product goes before both.
     */
    static int[] candidates(Table table, int from, boolean ofProducts) {
        Role preferred = ofProducts ? Role.PRODUCT : Role.JOB;
        return IntStream.range(from, table.labels().size())
                .filter(column -> table.role(column).namesJobs())
                .filter(column -> table.meaning(column).doubt() != Label.Doubt.OTHER_NUMBERS
                        || column == 0
                        || table.holdsWords(column))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                column -> !(table.meaning(column).isGiven() && table.role(column) == preferred))
                        .thenComparing(column -> ofProducts && table.role(column) != Role.PRODUCT)
                        .thenComparing(
                                column -> !Spelling.key(table.label(column)).startsWith("job"))
                        .thenComparing(
                                column -> !Spelling.key(table.label(column)).equals("name"))
                        .thenComparing(
                                column -> Spelling.key(table.label(column)).equals("unnamed0")))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether the numbers all differ, and are like order numbers beside some other column's. */
    private static boolean isCode(Table table, int column) {
        return ColumnContent.isKey(table, column)
                && IntStream.range(0, table.columns())
                        .anyMatch(other -> other != column && ColumnContent.holdsCodes(table, column, other));
    }

    private static boolean takesNumbersAsNames(Table table) {
        if (table.role(0) == Role.IGNORE) {
            return false;
        }
        int rows = table.rows();
        boolean counts = Numbers.countUp(rows, row -> table.whole(row, 0));
        boolean oddLabel = table.columns() > 2
                && IntStream.range(1, table.columns())
                        .allMatch(column -> Role.ofNumbered(table.label(column)) != Role.OTHER);
        if (counts && !hasOwnNumbers(table) && (oddLabel || rows >= CONVINCING_COUNT)) {
            table.origin()
                    .note(table.columnPlace(0)
                            + " counts the rows, so it was read as their names; "
                            + "if it holds times, pass --first-column times");
            return true;
        }
        if (leadsFactsOnJobs(table) && !hasOwnNumbers(table)) {
            noteNames(table);
            return true;
        }
        if (Numbers.countUp(rows, row -> wholeInAnyNotation(table, row)) || oddLabel || looksLikeOrderNumbers(table)) {
            table.origin()
                    .note(table.columnPlace(0)
                            + " was read as times; if it holds job numbers, pass --first-column names");
        }
        return false;
    }

    /** Rising numbers before a customer or a quantity are hardly the first machine's times. */
    private static boolean leadsFactsOnJobs(Table table) {
        return table.labels().size() > 2
                && table.rows() > 1
                && !table.meaning(0).saysTime()
                && !table.meaning(0).unit().isStated()
                && (table.role(1) == Role.QUANTITY || (!table.role(1).describesJob() && ColumnContent.isText(table, 1)))
                && IntStream.range(0, table.rows())
                        .allMatch(row -> table.whole(row, 0) > (row == 0 ? 0 : table.whole(row - 1, 0)));
    }

    private static void noteNames(Table table) {
        table.origin()
                .note(table.columnPlace(0)
                        + " was read as the jobs' names; if it holds times, pass --first-column times");
    }

    /** Whether a frame's index gives the rows other numbers than the default ones, which begin at 0. */
    private static boolean hasOwnNumbers(Table table) {
        return !List.of("", "0").contains(table.transposed().label(0));
    }

    private static long wholeInAnyNotation(Table table, int row) {
        BigDecimal number = PlainNumber.read(table.text(row, 0));
        double value = number == null ? Grid.NOT_WHOLE : number.doubleValue();
        return value == Math.rint(value) ? (long) value : Grid.NOT_WHOLE;
    }

    private static boolean looksLikeOrderNumbers(Table table) {
        long[] values = IntStream.range(0, table.rows())
                .mapToLong(row -> table.whole(row, 0))
                .toArray();
        if (Arrays.stream(values).filter(value -> value >= 0).distinct().count() < values.length) {
            return false;
        }
        boolean rising = IntStream.range(1, values.length).allMatch(row -> values[row] > values[row - 1]);
        boolean shuffledCount = Arrays.stream(values).allMatch(value -> value <= values.length);
        boolean large = IntStream.range(0, values.length)
                .allMatch(row -> values[row] / ORDER_NUMBER_FACTOR >= Math.max(table.whole(row, 1), 1));
        return large || (values.length >= CONVINCING_COUNT && (rising || shuffledCount));
    }
}
