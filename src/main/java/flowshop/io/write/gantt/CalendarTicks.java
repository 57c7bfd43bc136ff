package flowshop.io.write.gantt;

import flowshop.io.write.Dates;
import flowshop.io.write.gantt.Ticks.Tick;
import flowshop.model.Clock;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** The ticks of an axis with dates: hours over their days, days or Mondays over their months, or months over years. */
final class CalendarTicks {
    private static final double LABEL_GAP = 12;

    /** From the finest to the coarsest. Each count divides the next larger unit, so ticks fall on round dates. */
    private enum Unit {
        SECOND(ChronoUnit.SECONDS, "00:00:00", 1, 2, 5, 10, 15, 30),
        MINUTE(ChronoUnit.MINUTES, "00:00", 1, 2, 5, 10, 15, 30),
        HOUR(ChronoUnit.HOURS, "00:00", 1, 2, 3, 6, 12),
        DAY(ChronoUnit.DAYS, "Wed 00", 1),
        WEEK(ChronoUnit.WEEKS, "Mon 00", 1),
        MONTH(ChronoUnit.MONTHS, "May", 1, 3),
        YEAR(ChronoUnit.YEARS, "0000", 1, 2, 5, 10, 20);

        private final ChronoUnit length;
        private final String widestLabel;

        @SuppressWarnings("ImmutableEnumChecker") // It is only read.
        private final int[] counts;

        Unit(ChronoUnit length, String widestLabel, int... counts) {
            this.length = length;
            this.widestLabel = widestLabel;
            this.counts = counts;
        }
    }

    /** The distance from one tick to the next. */
    private record Step(Unit unit, int count) {
        LocalDateTime floor(LocalDateTime date) {
            LocalDate day = date.toLocalDate();
            return switch (unit) {
                case SECOND, MINUTE, HOUR, DAY -> {
                    int second = date.toLocalTime().toSecondOfDay();
                    yield day.atStartOfDay().plusSeconds(second - second % seconds());
                }
                case WEEK -> day.minusDays(day.getDayOfWeek().getValue() - 1L).atStartOfDay();
                case MONTH ->
                    day.withDayOfMonth(1)
                            .minusMonths((day.getMonthValue() - 1) % count)
                            .atStartOfDay();
                case YEAR ->
                    day.withDayOfYear(1).minusYears(day.getYear() % count).atStartOfDay();
            };
        }

        long seconds() {
            return unit.length.getDuration().toSeconds() * count;
        }

        double labelWidth() {
            return Svg.textWidth(unit.widestLabel, GanttLayout.FONT);
        }
    }

    private final Clock clock;
    private final Step step;
    private final BigDecimal start;
    private final BigDecimal end;

    private CalendarTicks(Clock clock, Step step, BigDecimal first, BigDecimal end) {
        this.clock = clock;
        this.step = step;
        this.end = end;
        start = clock.time(step.floor(clock.date(first))).max(BigDecimal.ZERO).min(first);
    }

    /**
     * In the least step that leaves room for the labels, from the last tick before the first time, but not from before
     * the instance's start. The width is in pixels.
     */
    static Ticks of(Clock clock, BigDecimal first, BigDecimal end, double width) {
        for (Unit unit : Unit.values()) {
            for (int count : unit.counts) {
                CalendarTicks axis = new CalendarTicks(clock, new Step(unit, count), first, end);
                if (axis.fitsLabels(width)) {
                    return axis.ticks();
                }
            }
        }
        return NumberTicks.of(first, end, width);
    }

    private boolean fitsLabels(double width) {
        long seconds = Duration.between(clock.date(start), clock.date(end)).toSeconds();
        return width * step.seconds() >= (step.labelWidth() + LABEL_GAP) * seconds;
    }

    private Ticks ticks() {
        List<Tick> ticks = new ArrayList<>();
        for (LocalDateTime date : dates(step)) {
            if (clock.time(date).compareTo(start) >= 0) {
                ticks.add(new Tick(clock.time(date), label(date)));
            }
        }
        List<Tick> periods = new ArrayList<>();
        if (step.unit != Unit.YEAR) {
            Unit larger = step.unit == Unit.MONTH ? Unit.YEAR : step.unit.length.isDateBased() ? Unit.MONTH : Unit.DAY;
            for (LocalDateTime date : dates(new Step(larger, 1))) {
                periods.add(new Tick(clock.time(date).max(start), period(larger, date.toLocalDate())));
            }
        }
        return new Ticks(start, ticks, periods, step.labelWidth());
    }

    /** From the last round date that is not after the axis begins, to its end. */
    private List<LocalDateTime> dates(Step distance) {
        List<LocalDateTime> dates = new ArrayList<>();
        LocalDateTime date = distance.floor(clock.date(start));
        for (; clock.time(date).compareTo(end) <= 0; date = date.plus(distance.count, distance.unit.length)) {
            dates.add(date);
        }
        return dates;
    }

    private String label(LocalDateTime date) {
        return switch (step.unit) {
            case SECOND -> Dates.hour(date.toLocalTime()) + (date.getSecond() == 0 ? ":00" : "");
            case MINUTE, HOUR -> Dates.hour(date.toLocalTime());
            case DAY, WEEK -> Dates.weekday(date.toLocalDate()) + " " + date.getDayOfMonth();
            case MONTH -> Dates.month(date.toLocalDate());
            case YEAR -> Integer.toString(date.getYear());
        };
    }

    private static String period(Unit unit, LocalDate day) {
        return switch (unit) {
            case YEAR -> Integer.toString(day.getYear());
            case MONTH -> Dates.month(day) + " " + day.getYear();
            default -> Dates.weekday(day) + " " + Dates.dayOfYear(day);
        };
    }
}
