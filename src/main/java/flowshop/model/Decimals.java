package flowshop.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An append-only list of exact decimals, some of which may be absent. An entry takes nine bytes and no object, so the
 * largest instance fits a small heap. Entries are kept in chunks, so growing never copies them.
 */
public final class Decimals {
    private static final int CHUNK_BITS = 12;
    private static final int CHUNK = 1 << CHUNK_BITS;
    private static final int FIRST_CAPACITY = 16;
    private static final int LONG_DIGITS = 18;
    private static final long LONG_DIGITS_END = 1_000_000_000_000_000_000L;

    /** In place of a scale: there is no entry. */
    private static final byte ABSENT = -1;

    /** In place of a scale: the digits are an index into {@link #wide}. */
    private static final byte WIDE = -2;

    private long[][] digits = {new long[FIRST_CAPACITY]};
    private byte[][] scales = {new byte[FIRST_CAPACITY]};
    private final List<BigDecimal> wide = new ArrayList<>();
    private int size;
    private int mostDecimals;

    /** Appends a number, or an absent entry for null. Refuses what {@link Limits#checkNumber} refuses. */
    public void add(@Nullable BigDecimal number) {
        if (number == null) {
            append(0, ABSENT);
            return;
        }
        addUnchecked(Limits.checkNumber(number));
    }

    /** Appends a number that was checked, or a sum of such numbers. */
    public void addUnchecked(BigDecimal checked) {
        mostDecimals = Math.max(mostDecimals, checked.scale());
        if (checked.precision() > LONG_DIGITS) {
            append(wide.size(), WIDE);
            wide.add(checked);
        } else {
            append(checked.scaleByPowerOfTen(checked.scale()).longValue(), (byte) checked.scale());
        }
    }

    /** Appends a whole number without making an object of it. */
    public void add(long whole) {
        if (-LONG_DIGITS_END < whole && whole < LONG_DIGITS_END) {
            append(whole, (byte) 0);
        } else {
            add(BigDecimal.valueOf(whole));
        }
    }

    public int size() {
        return size;
    }

    public @Nullable BigDecimal get(int index) {
        byte scale = scale(index);
        return switch (scale) {
            case ABSENT -> null;
            case WIDE -> wide.get((int) digits(index));
            default -> BigDecimal.valueOf(digits(index), scale);
        };
    }

    public boolean isAbsent(int index) {
        return scale(index) == ABSENT;
    }

    /** The list of what a function makes of each entry that is there. */
    Decimals map(UnaryOperator<BigDecimal> function) {
        Decimals mapped = new Decimals();
        for (int index = 0; index < size; index++) {
            BigDecimal number = get(index);
            mapped.add(number == null ? null : function.apply(number));
        }
        return mapped;
    }

    /** The sum, to about 16 digits. */
    double approximateSum() {
        double sum = 0;
        for (int index = 0; index < size; index++) {
            sum += approximate(index);
        }
        return sum;
    }

    int mostDecimals() {
        return mostDecimals;
    }

    /** The entry to about 16 digits; an absent one is 0. */
    double approximate(int index) {
        if (isWhole(index)) {
            return (double) digits(index);
        }
        BigDecimal number = get(index);
        return number == null ? 0 : number.doubleValue();
    }

    /** An entry that is there, in steps of a decimal place that is its last or a later one. That must fit a long. */
    long steps(int index, int decimals) {
        byte scale = scale(index);
        return scale == WIDE
                ? wide.get((int) digits(index)).scaleByPowerOfTen(decimals).longValueExact()
                : digits(index) * Math.unsignedPowExact(10L, decimals - scale);
    }

    /** Whether the entry is a whole number, which {@link #digits} then returns as it is. */
    boolean isWhole(int index) {
        return scale(index) == 0;
    }

    long digits(int index) {
        return digits[index >> CHUNK_BITS][index & (CHUNK - 1)];
    }

    private byte scale(int index) {
        return scales[Objects.checkIndex(index, size) >> CHUNK_BITS][index & (CHUNK - 1)];
    }

    private void append(long entryDigits, byte scale) {
        int chunk = size >> CHUNK_BITS;
        int at = size & (CHUNK - 1);
        if (chunk == digits.length) {
            digits = Arrays.copyOf(digits, chunk + 1);
            scales = Arrays.copyOf(scales, chunk + 1);
            digits[chunk] = new long[CHUNK];
            scales[chunk] = new byte[CHUNK];
        } else if (at == digits[chunk].length) {
            digits[chunk] = Arrays.copyOf(digits[chunk], 2 * at);
            scales[chunk] = Arrays.copyOf(scales[chunk], 2 * at);
        }
        digits[chunk][at] = entryDigits;
        scales[chunk][at] = scale;
        size++;
    }
}
