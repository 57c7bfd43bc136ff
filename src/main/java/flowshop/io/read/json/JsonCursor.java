package flowshop.io.read.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.number.Durations;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.number.PlainNumber;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.number.TimeWithUnit;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.PassingBytes;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import flowshop.model.InvalidInputException;
import flowshop.model.UnitOfTime;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A cursor in one JSON value. Each method expects the token it stands on, and its refusal names line and field. */
public final class JsonCursor {
    /** Free for the caller in any object. */
    static final String META = "meta";

    public interface Reading<T> {
        T from(JsonCursor json) throws IOException;
    }

    private final Input input;
    private final JsonParser parser;
    private final int firstLine;
    private final @Nullable PassingBytes passing;
    private StatedUnits units;

    JsonCursor(Input input, JsonParser parser, int firstLine, @Nullable PassingBytes passing) {
        this.input = input;
        this.parser = parser;
        this.firstLine = firstLine;
        this.passing = passing;
        units = new StatedUnits(input::note, null);
    }

    Input input() {
        return input;
    }

    StatedUnits units() {
        return units;
    }

    /** Says what the plain numbers count, which times that have a unit of their own are converted to. */
    void countIn(@Nullable UnitOfTime unit) {
        if (units.hasDurations() && units.unit() != unit) {
            throw error("times like \"1:30:00\" come before the \"unit\"; put that key first");
        }
        units = units.hasDurations() ? units : new StatedUnits(input::note, unit);
    }

    /** Lets the value be this much longer than the limit on bytes. */
    void allowBytes(int bytes) {
        if (passing != null) {
            passing.allow(bytes);
        }
    }

    boolean isList() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    boolean isText() {
        return parser.hasToken(JsonToken.VALUE_STRING);
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    /** Refuses the value, saying what was expected instead, unless it is as it should be. */
    void expect(boolean isRight, String expected) throws IOException {
        if (!isRight) {
            String found = isList()
                    ? "a list"
                    : isObject()
                            ? "an object"
                            : isText()
                                    ? "the text " + Words.quote(parser.getText())
                                    : Words.shorten(String.valueOf(parser.getText()));
            throw error("found " + found + "; write " + expected);
        }
    }

    /** The list that the cursor stands on, of machines or of strings that name jobs. */
    <T> List<T> listOf(Class<T> type, Reading<T> item) throws IOException {
        return JsonBinding.listOf(type, item, this, parser);
    }

    /** The number, from 1, that the value has in its list. */
    int itemNumber() {
        JsonStreamContext context = parser.getParsingContext();
        return (isList() || isObject() ? context.getParent() : context).getCurrentIndex() + 1;
    }

    /** In a list, moves to the next item, and returns false at the end. */
    boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** In an object, moves to the next value and returns its key, or null at the end. Adds the key to those seen. */
    @Nullable
    String nextKey(List<String> known, Collection<String> seen) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (!known.contains(key) && !key.equals(META)) {
                throw error(JsonMessages.unknownKey(key, known));
            }
            if (seen.contains(key)) {
                throw error("the key " + Words.quote(key) + " stands twice; keep one");
            }
            seen.add(key);
            parser.nextToken();
            if (!key.equals(META)) {
                return key;
            }
            parser.skipChildren();
        }
        return null;
    }

    String text() throws IOException {
        return parser.getText();
    }

    /** A name, which may be written as a number. */
    String name() throws IOException {
        boolean isName = isText() || parser.currentToken().isNumeric();
        expect(isName && parser.getTextLength() > 0, "a name like \"A\"");
        return parser.getText();
    }

    /** A time: a number, also in quotes, or a text like "1:30:00" or "12 min". */
    BigDecimal signed() throws IOException {
        String text = Spelling.narrow(Words.strip(parser.getText()));
        if (isText()) {
            check(() -> Numbers.refuseDate(text));
        }
        expect(isTime(), "a number like 12 or 6.5");
        return checked(() -> units.read(text, "write it like 12 or 6.5, or null for none"));
    }

    /** Whether the value is written as {@link #signed} takes it. */
    boolean isTime() throws IOException {
        if (!isText()) {
            return parser.currentToken().isNumeric();
        }
        String text = Spelling.narrow(Words.strip(parser.getText()));
        boolean isShortDuration = Durations.isWrittenAsOne(text) && Durations.lacksSeconds(text);
        return !isShortDuration && (Numbers.isNumber(text) || TimeWithUnit.of(text) != null);
    }

    boolean truth() throws IOException {
        expect(parser.currentToken().isBoolean(), "true or false");
        return parser.getBooleanValue();
    }

    /** A number of things, 0 or more, which has no unit. */
    BigDecimal count() throws IOException {
        expect(
                !isText() || !(Durations.isWrittenAsOne(text()) || TimeWithUnit.of(text()) != null),
                "a number like 12 or 6.5");
        return notNegative();
    }

    BigDecimal notNegative() throws IOException {
        BigDecimal number = signed();
        if (number.signum() < 0) {
            throw error(Words.shorten(parser.getText()) + " is negative; it must be 0 or more");
        }
        return number;
    }

    /** Whether the value is a whole number, 0 or more, that {@link #whole} gives without making an object. */
    boolean isWhole() throws IOException {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                && parser.getTextLength() <= PlainNumber.LONG_DIGITS
                && parser.getLongValue() >= 0;
    }

    long whole() throws IOException {
        return parser.getLongValue();
    }

    /** Appends a time, or a skip for null. */
    void addTime(Decimals times) throws IOException {
        if (isWhole()) {
            times.add(whole());
        } else {
            BigDecimal time = parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) ? PlainNumber.read(parser.getText()) : null;
            times.add(isNull() || (time != null && Numbers.isOrdinaryTime(time)) ? time : notNegative());
        }
    }

    /** The source, and the line of the token. */
    String place() {
        return input.source() + ", " + line(parser.currentTokenLocation());
    }

    InvalidInputException error(String complaint) {
        return here().apply(new InvalidInputException(complaint));
    }

    /** What puts the present line and field before a refusal, also once the cursor has moved on. */
    UnaryOperator<InvalidInputException> here() {
        String field = JsonMessages.path(parser.getParsingContext());
        String place = line(parser.currentTokenLocation()) + (field.isEmpty() ? "" : ", " + field);
        return refusal -> input.error(place, String.valueOf(refusal.getMessage()));
    }

    /** Runs a step that the model may refuse, and adds this place to its complaint. */
    void check(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException refusal) {
            throw error(String.valueOf(refusal.getMessage()));
        }
    }

    /** Like {@link #check}, for a step with a result. */
    <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            throw here().apply(refusal);
        }
    }

    /** Runs a step on the whole value that the model may refuse, and adds the value's first line to its complaint. */
    <T> T checkedWhole(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            throw refusal.at(input.source() + ", instance at line " + firstLine);
        }
    }

    InvalidInputException syntaxError(JsonProcessingException broken) {
        JsonLocation location = Objects.requireNonNullElse(broken.getLocation(), parser.currentLocation());
        return input.error(line(location) + ", column " + location.getColumnNr(), JsonMessages.explain(broken));
    }

    private String line(JsonLocation location) {
        return "line " + (firstLine + Math.max(location.getLineNr(), 1) - 1);
    }
}
