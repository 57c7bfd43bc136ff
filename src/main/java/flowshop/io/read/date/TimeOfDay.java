package flowshop.io.read.date;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an hour of the day: 14:30, 14:30:05.25, 2:30 PM, 2pm, 14h30, 14.30 Uhr, or 24:00 for the day's end. */
final class TimeOfDay {
    private static final Pattern TIME = Pattern.compile(
            "(\\d\\d?)(?:[:.h时時](\\d\\d)分?(?:[:.]?(\\d\\d)秒?(?:[.,](\\d{1,9}))?)?)? ?(?:([ap])\\.? ?m\\.?|(h|uhr|时|時))?",
            Pattern.CASE_INSENSITIVE);

    private static final int NOON = 12;
    private static final int SIXTY = 60;
    private static final int NANO_DIGITS = 9;

    private TimeOfDay() {}

    /** The time since midnight; null if the text is none. A lone number is an hour only if that is allowed. */
    static @Nullable Duration read(String text, boolean allowsLoneHour) {
        Matcher match = TIME.matcher(text);
        if (!match.matches()
                || (!allowsLoneHour && match.group(2) == null && match.group(5) == null && match.group(6) == null)) {
            return null;
        }
        int hour = number(match.group(1));
        int minute = number(match.group(2));
        int second = number(match.group(3));
        String half = match.group(5);
        if (minute >= SIXTY || second >= SIXTY || (half != null && (hour < 1 || hour > NOON))) {
            return null;
        }
        String fraction = match.group(4);
        Duration time = Duration.ofHours(half == null ? hour : hour % NOON + (half.equalsIgnoreCase("p") ? NOON : 0))
                .plusMinutes(minute)
                .plusSeconds(second)
                .plusNanos(fraction == null ? 0 : number(fraction + "0".repeat(NANO_DIGITS - fraction.length())));
        return time.compareTo(Duration.ofDays(1)) > 0 ? null : time;
    }

    /** Whether the text ends in AM or PM. */
    static boolean namesHalf(String text) {
        Matcher match = TIME.matcher(text);
        return match.matches() && match.group(5) != null;
    }

    static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
