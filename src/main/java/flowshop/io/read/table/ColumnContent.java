package flowshop.io.read.table;

import flowshop.io.read.grid.Grid;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.number.Numbers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the cells of a column look like, where its label leaves that open. */
final class ColumnContent {
    /** Codes have at least this many digits. */
    private static final long SMALLEST_CODE = 1_000;

    /** Codes are at least this many times the times beside them. */
    private static final int CODE_FACTOR = 100;

    private static final int TOWERING_FACTOR = 15;

    private static final int SAMPLE_ROWS = 2_000;

    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("\\d+ ?h ?\\d+ ?(m|mn|min)?");

    private static final Pattern COMPACT_DATE = Pattern.compile("20[1-4]\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

    private ColumnContent() {}

    static boolean isEmpty(Table table, int column) {
        return rows(table).allMatch(row -> table.isEmpty(row, column));
    }

    /** Whether some cells are filled, and each holds words or a date: neither a number, nor a try at one like "1 2,5". */
    static boolean isText(Table table, int column) {
        return rows(table).allMatch(row -> table.isBlank(row, column) || isText(table, row, column))
                && !rows(table).allMatch(row -> table.isBlank(row, column) || isPlaceholder(table.text(row, column)));
    }

    /** Whether the first filled cell is a number with a unit that is no time, like "12 kg". */
    static boolean holdsMeasures(Table table, int column) {
        return rows(table)
                .filter(row -> !table.isBlank(row, column))
                .limit(1)
                .mapToObj(row -> table.text(row, column))
                .anyMatch(text -> text.matches("-?[0-9.,]+ ?\\D.*")
                        && LabelUnit.ofWhole(text.replaceFirst("-?[0-9.,]+", ""))
                                .isForeign());
    }

    /** Whether each number of the column is far above the one beside it. */
    static boolean towersOver(Table table, int column, int beside) {
        return table.rows() > 1
                && rows(table)
                        .allMatch(row -> table.whole(row, column) > 0
                                && (table.isBlank(row, beside)
                                        || (table.whole(row, beside) != Grid.NOT_WHOLE
                                                && table.whole(row, column) / TOWERING_FACTOR
                                                        >= table.whole(row, beside))));
    }

    /** Like "tbd" or "?", which stand for a time that is not known yet. */
    private static boolean isPlaceholder(String text) {
        return text.chars().allMatch(sign -> sign == '?')
                || Vocabulary.terms(text).stream()
                        .anyMatch(term -> term.is(Meaning.PLACEHOLDER)
                                && text.length() <= term.key().length() + 2);
    }

    static boolean holdsDates(Table table, int column) {
        return rows(table).anyMatch(row -> DateCells.isDate(table, row, column));
    }

    /** Whether some cells are filled, and each is like 20270104. */
    static boolean holdsCompactDates(Table table, int column) {
        return rows(table).allMatch(row -> table.isBlank(row, column) || isCompactDate(table.text(row, column)))
                && !rows(table).allMatch(row -> table.isBlank(row, column));
    }

    static boolean isCompactDate(String text) {
        return COMPACT_DATE.matcher(text).matches();
    }

    /** Whether the column has equally long whole numbers far above those in the other column. */
    static boolean holdsCodes(Table table, int column, int beside) {
        if (table.rows() < 2) {
            return false;
        }
        int digits = table.text(0, column).length();
        return rows(table)
                .allMatch(row -> table.whole(row, column)
                                >= Math.max(
                                        SMALLEST_CODE,
                                        CODE_FACTOR * Math.min(table.whole(row, beside), SMALLEST_CODE * SMALLEST_CODE))
                        && table.text(row, column).length() == digits
                        && table.whole(row, beside) != Grid.NOT_WHOLE);
    }

    /** Among the first rows, how many different cells, or combinations of cells, these columns have. */
    static int countDistinct(Table table, int... columns) {
        Set<List<String>> seen = new HashSet<>();
        for (int row = 0; row < sampleSize(table); row++) {
            int sampled = row;
            seen.add(Arrays.stream(columns)
                    .mapToObj(column -> table.text(sampled, column))
                    .toList());
        }
        return seen.size();
    }

    /** Whether no two of the first rows are alike in these columns. */
    static boolean isKey(Table table, int... columns) {
        return countDistinct(table, columns) == sampleSize(table);
    }

    private static int sampleSize(Table table) {
        return Math.min(table.rows(), SAMPLE_ROWS);
    }

    private static boolean isText(Table table, int row, int column) {
        if (table.isNumber(row, column) || table.isFault(row, column)) {
            return false;
        }
        String text = table.text(row, column);
        boolean isMistyped = text.chars().anyMatch(Character::isDigit)
                && text.chars().allMatch(sign -> Character.isDigit(sign) || " .,:'-+~<>".indexOf(sign) >= 0);
        return !(isMistyped || HOURS_AND_MINUTES.matcher(text).matches()) || Numbers.isDate(text);
    }

    private static IntStream rows(Table table) {
        return IntStream.range(0, table.rows());
    }
}
