package flowshop.io.read;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads a number in a program's notation, such as -12.5e3. Unlike BigDecimal's parser, it never throws. */
final class PlainNumber {
    private static final int LONG_DIGITS = 18;

    /** Keeps an exponent within an int. Anything near it is refused by the model's limits. */
    private static final int LARGEST_EXPONENT = 999_999_999;

    /** Where the exponent begins in numpy's default notation, %.18e, after any sign. */
    private static final int NUMPY_MANTISSA = 20;

    /** A decimal of up to 15 digits survives the trip through a double; here it is in a unit of the 18th digit. */
    private static final long FIFTEENTH_DIGIT = 1000;

    /** A double is at most this share away from the decimal that it was made from. */
    private static final double HALF_ULP = 0x1p-53;

    private PlainNumber() {}

    static @Nullable BigDecimal read(String text) {
        boolean negative = text.startsWith("-");
        int first = negative || text.startsWith("+") ? 1 : 0;
        long leading = 0; // the first 18 digits
        int digits = 0;
        int point = -1;
        int end = first;
        for (; end < text.length(); end++) {
            char sign = text.charAt(end);
            int digit = sign >= '0' && sign <= '9' ? sign - '0' : Character.digit(sign, 10);
            if (digit >= 0) {
                leading = ++digits <= LONG_DIGITS ? 10 * leading + digit : leading;
            } else if (sign == '.' && point < 0) {
                point = end;
            } else {
                break;
            }
        }
        if (digits == 0 || (end < text.length() && !isExponent(text, end))) {
            return null;
        }
        int exponent = end < text.length() ? exponent(text, end) : 0;
        int scale = (point < 0 ? 0 : end - point - 1) - exponent;
        if (digits <= LONG_DIGITS) {
            return BigDecimal.valueOf(negative ? -leading : leading, scale);
        }
        if (end < text.length() && point == first + 1 && end == first + NUMPY_MANTISSA) {
            long meant = withoutBinaryNoise(leading);
            return BigDecimal.valueOf(negative ? -meant : meant, scale - 1);
        }
        return new BigDecimal(text.substring(0, end)).scaleByPowerOfTen(exponent);
    }

    /** numpy saves 0.1 as 1.000000000000000056e-01: more digits than a double has, and not what the user gave it. */
    private static long withoutBinaryNoise(long digits) {
        long rounded = (digits + FIFTEENTH_DIGIT / 2) / FIFTEENTH_DIGIT * FIFTEENTH_DIGIT;
        return Math.abs(rounded - digits) <= digits * HALF_ULP + 1 ? rounded : digits;
    }

    private static boolean isExponent(String text, int at) {
        return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
                && Numbers.areDigits(text, firstDigitOfExponent(text, at), text.length());
    }

    private static int exponent(String text, int at) {
        long size = 0;
        for (int index = firstDigitOfExponent(text, at); index < text.length(); index++) {
            size = Math.min(10 * size + Character.digit(text.charAt(index), 10), LARGEST_EXPONENT);
        }
        return (int) (text.charAt(at + 1) == '-' ? -size : size);
    }

    private static int firstDigitOfExponent(String text, int at) {
        return text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
    }
}
