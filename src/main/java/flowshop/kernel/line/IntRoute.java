package flowshop.kernel.line;

import flowshop.model.shop.Operations;
import flowshop.model.shop.WorkingHours;

/**
 * One job's way down the line in ints, under breaks and longest waits: each operation as early as it can be. Where a wait
 * would be too long, the operations before it are put off as little as possible, until all waits are kept. That ends,
 * at the latest where the tables of working hours do. One thread uses it.
 */
public final class IntRoute {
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
        for (int first = 0; first >= 0; first = putOff()) {
            for (int step = first; step < steps; step++) {
                int at = operation[step];
                int arrival = step == 0 ? release : end[step - 1] + operations.minWait(operation[step - 1]);
                WorkingHours hours = operations.hours[machine[step]];
                boolean whole = !operations.pauses[machine[step]] || operations.maxWait(at) != Operations.NO_LIMIT;
                start[step] = hours.start(Math.max(arrival, earliest[step]), operations.times[at], whole);
                end[step] = whole ? start[step] + operations.times[at] : hours.end(start[step], operations.times[at]);
            }
        }
        return end[steps - 1];
    }

    /** When the job leaves the machine of a step. */
    public int departure(int step) {
        return operations.blocking && step + 1 < steps ? start[step + 1] : end[step];
    }

    /** Raises the earliest starts that the longest waits call for, and returns the first such step, or -1. */
    private int putOff() {
        int first = -1;
        for (int step = steps - 2, next = start[steps - 1]; step >= 0; step--) {
            int late = next - end[step];
            int most = operations.maxWait(operation[step]);
            next = start[step];
            if (late > most) {
                next += late - most;
                earliest[step] = next;
                first = step;
            }
        }
        return first;
    }
}
