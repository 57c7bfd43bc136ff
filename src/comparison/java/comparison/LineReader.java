package comparison;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import comparison.Line.Buffers;
import comparison.Line.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the JSON of generate.py and of {@code flowshop generate}, and refuses the rules that the models lack. */
final class LineReader {
    private static final int[][][] NO_SETUPS = {};

    private LineReader() {}

    static Line read(Path file) throws IOException {
        JsonElement top = JsonParser.parseString(Files.readString(file));
        return top.getAsJsonObject().has("times")
                ? matrix(object(top, "name", "times"))
                : withRules(object(top, "name", "machines", "jobs", "setups", "buffers"));
    }

    private static Line matrix(JsonObject top) {
        List<Job> jobs = top.getAsJsonArray("times").asList().stream()
                .map(row -> new Job(times(row), Job.NEVER, 1))
                .toList();
        return new Line(top.get("name").getAsString(), jobs, Buffers.UNLIMITED, NO_SETUPS);
    }

    private static Line withRules(JsonObject top) {
        List<Job> jobs = new ArrayList<>();
        List<JsonElement> names = new ArrayList<>();
        for (JsonElement element : top.getAsJsonArray("jobs")) {
            JsonObject job = object(element, "name", "times", "due", "weight");
            names.add(job.get("name"));
            jobs.add(new Job(
                    times(job.get("times")),
                    job.has("due") ? whole(job.get("due")) : Job.NEVER,
                    job.has("weight") ? whole(job.get("weight")) : 1));
        }
        String buffers = top.has("buffers") ? top.get("buffers").getAsString() : "unlimited";
        List<JsonElement> machines = top.getAsJsonArray("machines").asList();
        if (!machines.stream().allMatch(JsonElement::isJsonPrimitive)) {
            throw new IllegalArgumentException("machines must be plain names");
        }
        return new Line(
                top.get("name").getAsString(),
                jobs,
                Buffers.valueOf(buffers.toUpperCase(Locale.ROOT).replace('-', '_')),
                top.has("setups") ? setups(top.getAsJsonArray("setups"), machines, names) : NO_SETUPS);
    }

    private static int[][][] setups(JsonArray list, List<JsonElement> machines, List<JsonElement> jobs) {
        int[][][] setups = new int[machines.size()][jobs.size() + 1][jobs.size()];
        for (JsonElement element : list) {
            JsonObject setup = object(element, "machine", "from", "to", "time");
            int from = setup.get("from").isJsonNull() ? jobs.size() : jobs.indexOf(setup.get("from"));
            int to = jobs.indexOf(setup.get("to"));
            setups[machines.indexOf(setup.get("machine"))][from][to] = whole(setup.get("time"));
        }
        return setups;
    }

    static JsonObject object(JsonElement element, String... known) {
        JsonObject object = element.getAsJsonObject();
        if (!Set.of(known).containsAll(object.keySet())) {
            throw new IllegalArgumentException("found the keys " + object.keySet() + ", knows only " + List.of(known));
        }
        return object;
    }

    private static int[] times(JsonElement row) {
        return row.getAsJsonArray().asList().stream()
                .mapToInt(LineReader::whole)
                .toArray();
    }

    private static int whole(JsonElement number) {
        return number.getAsBigDecimal().intValueExact();
    }
}
