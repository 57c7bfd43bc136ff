package comparison;

import java.util.Arrays;
import java.util.List;

/**
 * A flow shop instance with whole times.
 *
 * @param setups indexed by machine, previous job and next job; the previous job {@link #idle()} stands for none
 */
record Line(String name, List<Job> jobs, Buffers buffers, int[][][] setups) {
    /** A job without a due date has {@link #NEVER}. */
    record Job(int[] times, long due, long weight) {
        static final long NEVER = Integer.MAX_VALUE;
    }

    enum Buffers {
        UNLIMITED,
        BLOCKING,
        NO_WAIT
    }

    int size() {
        return jobs.size();
    }

    int machines() {
        return jobs.get(0).times().length;
    }

    /** The job number that stands for the empty line, before the first job and after the last. */
    int idle() {
        return size();
    }

    int time(int job, int machine) {
        return jobs.get(job).times()[machine];
    }

    /** The job's total time on the machines from {@code from} up to, but without, {@code to}. */
    long work(int job, int from, int to) {
        long sum = 0;
        for (int machine = from; machine < to; machine++) {
            sum += time(job, machine);
        }
        return sum;
    }

    /** Whether a finished job keeps this machine until it starts on the next. */
    boolean isHeld(int machine) {
        return buffers == Buffers.BLOCKING && machine + 1 < machines();
    }

    /** No order ends later. With buffers, each step of a critical path enters a new job or a new machine. */
    long longestMakespan() {
        long sum = 0;
        int[] longestOnMachine = new int[machines()];
        for (int job = 0; job < size(); job++) {
            int[] times = jobs.get(job).times();
            sum += buffers == Buffers.UNLIMITED ? Arrays.stream(times).max().orElseThrow() : work(job, 0, machines());
            sum += longestSetupBefore(job);
            Arrays.setAll(longestOnMachine, k -> Math.max(longestOnMachine[k], times[k]));
        }
        return sum + Arrays.stream(longestOnMachine).asLongStream().sum();
    }

    private int longestSetupBefore(int job) {
        return Arrays.stream(setups)
                .flatMap(Arrays::stream)
                .mapToInt(row -> row[job])
                .max()
                .orElse(0);
    }

    boolean hasSetups() {
        return setups.length > 0;
    }

    int setup(int machine, int previous, int next) {
        return hasSetups() ? setups[machine][previous][next] : 0;
    }
}
