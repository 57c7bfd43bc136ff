package flowshop.io.read.date;

import flowshop.io.read.text.Words;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The dates of one instance, which settle each other: one of them may show that the day is first, and the earliest
 * release may be the start. So a reader first {@link #add}s them all, then asks for the {@link #time} of each, and last
 * has its instance {@link #started}. A refusal has no place yet.
 */
public final class Dates {
    private final DateOptions options;
    private final Consumer<String> notes;
    private final List<WrittenDate> releases = new ArrayList<>();

    /** The first date that shows whether the day or the month is first. */
    private @Nullable WrittenDate ordered;

    /** The first date with an offset. */
    private @Nullable WrittenDate zoned;

    private @Nullable WrittenDate ownStart;
    private @Nullable LocalDateTime start;

    public Dates(DateOptions options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
        if (options.start() != null) {
            agreeOnOffset(options.start());
        }
        options.others().forEach(this::agreeOnOffset);
    }

    /** For dates that join an instance, as those in options do, and count from the start that it has. */
    public static Dates joining(Instance instance, DateOptions options, Consumer<String> notes) {
        Dates dates = new Dates(new DateOptions(null, options.order()), notes);
        options.others().forEach(dates::agree);
        Clock clock = instance.clock();
        dates.start = clock == null ? null : clock.start();
        return dates;
    }

    /** The instance with the start of the options, if its reader had no dates to settle. Refuses a start without a unit. */
    public static Instance startedIfNotYet(Instance instance, DateOptions options) {
        Instance started = instance.clock() == null ? new Dates(options, _ -> {}).started(instance) : instance;
        started.clock();
        return started;
    }

    /** Takes in a date. Refuses a text that is none, or whose order or offset contradicts an earlier one. */
    public WrittenDate add(String text, Moment moment) {
        WrittenDate date = agree(WrittenDate.parse(text));
        if (moment == Moment.RELEASE) {
            releases.add(date);
        }
        return date;
    }

    /** Takes in the start that the input itself states. One in the options goes before it. */
    public WrittenDate addStart(String text) {
        ownStart = agree(WrittenDate.parse(text));
        return ownStart;
    }

    /** The time from the start to a date, once all have been added. {@code unit} is null if the input has none. */
    public BigDecimal time(WrittenDate date, Moment moment, @Nullable UnitOfTime unit) {
        LocalDateTime at = at(date).plusDays(moment == Moment.DUE && date.isBare() ? 1 : 0);
        LocalDateTime zero = start();
        if (zero == null || unit == null) {
            List<String> lacks = new ArrayList<>();
            if (zero == null) {
                lacks.add("when the plan begins with --start, such as --start " + at(date).toLocalDate()
                        + "T06:00 or --start now");
            }
            if (unit == null) {
                lacks.add("what the times count with --unit s, min, h or d");
            }
            throw new InvalidInputException(date + " is a date; say " + String.join(", and ", lacks));
        }
        return kept(new Clock(zero, unit).time(at), moment);
    }

    /** The same for the text of a date that has been added. */
    public BigDecimal time(String text, Moment moment, @Nullable UnitOfTime unit) {
        return time(WrittenDate.parse(text), moment, unit);
    }

    /**
     * The time from the start to a moment that the input gives as a number. That counts from the input's own start, so it
     * stays the same moment under another. A release or ready time of 0 is none, and stays so.
     */
    public BigDecimal time(BigDecimal number, Moment moment, @Nullable UnitOfTime unit) {
        if (ownStart == null || options.start() == null || unit == null || (isBound(moment) && number.signum() <= 0)) {
            return number;
        }
        return kept(number.add(new Clock(at(options.start()), unit).time(at(ownStart))), moment);
    }

    /** The instance with the start, if there is one. It must have its unit by now. */
    public Instance started(Instance instance) {
        LocalDateTime zero = start();
        return zero == null ? instance : instance.withStart(zero);
    }

    /** That of the options, else the input's own, else the earliest release; null without any of these. */
    public @Nullable LocalDateTime start() {
        WrittenDate stated = options.start() == null ? ownStart : options.start();
        if (start == null && stated != null) {
            try {
                start = at(stated);
            } catch (InvalidInputException refusal) {
                throw refusal.at(options.start() == null ? "start" : "--start");
            }
        } else if (start == null && !releases.isEmpty()) {
            start = releases.stream()
                    .map(this::at)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            notes.accept("the plan starts at the earliest release, " + start + "; for another start, pass --start");
        }
        return start;
    }

    /** The date's moment, or the beginning of its day. */
    public LocalDateTime at(WrittenDate date) {
        if (options.order() != null || date.isClear()) {
            return date.in(Objects.requireNonNullElse(options.order(), DateOrder.DMY));
        }
        DateOrder shown = date.shownOrder();
        if (shown != null) {
            return date.in(shown);
        }
        DateOrder order = ordered == null ? null : ordered.shownOrder();
        if (date.hasPoints() && order != DateOrder.MDY) {
            return date.in(DateOrder.DMY);
        }
        if (ordered == null || order == null || (date.hasPoints() && !ordered.hasPoints())) {
            throw new InvalidInputException(date + " " + date.readings()
                    + "; pass --date-order dmy or --date-order mdy, or " + WrittenDate.FIX);
        }
        return date.in(order);
    }

    private WrittenDate agree(WrittenDate date) {
        DateOrder shown = date.shownOrder();
        if (shown != null) {
            if (options.order() != null && shown != options.order()) {
                throw new InvalidInputException(date + " has " + shown.describe() + ", but --date-order is "
                        + options.order() + "; correct one of them");
            }
            if (ordered != null && shown != ordered.shownOrder()) {
                throw new InvalidInputException(date + " has " + shown.describe() + ", but " + ordered
                        + " has not; write all dates in one way");
            }
            ordered = ordered == null ? date : ordered;
        }
        agreeOnOffset(date);
        return date;
    }

    /** A user may type dates in another order than a program exports them, so those in options settle only this. */
    private void agreeOnOffset(WrittenDate date) {
        if (date.offset() != null) {
            if (zoned != null && !date.offset().equals(zoned.offset())) {
                throw new InvalidInputException(Words.and(List.of(withZone(date), withZone(zoned)))
                        + "; a plan has one clock, so give all dates as the plant's clock shows them, without offsets");
            }
            zoned = zoned == null ? date : zoned;
        }
    }

    private static String withZone(WrittenDate date) {
        Duration offset = Objects.requireNonNull(date.offset());
        int minutes = offset.abs().toMinutesPart();
        return date + " is in UTC" + (offset.isNegative() ? "-" : "+")
                + offset.abs().toHours() + (minutes == 0 ? "" : (minutes < 10 ? ":0" : ":") + minutes);
    }

    private static boolean isBound(Moment moment) {
        return moment == Moment.RELEASE || moment == Moment.READY;
    }

    private static BigDecimal kept(BigDecimal time, Moment moment) {
        return isBound(moment) ? time.max(BigDecimal.ZERO) : time;
    }
}
