package flowshop.io.write;

import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.model.Stages;
import flowshop.search.Result;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes results as JSON objects, each on one line, so that any number of them are JSON Lines. */
public final class JsonWriter {
    private static final long NANOS_PER_MICRO = 1_000;
    private static final int MICRO_DECIMALS = 6;

    private final Sink out;

    public JsonWriter(Sink out) {
        this.out = out;
    }

    public void result(Report report) {
        writeResult(new LinkedHashMap<>(), report);
    }

    /** The last line of a stream. */
    public void streamedResult(Report report) {
        writeResult(beginning("type", "result"), report);
    }

    /** The values are by the objectives' names, the first first. */
    public void improvement(int[] order, Map<String, BigDecimal> values, BigDecimal lowerBound, long nanos) {
        Map<String, @Nullable Object> fields = beginning("type", "improvement");
        fields.put("value", values.values().iterator().next());
        if (values.size() > 1) {
            fields.put("values", values);
        }
        fields.put("lower_bound", lowerBound);
        fields.put("seconds", seconds(nanos));
        fields.put("order", order);
        JsonOutput.line(fields, out);
    }

    /** A line of a batch, which names the instance's file unless that is null, for standard input. */
    public void batchResult(@Nullable String file, Report report) {
        writeResult(beginning("file", file), report);
    }

    /** The line of an instance that could not be solved. */
    public void batchError(@Nullable String file, String name, String message) {
        Map<String, @Nullable Object> fields = beginning("file", file);
        fields.put("name", name);
        fields.put("error", message);
        JsonOutput.line(fields, out);
    }

    /** An object that begins with this field, unless its value is null. */
    private static Map<String, @Nullable Object> beginning(String key, @Nullable String value) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (value != null) {
            fields.put(key, value);
        }
        return fields;
    }

    private void writeResult(Map<String, @Nullable Object> fields, Report report) {
        Instance instance = report.instance();
        Schedule schedule = report.schedule();
        Extras extras = Extras.of(instance);
        int[] order = schedule.order();
        fields.put("name", instance.name());
        fields.put("jobs", instance.jobs().size());
        fields.put("machines", instance.machines().size());
        putFigures(fields, report);
        Clock clock = extras.clock();
        if (clock != null) {
            fields.put("start", date(clock, BigDecimal.ZERO));
            fields.put("unit", clock.unit().toString());
            fields.put("end_at", date(clock, schedule.value(Objective.MAKESPAN)));
        }
        fields.put("sequence", names(instance, order));
        fields.put("order", order);
        if (extras.stages()) {
            fields.put("stages", JsonOutput.lazily(instance.stages().count(), stage -> stage(schedule, stage)));
        }
        if (extras.anyRule()) {
            fields.put(
                    "completions", JsonOutput.lazily(order.length, place -> completion(schedule, order[place], clock)));
        }
        fields.put("schedule", new JsonTimetable(schedule, extras));
        fields.put("algorithm", String.valueOf(report.algorithm()));
        fields.put("seed", report.seed());
        fields.put("threads", report.threads());
        fields.put("seconds", seconds(report.nanos()));
        JsonOutput.line(fields, out);
    }

    private static void putFigures(Map<String, @Nullable Object> fields, Report report) {
        Result result = report.result();
        fields.put("objective", result.objective().toString());
        fields.put("value", result.value());
        if (!result.tieBreakers().isEmpty()) {
            Map<String, BigDecimal> values = new LinkedHashMap<>();
            result.objectives()
                    .forEach(each ->
                            values.put(each.toString(), report.schedule().value(each)));
            fields.put("values", values);
        }
        fields.put("lower_bound", result.lowerBound());
        fields.put("gap", result.gap());
        fields.put("status", result.optimal() ? "optimal" : "feasible");
        fields.put("stop_reason", result.stopReason().toString());
        for (Objective figure : EnumSet.copyOf(report.figures())) {
            fields.put(figure.toString().replace('-', '_'), report.schedule().value(figure));
        }
    }

    private static List<String> names(Instance instance, int[] jobs) {
        return Arrays.stream(jobs)
                .mapToObj(job -> instance.jobs().get(job).name())
                .toList();
    }

    private static Map<String, @Nullable Object> stage(Schedule schedule, int stage) {
        Instance instance = schedule.instance();
        Stages stages = instance.stages();
        List<Object> machines = new ArrayList<>();
        for (int machine = stages.first(stage); machine < stages.end(stage); machine++) {
            Map<String, @Nullable Object> own =
                    beginning("name", instance.machines().get(machine).name());
            own.put("sequence", names(instance, schedule.order(machine)));
            machines.add(own);
        }
        Map<String, @Nullable Object> fields = beginning("name", stages.name(stage));
        fields.put("machines", machines);
        return fields;
    }

    private static Map<String, @Nullable Object> completion(Schedule schedule, int job, @Nullable Clock clock) {
        Job stated = schedule.instance().jobs().get(job);
        Map<String, @Nullable Object> fields = beginning("job", stated.name());
        fields.put("completion", schedule.completion(job));
        fields.put("due", stated.due());
        fields.put("lateness", schedule.lateness(job));
        if (clock != null) {
            fields.put("completion_at", date(clock, schedule.completion(job)));
            fields.put("due_at", date(clock, stated.due()));
        }
        return fields;
    }

    private static @Nullable String date(Clock clock, @Nullable BigDecimal time) {
        LocalDateTime date = Dates.ifAny(clock, time);
        return date == null ? null : Dates.iso(date);
    }

    private static BigDecimal seconds(long nanos) {
        return BigDecimal.valueOf(nanos / NANOS_PER_MICRO, MICRO_DECIMALS);
    }
}
