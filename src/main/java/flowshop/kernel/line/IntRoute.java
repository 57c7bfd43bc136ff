package flowshop.kernel.line;

import flowshop.model.shop.Operations;
import flowshop.model.shop.WorkingHours;

/**
 * One job's way down the line in ints, under breaks and longest waits: each operation as early as it can be. Where a wait
 * would be too long, the operations before it are put off as little as possible, until all waits are kept. That ends,
 * at the latest where the tables of working hours do. One thread uses it.
 */
public final class IntRoute {
    public static final int NEVER = -1;

    // Per step.
    public final int[] machine;
    public final int[] start;
    public final int[] end;
    public int steps;

    private final Operations operations;

    /** Per step, where its operation is in the arrays, and its earliest start. */
    private final int[] operation;

    private final int[] earliest;

    public IntRoute(Operations operations) {
        this.operations = operations;
        machine = new int[operations.machines];
        start = new int[machine.length];
        end = new int[machine.length];
        operation = new int[machine.length];
        earliest = new int[machine.length];
    }

    /** Adds a step on a machine that is ready for the job, its setup done, at this time. */
    public void add(int job, int onMachine, int ready) {
        machine[steps] = onMachine;
        operation[steps] = job * operations.machines + onMachine;
        earliest[steps++] = ready;
    }

    /** Times the steps, and returns the end of the last. */
    public int time(int release) {
        return time(release, false);
    }

    /** The same, but {@link #NEVER} where the shifts have no room for the longest waits in any week. */
    public int timeIfPossible(int release) {
        return time(release, true);
    }

    /** A chain is a run of steps with a longest wait between each two. */
    private int time(int release, boolean givesUp) {
        int arrival = release;
        for (int first = 0, last = 0; first < steps; first = ++last) {
            while (last + 1 < steps && operations.maxWait(operation[last]) != Operations.NO_LIMIT) {
                last++;
            }
            timeChain(first, last, arrival);
            for (long hopeless = -1; last > first && putOff(first, last); timeChain(first, last, arrival)) {
                hopeless = hopeless < 0 && givesUp ? aWeekOn(first, last) : hopeless;
                if (givesUp && earliest[first] > hopeless) {
                    return NEVER;
                }
            }
            arrival = end[last] + operations.minWait(operation[last]);
        }
        return end[steps - 1];
    }

    private void timeChain(int first, int last, int arrival) {
        for (int step = first, there = arrival; step <= last; step++) {
            int at = operation[step];
            WorkingHours hours = operations.hours[machine[step]];
            boolean whole = operations.isWhole(machine[step], at);
            start[step] = hours.start(Math.max(there, earliest[step]), operations.times[at], whole);
            end[step] = whole ? start[step] + operations.times[at] : hours.end(start[step], operations.times[at]);
            there = end[step] + operations.minWait(at);
        }
    }

    /** Raises the earliest starts that the longest waits call for, and returns whether there were any. */
    private boolean putOff(int first, int last) {
        boolean raised = false;
        for (int step = last - 1, next = start[last]; step >= first; step--) {
            int wait = next - end[step];
            int most = operations.maxWait(operation[step]);
            next = start[step];
            if (wait > most) {
                next += wait - most;
                earliest[step] = next;
                raised = true;
            }
        }
        return raised;
    }

    /** A chain that has not fitted when a whole week of its shifts has gone by never will. */
    private long aWeekOn(int first, int last) {
        long from = start[last];
        long period = 0;
        for (int step = first; step <= last; step++) {
            from = Math.max(from, operations.hours[machine[step]].repeatsFrom);
            period = Math.max(period, operations.hours[machine[step]].period);
        }
        return from + period;
    }

    /** When the job leaves the machine of a step. */
    public int departure(int step) {
        return operations.blocking && step + 1 < steps ? start[step + 1] : end[step];
    }
}
