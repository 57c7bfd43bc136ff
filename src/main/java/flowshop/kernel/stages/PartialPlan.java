package flowshop.kernel.stages;

import flowshop.model.shop.Operations;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds for the plans that begin with the {@link Prefixes} of the machines' orders, under every rule. Each
 * operation has an earliest start, which is raised until all rules hold. One that has no machine yet comes after all
 * that have, on whichever suits it best. Once all have a machine, the bound is the plan's value.
 */
public final class PartialPlan {
    /** The bound where no such plan has a timing. */
    public static final long IMPOSSIBLE = Long.MAX_VALUE;

    private final Shop shop;
    private final StageLine line;
    private final Operations operations;
    private final Prefixes prefixes;
    private final LeastFigures least;
    private final @Nullable LeastSetups leastSetups;
    private final StageBound stageBound;
    private final int stages;
    private final int cells;

    /** Per depth, the earliest starts and then the earliest ends, each at [job x stages + stage]. */
    private final int[][] levels;

    private final int[] withoutBreaks;
    private int[] times;
    private boolean pastHorizon;

    public PartialPlan(Shop shop, Prefixes prefixes) {
        this.shop = shop;
        this.prefixes = prefixes;
        line = Objects.requireNonNull(shop.stages);
        operations = line.operations;
        least = new LeastFigures(line);
        boolean few = line.jobs <= LeastSetups.MOST_JOBS && line.hasSetups;
        leastSetups = few && shop.has(Rule.SETUP_SUM) ? new LeastSetups(line, prefixes) : null;
        stageBound = new StageBound(shop.cost, line.machines);
        stages = line.stages;
        cells = line.jobs * stages;
        levels = new int[prefixes.mostDepth() + 1][];
        withoutBreaks = new int[2 * cells];
        times = withoutBreaks;
    }

    /** Bounds the prefixes as they are now, from the bounds of one step before. It may stop at the cutoff. */
    public long bound(long cutoff) {
        int depth = prefixes.depth;
        if (levels[depth] == null) {
            levels[depth] = new int[2 * cells];
        }
        times = levels[depth];
        pastHorizon = false;
        if (depth > 0) {
            System.arraycopy(levels[depth - 1], 0, times, 0, times.length);
        }
        long setups = shop.has(Rule.SETUP_SUM) ? setups() : 0;
        if (setups >= cutoff) {
            return cutoff;
        }
        if (!(line.coupled ? settle(cutoff) : raiseStageByStage())) {
            return IMPOSSIBLE;
        }
        if (shop.has(Rule.SETUP_SUM)) {
            return setups;
        }
        long value = cost();
        long bound = value;
        for (int stage = 0; stage < stages && bound < cutoff; stage++) {
            bound = Math.max(bound, withLoad(stage, value));
        }
        return bound;
    }

    /** The earliest start of a job in a stage. */
    public int start(int job, int stage) {
        return times[job * stages + stage];
    }

    /** The earliest that a job can start in a stage as far as its own earlier operations go. */
    public int arrival(int job, int stage) {
        int before = stage == stages ? least.last(job) : least.before[job * stages + stage];
        if (before < 0) {
            return shop.release[job];
        }
        int machine = prefixes.machineOf[before];
        return times[cells + before]
                + (machine < 0 ? least.waits[before] : operations.minWait(job * line.machines + machine));
    }

    /** The earliest that a machine is free after its prefix. */
    public int free(int machine) {
        return freeAfter(machine, prefixes.last(machine));
    }

    private int freeAfter(int machine, int job) {
        if (job < 0) {
            return line.ready[machine];
        }
        int cell = job * stages + line.stageOf[machine];
        return operations.blocking && least.after[cell] >= 0 ? times[least.after[cell]] : times[cells + cell];
    }

    private int familyOf(int machine, int job) {
        return job < 0 ? line.setups.initial[machine] : line.setups.family[job];
    }

    /** The setups of the operations that have a machine, and the least of the others'. */
    public long setups() {
        long sum = 0;
        for (int cell = 0; cell < cells; cell++) {
            int machine = prefixes.machineOf[cell];
            sum += machine < 0
                    ? (leastSetups == null ? least.setups[cell] : 0)
                    : line.setup(familyOf(machine, prefixes.before[cell]), cell / stages, machine);
        }
        for (int stage = 0; leastSetups != null && stage < stages; stage++) {
            sum += leastSetups.of(stage);
        }
        return sum;
    }

    private long cost() {
        long value = 0;
        for (int job = 0; job < line.jobs; job++) {
            value = shop.cost.include(value, job, times[cells + least.last(job)]);
        }
        return value;
    }

    /** Without coupling, stages are filled in turn, and a step changes nothing before its own. */
    private boolean raiseStageByStage() {
        for (int stage = prefixes.lastStage(); stage < stages; stage++) {
            for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
                if (prefixes.last(machine) >= 0) {
                    raise(prefixes.last(machine), stage, line.hasBreaks);
                }
            }
            for (int job = 0; job < line.jobs; job++) {
                if (prefixes.waits(job, stage) && !raiseWaiting(job, stage)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** What waiting operations get from the machines is held still while the others settle, so that rounds can be counted. */
    private boolean settle(long cutoff) {
        if (!converge(cutoff, line.hasBreaks)) {
            return false;
        }
        boolean anyWaits = false;
        for (int cell = 0; cell < cells; cell++) {
            boolean waits = prefixes.waits(cell / stages, cell % stages);
            anyWaits |= waits;
            if (waits && !raiseWaiting(cell / stages, cell % stages)) {
                return false;
            }
        }
        return !anyWaits || converge(cutoff, line.hasBreaks);
    }

    /**
     * Without breaks, starts that still rise after a round per operation are in a circle (Bellman and Ford). With breaks
     * they may only be looking for a gap, unless they rise without the breaks too.
     */
    private boolean converge(long cutoff, boolean breaks) {
        for (int round = 0; raiseAll(breaks); round++) {
            if (pastHorizon
                    || (round > 0 && !shop.has(Rule.SETUP_SUM) && cost() >= cutoff)
                    || (round == cells + 1 && !(breaks && convergesWithoutBreaks()))) {
                return false;
            }
        }
        return !pastHorizon;
    }

    private boolean convergesWithoutBreaks() {
        int[] own = times;
        times = withoutBreaks;
        Arrays.fill(times, 0);
        boolean converges = converge(Long.MAX_VALUE, false);
        times = own;
        return converges;
    }

    /** Returns whether anything rose. */
    private boolean raiseAll(boolean breaks) {
        boolean rose = false;
        for (int job = 0; job < line.jobs; job++) {
            for (int stage = 0; stage < stages; stage++) {
                rose |= line.visits(job, stage) && raise(job, stage, breaks);
            }
            for (int stage = stages - 2; operations.hasMaxWaits() && stage >= 0; stage--) {
                rose |= line.visits(job, stage) && raise(job, stage, breaks);
            }
        }
        return rose;
    }

    private boolean raise(int job, int stage, boolean breaks) {
        int cell = job * stages + stage;
        int machine = prefixes.machineOf[cell];
        int start = Math.max(times[cell], arrival(job, stage));
        if (machine < 0) {
            return store(cell, start, start + line.leastTimes[cell]);
        }
        int at = job * line.machines + machine;
        int time = operations.times[at];
        int free = freeAfter(machine, prefixes.before[cell]);
        int setup = line.setup(familyOf(machine, prefixes.before[cell]), job, machine);
        start = Math.max(start, breaks ? operations.setUp(machine, free, setup) : free + setup);
        if (operations.maxWait(at) != Operations.NO_LIMIT) {
            start = (int) Math.max(start, (long) times[least.after[cell]] - operations.maxWait(at) - time);
        }
        if (!breaks) {
            return store(cell, start, start + time);
        }
        start = operations.hours[machine].start(start, time, operations.isWhole(machine, at));
        return store(cell, start, operations.hours[machine].end(start, time));
    }

    private boolean store(int cell, int start, int end) {
        pastHorizon |= end > line.horizon;
        end = Math.min(end, line.horizon);
        start = Math.min(start, line.horizon);
        boolean rose = start > times[cell] || end > times[cells + cell];
        times[cell] = Math.max(times[cell], start);
        times[cells + cell] = Math.max(times[cells + cell], end);
        return rose;
    }

    /** Returns false if no open machine can take the operation. */
    private boolean raiseWaiting(int job, int stage) {
        int cell = job * stages + stage;
        int arrival = Math.max(times[cell], arrival(job, stage));
        int start = Integer.MAX_VALUE;
        int end = Integer.MAX_VALUE;
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            if (prefixes.open[machine] && line.canUse(job, machine)) {
                int from = Math.max(arrival, line.setUp(machine, free(machine), least.setups[cell]));
                start = Math.min(start, from);
                end = Math.min(end, line.end(machine, from, operations.times[job * line.machines + machine]));
            }
        }
        if (end < Integer.MAX_VALUE) {
            store(cell, start, end);
        }
        return end < Integer.MAX_VALUE;
    }

    private long withLoad(int stage, long value) {
        stageBound.clear();
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            if (prefixes.open[machine]) {
                stageBound.addMachine(free(machine));
            }
        }
        for (int job = 0, cell = stage; job < line.jobs; job++, cell += stages) {
            if (prefixes.waits(job, stage)) {
                int setup = least.setups[cell];
                stageBound.addJob(
                        job,
                        times[cell] - setup,
                        line.leastTimes[cell] + setup,
                        least.tails[cell],
                        times[cells + least.last(job)]);
            }
        }
        return shop.cost.combine(value, stageBound.bound());
    }
}
