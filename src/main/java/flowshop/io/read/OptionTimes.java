package flowshop.io.read;

import flowshop.io.read.date.DateOptions;
import flowshop.io.read.date.Dates;
import flowshop.io.read.date.Moment;
import flowshop.io.read.date.WrittenBreak;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.date.WrittenTime;
import flowshop.io.read.number.Durations;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.number.TimeWithUnit;
import flowshop.io.read.text.Words;
import flowshop.model.Break;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads the times in an option into the numbers of an instance. A moment is a date, or counts from the start that the
 * instance has by now. Neither a refusal nor a note names the option yet.
 */
public final class OptionTimes {
    private static final String FIX = "write it like 12 or 6.5";

    private final Instance instance;
    private final Consumer<String> notes;
    private final StatedUnits units;
    private final Dates dates;

    public OptionTimes(Instance instance, DateOptions options, Consumer<String> notes) {
        this.instance = instance;
        this.notes = notes;
        units = StatedUnits.of(instance, notes);
        dates = Dates.joining(instance, options, notes);
    }

    /** The dates in values like "oven=2027-01-06" and "2027-01-06T12:00..2027-01-06T13:00". */
    public static List<WrittenDate> datesIn(List<String> texts) {
        return texts.stream()
                .flatMap(text -> WrittenBreak.ends(MachineEntry.of(text).value()).stream())
                .filter(WrittenDate::isOne)
                .map(WrittenDate::parse)
                .toList();
    }

    /** A length of time, 0 or more. It may state a unit only if the instance has one. */
    BigDecimal length(String text) {
        BigDecimal length = inUnit(text, FIX);
        if (length.signum() < 0) {
            throw new InvalidInputException(Words.quote(text) + " is negative; it must be 0 or more");
        }
        return length;
    }

    void note(String text) {
        notes.accept(text);
    }

    BigDecimal ready(String text) {
        boolean mayBeDated = instance.clock() != null || WrittenDate.isOne(text);
        return mayBeDated ? written(text).time(dates, Moment.READY, instance.unit()) : units.read(text, FIX);
    }

    Break span(String text) {
        return WrittenBreak.parse(text, this::written).resolve(dates, instance.unit(), notes);
    }

    private WrittenTime written(String text) {
        if (WrittenDate.isOne(text)) {
            return WrittenDate.parse(text);
        }
        if (Durations.isWrittenAsOne(text) && Durations.lacksSeconds(text)) {
            throw new InvalidInputException(Words.quote(text) + " could be a time of day or a time from the start; give"
                    + " its date too, or a number; hours that hold every week go in --shifts");
        }
        return new WrittenTime.Offset(inUnit(text, FIX + ", or as a date like 2027-01-04T06:00"));
    }

    private BigDecimal inUnit(String text, String fix) {
        boolean statesUnit =
                TimeWithUnit.of(text) != null || (Durations.isWrittenAsOne(text) && Numbers.isNumber(text));
        if (statesUnit && units.unit() == null) {
            throw new InvalidInputException(Words.quote(text)
                    + " has a unit, but the jobs' times state none; give theirs with --unit s, min, h or d");
        }
        return units.read(text, fix);
    }
}
