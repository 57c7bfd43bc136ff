package flowshop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** An order of jobs for each machine, and the earliest timing that keeps to them. It may hold only some of the jobs. */
final class MachineOrders {
    private static final int NONE = SetupTable.NO_JOB;

    /** A job that is timed this often more than there are operations is in a circle that pushes it on for ever. */
    private static final int SPARE_ROUNDS = 2_000;

    private final Timing timing;
    private final Instance instance;
    private final int stages;
    private final int[][] orders;

    // Per job and stage: its machine, its place in that machine's order, and when it leaves.
    private final int[] machineOf;
    private final int[] placeOf;
    private final BigDecimal[] departures;

    /** Refuses a job on a machine that it cannot use, or twice in a stage; and orders that no timing can keep. */
    MachineOrders(Timing timing, int[][] orders) {
        this.timing = timing;
        this.orders = orders;
        instance = timing.instance;
        stages = instance.stages().count();
        machineOf = new int[instance.jobs().size() * stages];
        placeOf = new int[machineOf.length];
        departures = new BigDecimal[machineOf.length];
        Arrays.fill(machineOf, NONE);
        Arrays.fill(departures, BigDecimal.ZERO);
        if (orders.length != instance.machines().size()) {
            throw new InvalidInputException(
                    instance.machines().size() + " machines need as many orders, not " + orders.length);
        }
        for (int machine = 0; machine < orders.length; machine++) {
            for (int place = 0; place < orders[machine].length; place++) {
                enter(orders[machine][place], machine, place);
            }
        }
        if (timing.coupled) {
            timeJobByJob();
        } else {
            timeMachineByMachine();
        }
    }

    private void enter(int job, int machine, int place) {
        if (job < 0 || job >= instance.jobs().size()) {
            throw new InvalidInputException("an order holds job number " + job + ", which the instance lacks");
        }
        int at = job * stages + instance.stages().of(machine);
        if (machineOf[at] != NONE || !timing.canUse(job, machine)) {
            throw new InvalidInputException(quoted(job) + " is in the order of machine \""
                    + instance.machines().get(machine).name() + "\", "
                    + (machineOf[at] == NONE ? "which it cannot use" : "and has a place in that stage already"));
        }
        machineOf[at] = machine;
        placeOf[at] = place;
    }

    /** Whether the job has a machine in every stage that it visits. */
    boolean holdsWhole(int job) {
        return IntStream.range(0, stages)
                .allMatch(stage -> machineOf[job * stages + stage] != NONE || !Dispatch.visits(instance, job, stage));
    }

    private void timeMachineByMachine() {
        ExactRecurrence line = new ExactRecurrence(timing);
        BigDecimal[] arrivals = instance.jobs().stream().map(Job::release).toArray(BigDecimal[]::new);
        for (int machine = 0; machine < orders.length; machine++) {
            for (int job : orders[machine]) {
                Route route = line.passMachine(job, machine, arrivals[job]);
                arrivals[job] = route.readyAfter(0);
                departures[job * stages + instance.stages().of(machine)] = route.completion();
            }
        }
    }

    /** Where jobs overtake each other, a job is timed again whenever one before it on some machine leaves later. */
    private void timeJobByJob() {
        int[] turns = turns();
        int[] turnOf = new int[turns.length];
        IntStream.range(0, turns.length).forEach(turn -> turnOf[turns[turn]] = turn);
        int[] rounds = new int[turns.length];
        BitSet due = new BitSet();
        due.set(0, turns.length);
        Route route = new Route(timing);
        for (int turn = 0; turn >= 0; turn = due.nextSetBit(0)) {
            int job = turns[turn];
            due.clear(turn);
            if (++rounds[job] > SPARE_ROUNDS + machineOf.length || !time(job, route)) {
                throw new InvalidInputException("no timing keeps the machines' orders: under blocking or its longest"
                        + " waits, " + quoted(job) + " would wait for ever; change its machines or its places");
            }
            for (int step = 0; step < route.steps(); step++) {
                int at = job * stages + instance.stages().of(route.machine(step));
                if (route.departure(step).compareTo(departures[at]) != 0) {
                    departures[at] = route.departure(step);
                    if (neighbour(at, 1) != NONE) {
                        due.set(turnOf[neighbour(at, 1)]);
                    }
                }
            }
        }
    }

    /** All jobs, each after those before it on its machines as far as that can be: a depth-first search's postorder. */
    private int[] turns() {
        int jobs = instance.jobs().size();
        int[] turns = new int[jobs];
        int[] path = new int[jobs];
        int[] tried = new int[jobs];
        BitSet met = new BitSet();
        int count = 0;
        for (int root = 0; root < jobs; root = met.nextClearBit(root)) {
            met.set(root);
            path[0] = root;
            for (int depth = 0; depth >= 0; ) {
                int job = path[depth];
                int before = tried[job] < stages ? neighbour(job * stages + tried[job], -1) : NONE;
                if (tried[job]++ == stages) {
                    turns[count++] = job;
                    depth--;
                } else if (before != NONE && !met.get(before)) {
                    met.set(before);
                    path[++depth] = before;
                }
            }
        }
        return turns;
    }

    private int neighbour(int at, int side) {
        int place = placeOf[at] + side;
        return machineOf[at] == NONE || place < 0 || place == orders[machineOf[at]].length
                ? NONE
                : orders[machineOf[at]][place];
    }

    /** Times the job's route after those before it on its machines. Returns false if it cannot keep its waits. */
    boolean time(int job, Route route) {
        route.begin(job);
        for (int stage = 0; stage < stages; stage++) {
            int machine = machineOf[job * stages + stage];
            if (machine != NONE) {
                int before = neighbour(job * stages + stage, -1);
                BigDecimal ready = instance.machines().get(machine).ready();
                route.add(machine, before == NONE ? ready : departures[before * stages + stage].max(ready), before);
            }
        }
        return route.time(instance.jobs().get(job).release());
    }

    BigDecimal departure(int job, int machine) {
        return departures[job * stages + instance.stages().of(machine)];
    }

    int[] order(int machine) {
        return orders[machine].clone();
    }

    private String quoted(int job) {
        return "job \"" + instance.jobs().get(job).name() + "\"";
    }
}
