package flowshop.model.shop;

import java.util.Arrays;

/**
 * The weight of the late jobs, in units of the {@link #grain}. That alone is the same for nearly all neighbours of an
 * order, so the other jobs add a little for their completions, and more the nearer those come to their due dates. The
 * less that is, the more room there is for another job.
 */
public final class LateJobs extends Cost {
    private static final long MOST_VALUE = 2_000_000_000_000_000_000L;

    /** Far from the due date, a step of time counts 1 / 2^this. */
    private static final int FAR_SHIFT = 3;

    private final long grain;

    /** A job is near its due date from this long before it. */
    private final int margin;

    /** What breaks ties counts in steps of 2^shift, so that all together stay under the grain. */
    private final int shift;

    public LateJobs(int[] due, long[] weight, int margin) {
        super(due, weight, true);
        this.margin = Math.max(margin, 1);
        long dues = Arrays.stream(due)
                .mapToLong(time -> (long) (time >> FAR_SHIFT) + this.margin)
                .sum();
        grain = Math.min(dues + 1, MOST_VALUE / (totalWeight() + 1));
        shift = Long.SIZE - Long.numberOfLeadingZeros(dues / grain);
    }

    private LateJobs(int[] earlierDue, LateJobs original) {
        super(earlierDue, original.weight, true);
        grain = original.grain;
        shift = original.shift;
        margin = original.margin;
    }

    @Override
    public long ofJob(int job, int completion) {
        if (completion > due[job] || weight[job] == 0) {
            return weight[job] * grain;
        }
        long near = Math.max((long) completion - due[job] + margin, 0);
        return ((completion >> FAR_SHIFT) + near * near / margin) >> shift;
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
