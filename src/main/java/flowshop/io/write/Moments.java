package flowshop.io.write;

import flowshop.model.Clock;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes the points in time of one plan for people: as numbers, or as dates if the instance has a start. A date says no
 * more than it must: "06:00" in a plan of one day, "Mon 06:00" within a week, and "4 Jan 06:00" within a year.
 */
public final class Moments {
    private final @Nullable Clock clock;

    // Of the plan.
    private final LocalDate firstDay;
    private final LocalDate lastDay;

    /** A date, of which midnight may belong to the day that it ends. */
    private record Moment(LocalDate day, String hour) {
        static Moment of(LocalDateTime date, boolean isEnd) {
            return isEnd && date.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? new Moment(date.toLocalDate().minusDays(1), "24:00")
                    : new Moment(date.toLocalDate(), Dates.hour(date.toLocalTime()));
        }
    }

    public Moments(Schedule schedule) {
        clock = schedule.instance().clock();
        firstDay = clock == null ? LocalDate.EPOCH : clock.start().toLocalDate();
        Moment last = clock == null ? null : moment(schedule.value(Objective.MAKESPAN), true);
        lastDay = last == null ? firstDay : last.day;
    }

    /** With all of its date: "Mon 2027-01-04 06:00". */
    public String full(BigDecimal time) {
        LocalDateTime date = date(time);
        return date == null ? Figures.plain(time) : Dates.full(date);
    }

    /** When something begins. */
    public String start(BigDecimal time) {
        return text(time, moment(time, false), null);
    }

    /** When something ends or is due. Midnight is 24:00 of the day before. */
    public String end(BigDecimal time) {
        return text(time, moment(time, true), null);
    }

    /** "06:00-07:30". A day is named only where it changes, counting from an end that the reader has just seen. */
    String span(BigDecimal from, BigDecimal to, @Nullable BigDecimal endBefore) {
        Moment first = moment(from, false);
        return text(from, first, endBefore == null ? null : moment(endBefore, true)) + "-"
                + text(to, moment(to, to.compareTo(from) > 0), first);
    }

    /** "3 late", "1 d 2 h early" or "on time". */
    public String punctuality(BigDecimal lateness) {
        return lateness.signum() == 0
                ? "on time"
                : length(lateness.abs()) + (lateness.signum() > 0 ? " late" : " early");
    }

    private String length(BigDecimal time) {
        if (clock == null) {
            return Figures.plain(time);
        }
        LocalDateTime end = date(time);
        Duration length = end == null ? Duration.ZERO : Duration.between(clock.date(BigDecimal.ZERO), end);
        long[] counts = {length.toDays(), length.toHoursPart(), length.toMinutesPart(), length.toSecondsPart()};
        String[] units = {" d", " h", " min", " s"};
        StringJoiner parts = new StringJoiner(" ").setEmptyValue(Figures.plain(time) + " " + clock.unit());
        for (int part = 0; part < counts.length; part++) {
            if (counts[part] > 0) {
                parts.add(counts[part] + units[part]);
            }
        }
        return parts.toString();
    }

    private @Nullable LocalDateTime date(BigDecimal time) {
        return clock == null ? null : Dates.ifAny(clock, time);
    }

    private @Nullable Moment moment(BigDecimal time, boolean isEnd) {
        LocalDateTime date = date(time);
        return date == null ? null : Moment.of(date, isEnd);
    }

    private String text(BigDecimal time, @Nullable Moment moment, @Nullable Moment before) {
        if (moment == null) {
            return Figures.plain(time);
        }
        return (before != null && before.day.equals(moment.day) ? "" : prefix(moment.day)) + moment.hour;
    }

    private String prefix(LocalDate day) {
        boolean inPlan = !day.isBefore(firstDay) && !day.isAfter(lastDay);
        if (inPlan && lastDay.isBefore(firstDay.plusWeeks(1))) {
            return firstDay.equals(lastDay) ? "" : Dates.weekday(day) + " ";
        }
        boolean yearIsClear = lastDay.isBefore(firstDay.plusYears(1))
                && (inPlan || (day.getYear() == firstDay.getYear() && day.getYear() == lastDay.getYear()));
        return (yearIsClear ? Dates.dayOfYear(day) : day.toString()) + " ";
    }
}
