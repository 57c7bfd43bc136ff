package flowshop.model.shop;

import com.oracle.svm.core.AlwaysInline;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The operations of a {@link Shop} one by one, in steps, for the rules that are not linear. The arrays have job j on
 * machine i at [j x machines + i]. All but the times are empty if they would say nothing.
 */
public final class Operations {
    /** In place of a longest wait: there is none. */
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    /** A longest wait that no schedule reaches. It still keeps the operation before it from pausing. */
    public static final int AMPLE = NO_LIMIT - 1;

    public final int machines;

    /** {@link Shop#SKIP} where the job cannot use the machine. */
    public final int[] times;

    final int[] ownSetups;
    final int[] minWaits;
    final int[] maxWaits;

    /** Per machine, when it works, and whether work may stop at a break and go on after it. */
    public final WorkingHours[] hours;

    public final boolean[] pauses;

    /** Whether a job occupies a machine until it starts on its next one. */
    public final boolean blocking;

    /** The waits are those after each operation, and there are none after a job's last. */
    public Operations(
            int[] times,
            int[] ownSetups,
            int[] minWaits,
            int[] maxWaits,
            List<WorkingHours> hours,
            boolean[] pauses,
            boolean blocking) {
        this.times = times;
        this.ownSetups = ownSetups;
        this.minWaits = minWaits;
        this.maxWaits = maxWaits;
        this.hours = hours.toArray(WorkingHours[]::new);
        this.pauses = pauses;
        this.blocking = blocking;
        machines = pauses.length;
    }

    /** Operations that only queue, on machines that never stop. */
    static Operations of(int[] times, int machines) {
        int[] none = {};
        return new Operations(
                times,
                none,
                none,
                none,
                Collections.nCopies(machines, WorkingHours.ALWAYS),
                new boolean[machines],
                false);
    }

    /** Whether there are no setups of the jobs' own and no waits. */
    public boolean onlyTimes() {
        return ownSetups.length + minWaits.length + maxWaits.length == 0;
    }

    boolean areAlike(int at, int other) {
        return times[at] == times[other]
                && ownSetup(at) == ownSetup(other)
                && minWait(at) == minWait(other)
                && maxWait(at) == maxWait(other);
    }

    /** Whether an operation may not pause. */
    @AlwaysInline("called once per operation")
    public boolean isWhole(int machine, int at) {
        return !pauses[machine] || maxWait(at) != NO_LIMIT;
    }

    public boolean hasBreaks() {
        return Arrays.stream(hours).anyMatch(own -> own.lastBreakEnd() > 0);
    }

    /** The operations on machines that never stop, with each machine's times and all waits multiplied by a factor. */
    public Operations scaled(double[] factors, double waitFactor) {
        return new Operations(
                scaled(times, machine -> factors[machine]),
                scaled(ownSetups, machine -> factors[machine]),
                scaled(minWaits, _ -> waitFactor),
                scaled(maxWaits, _ -> waitFactor),
                Collections.nCopies(machines, WorkingHours.ALWAYS),
                pauses,
                blocking);
    }

    private int[] scaled(int[] table, IntToDoubleFunction factor) {
        return IntStream.range(0, table.length)
                .map(at -> table[at] == Shop.SKIP || table[at] >= AMPLE
                        ? table[at]
                        : (int) (table[at] * factor.applyAsDouble(at % machines)))
                .toArray();
    }

    /** When work ends that a machine takes up at this time, if no longest wait follows it. */
    @AlwaysInline("called once per operation")
    public int end(int machine, int time, int work) {
        return pauses[machine] ? hours[machine].end(time, work) : hours[machine].start(time, work, true) + work;
    }

    /** When a machine that is free at this time is done with a setup. One that takes no time needs no working moment. */
    @AlwaysInline("called once per operation")
    public int setUp(int machine, int free, int setup) {
        return setup == 0 ? free : end(machine, free, setup);
    }

    public boolean hasOwnSetups() {
        return ownSetups.length > 0;
    }

    public boolean hasMaxWaits() {
        return maxWaits.length > 0;
    }

    @AlwaysInline("called once per operation")
    public int ownSetup(int at) {
        return ownSetups.length == 0 ? 0 : ownSetups[at];
    }

    @AlwaysInline("called once per operation")
    public int minWait(int at) {
        return minWaits.length == 0 ? 0 : minWaits[at];
    }

    @AlwaysInline("called once per operation")
    public int maxWait(int at) {
        return maxWaits.length == 0 ? NO_LIMIT : maxWaits[at];
    }
}
