package comparison;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When a machine works. All times are whole units from the start.
 *
 * @param shifts those of the first week; none means all hours
 */
record OpenHours(List<Stretch> shifts, long week, List<Stretch> breaks) {
    record Stretch(long from, long to) {}

    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final Pattern SHIFT = Pattern.compile("(\\w{3})(?:-(\\w{3}))? (\\d\\d):(\\d\\d)-(\\d\\d):(\\d\\d)");

    /** The stretches of a shift like "Mon-Fri 22:00-06:00", counted from the start's own week. */
    static List<Stretch> shift(String text, LocalDateTime start, Duration unit) {
        Matcher shift = SHIFT.matcher(text);
        if (!shift.matches()) {
            throw new IllegalArgumentException("cannot read the shift " + text);
        }
        int first = DAYS.indexOf(shift.group(1));
        int last = shift.group(2) == null ? first : DAYS.indexOf(shift.group(2));
        Duration from = hour(shift.group(3), shift.group(4));
        Duration to = hour(shift.group(5), shift.group(6));
        Duration monday = Duration.between(
                start, start.toLocalDate().with(DayOfWeek.MONDAY).atStartOfDay());
        List<Stretch> stretches = new ArrayList<>();
        for (int day = first; day <= first + Math.floorMod(last - first, DAYS.size()); day++) {
            Duration midnight = monday.plusDays(day % DAYS.size());
            Duration end = midnight.plus(to).plusDays(to.compareTo(from) > 0 ? 0 : 1);
            stretches.add(new Stretch(whole(midnight.plus(from), unit), whole(end, unit)));
        }
        return stretches;
    }

    private static Duration hour(String hours, String minutes) {
        return Duration.ofHours(Long.parseLong(hours)).plusMinutes(Long.parseLong(minutes));
    }

    private static long whole(Duration time, Duration unit) {
        if (time.toSeconds() % unit.toSeconds() != 0) {
            throw new IllegalArgumentException("shifts must begin and end on whole units");
        }
        return time.dividedBy(unit);
    }

    boolean always() {
        return shifts.isEmpty() && breaks.isEmpty();
    }

    /** The unbroken stretches of work before the horizon. */
    List<Stretch> until(long horizon) {
        int end = Math.toIntExact(horizon);
        BitSet open = new BitSet();
        open.set(0, end, shifts.isEmpty());
        for (Stretch shift : shifts) {
            for (long shiftedBy = -week; shift.from() + shiftedBy < end; shiftedBy += week) {
                open.set(within(shift.from() + shiftedBy, end), within(shift.to() + shiftedBy, end));
            }
        }
        breaks.forEach(stop -> open.clear(within(stop.from(), end), within(stop.to(), end)));
        List<Stretch> stretches = new ArrayList<>();
        for (int from = open.nextSetBit(0); from >= 0; from = open.nextSetBit(open.nextClearBit(from))) {
            stretches.add(new Stretch(from, open.nextClearBit(from)));
        }
        return stretches;
    }

    private static int within(long time, int end) {
        return (int) Math.max(0, Math.min(time, end));
    }
}
