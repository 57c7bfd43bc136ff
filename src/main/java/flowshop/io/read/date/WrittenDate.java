package flowshop.io.read.date;

import static flowshop.io.read.date.TimeOfDay.number;

import flowshop.io.read.date.DateSyntax.Fields;
import flowshop.io.read.date.DateSyntax.Form;
import flowshop.io.read.text.Words;
import flowshop.model.InvalidInputException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One date as it was written, which may leave open whether the day or the month is first. {@link Dates} settles that. */
public final class WrittenDate implements WrittenTime {
    public static final String FIX = "write it like 2027-01-04 or 2027-01-04T06:00";

    private static final Pattern OFFSET = Pattern.compile(
            "(.*?) ?(?:Z|UTC|GMT|(?:UTC|GMT)?([-+])(0?\\d|1[0-4])(?::?([0-5]\\d))?)", Pattern.CASE_INSENSITIVE);

    private static final int MONTHS = 12;

    private final String text;
    private final Fields fields;
    private final @Nullable Duration hour;
    private final @Nullable Duration offset;

    private WrittenDate(String text, Fields fields, @Nullable Duration hour, @Nullable Duration offset) {
        this.text = text;
        this.fields = fields;
        this.hour = hour;
        this.offset = offset;
    }

    /** Whether the text is written like a date with a year. It may yet be one that never was, as 31 February. */
    public static boolean isOne(String text) {
        return DateSyntax.read(text) != null;
    }

    /** Refuses what is no date. The refusal has no place yet. */
    public static WrittenDate parse(String text) {
        Fields fields = DateSyntax.read(text);
        if (fields == null) {
            throw new InvalidInputException(Words.quote(text) + " is no date; " + FIX);
        }
        Matcher zoned = OFFSET.matcher(fields.rest());
        boolean hasOffset = zoned.matches();
        Duration hour = TimeOfDay.read(hasOffset ? zoned.group(1) : fields.rest(), false);
        if (hour == null && !fields.rest().isEmpty()) {
            throw new InvalidInputException(Words.quote(text) + " ends in " + Words.quote(fields.rest())
                    + ", which is no time of day; write that like 14:30 or 2:30 PM");
        }
        Duration offset = hasOffset
                ? Duration.ofHours(number(zoned.group(3)))
                        .plusMinutes(number(zoned.group(4)))
                        .multipliedBy("-".equals(zoned.group(2)) ? -1 : 1)
                : null;
        WrittenDate date = new WrittenDate(text, fields, hour, offset);
        if (date.day(DateOrder.DMY) == null && date.day(DateOrder.MDY) == null) {
            throw new InvalidInputException(Words.quote(text) + " is a day that the calendar lacks; check it");
        }
        return date;
    }

    /** The present moment, on a clock that is so far ahead of UTC. */
    public static WrittenDate now(LocalDateTime moment, Duration offset) {
        Fields fields = new Fields(Form.CLEAR, moment.getYear(), moment.getDayOfMonth(), moment.getMonthValue(), "");
        return new WrittenDate(
                "now", fields, Duration.ofNanos(moment.toLocalTime().toNanoOfDay()), offset);
    }

    /** Whether it names a day, and no hour of it. */
    public boolean isBare() {
        return hour == null;
    }

    /** Whether it states the hour 00:00. */
    public boolean isAtMidnight() {
        return Duration.ZERO.equals(hour);
    }

    /** Another hour of the same day; null if this date has no hour, or the text is none. */
    @Nullable
    WrittenDate atHour(String other) {
        Duration time = hour == null || !other.contains(":") ? null : TimeOfDay.read(other, false);
        return time == null ? null : new WrittenDate(other, fields, time, offset);
    }

    /** Whether it took its day from another date. */
    boolean isHourAlone() {
        return TimeOfDay.read(text, false) != null;
    }

    /** How far its clock is ahead of UTC; null if it does not say. */
    @Nullable
    Duration offset() {
        return offset;
    }

    boolean hasPoints() {
        return fields.form() == Form.POINTS;
    }

    /** The order that the numbers give away, as those of 13/01/2027 do; null if they do not. */
    @Nullable
    DateOrder shownOrder() {
        if (fields.form() == Form.CLEAR) {
            return null;
        }
        if (fields.second() > MONTHS) {
            return DateOrder.MDY;
        }
        return fields.first() > MONTHS && fields.form() != Form.SHORT ? DateOrder.DMY : null;
    }

    /** Whether it is the same day in any order. */
    boolean isClear() {
        return fields.form() == Form.CLEAR || (fields.first() == fields.second() && fields.form() != Form.SHORT);
    }

    /** The days that it could be, for a message. */
    String readings() {
        LocalDate dayFirst = day(DateOrder.DMY);
        LocalDate monthFirst = day(DateOrder.MDY);
        return dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)
                ? "could have the year first or last"
                : "could be " + dayFirst + " or " + monthFirst;
    }

    /** Its moment, or the beginning of its day. */
    LocalDateTime in(DateOrder order) {
        LocalDate day = day(order);
        if (day == null) {
            throw new InvalidInputException(this + " is no date with " + order.describe() + "; " + FIX);
        }
        return day.atStartOfDay().plus(hour == null ? Duration.ZERO : hour);
    }

    private @Nullable LocalDate day(DateOrder order) {
        boolean swaps = order == DateOrder.MDY && fields.form() != Form.CLEAR;
        try {
            return LocalDate.of(
                    fields.year(), swaps ? fields.first() : fields.second(), swaps ? fields.second() : fields.first());
        } catch (DateTimeException _) {
            return null;
        }
    }

    /** As it was written, in quotes. */
    @Override
    public String toString() {
        return Words.quote(text);
    }
}
