package flowshop.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;

/** Turns dates into the numbers of an instance, and back. It knows no time zones: each day has 24 hours. */
public record Clock(LocalDateTime start, UnitOfTime unit) {
    static final int DAY = 86_400;
    static final int WEEK = 7 * DAY;

    /** A time that does not come out even, as 20 minutes in hours, keeps this many decimals. */
    private static final int DECIMALS = 9;

    private static final int LAST_START_YEAR = 9999 - Limits.YEARS;

    public Clock {
        if (start.getYear() < 1 || start.getYear() > LAST_START_YEAR) {
            throw new InvalidInputException(
                    "the start is in the year " + start.getYear() + "; it must be from 1 to " + LAST_START_YEAR);
        }
    }

    /** The time from the start to a date; negative if that is earlier. */
    public BigDecimal time(LocalDateTime date) {
        Duration since = Duration.between(start, date);
        return ofSeconds(BigDecimal.valueOf(since.getSeconds()).add(BigDecimal.valueOf(since.getNano(), 9)));
    }

    /** The date of a time, to the nearest second. Refuses one that has no year of four digits. */
    public LocalDateTime date(BigDecimal time) {
        BigDecimal seconds = seconds(time).add(secondOfDay()).setScale(0, RoundingMode.HALF_UP);
        LocalDateTime date = seconds.abs().doubleValue() < 1e4 * 366 * DAY
                ? start.toLocalDate().atStartOfDay().plusSeconds(seconds.longValue())
                : LocalDateTime.MAX;
        if (date.getYear() < 1 || date.getYear() > 9999) {
            throw new InvalidInputException(
                    time.toPlainString() + " " + unit + " from the start is no date from the year 1 to 9999");
        }
        return date;
    }

    /** The latest time at which a plan may end. */
    BigDecimal horizon() {
        return time(start.plusYears(Limits.YEARS));
    }

    /** Refuses a plan that goes on until this time, if that is past the limit. */
    void checkHorizon(BigDecimal end, String what) {
        if (end.compareTo(horizon()) > 0) {
            throw new InvalidInputException(what + " more than " + Limits.YEARS
                    + " years after the start, which is past the limit; check the unit, the times and the calendar");
        }
    }

    BigDecimal seconds(BigDecimal time) {
        return time.multiply(BigDecimal.valueOf(unit.milliseconds())).movePointLeft(3);
    }

    BigDecimal ofSeconds(BigDecimal seconds) {
        BigDecimal time = seconds.movePointRight(3)
                .divide(
                        BigDecimal.valueOf(unit.milliseconds()),
                        Math.max(DECIMALS, seconds.stripTrailingZeros().scale()),
                        RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return time.scale() < 0 ? time.setScale(0) : time;
    }

    /** The seconds from the Monday morning before the start to the start. */
    BigDecimal secondOfWeek() {
        return BigDecimal.valueOf((start.getDayOfWeek().getValue() - 1L) * DAY).add(secondOfDay());
    }

    private BigDecimal secondOfDay() {
        return BigDecimal.valueOf(start.toLocalTime().toNanoOfDay(), 9);
    }
}
