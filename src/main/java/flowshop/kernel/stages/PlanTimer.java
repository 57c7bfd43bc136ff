package flowshop.kernel.stages;

import flowshop.kernel.line.IntRoute;
import flowshop.model.shop.Limit;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Times the machines' own orders, each operation as early as it can be, and gives their value. One thread uses it. */
public final class PlanTimer {
    /** The value of a plan that has no timing. */
    public static final long UNTIMED = Long.MAX_VALUE / 4 * 3;

    /** A plan that has not settled after this many rounds beyond one per operation never will. */
    private static final int SPARE_ROUNDS = 2_000;

    private static final int NONE = -1;

    /**
     * At [stage x jobs + job], when the job can start there as far as its own earlier operations go. The last row has the
     * completions.
     */
    public final int[] arrivals;

    /** Indexed likewise, when it leaves its machine of the stage. */
    public final int[] departures;

    private final Shop shop;
    private final StageLine line;
    private final Operations operations;
    private final int jobs;
    private final List<PlanTimer> limits;

    /** Indexed likewise on a coupled line: its machine, and the job before it there. */
    private final int[] machineOf;

    private final int[] before;

    /** Likewise, whether the job after it there is timed before it. */
    private final boolean[] overtaken;

    /** The jobs in the turn in which they are timed; and for finding that, a path and per job the last stage tried. */
    private final int[] turns;

    private final int[] path;
    private final int[] tried;
    private final boolean[] absent;
    private final IntRoute route;

    public PlanTimer(Shop shop) {
        this.shop = shop;
        line = Objects.requireNonNull(shop.stages);
        operations = line.operations;
        jobs = line.jobs;
        limits = shop.limits.stream().map(limit -> new PlanTimer(limit.shop())).toList();
        arrivals = Arrays.copyOf(shop.release, (line.stages + 1) * jobs);
        departures = new int[line.stages * jobs];
        machineOf = new int[line.coupled ? departures.length : 0];
        before = new int[machineOf.length];
        overtaken = new boolean[machineOf.length];
        turns = new int[jobs];
        path = new int[jobs];
        tried = new int[jobs];
        absent = new boolean[jobs];
        route = new IntRoute(operations);
    }

    /** The value of a plan, with its limits. */
    public long value(Plan plan) {
        return value(plan, 0, Long.MAX_VALUE, SPARE_ROUNDS + departures.length);
    }

    /**
     * The same, or some value from the cutoff on.
     *
     * @param firstStage on a line that is not coupled, the {@link #arrivals} there hold
     * @param rounds on a coupled line, a plan that has not settled after so many is {@link #UNTIMED}
     */
    public long value(Plan plan, int firstStage, long cutoff, int rounds) {
        if (line.coupled && !timeJobByJob(plan, rounds)) {
            return UNTIMED;
        }
        for (int stage = firstStage; !line.coupled && stage < line.stages; stage++) {
            time(plan, stage);
        }
        long value = shop.has(Rule.SETUP_SUM) ? setups(plan) : cost();
        return value >= cutoff && cutoff <= Limit.BROKEN ? value : Limit.value(value, excess(plan, rounds));
    }

    /** By how much a plan breaks the limits. */
    public long excess(Plan plan, int rounds) {
        long excess = 0;
        for (int index = 0; index < limits.size(); index++) {
            excess += shop.limits.get(index).excess(limits.get(index).value(plan, 0, Long.MAX_VALUE, rounds));
        }
        return excess;
    }

    /** Times one stage of a line that is not coupled, from the arrivals there to those at the next. */
    public void time(Plan plan, int stage) {
        int row = stage * jobs;
        System.arraycopy(arrivals, row, arrivals, row + jobs, jobs);
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            int[] order = plan.jobs[machine];
            int free = line.ready[machine];
            int family = line.setups.initial[machine];
            for (int place = 0, count = plan.counts[machine]; place < count; place++) {
                int job = order[place];
                int at = job * line.machines + machine;
                if (line.hasSetups) {
                    free = line.setUp(machine, free, line.setup(family, job, machine));
                    family = line.setups.family[job];
                }
                free = line.end(machine, Math.max(free, arrivals[row + job]), operations.times[at]);
                departures[row + job] = free;
                arrivals[row + jobs + job] = free + operations.minWait(at);
            }
        }
    }

    /** A plan that is being built lacks some jobs, which cost nothing. */
    private long cost() {
        int row = line.stages * jobs;
        long value = 0;
        for (int job = 0; job < jobs; job++) {
            value = absent[job] ? value : shop.cost.include(value, job, arrivals[row + job]);
        }
        return value;
    }

    /** Says which jobs the plans to come hold: the first {@code length} of an order. At first they hold all. */
    public void hold(int[] order, int length) {
        Arrays.fill(absent, true);
        for (int position = 0; position < length; position++) {
            absent[order[position]] = false;
        }
        limits.forEach(limit -> limit.hold(order, length));
    }

    private long setups(Plan plan) {
        long sum = 0;
        for (int machine = 0; machine < line.machines; machine++) {
            for (int place = 0, family = line.setups.initial[machine]; place < plan.counts[machine]; place++) {
                sum += line.setup(family, plan.jobs[machine][place], machine);
                family = line.setups.family[plan.jobs[machine][place]];
            }
        }
        return sum;
    }

    /** Times all jobs in turn, again and again, until none leaves a machine later than its successor took it to. */
    private boolean timeJobByJob(Plan plan, int rounds) {
        link(plan);
        for (int round = 0; round < rounds; round++) {
            boolean settled = true;
            for (int turn = 0; turn < jobs; turn++) {
                int job = turns[turn];
                if (absent[job]) {
                    continue;
                }
                int completion = timeJob(job);
                if (completion == IntRoute.NEVER || completion > line.horizon) {
                    return false;
                }
                arrivals[line.stages * jobs + job] = completion;
                for (int step = 0; step < route.steps; step++) {
                    int at = line.stageOf[route.machine[step]] * jobs + job;
                    settled &= departures[at] == route.departure(step) || !overtaken[at];
                    departures[at] = route.departure(step);
                }
            }
            if (settled) {
                return true;
            }
        }
        return false;
    }

    private void link(Plan plan) {
        Arrays.fill(machineOf, NONE);
        Arrays.fill(departures, 0);
        for (int machine = 0; machine < line.machines; machine++) {
            int row = line.stageOf[machine] * jobs;
            for (int place = 0, last = NONE; place < plan.counts[machine]; last = plan.jobs[machine][place++]) {
                machineOf[row + plan.jobs[machine][place]] = machine;
                before[row + plan.jobs[machine][place]] = last;
            }
        }
        findTurns();
    }

    /** Each job comes after those before it on its machines, as far as that can be: a depth-first search's postorder. */
    private void findTurns() {
        Arrays.fill(tried, NONE);
        Arrays.fill(overtaken, false);
        for (int root = 0, count = 0; root < jobs; root++) {
            path[0] = root;
            for (int depth = tried[root] == NONE ? 0 : -1; depth >= 0; ) {
                int job = path[depth];
                int stage = ++tried[job];
                int earlier = stage < line.stages && machineOf[stage * jobs + job] != NONE
                        ? before[stage * jobs + job]
                        : NONE;
                if (stage == line.stages) {
                    turns[count++] = job;
                    depth--;
                } else if (earlier != NONE && tried[earlier] == NONE) {
                    path[++depth] = earlier;
                } else if (earlier != NONE && tried[earlier] < line.stages) {
                    overtaken[stage * jobs + earlier] = true;
                }
            }
        }
    }

    /** Jobs that wait for each other in a ring get later in each round, so they are given up before an int overflows. */
    private int timeJob(int job) {
        route.steps = 0;
        long arrival = 0;
        for (int at = job; at < machineOf.length; at += jobs) {
            int machine = machineOf[at];
            if (machine != NONE) {
                int last = before[at];
                int free = last == NONE ? line.ready[machine] : departures[at - job + last];
                int family = last == NONE ? line.setups.initial[machine] : line.setups.family[last];
                int setup = line.setup(family, job, machine);
                int operation = job * line.machines + machine;
                long end = Math.max(arrival, (long) free + setup) + operations.times[operation];
                if (end > line.horizon) {
                    return IntRoute.NEVER;
                }
                arrival = end + operations.minWait(operation);
                route.add(job, machine, line.setUp(machine, free, setup));
            }
        }
        return route.timeIfPossible(shop.release[job]);
    }
}
