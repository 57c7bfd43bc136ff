package comparison;

import static comparison.LineReader.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import comparison.OpenHours.Stretch;
import comparison.Plant.Changeover;
import comparison.Plant.Job;
import comparison.Plant.Machine;
import comparison.Plant.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads flowshop's JSON with named jobs and machines, in whole numbers. Only the start may be a date. */
final class PlantReader {
    private static final String[] TOP_KEYS =
            "name machines jobs setups buffers fixed unit start shifts breaks meta".split(" ");
    private static final String[] MACHINE_KEYS =
            "name count stage ready shifts breaks pause min_wait max_wait".split(" ");
    private static final String[] JOB_KEYS = "name times family setup release due weight min_wait max_wait".split(" ");
    private static final Map<String, Duration> UNITS = Map.of(
            "s",
            Duration.ofSeconds(1),
            "min",
            Duration.ofMinutes(1),
            "h",
            Duration.ofHours(1),
            "d",
            Duration.ofDays(1));

    private final JsonObject top;
    private final List<JsonObject> entries = new ArrayList<>();
    private final List<Machine> machines = new ArrayList<>();
    private final List<Integer> entryOfMachine = new ArrayList<>();
    private final List<String> jobNames = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();

    private PlantReader(JsonObject top) {
        this.top = top;
    }

    static Plant read(Path file) throws IOException {
        return new PlantReader(object(JsonParser.parseString(Files.readString(file)), TOP_KEYS)).plant();
    }

    private Plant plant() {
        list(top, "machines").forEach(this::addMachines);
        list(top, "jobs").forEach(job -> addJob(object(job, JOB_KEYS)));
        Map<Changeover, Long> changeovers = new HashMap<>();
        for (JsonElement element : list(top, "setups")) {
            JsonObject setup = object(element, "machine", "from", "to", "time");
            changeovers.put(
                    new Changeover(text(setup, "machine", null), text(setup, "from", null), text(setup, "to", null)),
                    number(setup.get("time"), 0));
        }
        boolean blocking = text(top, "buffers", "").equals("blocking");
        return new Plant(text(top, "name", ""), machines, jobs, changeovers, fixed(), blocking);
    }

    private void addMachines(JsonElement element) {
        JsonObject entry = element.isJsonObject() ? object(element, MACHINE_KEYS) : new JsonObject();
        String name = element.isJsonObject() ? text(entry, "name", "") : element.getAsString();
        boolean joins = entry.has("stage")
                && !entries.isEmpty()
                && entry.get("stage").equals(entries.get(entries.size() - 1).get("stage"));
        int stage = machines.isEmpty() ? 0 : machines.get(machines.size() - 1).stage() + (joins ? 0 : 1);
        boolean pauses = !entry.has("pause") || entry.get("pause").getAsBoolean();
        long count = number(entry.get("count"), 1);
        for (int copy = 1; copy <= count; copy++) {
            String own = count == 1 ? name : name + " " + copy;
            machines.add(new Machine(own, name, stage, number(entry.get("ready"), 0), pauses, hours(entry)));
            entryOfMachine.add(entries.size());
        }
        entries.add(entry);
    }

    private OpenHours hours(JsonObject entry) {
        Duration unit = UNITS.get(text(top, "unit", "min"));
        List<Stretch> shifts = new ArrayList<>();
        for (JsonElement shift : list(entry.has("shifts") ? entry : top, "shifts")) {
            shifts.addAll(OpenHours.shift(shift.getAsString(), LocalDateTime.parse(text(top, "start", "")), unit));
        }
        List<Stretch> breaks = Stream.concat(list(top, "breaks").stream(), list(entry, "breaks").stream())
                .map(stop -> object(stop, "from", "to"))
                .map(stop -> new Stretch(number(stop.get("from"), 0), number(stop.get("to"), 0)))
                .toList();
        return new OpenHours(shifts, Duration.ofDays(7).dividedBy(unit), breaks);
    }

    private void addJob(JsonObject job) {
        TreeMap<Integer, List<Integer>> usable = new TreeMap<>();
        for (int machine = 0; machine < machines.size(); machine++) {
            if (cell(job, "times", machine, -1) >= 0) {
                usable.computeIfAbsent(machines.get(machine).stage(), stage -> new ArrayList<>())
                        .add(machine);
            }
        }
        List<List<Task>> route = new ArrayList<>();
        for (List<Integer> stage : usable.values()) {
            int step = route.size();
            route.add(stage.stream()
                    .map(machine -> task(job, step, machine, step == usable.size() - 1))
                    .toList());
        }
        jobNames.add(text(job, "name", ""));
        jobs.add(new Job(
                text(job, "family", text(job, "name", "")),
                number(job.get("release"), 0),
                number(job.get("due"), Plant.UNLIMITED),
                number(job.get("weight"), 1),
                route));
    }

    private Task task(JsonObject job, int step, int machine, boolean isLast) {
        JsonObject entry = entries.get(entryOfMachine.get(machine));
        long least = cell(job, "min_wait", machine, number(entry.get("min_wait"), 0));
        long most = text(top, "buffers", "").equals("no-wait")
                ? least
                : cell(job, "max_wait", machine, number(entry.get("max_wait"), Plant.UNLIMITED));
        long time = cell(job, "times", machine, 0);
        long setup = cell(job, "setup", machine, 0);
        return new Task(jobs.size(), step, machine, time, setup, isLast ? 0 : least, isLast ? Plant.UNLIMITED : most);
    }

    /** Which machine of a stage a fixed job gets is no matter of optimising, so the file's meta must say it. */
    private List<List<Integer>> fixed() {
        boolean staged = machines.stream().map(Machine::stage).distinct().count() < machines.size();
        if (staged && !list(top, "fixed").isEmpty() && !top.has("meta")) {
            throw new IllegalArgumentException("with stages, \"meta\" must list the fixed jobs of each machine");
        }
        return machines.stream()
                .map(machine -> staged && top.has("meta")
                        ? list(top.getAsJsonObject("meta"), machine.name())
                        : list(top, "fixed"))
                .map(names -> names.stream()
                        .map(name -> jobNames.indexOf(name.getAsString()))
                        .toList())
                .toList();
    }

    private long cell(JsonObject job, String key, int machine, long usual) {
        return job.has(key) ? number(list(job, key).get(entryOfMachine.get(machine)), usual) : usual;
    }

    private static List<JsonElement> list(JsonObject object, String key) {
        return object.has(key) ? object.getAsJsonArray(key).asList() : List.of();
    }

    private static String text(JsonObject object, String key, String usual) {
        return object.has(key) && !object.get(key).isJsonNull()
                ? object.get(key).getAsString()
                : usual;
    }

    private static long number(JsonElement element, long usual) {
        return element == null || element.isJsonNull()
                ? usual
                : element.getAsBigDecimal().longValueExact();
    }
}
