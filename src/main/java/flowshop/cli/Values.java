package flowshop.cli;

import flowshop.io.read.Numbers;
import flowshop.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converts the values of options. Picocli leads each complaint with the option's name. */
final class Values {
    private Values() {}

    /** Takes a constant by the name that users read, in any case. */
    static <E extends Enum<E>> ITypeConverter<E> oneOf(E[] choices) {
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

    static BigDecimal decimal(String text) {
        try {
            return Numbers.parse(text, "the value");
        } catch (InvalidInputException _) {
            throw refusal(text, "a number such as 10 or 2.5, with no unit");
        }
    }

    static long whole(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException _) {
            throw refusal(text, "a whole number that fits 64 bits");
        }
    }

    static int smallWhole(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException _) {
            throw refusal(text, "a whole number under two billion");
        }
    }

    /** Refuses an option's value that is 0 or less. */
    static void requirePositive(String option, BigDecimal value) {
        if (value.signum() <= 0) {
            throw new InvalidInputException(option + " is " + value.toPlainString() + "; it must be more than 0");
        }
    }

    private static TypeConversionException refusal(String text, String expected) {
        return new TypeConversionException("\"" + text + "\"; give " + expected);
    }
}
