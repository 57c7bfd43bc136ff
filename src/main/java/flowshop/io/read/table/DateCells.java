package flowshop.io.read.table;

import flowshop.io.read.date.DateOptions;
import flowshop.io.read.date.Dates;
import flowshop.io.read.date.Moment;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.grid.Table;
import flowshop.io.read.number.Durations;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the cells of one table that hold dates. All are added before the time of any is asked for. */
final class DateCells {
    /** The days of the years 2020 to 2049, as a workbook counts them. */
    private static final long FIRST_SERIAL = 43_831;

    private static final long LAST_SERIAL = 54_788;

    private static final Pattern DAY_AND_MONTH = Pattern.compile("(0[1-9]|[12]\\d|3[01])\\.(0[1-9]|1[0-2])");

    private final Origin origin;
    private final Dates dates;
    private final StatedUnits units;
    private boolean hasStart;

    DateCells(Origin origin, DateOptions options, StatedUnits units) {
        this.origin = origin;
        this.units = units;
        dates = new Dates(options, origin::note);
        hasStart = options.start() != null;
    }

    static boolean isDate(Table table, int row, int column) {
        return !table.isEmpty(row, column) && !table.isNumber(row, column) && Numbers.isDate(table.text(row, column));
    }

    /** The start of another file, which this one's dates join. */
    void addStart(String start) {
        dates.addStart(start);
        hasStart = true;
    }

    /** Whether the options or the releases that were added so far give a start. */
    boolean hasStart() {
        return hasStart;
    }

    /** Takes in the dates of a column. Its numbers count from the start, unless they look like dates too. */
    void add(Table table, int column, Moment moment) {
        boolean anyDate = false;
        boolean allAtMidnight = true;
        for (int row = 0; row < table.rows(); row++) {
            if (isDate(table, row, column)) {
                String text = table.withHour(row, column);
                allAtMidnight &= atCell(table, row, column, () -> dates.add(text, moment))
                        .isAtMidnight();
                anyDate = true;
            }
        }
        hasStart |= anyDate && moment == Moment.RELEASE;
        checkNumbers(table, column, anyDate);
        if (anyDate && allAtMidnight && moment == Moment.DUE) {
            origin.note(
                    "all dates in " + table.columnPlace(column) + " have the hour 00:00, so a job is due as its day "
                            + "begins; for the end of the day, write or format them without an hour");
        }
    }

    private void checkNumbers(Table table, int column, boolean anyDate) {
        int[] filled = IntStream.range(0, table.rows())
                .filter(row -> !table.isBlank(row, column) && !isDate(table, row, column))
                .toArray();
        for (int row : filled) {
            String text = table.text(row, column);
            boolean mayBeHour = Durations.isWrittenAsOne(text) && text.matches("[012]?\\d:\\d\\d(:\\d\\d)?");
            if (anyDate && (looksLikeDate(table, row, column) || !table.isNumber(row, column))) {
                table.refuseFault(row, column);
                throw table.error(
                        row, column, Words.quote(text) + " stands among dates, but is none; " + WrittenDate.FIX);
            }
            if (mayBeHour && (anyDate || hasStart) && table.unitOf(row, column) == null) {
                throw table.error(
                        row,
                        column,
                        Words.quote(text) + " may be a time of day or a time from the start; "
                                + "give its date too, like 2027-01-04T14:30, or write a number");
            }
        }
        if (filled.length > 0
                && IntStream.of(filled)
                        .allMatch(row -> looksLikeDate(table, row, column)
                                || (hasStart
                                        && DAY_AND_MONTH
                                                .matcher(table.text(row, column))
                                                .matches()))) {
            origin.note("the numbers in " + table.columnPlace(column)
                    + " were read as times from the start; if they are dates, write them like 2027-01-04");
        }
    }

    /** Like 20270104, or a workbook's date that has lost its format. */
    static boolean looksLikeDate(Table table, int row, int column) {
        String text = table.text(row, column);
        long days = text.matches("\\d{5}([.,]\\d+)?") ? Long.parseLong(text.substring(0, "12345".length())) : 0;
        return ColumnContent.isCompactDate(text) || (days >= FIRST_SERIAL && days <= LAST_SERIAL);
    }

    /** The time from the start to the date in this cell. The table's times must have been read, for their unit. */
    BigDecimal time(Table table, int row, int column, Moment moment) {
        // A doubt about the start is not this cell's.
        origin.check(dates::start);
        String text = table.withHour(row, column);
        return atCell(table, row, column, () -> dates.time(text, moment, units.unit()));
    }

    /** The instance with the start, if there is one. */
    Instance started(Instance instance) {
        return origin.checked(() -> dates.started(instance));
    }

    private static <T> T atCell(Table table, int row, int column, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            throw table.error(row, column, String.valueOf(refusal.getMessage()));
        }
    }
}
