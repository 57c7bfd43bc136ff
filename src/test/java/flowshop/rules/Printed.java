package flowshop.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import flowshop.io.write.JsonWriter;
import flowshop.io.write.Report;
import flowshop.io.write.Sink;
import flowshop.search.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A JSON object of a result, as a user's script would read it. */
record Printed(Map<?, ?> fields) {
    static Printed of(Result result) {
        return parse(json(result));
    }

    static String json(Result result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Sink out = new Sink(bytes);
        new JsonWriter(out).result(Report.ofGivenOrder(result, 0));
        out.flush();
        return bytes.toString(UTF_8);
    }

    static Printed parse(String json) {
        try {
            return new Printed(
                    JSON.std.with(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS).mapFrom(json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(String key) {
        return fields.get(key) != null;
    }

    String text(String key) {
        return field(key).toString();
    }

    BigDecimal number(String key) {
        return new BigDecimal(text(key));
    }

    /** For the keys that are printed only where the line has their rule. */
    BigDecimal numberOrZero(String key) {
        return has(key) ? number(key) : BigDecimal.ZERO;
    }

    List<String> texts(String key) {
        return ((List<?>) field(key)).stream().map(Object::toString).toList();
    }

    List<Printed> rows(String key) {
        return ((List<?>) field(key))
                .stream().map(row -> new Printed((Map<?, ?>) row)).toList();
    }

    List<Integer> order() {
        return texts("order").stream().map(Integer::valueOf).toList();
    }

    /** With stages: for each machine, its jobs. */
    List<List<Integer>> machineOrders() {
        return rows("stages").stream()
                .flatMap(stage -> stage.rows("machines").stream())
                .map(machine ->
                        machine.texts("sequence").stream().map(Plant::jobNumber).toList())
                .toList();
    }

    /** The value, or those of a list of objectives. */
    Score score() {
        return new Score(
                has("values")
                        ? object("values").fields().values().stream()
                                .map(value -> new BigDecimal(value.toString()))
                                .toList()
                        : List.of(number("value")));
    }

    Printed object(String key) {
        return new Printed((Map<?, ?>) field(key));
    }

    private Object field(String key) {
        return Objects.requireNonNull(fields.get(key), key);
    }
}
