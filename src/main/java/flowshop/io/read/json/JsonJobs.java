package flowshop.io.read.json;

import flowshop.io.read.Layout;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.date.Moment;
import flowshop.io.read.table.ProductTimes;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Limits;
import flowshop.model.Machine;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the jobs of an instance in JSON: from a list of "jobs", or from a matrix of "times". */
final class JsonJobs {
    static final List<String> KEYS = List.of(
            "name",
            "times",
            "release",
            "due",
            "weight",
            "family",
            "quantity",
            "setup",
            "product",
            "min_wait",
            "max_wait");

    private final JsonCursor json;
    private final JsonMoments moments;
    private final boolean machineRows;

    /** If the jobs are orders, the times of their products. */
    private final @Nullable ProductTimes products;

    /** Each can be made once the dates are settled. */
    private final List<Supplier<Job>> jobs = new ArrayList<>();

    /** If the jobs are orders, the number of each one's product. */
    private final List<Integer> ordered = new ArrayList<>();

    private final Decimals times = new Decimals();
    private int rows;
    private int width;

    /** By the number of a job that has one. */
    private final Map<Integer, BigDecimal> quantities = new HashMap<>();

    private final JsonJobLists setups;
    private final JsonJobLists minWaits;
    private final JsonJobLists maxWaits;

    JsonJobs(JsonCursor json, JsonMoments moments, ReadOptions options) {
        this.json = json;
        this.moments = moments;
        setups = JsonJobLists.ofSetups(json);
        minWaits = JsonJobLists.ofWaits(json, "min_wait");
        maxWaits = JsonJobLists.ofWaits(json, "max_wait");
        machineRows = options.layout() == Layout.MACHINE_ROWS;
        products = options.times();
    }

    boolean isEmpty() {
        return rows == 0 && ordered.isEmpty();
    }

    void readMatrix() throws IOException {
        json.expect(
                products == null,
                "orders as {\"jobs\": [{\"product\": \"A\", \"quantity\": 5}]}, since --times gives the times");
        json.expect(json.isList(), "a list with the times of each job, like [[5, 2], [3, 6]]");
        while (json.nextItem()) {
            json.expect(!json.isObject(), "jobs as {\"jobs\": [...]}, and several instances one to a line");
            readTimes(machineRows);
        }
    }

    void readList() throws IOException {
        json.expect(json.isList(), "a list of jobs like [{\"name\": \"A\", \"times\": [5, 2]}]");
        while (json.nextItem()) {
            json.expect(json.isObject(), "a job like {\"name\": \"A\", \"times\": [5, 2]}");
            readJob();
        }
        if (machineRows) {
            json.input().note("--layout has no effect on a list of \"jobs\"");
        }
    }

    /** The jobs on these machines, or on numbered ones for null. */
    Instance instance(String name, @Nullable List<Machine> machines) {
        if (isEmpty()) {
            throw json.error("there are no jobs; list them under \"jobs\", or their times under \"times\"");
        }
        List<Job> listed = jobs.stream().map(Supplier::get).toList();
        if (products != null) {
            if (machines != null) {
                throw json.error("--times gives the machines; remove \"machines\"");
            }
            List<ProductTimes.Order> orders = IntStream.range(0, listed.size())
                    .mapToObj(job -> new ProductTimes.Order(listed.get(job), ordered.get(job), quantities.get(job)))
                    .toList();
            return withWaits(
                    products.instance(json.input(), orders, json.units()).withName(name));
        }
        boolean transposed = machineRows && jobs.isEmpty();
        int machineCount = transposed ? rows : width;
        if (machines != null && machines.size() != machineCount) {
            throw json.error("\"machines\" names " + machines.size() + ", but the jobs have "
                    + Words.count(machineCount, "time") + " each; give every job one time per machine");
        }
        List<Job> named = listed.isEmpty()
                ? Instance.numerals(transposed ? width : rows).stream()
                        .map(Job::named)
                        .toList()
                : listed;
        List<Machine> line = machines != null
                ? machines
                : Instance.numerals(machineCount).stream().map(Machine::named).toList();
        Instance plain = json.checkedWhole(() -> Instance.of(name, named, line, transposed ? byJob() : multiplied()));
        return withWaits(setups.isEmpty() ? plain : plain.withJobSetups(setups.table(rows, width)));
    }

    /** An order's own waits go before its product's. */
    private Instance withWaits(Instance instance) {
        return minWaits.isEmpty() && maxWaits.isEmpty()
                ? instance
                : instance.withJobWaits(
                        minWaits.over(instance, instance::jobMinWait), maxWaits.over(instance, instance::jobMaxWait));
    }

    private void readJob() throws IOException {
        int number = jobs.size();
        String name = Integer.toString(number + 1);
        Supplier<BigDecimal> release = () -> BigDecimal.ZERO;
        Supplier<BigDecimal> due = null;
        BigDecimal weight = BigDecimal.ONE;
        String family = null;
        String product = null;
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(KEYS, seen); key != null; key = json.nextKey(KEYS, seen)) {
            if (json.isNull()) {
                continue;
            }
            switch (key) {
                case "name" -> name = json.name();
                case "times" -> readTimes(false);
                case "release" -> release = moments.read(Moment.RELEASE);
                case "due" -> due = moments.read(Moment.DUE);
                case "weight" -> weight = json.count();
                case "quantity" -> quantities.put(number, json.count());
                case "setup" -> setups.read(number);
                case "min_wait" -> minWaits.read(number);
                case "max_wait" -> maxWaits.read(number);
                case "product" -> product = json.name();
                default -> family = json.name();
            }
        }
        String kind = family != null ? family : product != null ? product : name;
        if (products == null) {
            checkComplete(number, name);
            add(name, release, due, weight, kind);
            return;
        }
        if (rows > 0 || !setups.isEmpty()) {
            throw json.error(
                    "job " + Words.quote(name) + " has times of its own, but --times gives its product's; keep one");
        }
        int found = productNumber(products, product != null ? product : kind);
        add(name, release, due, weight, family != null ? family : products.family(found));
        ordered.add(found);
    }

    private void add(
            String name,
            Supplier<BigDecimal> release,
            @Nullable Supplier<BigDecimal> due,
            BigDecimal weight,
            String family) {
        jobs.add(() -> new Job(name, release.get(), due == null ? null : due.get(), weight, family));
    }

    private int productNumber(ProductTimes known, String product) {
        json.check(() -> Limits.checkSize(jobs.size() + 1L, 1));
        json.check(() -> known.number(product));
        return known.number(product);
    }

    private void checkComplete(int job, String name) {
        if (rows == job) {
            throw json.error("job " + Words.quote(name) + " has no \"times\"; give it one per machine");
        }
        List.of(setups, minWaits, maxWaits).forEach(lists -> lists.check(job, name, width));
    }

    private void readTimes(boolean ofMachine) throws IOException {
        json.expect(json.isList(), "a list of times for each job, like [5, 2]");
        rows++;
        int count = 0;
        while (json.nextItem()) {
            json.addTime(times);
            if (++count > (ofMachine ? Limits.JOBS : Limits.MACHINES)) {
                checkSize(count, ofMachine);
            }
        }
        if (count == 0) {
            throw json.error("the list is empty; give one time per machine");
        }
        if (rows > 1 && count != width) {
            throw json.error("the list has " + Words.count(count, "time") + ", but the first has " + width
                    + "; give every job one time per machine, with null where it skips one");
        }
        width = count;
        checkSize(count, ofMachine);
    }

    private void checkSize(int count, boolean ofMachine) {
        json.check(() -> Limits.checkSize(ofMachine ? count : rows, ofMachine ? rows : count));
    }

    private Decimals multiplied() {
        if (quantities.isEmpty()) {
            return times;
        }
        Decimals whole = new Decimals();
        for (int at = 0; at < times.size(); at++) {
            BigDecimal each = times.get(at);
            whole.add(each == null ? null : each.multiply(quantities.getOrDefault(at / width, BigDecimal.ONE)));
        }
        return whole;
    }

    private Decimals byJob() {
        Decimals turned = new Decimals();
        for (int job = 0; job < width; job++) {
            for (int machine = 0; machine < rows; machine++) {
                turned.add(times.get(machine * width + job));
            }
        }
        return turned;
    }
}
