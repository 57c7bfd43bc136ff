package flowshop.io.read.json;

import flowshop.io.read.date.Moment;
import flowshop.model.Break;
import flowshop.model.Calendar;
import flowshop.model.Limits;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import flowshop.model.Shift;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** An entry of "machines": a name, or an object. Its moments can be asked for once the whole instance has been read. */
final class JsonMachine {
    static final List<String> KEYS =
            List.of("name", "ready", "breaks", "shifts", "pause", "min_wait", "max_wait", "count", "stage");

    private String name;
    private int count = 1;
    private Supplier<BigDecimal> ready = () -> BigDecimal.ZERO;
    private Supplier<List<Break>> breaks = List::of;
    private List<Shift> shifts = List.of();
    private MachineRules rules = MachineRules.NONE;

    private JsonMachine(String name) {
        this.name = name;
    }

    static JsonMachine read(JsonCursor json, JsonMoments moments) throws IOException {
        int number = json.itemNumber();
        json.check(() -> Limits.checkSize(1, number));
        if (!json.isObject()) {
            return new JsonMachine(json.name());
        }
        JsonMachine machine = new JsonMachine(Integer.toString(number));
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(KEYS, seen); key != null; key = json.nextKey(KEYS, seen)) {
            if (!json.isNull()) {
                machine.readValue(key, json, moments);
            }
        }
        return machine;
    }

    private void readValue(String key, JsonCursor json, JsonMoments moments) throws IOException {
        switch (key) {
            case "name" -> name = json.name();
            case "ready" -> ready = moments.read(Moment.READY);
            case "breaks" -> breaks = moments.readBreaks();
            case "shifts" -> shifts = moments.readShifts();
            case "pause" -> rules = rules.withPauses(json.truth());
            case "min_wait" -> rules = rules.withMinWait(json.notNegative());
            case "max_wait" -> rules = rules.withMaxWait(json.notNegative());
            case "stage" -> rules = rules.withStage(json.name());
            default -> count = readCount(json);
        }
    }

    private static int readCount(JsonCursor json) throws IOException {
        String expected = "a whole number from 1 to " + Limits.MACHINES;
        json.expect(json.isTime(), expected);
        BigDecimal count = json.count();
        json.expect(count.signum() > 0 && count.scale() <= 0 && count.longValue() <= Limits.MACHINES, expected);
        return count.intValue();
    }

    String name() {
        return name;
    }

    int count() {
        return count;
    }

    Machine machine() {
        return new Machine(name, ready.get());
    }

    MachineRules rules() {
        return rules.withCalendar(new Calendar(shifts, breaks.get()));
    }
}
