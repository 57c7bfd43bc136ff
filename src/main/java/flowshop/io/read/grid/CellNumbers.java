package flowshop.io.read.grid;

import flowshop.io.read.label.Label;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.number.DecimalMark;
import flowshop.io.read.number.Durations;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.number.TimeWithUnit;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import flowshop.model.InvalidInputException;
import flowshop.model.Limits;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one table as numbers. It settles what 1,250 means there, and notes what it assumes. */
public final class CellNumbers {
    private static final String SKIP_FIX = "write a time like 12 or 6.5, or leave the cell empty to skip the machine";

    private static final String TIME_FIX = "write it like 12, 6.5 or 1:30:00";
    private static final BigDecimal SECONDS_PER_MINUTE = BigDecimal.valueOf(60);

    /** What each time of a view is multiplied by. */
    public interface Factors {
        BigDecimal of(int row, int column);
    }

    private final Table table;
    private final StatedUnits units;
    private @Nullable DecimalMark mark;

    /** The mark that the last number had, and that the next is tried with first. */
    private DecimalMark usualMark = DecimalMark.POINT;

    /** The table's cells are the evidence for the decimal mark, unless that is given. */
    public CellNumbers(Table table, @Nullable DecimalMark mark, StatedUnits units) {
        this.table = table;
        this.mark = mark;
        this.units = units;
    }

    public StatedUnits units() {
        return units;
    }

    /** All cells of a view of the table, row by row, with a note if some are empty. */
    public Decimals times(Table view) {
        return times(view, (_, _) -> BigDecimal.ONE, _ -> false);
    }

    /** The same, with each time multiplied before it is converted. A machine with alternatives needs no such note. */
    public Decimals times(Table view, Factors factors, IntPredicate hasAlternatives) {
        Decimals times = new Decimals();
        int empty = 0;
        String firstEmpty = "";
        String firstLook = "";
        for (int row = 0; row < view.rows(); row++) {
            for (int column = 0; column < view.columns(); column++) {
                if (!addTime(view, row, column, factors.of(row, column), times)
                        && !hasAlternatives.test(column)
                        && empty++ == 0) {
                    firstEmpty = view.place(row, column);
                    firstLook = view.isEmpty(row, column) ? "empty" : "a dash";
                }
            }
        }
        if (empty > 0) {
            view.origin()
                    .note(firstEmpty + " is " + firstLook + (empty > 1 ? ", like " + (empty - 1) + " more" : "")
                            + ", so the job skips that machine; write 0 if it queues there");
        }
        return times;
    }

    /** Appends the cell's time, multiplied and converted, and returns whether there is one. */
    public boolean addTime(Table view, int row, int column, BigDecimal factor, Decimals times) {
        if (!units.converts()
                && factor.compareTo(BigDecimal.ONE) == 0
                && (units.unit() == null || !view.meaning(column).unit().isRate())) {
            long whole = view.whole(row, column);
            if (whole != Grid.NOT_WHOLE) {
                times.add(whole);
                return true;
            }
            BigDecimal plain = view.plain(row, column, usualMark);
            if (plain != null && needsNoCheck(plain)) {
                times.add(plain);
                return true;
            }
        }
        String fix = view.separator() == Grid.SPACES ? TIME_FIX : SKIP_FIX;
        BigDecimal time =
                view.isBlank(row, column) ? null : checkSign(time(view, row, column, factor, fix), view, row, column);
        times.add(time);
        return time != null;
    }

    /** The cell's time, which must be 0 or more, or null for an empty cell. */
    public @Nullable BigDecimal notNegative(Table view, int row, int column) {
        return checkSign(signed(view, row, column), view, row, column);
    }

    /** The cell's time, or null for an empty cell. */
    public @Nullable BigDecimal signed(Table view, int row, int column) {
        String fix = switch (view.role(column)) {
            case RELEASE, DUE -> TIME_FIX + ", or as a date with its year, like 2027-01-04";
            case MAX_WAIT -> TIME_FIX + ", or leave the cell empty for no limit";
            default -> TIME_FIX;
        };
        return time(view, row, column, BigDecimal.ONE, fix);
    }

    /** The cell's number of things, 0 or more, or null for an empty cell. A unit may follow it: "20 pcs". */
    public @Nullable BigDecimal count(Table view, int row, int column) {
        String text = Spelling.narrow(view.text(row, column));
        if (text.isEmpty()) {
            return null;
        }
        view.refuseFault(row, column);
        int letter = IntStream.range(0, text.length())
                .filter(at -> Character.isLetter(text.charAt(at)))
                .findFirst()
                .orElse(0);
        String digits = letter > 0 && LabelUnit.ofWhole(text.substring(letter)).isForeign()
                ? Words.strip(text.substring(0, letter))
                : text;
        return checkSign(placedNumber(view, row, column, digits), view, row, column);
    }

    /** The cell's number as it is written, whatever its unit; 0 if it holds none. It makes no note on units. */
    public double approximate(Table view, int row, int column) {
        long whole = view.whole(row, column);
        if (whole != Grid.NOT_WHOLE) {
            return (double) whole;
        }
        String text = Spelling.narrow(view.text(row, column));
        return Numbers.isNumber(text) ? placedNumber(view, row, column, text).doubleValue() : 0;
    }

    private BigDecimal placedNumber(Table view, int row, int column, String text) {
        try {
            return number(view, row, column, text, "write it like 12 or 6.5");
        } catch (InvalidInputException refusal) {
            throw view.error(row, column, String.valueOf(refusal.getMessage()));
        }
    }

    /** Whether a time that was read with the usual mark is well within the limits, and cannot hold thousands. */
    private boolean needsNoCheck(BigDecimal time) {
        return Numbers.isOrdinaryTime(time) && (time.scale() != Numbers.GROUP || mark == usualMark);
    }

    private static @Nullable BigDecimal checkSign(@Nullable BigDecimal number, Table view, int row, int column) {
        if (number != null && number.signum() < 0) {
            throw view.error(row, column, Words.quote(view.text(row, column)) + " is negative; it must be 0 or more");
        }
        return number;
    }

    private @Nullable BigDecimal time(Table view, int row, int column, BigDecimal factor, String fix) {
        String text = Spelling.narrow(view.text(row, column));
        if (text.isEmpty()) {
            return null;
        }
        view.refuseFault(row, column);
        Label label = view.meaning(column);
        try {
            TimeWithUnit stated = TimeWithUnit.of(text);
            BigDecimal number = number(view, row, column, stated == null ? text : stated.number(), fix);
            UnitOfTime unit = view.unitOf(row, column);
            if (label.unit().isRate() && unit != null) {
                return units.atRate(factor, number, unit);
            }
            if (stated != null) {
                unit = stated.unit();
                units.admit(text, unit);
            } else if (Durations.isWrittenAsOne(text)) {
                number = seconds(text, number, label);
                unit = UnitOfTime.SECOND;
            }
            return units.convert(Limits.checkNumber(number.multiply(factor)), unit);
        } catch (InvalidInputException refusal) {
            throw view.error(row, column, String.valueOf(refusal.getMessage()));
        }
    }

    /** The seconds of a duration, given those that it has as h:mm or h:mm:ss. Its label may say that it is mm:ss. */
    private BigDecimal seconds(String text, BigDecimal asHours, Label label) {
        boolean isShort = Durations.lacksSeconds(text);
        LabelUnit.Kind kind = label.unit().kind();
        if (kind == LabelUnit.Kind.MINUTES_AND_SECONDS || kind == LabelUnit.Kind.HOURS_AND_MINUTES) {
            units.admitSeconds();
            return isShort && kind == LabelUnit.Kind.MINUTES_AND_SECONDS
                    ? asHours.divideToIntegralValue(SECONDS_PER_MINUTE)
                    : asHours;
        }
        boolean mayBeTimeOfDay = label.role().describesJob() && text.indexOf(' ') < 0;
        units.admitDuration(text, asHours, label.unit().time() == UnitOfTime.HOUR || !(isShort || mayBeTimeOfDay));
        return asHours;
    }

    /** {@code text} is the cell's, without a unit. A refusal has no place yet. */
    private BigDecimal number(Table view, int row, int column, String text, String fix) {
        BigDecimal stored = view.stored(row, column);
        if (stored != null && Numbers.isNumber(text)) {
            return Limits.checkNumber(stored);
        }
        if (mark == null && Numbers.isInDoubt(text)) {
            mark = settle(text, view.place(row, column));
        }
        BigDecimal number = Numbers.require(text, Objects.requireNonNullElse(mark, DecimalMark.POINT), fix);
        if (!Durations.isWrittenAsOne(text)) {
            usualMark = Objects.requireNonNullElse(Numbers.markOf(text), Objects.requireNonNullElse(mark, usualMark));
        }
        return number;
    }

    /** By the other numbers if they agree. Else a point is a decimal mark, and so is a comma between semicolons. */
    private DecimalMark settle(String text, String place) {
        DecimalMark own = text.indexOf('.') >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        boolean semicolons = table.separator() == ';';
        boolean usual = own == DecimalMark.POINT && !semicolons;
        Set<DecimalMark> seen = marksSeen(usual);
        if (seen.equals(Set.of(own)) || (seen.isEmpty() && usual)) {
            return own;
        }
        if (seen.size() > 1 || (seen.isEmpty() && own == DecimalMark.COMMA && !semicolons)) {
            throw new InvalidInputException(Words.quote(text) + " may be " + value(text, own) + " or "
                    + value(text, own.other()) + "; pass --decimal-mark " + own + " for the first, or "
                    + "--decimal-mark " + own.other() + " for the second");
        }
        DecimalMark assumed = seen.isEmpty() ? own : own.other();
        table.origin()
                .note(place + ": " + Words.quote(text) + " was read as " + value(text, assumed) + "; for "
                        + value(text, assumed.other()) + ", pass --decimal-mark " + assumed.other());
        return assumed;
    }

    /** The marks that the table's numbers give away. Where a point needs no evidence, none is sought. */
    private Set<DecimalMark> marksSeen(boolean pointIsGranted) {
        Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
        Table numeric =
                table.keepColumns(column -> !table.role(column).namesRows() && table.role(column) != Role.FAMILY);
        for (int row = 0; row < numeric.rows(); row++) {
            for (int column = 0; column < numeric.columns(); column++) {
                boolean skip = numeric.whole(row, column) != Grid.NOT_WHOLE
                        || numeric.stored(row, column) != null
                        || (pointIsGranted && numeric.plain(row, column, DecimalMark.POINT) != null);
                String text = skip ? "" : numeric.text(row, column);
                DecimalMark shown = Numbers.markOf(text);
                if (shown != null && !seen.contains(shown) && Numbers.isNumber(text)) {
                    seen.add(shown);
                }
            }
        }
        return seen;
    }

    private static String value(String text, DecimalMark mark) {
        return Numbers.require(text, mark, "write it like 12 or 6.5").toPlainString();
    }
}
