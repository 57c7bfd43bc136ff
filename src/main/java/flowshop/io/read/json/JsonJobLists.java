package flowshop.io.read.json;

import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lists with one time per machine that some jobs have under one key: their setups, or their waits. */
final class JsonJobLists {
    /** Where a job's list lies in {@link #entries}. */
    private record Span(int first, int count) {}

    private final JsonCursor json;
    private final String key;
    private final String expected;
    private final String fix;
    private final Map<Integer, Span> byJob = new HashMap<>();
    private final Decimals entries = new Decimals();

    private JsonJobLists(JsonCursor json, String key, String expected, String fix) {
        this.json = json;
        this.key = key;
        this.expected = expected;
        this.fix = fix;
    }

    static JsonJobLists ofSetups(JsonCursor json) {
        return new JsonJobLists(json, "setup", "one setup per machine, like [10, 0]", "with 0 or null for none");
    }

    static JsonJobLists ofWaits(JsonCursor json, String key) {
        return new JsonJobLists(
                json, key, "one wait per machine, like [30, null]", "with null where the machine's wait holds");
    }

    boolean isEmpty() {
        return byJob.isEmpty();
    }

    void read(int job) throws IOException {
        json.expect(json.isList(), expected);
        int first = entries.size();
        while (json.nextItem()) {
            json.addTime(entries);
            if (entries.size() - first > Limits.MACHINES) {
                json.check(() -> Limits.checkSize(1, entries.size() - first));
            }
        }
        byJob.put(job, new Span(first, entries.size() - first));
    }

    /** Refuses the job's list, if it has one, unless it is as long as its times. */
    void check(int job, String name, int machines) {
        Span span = byJob.get(job);
        if (span != null && span.count() != machines) {
            throw json.error("job " + Words.quote(name) + " has " + Words.count(machines, "time") + ", but "
                    + span.count() + " under \"" + key + "\"; give one per machine, " + fix);
        }
    }

    /** Job by job, with nothing for those that have no list. */
    Decimals table(int jobs, int machines) {
        Decimals all = new Decimals();
        for (int job = 0; job < jobs; job++) {
            Span span = byJob.get(job);
            for (int machine = 0; machine < machines; machine++) {
                all.add(span == null ? null : entries.get(span.first() + machine));
            }
        }
        return all;
    }

    /** The same for the jobs of an instance, with what they already have in the gaps. Empty if that is all gaps. */
    Decimals over(Instance instance, BiFunction<Integer, Integer, @Nullable BigDecimal> earlier) {
        int jobs = instance.jobs().size();
        int machines = instance.machines().size();
        byJob.keySet().forEach(job -> check(job, instance.jobs().get(job).name(), machines));
        Decimals own = table(jobs, machines);
        Decimals all = new Decimals();
        for (int at = 0; at < own.size(); at++) {
            all.add(own.isAbsent(at) ? earlier.apply(at / machines, at % machines) : own.get(at));
        }
        return IntStream.range(0, all.size()).allMatch(all::isAbsent) ? new Decimals() : all;
    }
}
