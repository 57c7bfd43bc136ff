package flowshop.io.read.date;

import flowshop.io.read.text.Words;
import flowshop.model.InvalidInputException;
import flowshop.model.Shift;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and writes working hours: "Mon-Fri 06:00-14:00", "Mon,Wed 06:00-12:00,12:30-16:00; Sat 8am-1pm", or hours alone
 * for every day.
 */
public final class ShiftText {
    private static final int LONGEST = 1000;
    private static final String DASH = " ?(?:[-–]|\\.\\.) ?";
    private static final String DAY = "(\\p{L}+)\\.?";

    /** What stands between two commas: days, hours, or both. */
    private static final Pattern PART =
            Pattern.compile("(?:" + DAY + "(?:" + DASH + DAY + ")?:? *)?(?:(\\d[^-–]*?)" + DASH + "(\\d.*))?");

    private static final String EVERY_DAY = "daily";

    private final String text;

    private ShiftText(String text) {
        this.text = text;
    }

    /** A refusal has no place yet. */
    public static List<Shift> parse(String text) {
        return new ShiftText(text).shifts();
    }

    /** The text that reads back to this shift. */
    public static String of(Shift shift) {
        List<String> runs = new ArrayList<>();
        for (DayOfWeek first : shift.days()) {
            if (first == DayOfWeek.MONDAY || !shift.days().contains(first.minus(1))) {
                DayOfWeek last = first;
                while (last != DayOfWeek.SUNDAY && shift.days().contains(last.plus(1))) {
                    last = last.plus(1);
                }
                runs.add(name(first) + (last == first ? "" : "-" + name(last)));
            }
        }
        return String.join(",", runs) + " " + shift.from() + "-"
                + (shift.to().equals(LocalTime.MIDNIGHT) ? "24:00" : shift.to());
    }

    private static String name(DayOfWeek day) {
        return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
    }

    private List<Shift> shifts() {
        List<MatchResult> parts = parts();
        List<String> words = new ArrayList<>();
        for (MatchResult part : parts) {
            for (int group = 1; group <= 2; group++) {
                if (part.group(group) != null && !isEveryDay(part)) {
                    words.add(part.group(group));
                }
            }
        }
        List<DayOfWeek> named = DateNames.days(words);
        if (named == null) {
            throw refusal("names days that are not known");
        }
        List<Shift> shifts = new ArrayList<>();
        Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
        boolean daysHaveHours = true;
        for (MatchResult part : parts) {
            if (part.group(1) != null) {
                days = daysHaveHours ? EnumSet.noneOf(DayOfWeek.class) : days;
                String last = part.group(part.group(2) == null ? 1 : 2);
                days.addAll(
                        isEveryDay(part)
                                ? EnumSet.allOf(DayOfWeek.class)
                                : range(named.get(words.indexOf(part.group(1))), named.get(words.indexOf(last))));
            }
            daysHaveHours = part.group(3) != null;
            if (daysHaveHours) {
                shifts.add(shift(days, part.group(3), part.group(4)));
            }
        }
        if (!daysHaveHours) {
            throw refusal("has days without hours");
        }
        return shifts;
    }

    private List<MatchResult> parts() {
        if (text.length() > LONGEST) {
            throw refusal("is too long for a shift");
        }
        List<MatchResult> parts = new ArrayList<>();
        for (String part : text.split("[,;]", -1)) {
            Matcher match = PART.matcher(Words.strip(part));
            if (!match.matches() || match.group().isEmpty()) {
                throw refusal("is no shift");
            }
            parts.add(match.toMatchResult());
        }
        return parts;
    }

    private static boolean isEveryDay(MatchResult part) {
        return EVERY_DAY.equalsIgnoreCase(part.group(1)) && part.group(2) == null;
    }

    /** Fri-Mon runs over the weekend. */
    private static Set<DayOfWeek> range(DayOfWeek first, DayOfWeek last) {
        Set<DayOfWeek> days = EnumSet.of(last);
        for (DayOfWeek day = first; day != last; day = day.plus(1)) {
            days.add(day);
        }
        return days;
    }

    private Shift shift(Set<DayOfWeek> days, String fromText, String toText) {
        Duration from = hour(fromText);
        Duration to = hour(toText);
        if (from.toDays() > 0) {
            throw refusal("begins as its day ends");
        }
        // 9-5 and 1-9pm would be shifts of 20 hours.
        boolean isToLone = TimeOfDay.read(toText, false) == null;
        boolean isFromLone = TimeOfDay.read(fromText, false) == null;
        if (isToLone ? to.compareTo(from) <= 0 : isFromLone && TimeOfDay.namesHalf(toText)) {
            throw refusal("leaves open which half of the day is meant");
        }
        return new Shift(days, LocalTime.MIDNIGHT.plus(from), LocalTime.MIDNIGHT.plus(to));
    }

    private Duration hour(String written) {
        Duration hour = TimeOfDay.read(written, true);
        if (hour == null || hour.toNanosPart() != 0) {
            throw refusal("holds " + Words.quote(written) + ", which is no time of day");
        }
        return hour;
    }

    private InvalidInputException refusal(String complaint) {
        return new InvalidInputException(
                Words.quote(text) + " " + complaint + "; write it like \"Mon-Fri 06:00-14:00\"");
    }
}
