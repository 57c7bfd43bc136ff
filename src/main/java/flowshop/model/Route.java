package flowshop.model;

import com.oracle.svm.core.AlwaysInline;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One job's way down the line, timed in exact numbers and with every rule: each operation as early as it can be, given
 * when its machine is free. Every printed timetable comes from here.
 */
final class Route {
    /** A chain of operations that has been put off this often is checked for whether it can ever fit. */
    private static final int DOUBTFUL_ROUNDS = 20;

    private final Timing timing;
    private int job;
    private int steps;

    // Per step.
    private final int[] machine;
    private final BigDecimal[] setupStart;
    private final BigDecimal[] setup;
    private final BigDecimal[] setUp;
    private final BigDecimal[] time;
    private final @Nullable BigDecimal[] maxWait;
    private final BigDecimal[] earliest;
    private final BigDecimal[] start;
    private final BigDecimal[] end;

    Route(Timing timing) {
        this.timing = timing;
        int most = timing.instance.stages().count();
        machine = new int[most];
        setupStart = new BigDecimal[most];
        setup = new BigDecimal[most];
        setUp = new BigDecimal[most];
        time = new BigDecimal[most];
        maxWait = new BigDecimal[most];
        earliest = new BigDecimal[most];
        start = new BigDecimal[most];
        end = new BigDecimal[most];
    }

    /** Begins a route without steps. */
    void begin(int newJob) {
        job = newJob;
        steps = 0;
    }

    /** Adds a step on a machine that the job {@link Timing#canUse}, and that is free from a time, after some job. */
    void add(int onMachine, BigDecimal free, int lastJob) {
        WorkingTime hours = timing.workingTime(onMachine);
        BigDecimal change = timing.hasSetups ? timing.setup(lastJob, job, onMachine) : BigDecimal.ZERO;
        machine[steps] = onMachine;
        setup[steps] = change;
        setupStart[steps] = change.signum() == 0 ? free : place(hours, free, change, timing.pauses(onMachine));
        setUp[steps] = timing.hasSetups ? hours.end(setupStart[steps], change) : free;
        time[steps] = Objects.requireNonNull(timing.instance.time(job, onMachine));
        maxWait[steps++] = timing.limitsWaits ? timing.maxWait(job, onMachine) : null;
    }

    void removeLast() {
        steps--;
    }

    /** Times the steps of a job that is there from this time on. Returns false if no timing keeps its longest waits. */
    boolean time(BigDecimal arrival) {
        BigDecimal there = arrival;
        for (int first = 0, last = 0; first < steps; first = ++last) {
            if (maxWait[first] == null) {
                timeStep(first, setUp[first].max(there), timing.workingTime(machine[first]));
                there = readyAfter(first);
                continue;
            }
            while (last + 1 < steps && maxWait[last] != null) {
                last++;
            }
            System.arraycopy(setUp, first, earliest, first, last - first + 1);
            for (int round = 1; !timeChain(first, last, there, false); round++) {
                if (round == DOUBTFUL_ROUNDS && !fitsSomeWeek(first, last)) {
                    return false;
                }
            }
            there = readyAfter(last);
        }
        return true;
    }

    /**
     * Times a chain, which is a run of steps with a longest wait between each two. Where a wait is too long, the steps
     * before it get a later earliest start, and the answer is false. No timing of the chain has an earlier one, so
     * repeating this finds the least.
     */
    private boolean timeChain(int first, int last, BigDecimal arrival, boolean shiftsOnly) {
        for (int step = first; step <= last; step++) {
            WorkingTime own = timing.workingTime(machine[step]);
            WorkingTime hours = shiftsOnly ? own.withoutBreaks() : own;
            BigDecimal from = earliest[step].max(step == first ? arrival : readyAfter(step - 1));
            timeStep(step, from, hours);
        }
        boolean kept = true;
        BigDecimal next = start[last];
        for (int step = last - 1; step >= first; step--) {
            BigDecimal needed = next.subtract(maxWait[step]).subtract(time[step]);
            kept &= needed.compareTo(start[step]) <= 0;
            next = start[step].max(needed);
            earliest[step] = next;
        }
        return kept;
    }

    @AlwaysInline("called once per operation")
    private void timeStep(int step, BigDecimal from, WorkingTime hours) {
        start[step] = hours.always() ? from : place(hours, from, time[step], timing.pauses(job, machine[step]));
        end[step] = hours.end(start[step], time[step]);
    }

    /** Shifts repeat, so a chain that fits anywhere can begin within the first week; and breaks come to an end. */
    private boolean fitsSomeWeek(int first, int last) {
        BigDecimal[] reached = earliest.clone();
        BigDecimal week = BigDecimal.ZERO;
        for (int step = first; step <= last; step++) {
            earliest[step] = BigDecimal.ZERO;
            week = week.max(timing.workingTime(machine[step]).period());
        }
        boolean fits;
        do {
            fits = timeChain(first, last, BigDecimal.ZERO, true);
        } while (!fits && earliest[first].compareTo(week) <= 0);
        System.arraycopy(reached, 0, earliest, 0, reached.length);
        return fits;
    }

    private static BigDecimal place(WorkingTime hours, BigDecimal from, BigDecimal work, boolean pauses) {
        return pauses ? hours.next(from) : hours.fit(from, work);
    }

    /** The earliest that the job can start on its next machine after this step. */
    BigDecimal readyAfter(int step) {
        return timing.hasWaits ? end[step].add(timing.minWait(job, machine[step])) : end[step];
    }

    int steps() {
        return steps;
    }

    int machine(int step) {
        return machine[step];
    }

    BigDecimal start(int step) {
        return start[step];
    }

    /** The end of the last step. */
    BigDecimal completion() {
        return end[steps - 1];
    }

    BigDecimal departure(int step) {
        return timing.instance.buffers() == Buffers.BLOCKING && step + 1 < steps ? start[step + 1] : end[step];
    }

    BigDecimal setups() {
        BigDecimal sum = BigDecimal.ZERO;
        for (int step = 0; timing.hasSetups && step < steps; step++) {
            sum = setup[step].signum() == 0 ? sum : sum.add(setup[step]);
        }
        return sum;
    }

    Operation operation(int step) {
        return new Operation(
                job, machine[step], setupStart[step], setup[step], start[step], end[step], departure(step));
    }
}
