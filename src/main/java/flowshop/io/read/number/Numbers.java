package flowshop.io.read.number;

import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Words;
import flowshop.model.InvalidInputException;
import flowshop.model.Limits;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people and spreadsheets write them, exactly. */
public final class Numbers {
    /** The digits after a sign that separates thousands. */
    public static final int GROUP = 3;

    /** Signs that only ever separate thousands: no-break and thin spaces, and the Swiss apostrophes. */
    private static final String GROUP_SIGNS = "\u00A0\u202F\u2009'\u2019";

    private static final Pattern DATE = Pattern.compile(
            "(\\d{4}|\\d\\d?)([-./])(\\d\\d?|[A-Za-z]{3})\\2(\\d{4}|\\d\\d?)([ T].*)?|(\\d{4}年)?\\d\\d?月\\d\\d?日.*");

    private Numbers() {}

    /** Reads an option's value: a number with a decimal point, or h:mm:ss as seconds. {@code what} leads a refusal. */
    public static BigDecimal parse(String text, String what) {
        try {
            if (text.indexOf(',') >= 0) {
                throw new InvalidInputException(Words.quote(text) + " holds a comma; write it like 1250 or 6.5");
            }
            return require(Words.strip(text), DecimalMark.POINT, "write it like 12 or 6.5");
        } catch (InvalidInputException refusal) {
            throw refusal.at(what);
        }
    }

    /** The number, within the model's limits. A refusal has no place yet. */
    public static BigDecimal require(String text, DecimalMark inDoubt, String fix) {
        BigDecimal number = read(text, inDoubt);
        if (number != null) {
            return Limits.checkNumber(number);
        }
        refuseDate(text);
        boolean tooLong = text.length() > PlainNumber.LONGEST && Character.isDigit(text.charAt(0));
        throw new InvalidInputException(
                Words.quote(text) + (tooLong ? " is too long for a number; round it" : " is not a number; " + fix));
    }

    /** Whether there are two values or more, and they count up from 0 or 1. */
    public static boolean countUp(int count, IntToLongFunction value) {
        long first = count < 2 ? -1 : value.applyAsLong(0);
        return (first == 0 || first == 1)
                && IntStream.range(1, count).allMatch(place -> value.applyAsLong(place) == first + place);
    }

    /** Whether the text is written like a date, even one that cannot be read, as with no year. */
    public static boolean isDate(String text) {
        return DATE.matcher(text).matches() || WrittenDate.isOne(text);
    }

    /** A date in place of a number needs a fix of its own. The refusal has no place yet. */
    public static void refuseDate(String text) {
        if (isDate(text)) {
            throw new InvalidInputException(Words.quote(text)
                    + " is a date, which only a release, a due date, a ready time or a break may be; give a number");
        }
    }

    /** Whether this is a time that the model is sure to take, which is quicker to see than to have it checked. */
    public static boolean isOrdinaryTime(BigDecimal time) {
        return time.signum() >= 0
                && time.scale() >= 0
                && time.scale() <= 2 * PlainNumber.LONG_DIGITS
                && time.precision() <= PlainNumber.LONG_DIGITS;
    }

    public static boolean isNumber(String text) {
        return read(text, DecimalMark.POINT) != null;
    }

    /** Whether the text is like 1,250 or 1.250, whose value depends on the decimal mark. */
    public static boolean isInDoubt(String text) {
        int mark = text.length() - GROUP - 1;
        if (mark < 1 || (text.charAt(mark) != '.' && text.charAt(mark) != ',')) {
            return false;
        }
        int first = Character.isDigit(text.charAt(0)) ? 0 : 1;
        return isLeadingGroup(text, first, mark) && areDigits(text, mark + 1, text.length());
    }

    /** The decimal mark that the way a number is written gives away, if it does. */
    public static @Nullable DecimalMark markOf(String text) {
        int point = text.lastIndexOf('.');
        int comma = text.lastIndexOf(',');
        if (point == comma || isInDoubt(text)) {
            return null;
        }
        DecimalMark last = point > comma ? DecimalMark.POINT : DecimalMark.COMMA;
        boolean repeated = text.indexOf(last.sign()) < Math.max(point, comma);
        return repeated ? last.other() : last;
    }

    private static @Nullable BigDecimal read(String written, DecimalMark inDoubt) {
        String text = Spelling.narrow(written);
        if (text.isEmpty() || text.length() > PlainNumber.LONGEST || Character.isLetter(text.charAt(0))) {
            return null;
        }
        BigDecimal plain = inDoubt == DecimalMark.COMMA && isInDoubt(text) ? null : PlainNumber.read(text);
        if (plain != null) {
            return plain;
        }
        if (Durations.isWrittenAsOne(text)) {
            return Durations.seconds(text);
        }
        return readLocalised(text.replace('\u2212', '-'), Objects.requireNonNullElse(markOf(text), inDoubt));
    }

    /** Thousands must stand in proper groups of three, so that "1,2,3" is no number. */
    private static @Nullable BigDecimal readLocalised(String text, DecimalMark mark) {
        int first = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        int end = text.indexOf(mark.sign()) < 0 ? text.length() : text.indexOf(mark.sign());
        StringBuilder plain = new StringBuilder(text.replace(mark.sign(), '.'));
        int leadEnd = end;
        while (leadEnd - GROUP - 1 > first && separatesThousands(text.charAt(leadEnd - GROUP - 1), mark)) {
            if (!areDigits(text, leadEnd - GROUP, leadEnd)) {
                return null;
            }
            leadEnd -= GROUP + 1;
            plain.deleteCharAt(leadEnd);
        }
        boolean proper = leadEnd == end || isLeadingGroup(text, first, leadEnd);
        return proper && !text.endsWith(",") ? PlainNumber.read(plain.toString()) : null;
    }

    private static boolean separatesThousands(char sign, DecimalMark mark) {
        return sign == mark.other().sign() || GROUP_SIGNS.indexOf(sign) >= 0;
    }

    private static boolean isLeadingGroup(String text, int from, int to) {
        return to - from <= GROUP && areDigits(text, from, to) && text.charAt(from) != '0';
    }

    /** Whether this stretch is one digit or more. */
    public static boolean areDigits(String text, int from, int to) {
        for (int index = from; index < to; index++) {
            if (!Character.isDigit(text.charAt(index))) {
                return false;
            }
        }
        return from < to;
    }
}
