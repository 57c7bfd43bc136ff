package flowshop.kernel.stages;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Changes the machines' orders of one stage at a time, for a makespan. While the other stages keep theirs, each job has a
 * fixed head before the stage and a fixed tail after it, so the longest path through any few operations is known at once.
 * A sweep goes through the stage in the order of time. At each step it tries an {@link Exchange} of the next operations of
 * two machines, and makes it unless it lengthens the longest path through them by more than a random allowance. That
 * shortens critical paths, and makes room beside them. One thread uses it.
 */
public final class StageSweep {
    private static final int NONE = -1;

    /** Off the critical path, a path may grow by this share of its slack. */
    private static final float SLACK_SHARE = 0.2f;

    /** The quantiles of the exponential distribution, of which an allowance is a random one. */
    private static final float[] EXPONENTIAL = new float[256];

    static {
        IntStream.range(0, 256).forEach(rank -> EXPONENTIAL[rank] = (float) -StrictMath.log((rank + 0.5) / 256));
    }

    private final StageLine line;
    private final int jobs;
    private final LongSupplier random;

    /** Per machine, the first of its stage that is just like it; and its first job. */
    private final int[] kind;

    private final int[] firstJobs;

    // Per stage and job: the next job on its machine, its head, and the longest path from its start to the end.
    private final int[][] successors;
    private final int[][] heads;
    private final int[][] paths;

    // Per machine of the stage at hand: the first job that the sweep has not passed, the last that it has, and when
    // that ends.
    private final int[] next;
    private final int[] last;
    private final int[] free;

    /** The jobs that an exchange takes from two machines. */
    private final int[] taken = new int[2 * Exchange.MOST_TAKEN];

    /** One machine's jobs. */
    private final int[] order;

    private int stage;
    private int direction;
    private int makespan;

    public StageSweep(Shop shop, LongSupplier random) {
        if (!suits(shop)) {
            throw new IllegalArgumentException("under " + shop.rules + " a stage has no fixed heads and tails");
        }
        this.random = random;
        line = Objects.requireNonNull(shop.stages);
        jobs = line.jobs;
        kind = new int[line.machines];
        Arrays.setAll(kind, machine -> line.isLikeLast(machine) ? kind[machine - 1] : machine);
        firstJobs = new int[line.machines];
        successors = new int[line.stages][jobs];
        heads = new int[line.stages + 1][jobs];
        paths = new int[line.stages + 1][jobs];
        heads[0] = shop.release;
        next = new int[line.machines];
        last = new int[line.machines];
        free = new int[line.machines];
        order = new int[jobs];
    }

    public static boolean suits(Shop shop) {
        StageLine line = shop.stages;
        return line != null
                && shop.cost instanceof Makespan
                && !shop.has(Rule.LIMITS)
                && !line.coupled
                && !line.hasBreaks;
    }

    /** The work of a sweep, in the units of the budget. */
    public long work() {
        return 50 + (long) jobs * (line.hasSetups ? 90 : 75);
    }

    public void load(Plan plan) {
        for (int machine = 0; machine < line.machines; machine++) {
            firstJobs[machine] = NONE;
            for (int place = plan.counts[machine] - 1; place >= 0; place--) {
                successors[line.stageOf[machine]][plan.jobs[machine][place]] = firstJobs[machine];
                firstJobs[machine] = plan.jobs[machine][place];
            }
        }
        for (stage = line.stages - 1; stage > 0; stage--) {
            findPaths();
        }
        direction = 1;
        makespan = 0;
    }

    public Plan store(Plan plan) {
        for (int machine = 0; machine < line.machines; machine++) {
            plan.counts[machine] = 0;
            for (int job = firstJobs[machine]; job != NONE; job = successors[line.stageOf[machine]][job]) {
                plan.add(machine, job);
            }
        }
        return plan;
    }

    /** Sweeps the next stage, on the way down the line or back, and returns the makespan. */
    public int next(double temperature) {
        findPaths();
        sweep((float) temperature);
        makespan = 0;
        for (int job = 0; job < jobs; job++) {
            makespan = Math.max(makespan, heads[stage + 1][job] + paths[stage + 1][job]);
        }
        direction = stage == 0 ? 1 : stage == line.stages - 1 ? -1 : direction;
        if (direction < 0) {
            findPaths();
        }
        int whole = Math.max(makespan, pathsWithout());
        stage = Math.min(stage + direction, line.stages - 1);
        return whole;
    }

    /** The longest path that begins at a later machine's ready time, with its first setup, and so passes no job's head. */
    private int pathsWithout() {
        int longest = 0;
        for (int machine = line.first[stage + 1]; machine < line.machines; machine++) {
            int job = firstJobs[machine];
            if (job != NONE) {
                int setUp = line.ready[machine] + line.setup(line.setups.initial[machine], job, machine);
                longest = Math.max(longest, setUp + paths[line.stageOf[machine]][job]);
            }
        }
        return longest;
    }

    private void findPaths() {
        System.arraycopy(paths[stage + 1], 0, paths[stage], 0, jobs);
        int[] successor = successors[stage];
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            int count = 0;
            for (int job = firstJobs[machine]; job != NONE; job = successor[job]) {
                order[count++] = job;
            }
            for (int after = NONE; count > 0; after = order[count]) {
                prepend(order[--count], after, machine);
            }
        }
    }

    @AlwaysInline("called once per operation")
    private void prepend(int job, int after, int machine) {
        int at = job * line.machines + machine;
        successors[stage][job] = after;
        paths[stage][job] = line.operations.times[at]
                + Math.max(
                        line.operations.minWait(at) + paths[stage + 1][job],
                        rest(line.setups.family[job], after, machine));
    }

    /** The longest path from when a machine is free, through the jobs from this one on. */
    @AlwaysInline("called several times per exchange")
    private int rest(int family, int job, int machine) {
        return job == NONE ? 0 : line.setup(family, job, machine) + paths[stage][job];
    }

    @AlwaysInline("called several times per exchange")
    private int family(int machine) {
        return last[machine] == NONE ? line.setups.initial[machine] : line.setups.family[last[machine]];
    }

    private void sweep(float temperature) {
        int first = line.first[stage];
        int size = line.size(stage);
        System.arraycopy(heads[stage], 0, heads[stage + 1], 0, jobs);
        System.arraycopy(firstJobs, first, next, first, size);
        System.arraycopy(line.ready, first, free, first, size);
        Arrays.fill(last, first, first + size, NONE);
        Exchange[] exchanges = size == 1 ? Exchange.ON_ONE : Exchange.ALL;
        for (int machine = firstFree(); machine != NONE; machine = firstFree()) {
            long bits = random.getAsLong();
            int other = first + (int) (((bits >>> Integer.SIZE) * (size - 1)) >>> Integer.SIZE);
            Exchange exchange = exchanges[(int) ((((bits >>> 8) & 0xffff) * exchanges.length) >>> 16)];
            tryExchange(
                    exchange,
                    machine,
                    size > 1 && other >= machine ? other + 1 : other,
                    temperature * EXPONENTIAL[(int) bits & 255]);
            if (next[machine] != NONE) {
                pass(machine);
            }
        }
        for (int machine = first; machine < first + size; machine++) {
            link(machine, NONE);
        }
    }

    /** Of the machines with jobs left, the one that is free first. */
    private int firstFree() {
        long least = Long.MAX_VALUE;
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            long key = (long) free[machine] << Integer.SIZE | machine;
            least = Math.min(least, next[machine] == NONE ? Long.MAX_VALUE : key);
        }
        return (int) least;
    }

    private void pass(int machine) {
        int job = next[machine];
        int at = job * line.machines + machine;
        int setUp = free[machine] + line.setup(family(machine), job, machine);
        free[machine] = Math.max(setUp, heads[stage][job]) + line.operations.times[at];
        heads[stage + 1][job] = free[machine] + line.operations.minWait(at);
        link(machine, job);
        last[machine] = job;
        next[machine] = successors[stage][job];
    }

    private void link(int machine, int job) {
        if (last[machine] == NONE) {
            firstJobs[machine] = job;
        } else {
            successors[stage][last[machine]] = job;
        }
    }

    private void tryExchange(Exchange exchange, int machine, int other, float allowance) {
        if (exchange.crosses && kind[machine] != kind[other]) {
            return;
        }
        int[] successor = successors[stage];
        int rest = next[machine];
        int otherRest = next[other];
        int count = 0;
        for (; count < exchange.fromFirst; count++, rest = successor[rest]) {
            if (rest == NONE) {
                return;
            }
            taken[count] = rest;
        }
        for (; count < exchange.turns.length; count++, otherRest = successor[otherRest]) {
            if (otherRest == NONE) {
                return;
            }
            taken[count] = otherRest;
        }
        boolean both = exchange.touchesSecond;
        int before = through(machine, Exchange.SAME, 0, exchange.fromFirst, rest);
        before = both ? Math.max(before, through(other, Exchange.SAME, exchange.fromFirst, count, otherRest)) : before;
        long most = before + (long) (allowance + SLACK_SHARE * Math.max(makespan - before, 0));
        int tail = exchange.crosses ? otherRest : rest;
        int otherTail = exchange.crosses ? rest : otherRest;
        if (through(machine, exchange.turns, 0, exchange.toFirst, tail) <= most
                && (!both || through(other, exchange.turns, exchange.toFirst, count, otherTail) <= most)) {
            rebuild(machine, exchange.turns, 0, exchange.toFirst, tail);
            if (both) {
                rebuild(other, exchange.turns, exchange.toFirst, count, otherTail);
            }
        }
    }

    /** The longest path through some of the jobs taken, if a machine had them next, or from them to the jobs after. */
    private int through(int machine, int[] turns, int first, int end, int after) {
        int[] times = line.operations.times;
        int[] head = heads[stage];
        int[] tail = paths[stage + 1];
        int time = free[machine];
        int family = line.hasSetups ? family(machine) : 0;
        int longest = 0;
        for (int turn = first; turn < end; turn++) {
            int job = taken[turns[turn]];
            int at = job * line.machines + machine;
            if (times[at] == Shop.SKIP) {
                return Integer.MAX_VALUE;
            }
            time = Math.max(time + line.setup(family, job, machine), head[job]) + times[at];
            longest = Math.max(longest, time + line.operations.minWait(at) + tail[job]);
            family = line.setups.family[job];
        }
        return after == NONE ? longest : Math.max(longest, time + rest(family, after, machine));
    }

    private void rebuild(int machine, int[] turns, int first, int end, int after) {
        next[machine] = after;
        for (int turn = end - 1; turn >= first; turn--) {
            prepend(taken[turns[turn]], next[machine], machine);
            next[machine] = taken[turns[turn]];
        }
    }
}
