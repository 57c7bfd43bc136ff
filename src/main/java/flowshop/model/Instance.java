package flowshop.model;

import flowshop.model.shop.Shop;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A flow shop as the user states it: immutable, validated, and in the user's own exact numbers. Jobs and machines are
 * counted from 0 in the order given. The search runs on its image in {@code int}s, a {@link Shop}.
 */
public final class Instance {
    private final Parts parts;
    private final Map<String, Integer> jobNumbers;
    private final SetupTable setupTable;
    private final Stages stages;
    private @Nullable Timing timing;

    private Instance(Parts parts, @Nullable SetupTable earlierTable) {
        this.parts = parts;
        parts.checkShape();
        jobNumbers = Checks.index(parts.jobs.stream().map(Job::name).toList(), "job");
        Map<String, Integer> machineNumbers =
                Checks.index(parts.machines.stream().map(Machine::name).toList(), "machine");
        setupTable = earlierTable != null && earlierTable.isFor(parts.setups, machineNumbers)
                ? earlierTable
                : new SetupTable(parts.setups, parts.jobs, machineNumbers);
        stages = new Stages(parts.machines, parts.rules);
        checkFixed();
    }

    /**
     * An instance with unlimited buffers and no other rules; the {@code with} methods add those.
     *
     * @param times job by job, one entry per machine, absent where the job cannot use the machine; not copied
     */
    public static Instance of(String name, List<Job> jobs, List<Machine> machines, Decimals times) {
        Parts parts = new Parts(name, jobs, machines, Collections.nCopies(machines.size(), MachineRules.NONE), times);
        Instance instance = new Instance(parts, null);
        parts.checkTimes();
        return instance;
    }

    /** A textbook instance from whole times, job by job. Jobs and machines are named "1", "2" and so on. */
    public static Instance of(String name, int jobs, int machines, int[] times) {
        Limits.checkSize(jobs, machines);
        Decimals exact = new Decimals();
        for (int time : times) {
            exact.add(time);
        }
        return of(
                name,
                numerals(jobs).stream().map(Job::named).toList(),
                numerals(machines).stream().map(Machine::named).toList(),
                exact);
    }

    /** The names of things that have none: "1", "2" and so on. */
    public static List<String> numerals(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    public Instance withName(String newName) {
        return with(copy -> copy.name = newName);
    }

    /** The same times on machines with other names or ready times. */
    public Instance withMachines(List<Machine> newMachines) {
        return with(copy -> copy.machines = List.copyOf(newMachines));
    }

    /** One entry per machine. */
    public Instance withMachineRules(List<MachineRules> newRules) {
        return with(copy -> copy.rules = List.copyOf(newRules));
    }

    /** Makes each named machine a stage of so many alike, with its times, setups and rules: "oven 1", "oven 2". */
    public Instance withCounts(Map<String, Integer> counts) {
        counts.forEach((machine, count) -> {
            if (count < 1 || machines().stream().noneMatch(own -> own.name().equals(machine))) {
                throw new InvalidInputException("the count of machine \"" + machine + "\" is " + count
                        + (count < 1 ? "; it must be 1 or more" : ", but the instance lacks it; check its spelling"));
            }
        });
        return with(copy -> copy.multiply(counts));
    }

    /** Setups between families that have no job here are kept, and have no effect. */
    public Instance withSetups(List<Setup> newSetups) {
        return with(copy -> copy.setups = SetupList.copyOf(newSetups));
    }

    /**
     * Setups that a job always needs, on top of any between families. Like those, they may run before it arrives.
     *
     * @param newJobSetups job by job, one entry per machine, absent for none; not copied
     */
    public Instance withJobSetups(Decimals newJobSetups) {
        parts.checkTable(newJobSetups, "setup", "setups of their own");
        return with(copy -> copy.jobSetups = newJobSetups);
    }

    /** The jobs' own waits. Each list is empty, or laid out as the times, and absent where the machine's wait holds. */
    public Instance withJobWaits(Decimals minWaits, Decimals maxWaits) {
        parts.checkTable(minWaits, "least wait", "least waits");
        parts.checkTable(maxWaits, "longest wait", "longest waits");
        return with(copy -> {
            copy.minWaits = minWaits;
            copy.maxWaits = maxWaits;
        });
    }

    /** The named jobs come first, in this order. */
    public Instance withFixed(List<String> jobNames) {
        return with(copy -> copy.fixed = List.copyOf(jobNames));
    }

    public Instance withBuffers(Buffers newBuffers) {
        return with(copy -> copy.buffers = newBuffers);
    }

    /** The shifts and breaks of the whole line. */
    public Instance withCalendar(Calendar newCalendar) {
        return with(copy -> copy.calendar = newCalendar);
    }

    /** The same line, if no machine ever stopped. */
    public Instance withoutBreaks() {
        return withCalendar(Calendar.ALWAYS)
                .withMachineRules(parts.rules.stream()
                        .map(own -> own.withCalendar(Calendar.ALWAYS))
                        .toList());
    }

    /** A line on which each schedule of this one is as good or better, and whose timing a small change never upsets. */
    public Instance loosened() {
        return !stages.parallel() ? withoutBreaks() : withoutBreaks().with(Parts::uncouple);
    }

    /** The same numbers, said to count this unit. */
    public Instance withUnit(@Nullable UnitOfTime newUnit) {
        return with(copy -> copy.unit = newUnit);
    }

    /** The same numbers, said to count from this date. That needs a unit too. */
    public Instance withStart(@Nullable LocalDateTime newStart) {
        return with(copy -> copy.start = newStart);
    }

    Instance with(Consumer<Parts> change) {
        Parts copy = parts.copy();
        change.accept(copy);
        return new Instance(copy, setupTable);
    }

    /** Refuses what no schedule can satisfy, with the cause. Timing or solving the instance does so too. */
    public void checkFeasible() {
        timing();
    }

    /** What the numbers count; null if that was not stated. */
    public @Nullable UnitOfTime unit() {
        return parts.unit;
    }

    /** Null if the instance has no start. */
    public @Nullable Clock clock() {
        if (parts.start != null && parts.unit == null) {
            throw new InvalidInputException("with a start, the times need a unit; give --unit s, min, h or d");
        }
        return parts.start == null || parts.unit == null ? null : new Clock(parts.start, parts.unit);
    }

    public String name() {
        return parts.name;
    }

    public List<Job> jobs() {
        return parts.jobs;
    }

    public List<Machine> machines() {
        return parts.machines;
    }

    public List<MachineRules> machineRules() {
        return parts.rules;
    }

    public List<Setup> setups() {
        return parts.setups;
    }

    public Buffers buffers() {
        return parts.buffers;
    }

    public Calendar calendar() {
        return parts.calendar;
    }

    public Stages stages() {
        return stages;
    }

    /** When a machine works, by its own calendar and the line's. */
    public Hours hours(int machine) {
        return new Hours(timing().workingTime(machine), timing().seconds);
    }

    /** The numbers of the jobs that come first, in their order. */
    public int[] fixed() {
        return parts.fixed.stream().mapToInt(this::jobNumber).toArray();
    }

    /** The number of the job with this name, or -1 if there is none. */
    public int jobNumber(String jobName) {
        return jobNumbers.getOrDefault(jobName, -1);
    }

    /** The job's time on the machine, or null if it cannot use the machine. */
    public @Nullable BigDecimal time(int job, int machine) {
        return entry(parts.times, job, machine);
    }

    /** The setup that the job itself needs on the machine; 0 if it has none, or skips the machine. */
    public BigDecimal jobSetup(int job, int machine) {
        BigDecimal setup = hasJobSetups() && visits(job, machine) ? entry(parts.jobSetups, job, machine) : null;
        return setup == null ? BigDecimal.ZERO : setup;
    }

    /** The job's own least wait after the machine; null where the machine's holds. */
    public @Nullable BigDecimal jobMinWait(int job, int machine) {
        return entry(parts.minWaits, job, machine);
    }

    /** The job's own longest wait after the machine; null where the machine's holds. */
    public @Nullable BigDecimal jobMaxWait(int job, int machine) {
        return entry(parts.maxWaits, job, machine);
    }

    private @Nullable BigDecimal entry(Decimals table, int job, int machine) {
        return table.size() == 0 ? null : table.get(job * parts.machines.size() + machine);
    }

    /** Whether jobs can have waits of their own; if not, those of the machines hold for all. */
    public boolean hasJobWaits() {
        return parts.minWaits.size() > 0 || parts.maxWaits.size() > 0;
    }

    public boolean hasJobSetups() {
        return parts.jobSetups.size() > 0;
    }

    /** Whether any job has a due date. */
    public boolean hasDueDates() {
        return parts.jobs.stream().anyMatch(job -> job.due() != null);
    }

    /** Adds two of its figures. Where they stand for whole seconds, their rounding does not add up. */
    public BigDecimal sum(BigDecimal one, BigDecimal other) {
        return timing().seconds.sum(one, other);
    }

    boolean visits(int job, int machine) {
        return !parts.times.isAbsent(job * parts.machines.size() + machine);
    }

    Parts parts() {
        return parts;
    }

    SetupTable setupTable() {
        return setupTable;
    }

    synchronized Timing timing() {
        if (timing == null) {
            timing = Timing.of(this);
        }
        return timing;
    }

    private void checkFixed() {
        boolean[] taken = new boolean[parts.jobs.size()];
        for (String jobName : parts.fixed) {
            int job = jobNumber(jobName);
            if (job < 0 || taken[job]) {
                throw new InvalidInputException("the fixed job \"" + jobName + "\" "
                        + (job < 0 ? "is not in the instance; check its spelling" : "is listed twice; list it once"));
            }
            taken[job] = true;
        }
    }
}
