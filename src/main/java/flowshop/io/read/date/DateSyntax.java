package flowshop.io.read.date;

import static flowshop.io.read.date.TimeOfDay.number;

import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the year, the month and the day in a text. Whether there is such a day is left open. */
final class DateSyntax {
    /** How far the writing tells the day from the month. */
    enum Form {
        /** The year is first, or the month has a name. */
        CLEAR,
        /** 04.01.2027, which has the day first wherever dates are written with points. */
        POINTS,
        /** 04/01/2027 or 04-01-2027. */
        OPEN,
        /** 04/01/27, which could even have the year first. */
        SHORT
    }

    /**
     * @param first the day, unless the form leaves room for the month to be first
     * @param rest what follows the date: nothing, or an hour and perhaps an offset
     */
    record Fields(Form form, int year, int first, int second, String rest) {}

    private static final int LONGEST = 80;
    private static final int CENTURY = 2000;

    private static final String NAME = "([\\p{L}\\p{M}]{3,})\\.?";
    private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th|er|º|\\.)?";
    private static final String YEAR = "(\\d{4}|\\d\\d)(?: ?[гr]\\.)?";
    private static final String REST = "(?:(?:T|_|,? (?:(?:at|um|à|-) )?)(\\d.*))?";

    private static final Pattern WEEKDAY = pattern("([\\p{L}\\p{M}]{2,})\\.?,? (.*)");
    private static final Pattern YEAR_FIRST = pattern("(\\d{4})([-/]|\\. ?)(\\d\\d?)\\2(\\d\\d?)\\.?" + REST);
    private static final Pattern WITH_SIGNS = pattern("(\\d{4})[年년] ?(\\d\\d?)[月월] ?(\\d\\d?)[日일] ?(\\d.*)?");
    private static final Pattern COMPACT = pattern("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d.*)");
    private static final Pattern YEAR_LAST = pattern("(\\d\\d?)([-/]|\\. ?)(\\d\\d?)\\2" + YEAR + "\\.?" + REST);
    private static final Pattern DAY_NAME =
            pattern(DAY + "(?: de | of |[-/ ])?" + NAME + "(?: de |, |[-/ ])?" + YEAR + REST);
    private static final Pattern NAME_DAY = pattern(NAME + "[-/ ]" + DAY + "(?:, ?|[-/ ])" + YEAR + REST);
    private static final Pattern YEAR_NAME = pattern("(\\d{4})[-/ ]" + NAME + "[-/ ](\\d\\d?)" + REST);

    private DateSyntax() {}

    /** Null if the text is not written like a date. */
    static @Nullable Fields read(String written) {
        if (written.length() > LONGEST || written.length() < "1/1/27".length()) {
            return null;
        }
        String text = Spelling.narrow(Words.strip(written))
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("  ", " ");
        Fields fields = fields(text);
        if (fields != null) {
            return fields;
        }
        Matcher weekday = WEEKDAY.matcher(text);
        return weekday.matches() && DateNames.isDay(weekday.group(1)) ? fields(weekday.group(2)) : null;
    }

    private static @Nullable Fields fields(String text) {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches()) {
            return clear(match.group(1), number(match.group(3)), match.group(4), match.group(5));
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            Form form = match.group(2).startsWith(".") ? Form.POINTS : isShort(match.group(4)) ? Form.SHORT : Form.OPEN;
            return new Fields(
                    form, year(match.group(4)), number(match.group(1)), number(match.group(3)), rest(match.group(5)));
        }
        if (match.usePattern(WITH_SIGNS).matches()) {
            return clear(match.group(1), number(match.group(2)), match.group(3), match.group(4));
        }
        if (match.usePattern(COMPACT).matches()) {
            return clear(match.group(1), number(match.group(2)), match.group(3), match.group(4) + ":" + match.group(5));
        }
        if (match.usePattern(DAY_NAME).matches()) {
            return named(match, 3, 2, 1);
        }
        if (match.usePattern(NAME_DAY).matches()) {
            return named(match, 3, 1, 2);
        }
        return match.usePattern(YEAR_NAME).matches() ? named(match, 1, 2, 3) : null;
    }

    /** From the groups with these numbers. */
    private static @Nullable Fields named(Matcher match, int year, int name, int day) {
        int month = DateNames.month(match.group(name));
        return month == 0 ? null : clear(match.group(year), month, match.group(day), match.group(4));
    }

    private static Fields clear(String year, int month, String day, @Nullable String rest) {
        return new Fields(Form.CLEAR, year(year), number(day), month, rest(rest));
    }

    private static boolean isShort(String year) {
        return year.length() == 2;
    }

    private static int year(String digits) {
        return number(digits) + (isShort(digits) ? CENTURY : 0);
    }

    private static String rest(@Nullable String rest) {
        return rest == null ? "" : rest;
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
