package flowshop.io.read.date;

import flowshop.io.read.text.Words;
import flowshop.model.Break;
import flowshop.model.InvalidInputException;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A break as it was written. A lone date without an hour is that whole day. A refusal has no place yet. */
public record WrittenBreak(WrittenTime from, WrittenTime to) {
    private static final String FIX = "write it like 480..540 or 2027-01-04T12:00..2027-01-04T12:30, or as one date";

    /** Reads "FROM..TO" or a lone date. {@code end} reads each end, but TO may be just an hour of FROM's day. */
    public static WrittenBreak parse(String text, Function<String, WrittenTime> end) {
        List<String> ends = ends(text);
        if (ends.size() > 2 || ends.contains("") || (ends.size() == 1 && !WrittenDate.isOne(text))) {
            throw new InvalidInputException(Words.quote(text) + " is no break; " + FIX
                    + (text.contains(":")
                            ? "; leave a daily break out of the shifts, as in 06:00-12:00,12:30-16:00"
                            : ""));
        }
        WrittenTime from = end.apply(ends.getFirst());
        if (ends.size() == 1) {
            return ofDay(from);
        }
        WrittenTime sameDay = from instanceof WrittenDate date ? date.atHour(ends.getLast()) : null;
        return new WrittenBreak(from, sameDay == null ? end.apply(ends.getLast()) : sameDay);
    }

    /** The texts before and after the two points. */
    public static List<String> ends(String text) {
        return Arrays.stream(text.split("\\.\\.(?!\\.)", -1)).map(Words::strip).toList();
    }

    public static WrittenBreak ofDay(WrittenTime day) {
        if (!isBare(day)) {
            throw new InvalidInputException(
                    "the break from " + day + " has no end; give one, or a date without an hour for a whole day");
        }
        return new WrittenBreak(day, day);
    }

    /** The break in the instance's numbers, once all dates have been added. */
    public Break resolve(Dates dates, @Nullable UnitOfTime unit, Consumer<String> notes) {
        BigDecimal begin = from.time(dates, Moment.BREAK, unit);
        BigDecimal end = to.time(dates, Moment.BREAK, unit);
        if (end.compareTo(begin) < 0) {
            boolean endsThatDay = isBare(to) && to.time(dates, Moment.DUE, unit).compareTo(begin) > 0;
            String fix = to instanceof WrittenDate date && date.isHourAlone()
                    ? "give the date on which it ends"
                    : "swap its ends";
            throw new InvalidInputException("the break from " + from + " to " + to + " ends before it begins; "
                    + (endsThatDay ? "give the hour at which it ends" : fix));
        }
        if (isBare(from) && isBare(to) && end.compareTo(begin) == 0) {
            return new Break(begin, to.time(dates, Moment.DUE, unit));
        }
        if (end.compareTo(begin) == 0 && from instanceof WrittenDate) {
            notes.accept("the break from " + from + " ends as it begins, so it has no effect; "
                    + "for a whole day, give the date without an hour");
        } else if (isBare(to)) {
            notes.accept("the break until " + to + " ends as that day begins; to take that day in, name the next");
        }
        return new Break(begin, end);
    }

    private static boolean isBare(WrittenTime time) {
        return time instanceof WrittenDate date && date.isBare();
    }
}
