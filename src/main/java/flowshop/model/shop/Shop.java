package flowshop.model.shop;

import com.oracle.svm.core.AlwaysInline;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the search sees of an instance: the jobs that are not fixed, in whole steps of time and weight. Fixed jobs
 * have become ready times. The arrays are open so that kernels can read them in their loops; nobody writes to them.
 */
public final class Shop {
    /** In place of a time: the job skips the machine. */
    public static final int SKIP = -1;

    public final int jobs;
    public final int machines;

    /** How long job j takes up machine i, its own setup included, is at [j x machines + i]. */
    public final int[] times;

    /**
     * The time lag before each operation, indexed as {@link #times}: the least time from the end of the job's last
     * operation, or from its release, to the start of this one. It is the least wait less the job's own setup, which may
     * begin before the job arrives. Empty unless the shop has {@link Rule#LAGS}.
     */
    public final int[] lags;

    /**
     * Likewise, by how much that time may exceed the lag, or {@link Operations#NO_LIMIT}. Empty unless the shop has
     * {@link Rule#MAX_WAITS}.
     */
    public final int[] slacks;

    /** Per machine; 0 for one that no job visits. */
    public final int[] ready;

    public final int[] release;
    public final SetupTimes setups;
    public final Cost cost;
    public final Set<Rule> rules;

    /** No job in any order of any of the jobs is completed later than this, if no machine stops. */
    public final int longest;

    /** Per job, the least time from its release to its completion. */
    public final int[] totals;

    /** Per machine, the sum of its times. */
    public final int[] loads;

    /** With {@link Rule#BREAKS}, the operations as they are timed. All other fields then ignore the breaks. */
    public final @Nullable Operations operations;

    /**
     * With {@link Rule#STAGES}, the line as it is timed. All other fields but the releases and the cost then describe
     * a rough likeness with one machine per stage, from which searches take their scale, and which proves nothing.
     */
    public final @Nullable StageLine stages;

    public final List<Limit> limits;

    private final Passages passages;
    private @Nullable Shop mirror;

    /** A linear shop. The numbers show its rules. */
    public Shop(Passages passages, int[] ready, int[] release, SetupTimes setups, Cost cost) {
        this.passages = passages;
        this.ready = ready;
        this.release = release;
        this.setups = setups;
        this.cost = cost;
        times = passages.times();
        lags = passages.lags();
        slacks = passages.slacks();
        operations = null;
        stages = null;
        limits = List.of();
        jobs = release.length;
        machines = ready.length;
        totals = new int[jobs];
        loads = new int[machines];
        for (int job = 0; job < jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                totals[job] += work(job, machine) + lag(job, machine);
                loads[machine] += work(job, machine);
            }
        }
        rules = findRules();
        longest = Math.toIntExact(
                Math.max(largest(ready), largest(release)) + longestPath() + (long) jobs * setups.longest());
    }

    private Shop(
            Shop original,
            @Nullable Operations operations,
            @Nullable StageLine stages,
            List<Limit> limits,
            Set<Rule> rules) {
        this.operations = operations;
        this.stages = stages;
        this.limits = limits;
        this.rules = Collections.unmodifiableSet(rules);
        passages = original.passages;
        times = original.times;
        lags = original.lags;
        slacks = original.slacks;
        ready = original.ready;
        release = original.release;
        setups = original.setups;
        cost = original.cost;
        jobs = original.jobs;
        machines = original.machines;
        totals = original.totals;
        loads = original.loads;
        longest = original.longest;
    }

    /** A shop with stages. In its likeness, each stage is one machine that is as fast as all of the stage's together. */
    public static Shop of(StageLine line, int[] release, Cost cost) {
        int[] ready = IntStream.range(0, line.stages)
                .map(stage -> Arrays.stream(line.ready, line.first[stage], line.first[stage + 1])
                        .min()
                        .orElseThrow())
                .toArray();
        SetupTimes setups = line.setups.derive(
                line.stages,
                line.setups.stride == 0,
                (from, to, stage) -> line.setups.fromStart(from, to, line.first[stage]) / line.size(stage));
        Shop likeness = new Shop(Passages.of(line.shares(), null), ready, release, setups, cost);
        return new Shop(likeness, null, line, List.of(), likeness.rulesWith(Rule.STAGES, true));
    }

    /** One machine that does the setups of all, and takes the same time for each job. No job can wait, so it is a tour. */
    public static Shop oneMachine(int jobs, int time, SetupTimes setups) {
        int[] times = new int[jobs];
        Arrays.fill(times, time);
        Passages passages = Passages.of(times, Rule.NO_WAIT);
        return new Shop(passages, new int[1], new int[jobs], setups.summed(), new Makespan(jobs));
    }

    /** The same shop, timed by these operations where their machines ever stop. */
    public Shop withBreaks(Operations stopping) {
        return stopping.hasBreaks() ? new Shop(this, stopping, stages, limits, rulesWith(Rule.BREAKS, true)) : this;
    }

    public Shop withSetupSum() {
        return new Shop(this, operations, stages, limits, rulesWith(Rule.SETUP_SUM, true));
    }

    /** The same shop under other limits, or none. */
    public Shop withLimits(List<Limit> newLimits) {
        return newLimits.equals(limits)
                ? this
                : new Shop(
                        this, operations, stages, List.copyOf(newLimits), rulesWith(Rule.LIMITS, !newLimits.isEmpty()));
    }

    /** The line without breaks and limits, under another cost. */
    public Shop linear(Cost newCost) {
        return new Shop(passages, ready, release, setups, newCost);
    }

    private Set<Rule> rulesWith(Rule rule, boolean holds) {
        Set<Rule> changed = EnumSet.of(rule);
        changed.addAll(rules);
        changed.removeIf(other -> other == rule && !holds);
        return changed;
    }

    /**
     * With queues, each operation of a critical path is the path's first of a job or of a machine. Under blocking the
     * path goes back a machine at most with each job, unless machines are skipped. Else it may hold every operation.
     */
    private long longestPath() {
        long peaks = 0;
        long waits = 0;
        int[] machinePeaks = new int[machines];
        int[] lagPeaks = new int[machines];
        for (int job = 0; job < jobs; job++) {
            int jobPeak = 0;
            for (int machine = 0; machine < machines; machine++) {
                jobPeak = Math.max(jobPeak, work(job, machine));
                machinePeaks[machine] = Math.max(machinePeaks[machine], work(job, machine));
                lagPeaks[machine] = Math.max(lagPeaks[machine], lag(job, machine));
                waits += Math.max(lag(job, machine), 0);
            }
            peaks += jobPeak;
        }
        long all = sum(loads) + waits;
        if (has(Rule.MAX_WAITS) || has(Rule.NO_WAIT) || (has(Rule.BLOCKING) && has(Rule.SKIPS))) {
            return all;
        }
        return Math.min(
                all,
                has(Rule.BLOCKING)
                        ? ((long) jobs + machines) * largest(machinePeaks)
                        : peaks + sum(machinePeaks) + sum(lagPeaks));
    }

    private Set<Rule> findRules() {
        Set<Rule> found = EnumSet.noneOf(Rule.class);
        for (Rule rule : Rule.values()) {
            boolean holds = switch (rule) {
                case READY_TIMES -> largest(ready) > 0;
                case RELEASES -> largest(release) > 0;
                case SKIPS -> Arrays.stream(times).min().orElse(0) == SKIP;
                case SETUPS -> setups.longest() > 0;
                case LAGS -> lags.length > 0;
                case MAX_WAITS -> slacks.length > 0;
                case BLOCKING, NO_WAIT -> passages.buffers() == rule;
                case WEIGHTS -> cost.isSum() && Arrays.stream(cost.weight).anyMatch(weight -> weight != 1);
                case DUE_DATES -> largest(cost.due) > 0;
                case BREAKS, STAGES, SETUP_SUM, LIMITS -> false;
            };
            if (holds) {
                found.add(rule);
            }
        }
        return Collections.unmodifiableSet(found);
    }

    public boolean has(Rule rule) {
        return rules.contains(rule);
    }

    /** Whether a job does nothing but queue at every machine, after its setups. */
    public boolean onlyQueues() {
        return Collections.disjoint(rules, List.of(Rule.BLOCKING, Rule.NO_WAIT, Rule.MAX_WAITS, Rule.SKIPS, Rule.LAGS));
    }

    /** Whether all machines are always set up for the same family, because they all had the same last job. */
    public boolean sameFamilyEverywhere() {
        return !has(Rule.SKIPS) && Arrays.stream(setups.initial).allMatch(family -> family == setups.initial[0]);
    }

    @AlwaysInline("called once per machine and job")
    public boolean visits(int job, int machine) {
        return times[job * machines + machine] != SKIP;
    }

    /** The job's time on the machine, with 0 for a skip. */
    @AlwaysInline("called once per machine and job")
    public int work(int job, int machine) {
        return Math.max(times[job * machines + machine], 0);
    }

    @AlwaysInline("called once per machine and job")
    public int lag(int job, int machine) {
        return lags.length == 0 ? 0 : lags[job * machines + machine];
    }

    /** The slack before the job's operation on a machine; 0 if it skips the machine, which takes no time. */
    public int slackTo(int job, int machine) {
        return slacks.length == 0 ? Operations.NO_LIMIT : visits(job, machine) ? slacks[job * machines + machine] : 0;
    }

    /** The mean time of an operation. */
    public double meanTime() {
        return (double) sum(loads) / ((long) jobs * machines);
    }

    /**
     * The shop with time running backward and the machines reversed, without ready times and releases. The completion
     * times of an order's last jobs there, last job first, are their tails here.
     */
    public synchronized Shop mirror() {
        if (mirror == null) {
            mirror = mirror(new int[jobs]);
        }
        return mirror;
    }

    /** The mirror with releases of its own. */
    public Shop mirror(int[] releases) {
        return new Shop(passages.mirror(machines), new int[machines], releases, setups.mirror(), new Makespan(jobs));
    }

    private static int largest(int[] numbers) {
        return Arrays.stream(numbers).max().orElse(0);
    }

    private static long sum(int[] numbers) {
        return Arrays.stream(numbers).asLongStream().sum();
    }
}
