package flowshop.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Calendar} in exact numbers, from time 0 on. It maps a time to the working time before it and back, and all
 * else follows from those two. The moment at which a break begins is no working moment, and the one at which it ends is.
 */
final class WorkingTime {
    static final WorkingTime ALWAYS = new WorkingTime(null, List.of());

    private final @Nullable Week week;
    private final Stretches breaks;

    /** Per break, the time in shifts that the breaks before it take; and last, what all take. */
    private final BigDecimal[] lost;

    /** Per break, the working time before it. */
    private final BigDecimal[] workedBefore;

    private WorkingTime(@Nullable Week week, List<Break> stated) {
        this.week = week;
        breaks = new Stretches(stated.stream()
                .filter(span -> span.to().signum() > 0)
                .map(span -> span.from().signum() < 0 ? new Break(BigDecimal.ZERO, span.to()) : span)
                .toList());
        lost = new BigDecimal[breaks.size() + 1];
        workedBefore = new BigDecimal[breaks.size()];
        lost[0] = BigDecimal.ZERO;
        for (int index = 0; index < breaks.size(); index++) {
            workedBefore[index] = inShifts(breaks.from(index)).subtract(lost[index]);
            lost[index + 1] = inShifts(breaks.to(index)).subtract(workedBefore[index]);
        }
    }

    /** {@link #ALWAYS} itself if the calendar never stops the work. */
    static WorkingTime of(Calendar calendar, @Nullable Clock clock) {
        WorkingTime time = new WorkingTime(Week.of(calendar.shifts(), clock), calendar.breaks());
        return time.always() ? ALWAYS : time;
    }

    boolean always() {
        return week == null && breaks.size() == 0;
    }

    /** The same after the last break, where each week is like the next. */
    WorkingTime withoutBreaks() {
        return breaks.size() == 0 ? this : new WorkingTime(week, List.of());
    }

    /** The length of a week; 0 if there are no shifts. */
    BigDecimal period() {
        return week == null ? BigDecimal.ZERO : week.length();
    }

    BigDecimal lastBreakEnd() {
        return breaks.size() == 0 ? BigDecimal.ZERO : breaks.to(breaks.size() - 1);
    }

    /** The longest stretch of work that comes again and again; null if it has no end. */
    @Nullable
    BigDecimal longestStretch() {
        return week == null ? null : week.longest();
    }

    /** The working time from 0 to this time. */
    BigDecimal worked(BigDecimal time) {
        int begun = breaks.begun(time);
        return begun > 0 && time.compareTo(breaks.to(begun - 1)) < 0
                ? workedBefore[begun - 1]
                : inShifts(time).subtract(lost[begun]);
    }

    /** The first time with this much working time before it. */
    BigDecimal reached(BigDecimal worked) {
        return worked.signum() == 0 ? worked : moment(worked, false);
    }

    /** The first working moment from this time on. */
    BigDecimal next(BigDecimal time) {
        return always() ? time : moment(worked(time), true);
    }

    /** When work that starts at this working moment is done, with a pause at each break. */
    BigDecimal end(BigDecimal start, BigDecimal work) {
        if (work.signum() == 0) {
            return start;
        }
        return always() ? start.add(work) : moment(worked(start).add(work), false);
    }

    /** When the work stops that goes on at this working moment; null if never. */
    @Nullable
    BigDecimal stop(BigDecimal time) {
        int next = breaks.begun(time);
        if (week == null) {
            return next < breaks.size() ? breaks.from(next) : null;
        }
        return next < breaks.size() ? breaks.from(next).min(week.stop(time)) : week.stop(time);
    }

    /** Whether this much work without a pause fits in, however late it comes. */
    boolean holds(BigDecimal work) {
        return week == null || work.compareTo(week.longest()) <= 0;
    }

    /** The first working moment from this time on at which work that this {@link #holds} can run without a pause. */
    BigDecimal fit(BigDecimal time, BigDecimal work) {
        BigDecimal start = next(time);
        for (BigDecimal stop = stop(start); stop != null && start.add(work).compareTo(stop) > 0; stop = stop(start)) {
            start = next(stop);
        }
        return start;
    }

    /** Adds the numbers of which every beginning and end of a break or shift is a sum. */
    void addNumbers(Decimals numbers) {
        if (week != null) {
            week.addNumbers(numbers);
        }
        for (int index = 0; index < breaks.size(); index++) {
            numbers.add(breaks.from(index));
            numbers.add(breaks.to(index));
        }
    }

    private BigDecimal inShifts(BigDecimal time) {
        return week == null ? time : week.worked(time);
    }

    private BigDecimal moment(BigDecimal worked, boolean last) {
        int passed = breaks.count(index -> workedBefore[index].compareTo(worked) < (last ? 1 : 0));
        BigDecimal inShifts = worked.add(lost[passed]);
        return week == null ? inShifts : week.moment(inShifts, last);
    }
}
