package flowshop.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** The kinds of number that users' times come in. Each makes a time from a count of steps. */
enum Numerals {
    /** Few values, so that many orders tie. */
    SMALL("h", "1"),
    WHOLE("min", "30"),
    DECIMAL("h", "0.5"),
    /** Work that often ends just as a break begins. */
    QUARTER_HOURS("min", "30"),
    /** The same, in plans of some weeks. */
    QUARTER_DAYS("d", "0.25"),
    /** Quarters of an hour, with shifts and breaks at thirds of one. */
    THIRDS("min", "20"),
    /** Totals on either side of what 16 bits hold. */
    THOUSANDS("s", "1800"),
    MILLIONS("s", "86400"),
    /** Such as 0.30000000000000004: orders that tie once rounded differ in the last digit. */
    FLOATING("d", "0.125"),
    /** Totals past 31 bits, with differences so small that rounding ranks some orders the wrong way round. */
    BILLIONS("s", "500000000");

    static final List<Numerals> EXACT =
            List.of(SMALL, WHOLE, DECIMAL, QUARTER_HOURS, QUARTER_DAYS, THOUSANDS, MILLIONS);
    static final List<Numerals> ROUNDED = List.of(FLOATING, BILLIONS);
    static final List<Numerals> ALL = List.of(values());

    /** What the numbers count if the plant has a start. */
    final String unit;

    /** The grid of breaks and shifts, in that unit: about a step or two. */
    final String tick;

    Numerals(String unit, String tick) {
        this.unit = unit;
        this.tick = tick;
    }

    /** Billions of seconds last longer than a plan with a start may, and such a plan's days are printed rounded. */
    boolean fitsTheClock() {
        return !ROUNDED.contains(this);
    }

    BigDecimal of(long steps, Random random) {
        return switch (this) {
            case SMALL -> BigDecimal.valueOf(steps / 2);
            case WHOLE -> BigDecimal.valueOf(steps * 10 + random.nextInt(10));
            case DECIMAL -> BigDecimal.valueOf(steps * 100 + random.nextInt(100), 2);
            case QUARTER_HOURS, THIRDS -> BigDecimal.valueOf(steps * 15);
            case QUARTER_DAYS -> BigDecimal.valueOf((steps + 1) / 2 * 25, 2);
            case THOUSANDS -> BigDecimal.valueOf(steps * 700 + random.nextInt(700));
            case MILLIONS -> BigDecimal.valueOf(steps * 100_000 + random.nextInt(100_000));
            case FLOATING -> BigDecimal.valueOf(random.nextBoolean() ? (double) steps * 0.1 : (double) steps / 10);
            case BILLIONS -> BigDecimal.valueOf((1 + steps / 4) * 1_000_000_000 + random.nextInt(100));
        };
    }
}
