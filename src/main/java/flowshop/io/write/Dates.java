package flowshop.io.write;

import flowshop.model.Clock;
import flowshop.model.InvalidInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Formats dates, the same in every locale. */
public final class Dates {
    private static final int SHORT_NAME = 3;

    private Dates() {}

    /** Null for no time, and for one that has no date: a due date may be a huge number that stands for "never". */
    public static @Nullable LocalDateTime ifAny(Clock clock, @Nullable BigDecimal time) {
        try {
            return time == null ? null : clock.date(time);
        } catch (InvalidInputException outsideTheCalendar) {
            return null;
        }
    }

    /** "2027-01-04T06:00:00". */
    public static String iso(LocalDateTime date) {
        return withSeconds(date, 'T');
    }

    /** "2027-01-04 06:00:00", which spreadsheets take for a date. */
    static String cell(LocalDateTime date) {
        return withSeconds(date, ' ');
    }

    /** "Mon 2027-01-04 06:00". */
    public static String full(LocalDateTime date) {
        return weekday(date.toLocalDate()) + " " + date.toLocalDate() + " " + hour(date.toLocalTime());
    }

    /** "06:00", or "06:00:30" if there are seconds. */
    public static String hour(LocalTime time) {
        return time.withNano(0).toString();
    }

    /** "Mon". */
    public static String weekday(LocalDate day) {
        return shortName(day.getDayOfWeek());
    }

    /** "Jan". */
    public static String month(LocalDate day) {
        return shortName(day.getMonth());
    }

    /** "4 Jan". */
    public static String dayOfYear(LocalDate day) {
        return day.getDayOfMonth() + " " + month(day);
    }

    private static String shortName(Enum<?> constant) {
        return constant.name().charAt(0)
                + constant.name().substring(1, SHORT_NAME).toLowerCase(Locale.ROOT);
    }

    private static String withSeconds(LocalDateTime date, char separator) {
        StringBuilder text = new StringBuilder();
        twoDigits(text, date.getYear() / 100);
        twoDigits(text, date.getYear() % 100).append('-');
        twoDigits(text, date.getMonthValue()).append('-');
        twoDigits(text, date.getDayOfMonth()).append(separator);
        twoDigits(text, date.getHour()).append(':');
        twoDigits(text, date.getMinute()).append(':');
        return twoDigits(text, date.getSecond()).toString();
    }

    private static StringBuilder twoDigits(StringBuilder text, int number) {
        return text.append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
    }
}
