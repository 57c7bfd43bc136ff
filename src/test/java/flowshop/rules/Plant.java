package flowshop.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import flowshop.io.read.InstanceReader;
import flowshop.io.read.ReadOptions;
import flowshop.model.Instance;
import flowshop.model.Objective;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line as the manual describes it, with no use of the model. The solver gets it only as JSON, which is also how a
 * counter-example is printed. Job 3 is named "J3", and machine 0 "M0".
 */
record Plant(List<Order> jobs, List<BigDecimal> ready, List<Changeover> setups, List<Integer> fixed, String buffers) {
    /** A job, with a time for each machine that it visits, in the order of the machines. */
    record Order(
            Map<Integer, BigDecimal> times,

            BigDecimal release,
            @Nullable BigDecimal due,
            BigDecimal weight,
            @Nullable String family,
            Map<Integer, BigDecimal> ownSetups) {
        Order(
                Map<Integer, BigDecimal> times,
                BigDecimal release,
                @Nullable BigDecimal due,
                BigDecimal weight,
                @Nullable String family) {
            this(times, release, due, weight, family, Map.of());
        }

        List<Integer> route() {
            return List.copyOf(times.keySet());
        }

        BigDecimal time(int machine) {
            return Objects.requireNonNull(times.get(machine));
        }

        /** The objective's value so far, with this job's part in it. */
        BigDecimal charge(Objective objective, BigDecimal value, BigDecimal completion) {
            return switch (objective) {
                case MAKESPAN -> value.max(completion);
                case FLOWTIME -> value.add(weight.multiply(completion.subtract(release)));
                default -> value.add(weight.multiply(tardiness(completion)));
            };
        }

        private BigDecimal tardiness(BigDecimal completion) {
            return due == null ? BigDecimal.ZERO : completion.subtract(due).max(BigDecimal.ZERO);
        }
    }

    record Changeover(
            @Nullable String from,
            String to,
            BigDecimal time,
            @Nullable String machine) {}

    static String jobName(int job) {
        return "J" + job;
    }

    static String machineName(int machine) {
        return "M" + machine;
    }

    boolean blocks() {
        return buffers.equals("blocking");
    }

    boolean forbidsWaiting() {
        return buffers.equals("no-wait");
    }

    /** The job's own setup, and the changeover between the families on top of it. */
    BigDecimal setup(@Nullable Integer jobBefore, int job, int machine) {
        return jobs.get(job)
                .ownSetups()
                .getOrDefault(machine, BigDecimal.ZERO)
                .add(changeover(jobBefore, job, machine));
    }

    /** The machine's own setup for the pair, else the one for all machines, else 0. */
    private BigDecimal changeover(@Nullable Integer jobBefore, int job, int machine) {
        String from = jobBefore == null ? null : family(jobBefore);
        String to = family(job);
        BigDecimal shared = BigDecimal.ZERO;
        for (Changeover setup : setups) {
            if (Objects.equals(setup.from(), from) && setup.to().equals(to)) {
                if (setup.machine() == null) {
                    shared = setup.time();
                } else if (setup.machine().equals(machineName(machine))) {
                    return setup.time();
                }
            }
        }
        return shared;
    }

    Instance instance() {
        ByteArrayInputStream json = new ByteArrayInputStream(toString().getBytes(UTF_8));
        return new InstanceReader(ReadOptions.DETECT, _ -> {}).read(json, "plant", null);
    }

    @Override
    public String toString() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("buffers", buffers);
        json.put("fixed", fixed.stream().map(Plant::jobName).toList());
        json.put("machines", machines().mapToObj(this::machineJson).toList());
        json.put("jobs", IntStream.range(0, jobs.size()).mapToObj(this::jobJson).toList());
        json.put("setups", setups.stream().map(Plant::setupJson).toList());
        try {
            return JSON.std.with(JSON.Feature.WRITE_NULL_PROPERTIES).asString(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private IntStream machines() {
        return IntStream.range(0, ready.size());
    }

    private String family(int job) {
        return Objects.requireNonNullElse(jobs.get(job).family(), jobName(job));
    }

    private Object machineJson(int machine) {
        return Map.of("name", machineName(machine), "ready", ready.get(machine));
    }

    private Object jobJson(int number) {
        Order job = jobs.get(number);
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", jobName(number));
        json.put("times", machines().mapToObj(job.times()::get).toList());
        json.put(
                "setup",
                job.ownSetups().isEmpty()
                        ? null
                        : machines().mapToObj(job.ownSetups()::get).toList());
        json.put("release", job.release());
        json.put("due", job.due());
        json.put("weight", job.weight());
        json.put("family", job.family());
        return json;
    }

    private static Object setupJson(Changeover setup) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("from", setup.from());
        json.put("to", setup.to());
        json.put("time", setup.time());
        json.put("machine", setup.machine());
        return json;
    }
}
