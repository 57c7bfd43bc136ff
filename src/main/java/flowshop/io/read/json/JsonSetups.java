package flowshop.io.read.json;

import flowshop.io.read.ReadOptions;
import flowshop.io.read.setup.SetupFile;
import flowshop.model.Setup;
import flowshop.model.SetupList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads setups from JSON. */
public final class JsonSetups {
    private static final List<String> KEYS = List.of("from", "to", "time", "machine");
    private static final List<String> FILE_KEYS = List.of("setups", DataFrame.KEY);
    private static final String EXAMPLE = "{\"from\": \"red\", \"to\": \"white\", \"time\": 15}";

    /** What a setup may take of the text, beyond the limit for the rest of an instance: enough for any indentation. */
    private static final int BYTES_PER_SETUP = 256;

    private JsonSetups() {}

    /** A file holds the list, bare or under the key that it has in an instance, or else a frame. */
    public static SetupFile readFile(JsonCursor json, ReadOptions options) throws IOException {
        if (!json.isObject()) {
            return fileOf(read(json), json);
        }
        SetupFile file = fileOf(List.of(), json);
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(FILE_KEYS, seen); key != null; key = json.nextKey(FILE_KEYS, seen)) {
            if (seen.containsAll(FILE_KEYS)) {
                throw json.error("there are both \"setups\" and \"frame\"; keep one");
            }
            file = key.equals(DataFrame.KEY) ? new DataFrame(json).readSetups(options) : fileOf(read(json), json);
        }
        return file;
    }

    static List<Setup> read(JsonCursor json) throws IOException {
        json.expect(json.isList(), "a list like [" + EXAMPLE + "]");
        SetupList.Builder setups = new SetupList.Builder();
        while (json.nextItem()) {
            json.expect(json.isObject(), "a setup like " + EXAMPLE);
            readSetup(json, setups);
            json.allowBytes(BYTES_PER_SETUP);
        }
        return setups.build();
    }

    private static SetupFile fileOf(List<Setup> setups, JsonCursor json) {
        return new SetupFile(json.input().source(), setups, json.units());
    }

    private static void readSetup(JsonCursor json, SetupList.Builder setups) throws IOException {
        String from = null;
        String to = null;
        BigDecimal time = null;
        String machine = null;
        List<String> seen = new ArrayList<>(KEYS.size());
        for (String key = json.nextKey(KEYS, seen); key != null; key = json.nextKey(KEYS, seen)) {
            switch (key) {
                case "from" -> from = json.isNull() ? null : json.name();
                case "to" -> to = json.name();
                case "time" -> time = json.isWhole() ? BigDecimal.valueOf(json.whole()) : json.notNegative();
                default -> machine = json.isNull() ? null : json.name();
            }
        }
        if (!seen.contains("from")) {
            throw json.error("the setup has no \"from\"; name a family, or write null for the first job's setup");
        }
        if (to == null || time == null) {
            throw json.error("the setup has no " + (to == null ? "\"to\"" : "\"time\"") + "; write it like " + EXAMPLE);
        }
        Setup setup = new Setup(from, to, time, machine);
        json.check(() -> setups.add(setup));
    }
}
