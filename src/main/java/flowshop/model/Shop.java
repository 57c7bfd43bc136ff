package flowshop.model;

import java.util.Arrays;

/**
 * What the search sees of an instance: the jobs that are not fixed, in whole steps of time and weight. Fixed jobs
 * have become ready times. The arrays are open so that kernels can read them in their loops; nobody writes to them.
 *
 * <p>An order's value is its last completion, or, if {@link #sums} is set, the sum over jobs of weight x max(0,
 * completion - due). Flowtime is that sum with the release as the due date. No completion is past {@link #longest},
 * which fits an {@code int}, and the weights add up to at most 2^30, so every value fits a {@code long}.
 */
public final class Shop {
    /** In place of a time: the job skips the machine. */
    public static final int SKIP = -1;

    public final int jobs;
    public final int machines;

    /** Job j's time on machine i is at [j x machines + i]. */
    public final int[] times;

    /** Per machine; 0 for one that no job visits. */
    public final int[] ready;

    public final int[] release;
    public final int[] due;
    public final int[] weight;
    public final Setups setups;
    public final Buffers buffers;
    public final boolean sums;

    /** Whether some job skips some machine. */
    public final boolean skips;

    /** Whether the recurrence is the textbook's, and a sum is that of the completions. Ready times are allowed. */
    public final boolean plain;

    /** No job in any order of any of the jobs is completed later than this. */
    public final int longest;

    /** Per job, the sum of its times. */
    public final int[] totals;

    /** Per machine, the sum of its times. */
    public final int[] loads;

    /** What is known of each job beside its times. */
    @SuppressWarnings("ArrayRecordComponent") // Only carries the arrays into the constructor.
    record JobColumns(int[] release, int[] due, int[] weight) {}

    Shop(int[] times, int[] ready, JobColumns columns, Setups setups, Buffers buffers, boolean sums) {
        this.times = times;
        this.ready = ready;
        this.setups = setups;
        this.buffers = buffers;
        this.sums = sums;
        release = columns.release();
        due = columns.due();
        weight = columns.weight();
        jobs = release.length;
        machines = ready.length;
        totals = new int[jobs];
        loads = new int[machines];
        long peaks = 0;
        int least = 0;
        int[] machinePeaks = new int[machines];
        for (int job = 0; job < jobs; job++) {
            int jobPeak = 0;
            for (int machine = 0; machine < machines; machine++) {
                least = Math.min(least, times[job * machines + machine]);
                int time = Math.max(times[job * machines + machine], 0);
                totals[job] += time;
                loads[machine] += time;
                jobPeak = Math.max(jobPeak, time);
                machinePeaks[machine] = Math.max(machinePeaks[machine], time);
            }
            peaks += jobPeak;
        }
        skips = least == SKIP;
        plain = !skips
                && !setups.any()
                && buffers == Buffers.UNLIMITED
                && largest(release) == 0
                && (!sums || (largest(due) == 0 && Arrays.stream(weight).allMatch(factor -> factor == 1)));
        // With queues and no skips, each operation of a critical path is the path's first of a job or of a machine.
        long work = sum(totals);
        if (buffers == Buffers.UNLIMITED && !skips) {
            work = Math.min(work, peaks + sum(machinePeaks));
        }
        longest = Math.toIntExact(Math.max(largest(ready), largest(release)) + work + (long) jobs * setups.longest());
    }

    /** The job's time on the machine, with 0 for a skip. */
    public int work(int job, int machine) {
        return Math.max(times[job * machines + machine], 0);
    }

    /** The mean time of an operation. */
    public double meanTime() {
        return (double) sum(totals) / ((long) jobs * machines);
    }

    /** The value of some jobs, once one more with this completion is among them. */
    public long include(long value, int job, int completion) {
        return sums ? value + (long) weight[job] * Math.max(completion - due[job], 0) : Math.max(value, completion);
    }

    private static int largest(int[] numbers) {
        return Arrays.stream(numbers).max().orElse(0);
    }

    private static long sum(int[] numbers) {
        return Arrays.stream(numbers).asLongStream().sum();
    }
}
