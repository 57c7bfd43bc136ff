package flowshop.kernel.stages;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.line.IntRoute;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import java.util.Arrays;
import java.util.Objects;

/**
 * Turns an order into a plan, under every rule. The first stage takes the jobs in the order, and later ones as they
 * arrive, ties by their numbers. Each goes to the machine that ends it soonest, ties to the one that has been free
 * longest. Under blocking or longest waits each job is placed whole, in turn. One thread uses it.
 */
public final class Dispatcher {
    /** Arrivals come nearly in order. If sorting by insertion takes more than this many shifts per job, they do not. */
    private static final int SHIFTS_PER_JOB = 16;

    /** How much a step of setup counts against one of completion, where setups are the cost: under limits, and alone. */
    private static final long SETUPS_BESIDE_LIMITS = 2;

    private static final long SETUPS_ALONE = Integer.MAX_VALUE;

    /** The plan of the last order. */
    public final Plan plan;

    private final Shop shop;
    private final StageLine line;
    private final Operations operations;
    private final long setupWeight;
    private final IntRoute route;
    private final FeasibleRoutes feasible;

    // Per machine.
    private final int[] free;
    private final int[] family;

    /** Per job: when it can start on its next machine, or else is complete; and the sum of its setups. */
    private final int[] arrivals;

    private final int[] setups;

    /** An arrival in the upper half, and its job in the lower. */
    private final long[] queue;

    private int chosenEnd;

    public Dispatcher(Shop shop) {
        this.shop = shop;
        line = Objects.requireNonNull(shop.stages);
        operations = line.operations;
        setupWeight = !shop.has(Rule.SETUP_SUM) ? 0 : shop.has(Rule.LIMITS) ? SETUPS_BESIDE_LIMITS : SETUPS_ALONE;
        plan = new Plan(line);
        route = new IntRoute(operations);
        feasible = new FeasibleRoutes(line);
        free = new int[line.machines];
        family = new int[line.machines];
        arrivals = new int[line.jobs];
        setups = new int[line.jobs];
        queue = new long[line.jobs];
    }

    /** Dispatches the first {@code length} jobs of an order, and returns their value without any limits. */
    public long dispatch(int[] order, int length) {
        clear(0);
        System.arraycopy(shop.release, 0, arrivals, 0, line.jobs);
        Arrays.fill(setups, 0);
        for (int position = 0; position < length; position++) {
            queue[position] = order[position];
            if (line.coupled) {
                placeWhole(order[position]);
            }
        }
        for (int stage = 0; !line.coupled && stage < line.stages; stage++) {
            takeQueue(stage, length);
        }
        int[] completions = setupWeight > 0 ? setups : arrivals;
        long value = 0;
        for (int position = 0; position < length; position++) {
            value = shop.cost.include(value, order[position], completions[order[position]]);
        }
        return value;
    }

    /** Makes the orders of the stages from one on, for all jobs, which arrive at these times. The line is not coupled. */
    public void dispatchFrom(int firstStage, int[] given, int offset) {
        clear(line.first[firstStage]);
        System.arraycopy(given, offset, arrivals, 0, line.jobs);
        for (int stage = firstStage; stage < line.stages; stage++) {
            takeQueue(stage, line.jobs);
        }
    }

    /** Sets the order in which {@link #dispatchFrom} looks at the jobs. The nearer it is to their arrivals, the faster. */
    public void expect(int[] order) {
        Arrays.setAll(queue, position -> order[position]);
    }

    /** Whether a job of the last order would cost more if it were any later. */
    public boolean isLate(int job) {
        return arrivals[job] >= shop.cost.due[job];
    }

    private void clear(int firstMachine) {
        System.arraycopy(line.ready, 0, free, 0, line.machines);
        System.arraycopy(line.setups.initial, 0, family, 0, line.machines);
        Arrays.fill(plan.counts, firstMachine, line.machines, 0);
    }

    private void takeQueue(int stage, int length) {
        if (stage > 0) {
            sortQueue(length);
        }
        for (int position = 0; position < length; position++) {
            int job = (int) queue[position];
            int machine = choose(job, stage, arrivals[job]);
            if (machine >= 0) {
                take(job, machine, chosenEnd);
                arrivals[job] = chosenEnd + operations.minWait(job * line.machines + machine);
            }
        }
    }

    private void sortQueue(int length) {
        long[] keys = queue;
        int shifts = SHIFTS_PER_JOB * length;
        for (int position = 0; position < length; position++) {
            int job = (int) keys[position];
            long key = (long) arrivals[job] << Integer.SIZE | job;
            int at = position;
            for (; at > 0 && keys[at - 1] > key && shifts > 0; at--, shifts--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
        if (shifts == 0) {
            Arrays.sort(keys, 0, length);
        }
    }

    /** The machine of the stage for a job that arrives at this time, with {@link #chosenEnd}; -1 if it skips the stage. */
    @AlwaysInline("it only chooses a loop")
    private int choose(int job, int stage, int arrival) {
        return line.hasBreaks || setupWeight > 0 ? chooseAny(job, stage, arrival) : chooseLinear(job, stage, arrival);
    }

    /** Which machine wins is hard to predict, so this has no branch for it. */
    private int chooseLinear(int job, int stage, int arrival) {
        int[] times = operations.times;
        int[] frees = free;
        boolean hasSetups = line.hasSetups;
        int row = job * line.machines;
        int chosen = -1;
        long least = Long.MAX_VALUE;
        for (int machine = line.first[stage], stop = line.first[stage + 1]; machine < stop; machine++) {
            int time = times[row + machine];
            int setUp = hasSetups ? frees[machine] + line.setup(family[machine], job, machine) : frees[machine];
            long key = (long) (Math.max(arrival, setUp) + time) << Integer.SIZE | frees[machine];
            long lead = ((key | time >> (Integer.SIZE - 1)) & Long.MAX_VALUE) - least;
            long wins = lead >> (Long.SIZE - 1);
            least += lead & wins;
            chosen += (machine - chosen) & (int) wins;
        }
        chosenEnd = (int) (least >> Integer.SIZE);
        return chosen;
    }

    private int chooseAny(int job, int stage, int arrival) {
        int[] times = operations.times;
        int chosen = -1;
        long least = Long.MAX_VALUE;
        for (int machine = line.first[stage], at = job * line.machines + machine;
                machine < line.first[stage + 1];
                machine++, at++) {
            if (times[at] != Shop.SKIP) {
                int setup = line.setup(family[machine], job, machine);
                int end = line.end(machine, Math.max(arrival, line.setUp(machine, free[machine], setup)), times[at]);
                long key = setupWeight == 0 ? (long) end << Integer.SIZE | free[machine] : end + setupWeight * setup;
                if (key < least) {
                    least = key;
                    chosen = machine;
                    chosenEnd = end;
                }
            }
        }
        return chosen;
    }

    @AlwaysInline("called once per operation")
    private void take(int job, int machine, int departure) {
        if (line.hasSetups) {
            setups[job] += line.setup(family[machine], job, machine);
            family[machine] = line.setups.family[job];
        }
        free[machine] = departure;
        plan.add(machine, job);
    }

    private void placeWhole(int job) {
        route.steps = 0;
        for (int stage = 0, arrival = shop.release[job]; stage < line.stages; stage++) {
            int machine = choose(job, stage, arrival);
            if (machine >= 0) {
                addStep(job, machine);
                arrival = chosenEnd + operations.minWait(job * line.machines + machine);
            }
        }
        arrivals[job] = route.timeIfPossible(shop.release[job]);
        if (arrivals[job] == IntRoute.NEVER) {
            route.steps = 0;
            Arrays.stream(feasible.of(job)).forEach(machine -> addStep(job, machine));
            arrivals[job] = route.time(shop.release[job]);
        }
        for (int step = 0; step < route.steps; step++) {
            take(job, route.machine[step], route.departure(step));
        }
    }

    private void addStep(int job, int machine) {
        route.add(job, machine, line.setUp(machine, free[machine], line.setup(family[machine], job, machine)));
    }
}
