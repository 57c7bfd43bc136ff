package flowshop.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Twenty minutes are no decimal number of hours, and three rounded thirds would miss the end of a shift. So an instance
 * with a start and such numbers is timed in seconds, and the figures are turned back into its unit. A number within half
 * a millionth of the unit from a whole second counts as that second.
 */
final class Seconds {
    /** For an instance that is timed in its own numbers. */
    static final Seconds UNNEEDED = new Seconds(null);

    private static final BigDecimal ROUNDING = new BigDecimal("5e-7");

    private final @Nullable Clock clock;

    private Seconds(@Nullable Clock clock) {
        this.clock = clock;
    }

    static Seconds of(Instance instance) {
        Clock clock = instance.clock();
        if (clock == null || clock.unit().milliseconds() <= UnitOfTime.SECOND.milliseconds()) {
            return UNNEEDED;
        }
        Seconds seconds = new Seconds(clock);
        boolean needed = instance.parts()
                        .calendars()
                        .flatMap(calendar -> calendar.shifts().stream())
                        .flatMap(shift -> Stream.of(shift.from(), shift.to()))
                        .map(hour -> clock.time(clock.start().with(hour)))
                        .anyMatch(time -> seconds.isRounded(time, clock))
                || instance.parts().fractions().anyMatch(time -> seconds.isRounded(time, clock));
        return needed ? seconds : UNNEEDED;
    }

    private boolean isRounded(BigDecimal time, Clock own) {
        return time.scale() > 0 && of(time).compareTo(own.seconds(time)) != 0;
    }

    /** A time of the instance, in the numbers in which it is timed. */
    BigDecimal of(BigDecimal time) {
        if (clock == null) {
            return time;
        }
        BigDecimal exact = clock.seconds(time);
        BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
        return whole.subtract(exact).abs().compareTo(clock.seconds(ROUNDING)) <= 0 ? whole : exact;
    }

    BigDecimal back(BigDecimal time) {
        return clock == null ? time : clock.ofSeconds(time);
    }

    BigDecimal sum(BigDecimal one, BigDecimal other) {
        return back(of(one).add(of(other)));
    }

    /** A value, which need not be a time. */
    BigDecimal back(BigDecimal value, Objective objective) {
        return objective.isTime() ? back(value) : value;
    }

    Operation back(Operation timed) {
        if (clock == null) {
            return timed;
        }
        List<BigDecimal> times = Stream.of(
                        timed.setupStart(), timed.setup(), timed.start(), timed.end(), timed.departure())
                .map(this::back)
                .toList();
        return new Operation(
                timed.job(), timed.machine(), times.get(0), times.get(1), times.get(2), times.get(3), times.get(4));
    }

    /** The instance that is timed in this one's place. */
    Instance twinOf(Instance instance) {
        return clock == null ? instance : instance.with(parts -> parts.convert(this::of, UnitOfTime.SECOND));
    }
}
