package flowshop.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shifts as a pattern that repeats from time 0, so that any moment, however far off, is found in a few steps. */
final class Week {
    private final BigDecimal length;
    private final Stretches shifts;

    /** Per stretch, the working time of the week before it; and last that of the whole week. */
    private final BigDecimal[] before;

    private Week(BigDecimal length, Stretches shifts) {
        this.length = length;
        this.shifts = shifts;
        before = new BigDecimal[shifts.size() + 1];
        before[0] = BigDecimal.ZERO;
        for (int index = 0; index < shifts.size(); index++) {
            before[index + 1] = before[index].add(shifts.length(index));
        }
    }

    /** Null if there are no shifts, or they leave no gap. */
    static @Nullable Week of(List<Shift> shifts, @Nullable Clock clock) {
        if (shifts.isEmpty()) {
            return null;
        } else if (clock == null) {
            throw new InvalidInputException("shifts need the date and hour at which the plan begins; give --start");
        }
        BigDecimal length = clock.ofSeconds(BigDecimal.valueOf(Clock.WEEK));
        List<Break> spans = new ArrayList<>();
        for (Shift shift : shifts) {
            for (DayOfWeek day : shift.days()) {
                for (long week = -1; week <= 1; week++) {
                    long second = week * Clock.WEEK
                            + (day.getValue() - 1L) * Clock.DAY
                            + shift.from().toSecondOfDay();
                    BigDecimal begin = BigDecimal.valueOf(second).subtract(clock.secondOfWeek());
                    BigDecimal from = clock.ofSeconds(begin).max(BigDecimal.ZERO);
                    BigDecimal to = clock.ofSeconds(begin.add(BigDecimal.valueOf(shift.seconds())))
                            .min(length);
                    if (from.compareTo(to) < 0) {
                        spans.add(new Break(from, to));
                    }
                }
            }
        }
        Week week = new Week(length, new Stretches(spans));
        return week.work().compareTo(length) < 0 ? week : null;
    }

    BigDecimal length() {
        return length;
    }

    private BigDecimal work() {
        return before[shifts.size()];
    }

    /** The working time from 0 to this time. */
    BigDecimal worked(BigDecimal time) {
        BigDecimal weeks = time.divide(length, 0, RoundingMode.FLOOR);
        BigDecimal within = time.subtract(weeks.multiply(length));
        int last = shifts.begun(within) - 1;
        BigDecimal earlier = weeks.multiply(work());
        return last < 0
                ? earlier
                : earlier.add(before[last]).add(within.min(shifts.to(last)).subtract(shifts.from(last)));
    }

    /** The first or the last time with this much working time before it. They differ where a shift ends. */
    BigDecimal moment(BigDecimal worked, boolean last) {
        BigDecimal weeks = last
                ? worked.divide(work(), 0, RoundingMode.FLOOR)
                : worked.divide(work(), 0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        BigDecimal within = worked.subtract(weeks.multiply(work()));
        int index = shifts.count(shift -> before[shift].compareTo(within) < (last ? 1 : 0)) - 1;
        return weeks.multiply(length).add(shifts.from(index)).add(within.subtract(before[index]));
    }

    /** When the work stops that goes on at this time. */
    BigDecimal stop(BigDecimal time) {
        BigDecimal begin = time.divide(length, 0, RoundingMode.FLOOR).multiply(length);
        return begin.add(stopOf(shifts.begun(time.subtract(begin)) - 1));
    }

    /** The longest stretch of work. */
    BigDecimal longest() {
        BigDecimal longest = BigDecimal.ZERO;
        for (int index = 0; index < shifts.size(); index++) {
            longest = longest.max(stopOf(index).subtract(shifts.from(index)));
        }
        return longest;
    }

    private BigDecimal stopOf(int index) {
        boolean runsOn =
                shifts.to(index).compareTo(length) == 0 && shifts.from(0).signum() == 0;
        return runsOn ? length.add(shifts.to(0)) : shifts.to(index);
    }

    /** Adds the numbers of which every beginning and end of a shift is a sum. */
    void addNumbers(Decimals numbers) {
        numbers.add(length);
        for (int index = 0; index < shifts.size(); index++) {
            numbers.add(shifts.from(index));
            numbers.add(shifts.to(index));
        }
    }
}
