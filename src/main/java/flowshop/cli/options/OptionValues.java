package flowshop.cli.options;

import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.number.Numbers;
import flowshop.model.InvalidInputException;
import flowshop.platform.WallClock;
import java.math.BigDecimal;
import java.util.Arrays;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converts the values of options. Picocli puts the option's name in front of each error message. */
public final class OptionValues {
    private OptionValues() {}

    /** Takes a constant by the name that users read, in any case. */
    public static <E extends Enum<E>> ITypeConverter<E> oneOf(E[] choices) {
        return text -> {
            for (E choice : choices) {
                if (choice.toString().equalsIgnoreCase(text)) {
                    return choice;
                }
            }
            throw refusal(
                    text,
                    "one of "
                            + String.join(
                                    ", ",
                                    Arrays.stream(choices).map(Object::toString).toList()));
        };
    }

    public static BigDecimal decimal(String text) {
        try {
            return Numbers.parse(text, "the value");
        } catch (InvalidInputException _) {
            throw refusal(text, "a number such as 10 or 2.5, with no unit");
        }
    }

    /** A date, or "now", which is all that the clock is ever read for. */
    public static WrittenDate date(String text) {
        if (text.equalsIgnoreCase("now")) {
            WallClock clock = WallClock.nextMinute();
            return WrittenDate.now(clock.local(), clock.offset());
        }
        if (!WrittenDate.isOne(text)) {
            throw refusal(text, "a date such as 2027-01-04T06:00, or now");
        }
        try {
            return WrittenDate.parse(text);
        } catch (InvalidInputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    public static long wholeLong(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException _) {
            throw refusal(text, "a whole number that fits 64 bits");
        }
    }

    public static int wholeInt(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException _) {
            throw refusal(text, "a whole number under two billion");
        }
    }

    /** Refuses an option's value that is 0 or less. */
    public static void requirePositive(String option, BigDecimal value) {
        if (value.signum() <= 0) {
            throw new InvalidInputException(option + " is " + value.toPlainString() + "; it must be more than 0");
        }
    }

    private static TypeConversionException refusal(String text, String expected) {
        return new TypeConversionException("\"" + text + "\"; give " + expected);
    }
}
