package flowshop.io.write.workbook;

import flowshop.io.write.Dates;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * How times are shown: all with the same decimals, and with their unit in the heading. The cells keep every digit. With a
 * start, points in time are dates.
 */
final class TimeCells {
    private static final int ALLOWED_DECIMALS = 3;

    /** Small times are allowed more decimals, until the greatest shows this many digits. */
    private static final int SHOWN_DIGITS = 5;

    /** Excel shows no more. */
    private static final int MOST_DECIMALS = 30;

    /** A spreadsheet's date counts the days since this one. */
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** Spreadsheets differ on the days before this one. */
    private static final LocalDateTime FIRST_DATE = LocalDateTime.of(1900, 3, 1, 0, 0);

    /** As many as a double holds of a date. */
    private static final int DAY_DECIMALS = 12;

    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);

    private final @Nullable UnitOfTime unit;
    private final @Nullable Clock clock;
    private final boolean showsSeconds;
    private final BigDecimal greatest;
    private final int decimals;

    TimeCells(Instance instance, ScheduleTotals totals) {
        unit = instance.unit();
        clock = instance.clock();
        showsSeconds = totals.anySeconds();
        greatest = totals.greatestTime();
        int allowed = Math.clamp(SHOWN_DIGITS - wholeDigits(greatest), ALLOWED_DECIMALS, MOST_DECIMALS);
        decimals = Math.min(totals.decimals(), allowed);
    }

    String formatCode() {
        return decimals == 0 ? "0" : "0." + "0".repeat(decimals);
    }

    String dateFormatCode() {
        return "ddd yyyy-mm-dd hh:mm" + (showsSeconds ? ":ss" : "");
    }

    /** The heading of points in time. */
    Column momentColumn(String label) {
        return clock == null ? column(label) : Column.ofNumbers(label, dateCharacters());
    }

    /** With room for the letters of a weekday, which are wider than digits. */
    int dateCharacters() {
        return dateFormatCode().length() + 1;
    }

    /** Writes a point in time. One that a spreadsheet has no date for is text, or a number if it has none at all. */
    void moment(@Nullable BigDecimal time, SheetWriter row) {
        LocalDateTime date = clock == null ? null : Dates.ifAny(clock, time);
        if (date == null) {
            row.number(time, Style.TIME);
        } else if (date.isBefore(FIRST_DATE)) {
            row.text(Dates.full(date), Style.TEXT_VALUE);
        } else {
            BigDecimal seconds = BigDecimal.valueOf(ChronoUnit.SECONDS.between(DAY_ZERO, date));
            row.number(seconds.divide(SECONDS_PER_DAY, DAY_DECIMALS, RoundingMode.HALF_UP), Style.DATE);
        }
    }

    String withUnit(String label) {
        return unit == null ? label : label + " (" + unit + ")";
    }

    Column column(String label) {
        return Column.ofNumbers(withUnit(label), characters(greatest));
    }

    /** As it is shown, with room for a sign. */
    int characters(BigDecimal time) {
        return Math.max(wholeDigits(time), 1) + formatCode().length();
    }

    /** 0 for 0.5, and -1 for 0.05. */
    private static int wholeDigits(BigDecimal number) {
        return number.precision() - number.scale();
    }
}
