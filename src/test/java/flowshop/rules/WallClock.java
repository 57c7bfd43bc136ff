package flowshop.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * How a plant's numbers lie on the clock. Breaks and shifts begin and end on whole ticks; all other times are free.
 *
 * @param tick its length in the unit
 * @param writesDates whether the JSON has dates for those moments that are whole seconds
 */
record WallClock(String unit, BigDecimal tick, @Nullable LocalDateTime start, boolean writesDates) {
    private static final int SECONDS_PER_WEEK = 7 * 24 * 3600;

    BigDecimal time(int ticks) {
        return tick.multiply(BigDecimal.valueOf(ticks));
    }

    /** The number of the tick in which this time lies. */
    int tickAt(BigDecimal time) {
        return time.divide(tick, 0, RoundingMode.FLOOR).intValueExact();
    }

    int ticksPerWeek() {
        return (int) Math.ceil(SECONDS_PER_WEEK / seconds(tick).doubleValue());
    }

    BigDecimal seconds(BigDecimal time) {
        return time.multiply(BigDecimal.valueOf(
                switch (unit) {
                    case "s" -> 1;
                    case "min" -> 60;
                    case "h" -> 3600;
                    case "d" -> 24 * 3600;
                    default -> throw new IllegalArgumentException(unit);
                }));
    }

    boolean isWholeSecond(BigDecimal time) {
        return seconds(time).stripTrailingZeros().scale() <= 0;
    }

    /** Rounded down to a second. */
    LocalDateTime moment(BigDecimal time) {
        if (start == null) {
            throw new IllegalStateException("the plant has no start");
        }
        return start.plusSeconds(seconds(time).setScale(0, RoundingMode.FLOOR).longValueExact());
    }
}
