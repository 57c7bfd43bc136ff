package flowshop.model;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * Working hours that begin on each of some days, every week. If {@code to} is not after {@code from}, they run into the
 * next day; so from midnight to midnight is the whole day.
 */
public record Shift(Set<DayOfWeek> days, LocalTime from, LocalTime to) {
    public Shift {
        if (days.isEmpty()) {
            throw new InvalidInputException("a shift needs at least one day, as in \"Mon-Fri 06:00-14:00\"");
        }
        days = Collections.unmodifiableSet(EnumSet.copyOf(days));
    }

    /** How long it lasts. */
    public int seconds() {
        return Math.floorMod(to.toSecondOfDay() - from.toSecondOfDay() - 1, Clock.DAY) + 1;
    }
}
