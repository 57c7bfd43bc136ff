package flowshop.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** The kinds of number that users' times come in. Each makes a time from a count of steps. */
enum Numerals {
    /** Few values, so that many orders tie. */
    SMALL,
    WHOLE,
    DECIMAL,
    /** Totals on either side of what 16 bits hold. */
    THOUSANDS,
    MILLIONS,
    /** Such as 0.30000000000000004: orders that tie once rounded differ in the last digit. */
    FLOATING,
    /** Totals past 31 bits, with differences so small that rounding ranks some orders the wrong way round. */
    BILLIONS;

    static final List<Numerals> EXACT = List.of(SMALL, WHOLE, DECIMAL, THOUSANDS, MILLIONS);
    static final List<Numerals> ROUNDED = List.of(FLOATING, BILLIONS);
    static final List<Numerals> ALL = List.of(values());

    BigDecimal of(long steps, Random random) {
        return switch (this) {
            case SMALL -> BigDecimal.valueOf(steps / 2);
            case WHOLE -> BigDecimal.valueOf(steps * 10 + random.nextInt(10));
            case DECIMAL -> BigDecimal.valueOf(steps * 100 + random.nextInt(100), 2);
            case THOUSANDS -> BigDecimal.valueOf(steps * 700 + random.nextInt(700));
            case MILLIONS -> BigDecimal.valueOf(steps * 100_000 + random.nextInt(100_000));
            case FLOATING -> BigDecimal.valueOf(random.nextBoolean() ? (double) steps * 0.1 : (double) steps / 10);
            case BILLIONS -> BigDecimal.valueOf((1 + steps / 4) * 1_000_000_000 + random.nextInt(100));
        };
    }
}
