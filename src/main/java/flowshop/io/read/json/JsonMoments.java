package flowshop.io.read.json;

import flowshop.io.read.date.DateOptions;
import flowshop.io.read.date.Dates;
import flowshop.io.read.date.Moment;
import flowshop.io.read.date.ShiftText;
import flowshop.io.read.date.WrittenBreak;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.date.WrittenTime;
import flowshop.io.read.number.Numbers;
import flowshop.model.Break;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Shift;
import flowshop.model.UnitOfTime;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads the start, moments, breaks and shifts of an instance in JSON. Keys come in any order, and dates settle each
 * other, so a moment is returned as a supplier, to be asked after {@link #settle}.
 */
final class JsonMoments {
    private static final List<String> BREAK_KEYS = List.of("from", "to");
    private static final String BREAK = "{\"from\": 480, \"to\": 540}";

    private final JsonCursor json;
    private final DateOptions options;
    private Dates dates;
    private @Nullable WrittenDate start;
    private @Nullable UnitOfTime unit;

    /** The first number that may have been meant as a date. */
    private @Nullable BigDecimal timestamp;

    JsonMoments(JsonCursor json, DateOptions options) {
        this.json = json;
        this.options = options;
        dates = new Dates(options, json.input()::note);
    }

    void readStart() throws IOException {
        String text = json.isText() ? json.text() : "";
        if (text.equalsIgnoreCase("now")) {
            throw json.error("a file gives the same plan on any day; write a date here, or pass --start now");
        }
        json.expect(WrittenDate.isOne(text), "a date like \"2027-01-04T06:00\"");
        start = json.checked(() -> dates.addStart(text));
    }

    Supplier<BigDecimal> read(Moment moment) throws IOException {
        WrittenTime written = written(moment);
        if (timestamp == null && written instanceof WrittenTime.Offset number && isLikeTimestamp(number.time())) {
            timestamp = number.time();
        }
        return written instanceof WrittenDate
                ? later(() -> written.time(dates, moment, unit))
                : () -> written.time(dates, moment, unit);
    }

    Supplier<List<Break>> readBreaks() throws IOException {
        json.expect(json.isList(), "a list like [" + BREAK + "]");
        List<Supplier<Break>> breaks = new ArrayList<>();
        while (json.nextItem()) {
            WrittenBreak written = readBreak();
            breaks.add(later(() -> written.resolve(dates, unit, json.input()::note)));
        }
        return () -> breaks.stream().map(Supplier::get).toList();
    }

    /** A list of texts, or one text. */
    List<Shift> readShifts() throws IOException {
        if (!json.isList()) {
            return readShift();
        }
        List<Shift> shifts = new ArrayList<>();
        while (json.nextItem()) {
            shifts.addAll(readShift());
        }
        return shifts;
    }

    /** The options for the dates in a frame, which count from the instance's start. */
    DateOptions forFrame() {
        if (start != null && options.start() != null) {
            throw json.error("--start cannot move the \"start\" of a \"frame\"; keep one of the two");
        }
        return start == null ? options : new DateOptions(start, options.order(), options.others());
    }

    /** From now on the start is that of this frame, which may be its earliest release. */
    void join(Instance frame) {
        dates = frame.unit() == null ? dates : Dates.joining(frame, options, json.input()::note);
    }

    /** Says what the numbers count, once all keys have been read. */
    void settle(@Nullable UnitOfTime stated) {
        unit = stated;
    }

    Instance started(Instance instance) {
        if (timestamp != null && dates.start() != null) {
            json.input()
                    .note(timestamp.toPlainString() + " looks like a count from 1970, but numbers count from the start;"
                            + " write dates as text, in pandas with date_format=\"iso\"");
        }
        return dates.started(instance);
    }

    /** Whether it is a moment from about 2020 to 2100 as seconds or milliseconds since 1970. */
    private static boolean isLikeTimestamp(BigDecimal number) {
        double value = number.doubleValue();
        return (value > 1.6e9 && value < 4.1e9) || (value > 1.6e12 && value < 4.1e12);
    }

    private List<Shift> readShift() throws IOException {
        json.expect(json.isText(), "shifts like [\"Mon-Fri 06:00-14:00\"]");
        String text = json.text();
        return json.checked(() -> ShiftText.parse(text));
    }

    /** An object, a pair, or a text as {@code --break} takes it. */
    private WrittenBreak readBreak() throws IOException {
        if (json.isText()) {
            String text = json.text();
            return json.checked(() -> WrittenBreak.parse(text, this::end));
        }
        if (json.isList()) {
            List<WrittenTime> ends = new ArrayList<>();
            while (ends.size() <= 2 && json.nextItem()) {
                ends.add(written(Moment.BREAK));
            }
            if (ends.size() != 2) {
                throw json.error("a break has two ends; write it like " + BREAK);
            }
            return new WrittenBreak(ends.getFirst(), ends.getLast());
        }
        json.expect(json.isObject(), "a break like " + BREAK);
        WrittenTime[] ends = new WrittenTime[2];
        List<String> seen = new ArrayList<>();
        for (String key = json.nextKey(BREAK_KEYS, seen); key != null; key = json.nextKey(BREAK_KEYS, seen)) {
            if (!json.isNull()) {
                ends[BREAK_KEYS.indexOf(key)] = written(Moment.BREAK);
            }
        }
        if (ends[0] == null) {
            throw json.error("the break has no \"from\"; write it like " + BREAK);
        }
        return ends[1] == null ? json.checked(() -> WrittenBreak.ofDay(ends[0])) : new WrittenBreak(ends[0], ends[1]);
    }

    private WrittenTime end(String text) {
        if (WrittenDate.isOne(text)) {
            return dates.add(text, Moment.BREAK);
        }
        if (text.contains(":")) {
            throw new InvalidInputException("\"" + text + "\" has no date; give one, or write the hours as \"shifts\"");
        }
        return new WrittenTime.Offset(json.units().read(text, "write it like 480 or 2027-01-04T12:00"));
    }

    private WrittenTime written(Moment moment) throws IOException {
        String text = json.isText() ? json.text() : "";
        if (WrittenDate.isOne(text)) {
            return json.checked(() -> dates.add(text, moment));
        }
        json.expect(
                json.isTime() && !Numbers.isDate(text), "a number like 12 or 6.5, or a date like \"2027-01-04T06:00\"");
        return new WrittenTime.Offset(
                moment == Moment.RELEASE || moment == Moment.READY ? json.notNegative() : json.signed());
    }

    /** A step whose refusal will name the place where the cursor is now. */
    private <T> Supplier<T> later(Supplier<T> step) {
        UnaryOperator<InvalidInputException> place = json.here();
        return () -> {
            try {
                return step.get();
            } catch (InvalidInputException refusal) {
                throw place.apply(refusal);
            }
        };
    }
}
