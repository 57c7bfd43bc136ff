package flowshop.model.shop;

import java.util.Arrays;

/**
 * The weight of the late jobs, in units of the {@link #grain}. That alone is the same for nearly all neighbours of an
 * order, so the completions of the other jobs are added: the sooner they are done, the more room there is for another.
 */
public final class LateJobs extends Cost {
    private static final long MOST_VALUE = 2_000_000_000_000_000_000L;

    private final long grain;

    /** A completion counts in steps of 2^shift, so that all together stay under the grain. */
    private final int shift;

    public LateJobs(int[] due, long[] weight) {
        super(due, weight, true);
        long dues = Arrays.stream(due).asLongStream().sum();
        grain = Math.min(dues + 1, MOST_VALUE / (totalWeight() + 1));
        shift = Long.SIZE - Long.numberOfLeadingZeros(dues / grain);
    }

    private LateJobs(int[] earlierDue, LateJobs original) {
        super(earlierDue, original.weight, true);
        grain = original.grain;
        shift = original.shift;
    }

    @Override
    public long ofJob(int job, int completion) {
        return completion > due[job] || weight[job] == 0 ? weight[job] * grain : completion >> shift;
    }

    @Override
    public long grain() {
        return grain;
    }

    @Override
    public Cost withDue(int[] newDue) {
        return new LateJobs(newDue, this);
    }
}
