package flowshop.io.write;

import flowshop.io.read.date.ShiftText;
import flowshop.model.Break;
import flowshop.model.Buffers;
import flowshop.model.Calendar;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import flowshop.model.Setup;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes any instance as the JSON that reads back to the same problem. Keys that have their default are left out. */
public final class InstanceJson {
    private InstanceJson() {}

    public static void write(Instance instance, Sink out) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", instance.name());
        if (instance.unit() != null) {
            fields.put("unit", instance.unit().toString());
        }
        Clock clock = instance.clock();
        if (clock != null) {
            fields.put(
                    "start",
                    clock.start().equals(clock.start().withNano(0))
                            ? Dates.iso(clock.start())
                            : clock.start().toString());
        }
        putCalendar(instance, instance.calendar(), fields);
        fields.put("machines", JsonOutput.lazily(instance.machines().size(), machine -> machine(instance, machine)));
        fields.put("jobs", JsonOutput.lazily(instance.jobs().size(), job -> job(instance, job)));
        if (instance.buffers() != Buffers.UNLIMITED) {
            fields.put("buffers", instance.buffers().toString());
        }
        if (instance.fixed().length > 0) {
            fields.put(
                    "fixed",
                    Arrays.stream(instance.fixed())
                            .mapToObj(job -> instance.jobs().get(job).name())
                            .toList());
        }
        if (!instance.setups().isEmpty()) {
            fields.put(
                    "setups",
                    JsonOutput.lazily(
                            instance.setups().size(),
                            setup -> setup(instance.setups().get(setup))));
        }
        JsonOutput.line(fields, out);
    }

    /** With null for a skip. */
    static List<@Nullable BigDecimal> times(Instance instance, int job) {
        return byMachine(instance, machine -> instance.time(job, machine));
    }

    private static List<@Nullable BigDecimal> byMachine(Instance instance, IntFunction<@Nullable BigDecimal> entry) {
        List<@Nullable BigDecimal> entries = new ArrayList<>();
        for (int machine = 0; machine < instance.machines().size(); machine++) {
            entries.add(entry.apply(machine));
        }
        return entries;
    }

    /** Alike machines are written one by one, with their stage. */
    private static Object machine(Instance instance, int number) {
        Machine machine = instance.machines().get(number);
        MachineRules rules = instance.machineRules().get(number);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", machine.name());
        if (rules.stage() != null) {
            fields.put("stage", rules.stage());
        }
        if (machine.ready().signum() > 0) {
            fields.put("ready", moment(instance, machine.ready()));
        }
        putCalendar(instance, rules.calendar(), fields);
        if (!rules.pauses()) {
            fields.put("pause", false);
        }
        if (rules.minWait().signum() > 0) {
            fields.put("min_wait", rules.minWait());
        }
        if (rules.maxWait() != null) {
            fields.put("max_wait", rules.maxWait());
        }
        return fields.size() == 1 ? machine.name() : fields;
    }

    private static void putCalendar(Instance instance, Calendar calendar, Map<String, Object> fields) {
        if (!calendar.shifts().isEmpty()) {
            fields.put("shifts", calendar.shifts().stream().map(ShiftText::of).toList());
        }
        if (!calendar.breaks().isEmpty()) {
            fields.put(
                    "breaks",
                    JsonOutput.lazily(
                            calendar.breaks().size(),
                            span -> span(instance, calendar.breaks().get(span))));
        }
    }

    private static Map<String, Object> span(Instance instance, Break span) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("from", moment(instance, span.from()));
        fields.put("to", moment(instance, span.to()));
        return fields;
    }

    /** A date, if there is one that reads back to this very time; else the number. */
    private static Object moment(Instance instance, BigDecimal time) {
        Clock clock = instance.clock();
        LocalDateTime date = clock == null ? null : Dates.ifAny(clock, time);
        return clock != null && date != null && clock.time(date).compareTo(time) == 0 ? Dates.iso(date) : time;
    }

    private static void putIfAny(String key, List<@Nullable BigDecimal> waits, Map<String, Object> fields) {
        if (waits.stream().anyMatch(Objects::nonNull)) {
            fields.put(key, waits);
        }
    }

    private static Map<String, Object> job(Instance instance, int number) {
        Job job = instance.jobs().get(number);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", job.name());
        fields.put("times", times(instance, number));
        if (instance.hasJobSetups()) {
            fields.put("setup", byMachine(instance, machine -> instance.jobSetup(number, machine)));
        }
        putIfAny("min_wait", byMachine(instance, machine -> instance.jobMinWait(number, machine)), fields);
        putIfAny("max_wait", byMachine(instance, machine -> instance.jobMaxWait(number, machine)), fields);
        if (job.release().signum() > 0) {
            fields.put("release", moment(instance, job.release()));
        }
        if (job.due() != null) {
            fields.put("due", moment(instance, job.due()));
        }
        if (job.weight().compareTo(BigDecimal.ONE) != 0) {
            fields.put("weight", job.weight());
        }
        if (!job.family().equals(job.name())) {
            fields.put("family", job.family());
        }
        return fields;
    }

    private static Map<String, @Nullable Object> setup(Setup setup) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("from", setup.from());
        fields.put("to", setup.to());
        fields.put("time", setup.time());
        if (setup.machine() != null) {
            fields.put("machine", setup.machine());
        }
        return fields;
    }
}
