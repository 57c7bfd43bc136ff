package flowshop.io.read.json;

import flowshop.io.read.Adjustments;
import flowshop.io.read.LineNames;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.setup.SetupFile;
import flowshop.io.read.table.ProductTimes;
import flowshop.io.read.text.Input;
import flowshop.model.Break;
import flowshop.model.Buffers;
import flowshop.model.Calendar;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Limits;
import flowshop.model.MachineRules;
import flowshop.model.Setup;
import flowshop.model.Shift;
import flowshop.model.UnitOfTime;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one instance from JSON: an object with "jobs", "times" or "frame", or a bare matrix. Optional keys may be null. */
public final class JsonInstance {
    static final List<String> KEYS = List.of(
            "jobs",
            "times",
            "machines",
            "name",
            "setups",
            "fixed",
            "buffers",
            "unit",
            "start",
            "breaks",
            "shifts",
            DataFrame.KEY);

    private final JsonCursor json;
    private final Input input;
    private final ReadOptions options;
    private final JsonJobs jobs;
    private final JsonMoments moments;
    private @Nullable List<JsonMachine> machines;
    private @Nullable DataFrame frame;
    private @Nullable UnitOfTime unit;
    private List<Setup> setups = List.of();
    private List<String> fixed = List.of();
    private Buffers buffers = Buffers.UNLIMITED;
    private Supplier<List<Break>> breaks = List::of;
    private List<Shift> shifts = List.of();

    public JsonInstance(JsonCursor json, ReadOptions options) {
        this.json = json;
        this.options = options;
        input = json.input();
        moments = new JsonMoments(json, options.dates());
        jobs = new JsonJobs(json, moments, options);
        ProductTimes products = options.times();
        json.countIn(products == null || products.unit() == null ? options.unit() : products.unit());
    }

    /** Reads the jobs as the products that orders will be joined to. */
    public ProductTimes readProducts() throws IOException {
        String name = readKeys(input.stem());
        return frame != null ? frame.readProducts(options) : ProductTimes.of(build(name));
    }

    Instance read(String defaultName) throws IOException {
        return build(readKeys(defaultName));
    }

    /** Returns the instance's name. */
    private String readKeys(String defaultName) throws IOException {
        String name = defaultName;
        if (json.isList()) {
            jobs.readMatrix();
            return name;
        }
        json.expect(json.isObject(), "an instance like {\"times\": [[5, 2], [3, 6]]}");
        Set<String> seen = new HashSet<>();
        for (String key = json.nextKey(KEYS, seen); key != null; key = json.nextKey(KEYS, seen)) {
            if (seen.contains("jobs") && seen.contains("times")) {
                throw json.error(
                        "there are both \"jobs\" and \"times\"; put each job's times in its entry of \"jobs\"");
            }
            if (json.isNull()) {
                continue;
            }
            switch (key) {
                case "name" -> name = json.name();
                case "jobs" -> jobs.readList();
                case "times" -> jobs.readMatrix();
                case "unit" -> readUnit();
                case DataFrame.KEY -> frame = new DataFrame(json);
                case "start" -> moments.readStart();
                case "breaks" -> breaks = moments.readBreaks();
                case "shifts" -> shifts = moments.readShifts();
                case "machines" -> readMachines();
                case "setups" -> setups = JsonSetups.read(json);
                case "fixed" -> readFixed();
                default -> readBuffers();
            }
        }
        return name;
    }

    private void readUnit() throws IOException {
        unit = json.isText() ? LabelUnit.ofWhole(json.text()).time() : null;
        json.expect(unit != null, "\"s\", \"min\", \"h\" or \"d\"");
        json.countIn(unit);
    }

    private void readMachines() throws IOException {
        json.expect(json.isList(), "a list of names like [\"saw\", \"drill\"]");
        machines = json.listOf(JsonMachine.class, _ -> JsonMachine.read(json, moments));
    }

    private void readFixed() throws IOException {
        json.expect(json.isList(), "a list of job names like [\"A\", \"C\"]");
        fixed = json.listOf(String.class, _ -> {
            json.check(() -> Limits.checkSize(json.itemNumber(), 1));
            return json.name();
        });
    }

    private void readBuffers() throws IOException {
        String word = json.isList() || json.isObject() ? "" : json.text();
        Optional<Buffers> named = Arrays.stream(Buffers.values())
                .filter(kind -> Spelling.key(kind.toString()).equals(Spelling.key(word)))
                .findAny();
        json.expect(named.isPresent(), "\"unlimited\", \"blocking\" or \"no-wait\"");
        buffers = named.orElseThrow();
    }

    private Instance build(String name) {
        if (frame != null && (!jobs.isEmpty() || machines != null)) {
            throw json.error(
                    "a \"frame\" holds the jobs, their times and the machines; remove the other keys for those");
        }
        Instance table = frame == null ? null : readFrame(frame).withName(name);
        UnitOfTime stated = table != null && table.unit() != null ? table.unit() : statedUnit();
        moments.settle(stated);
        Instance plain = table != null
                ? table
                : jobs.instance(
                        name,
                        machines == null
                                ? null
                                : machines.stream().map(JsonMachine::machine).toList());
        List<MachineRules> rules = machines == null
                ? plain.machineRules()
                : machines.stream().map(JsonMachine::rules).toList();
        Calendar calendar = new Calendar(shifts, breaks.get());
        Instance instance = json.checkedWhole(() -> withRules(withStages(withTime(plain, stated, calendar), rules)));
        SetupFile.noteUnmatched(instance, input::note);
        return frame == null
                ? Adjustments.apply(instance, options, input)
                : Adjustments.inUnit(instance, options.unit(), input);
    }

    private Instance readFrame(DataFrame text) {
        ReadOptions dated = options.withDates(moments.forFrame());
        Instance table = text.readJobs(unit == null ? dated : dated.withUnit(unit));
        moments.join(table);
        return table;
    }

    /** By the key, by durations, or else by the machines' names if those agree. */
    private @Nullable UnitOfTime statedUnit() {
        if (unit != null || json.units().hasDurations() || machines == null) {
            return json.units().unit();
        }
        List<UnitOfTime> named = machines.stream()
                .map(machine -> Label.of(machine.name()).unit().time())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (named.size() > 1) {
            input.note("the machines' names state several units, but all times were taken to be in one; "
                    + "convert them, and state it as \"unit\"");
        }
        return named.size() == 1 ? named.getFirst() : json.units().unit();
    }

    /** With {@code --times}, the instance may have a start and a calendar already. */
    private Instance withTime(Instance plain, @Nullable UnitOfTime stated, Calendar calendar) {
        Instance instance = moments.started(stated == null ? plain : plain.withUnit(stated));
        Clock earlier = plain.unit() == null ? null : plain.clock();
        if (earlier != null && !earlier.equals(instance.clock())) {
            throw new InvalidInputException("the file of --times has another start; keep one, or pass --start");
        }
        return calendar.always()
                ? instance
                : instance.withCalendar(new Calendar(
                        shifts.isEmpty() ? plain.calendar().shifts() : shifts,
                        Stream.concat(plain.calendar().breaks().stream(), calendar.breaks().stream())
                                .toList()));
    }

    private Instance withStages(Instance plain, List<MachineRules> rules) {
        Instance instance = rules.equals(plain.machineRules()) ? plain : plain.withMachineRules(rules);
        Map<String, Integer> counts = new HashMap<>();
        Objects.requireNonNullElse(machines, List.<JsonMachine>of()).stream()
                .filter(machine -> machine.count() > 1)
                .forEach(machine -> counts.put(machine.name(), machine.count()));
        return counts.isEmpty() ? instance : instance.withCounts(counts);
    }

    private Instance withRules(Instance plain) {
        Instance instance = buffers == Buffers.UNLIMITED ? plain : plain.withBuffers(buffers);
        instance = fixed.isEmpty() ? instance : instance.withFixed(fixed);
        return setups.isEmpty() ? instance : instance.withSetups(new LineNames(instance).onMachines(setups));
    }
}
