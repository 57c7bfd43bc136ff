package flowshop.model.shop;

import com.oracle.svm.core.AlwaysInline;
import java.util.Arrays;

/**
 * How the jobs' completion times make up the value of an order; less is better. No job costs less for being completed
 * later. Every value fits a {@code long}.
 */
public abstract sealed class Cost permits Makespan, WeightedTardiness, MaxTardiness, LateJobs, Clocked {
    /** Per job, the completion time up to which it is not late. */
    public final int[] due;

    /** Per job, its factor in a sum; 0 where the cost is no sum. */
    public final long[] weight;

    private final boolean sum;

    Cost(int[] due, long[] weight, boolean sum) {
        this.due = due;
        this.weight = weight;
        this.sum = sum;
    }

    /** The value of one job. */
    public abstract long ofJob(int job, int completion);

    /** The same cost with other due dates. */
    public abstract Cost withDue(int[] newDue);

    /** Whether the jobs' values add up. If not, the greatest counts. */
    public final boolean isSum() {
        return sum;
    }

    /** The value of two sets of jobs together. */
    @AlwaysInline("called once per job")
    public final long combine(long value, long other) {
        return sum ? value + other : Math.max(value, other);
    }

    /** The value of some jobs, once one more with this completion is among them. */
    @AlwaysInline("called once per job")
    public final long include(long value, int job, int completion) {
        return combine(value, ofJob(job, completion));
    }

    /** About what it costs to delay some late jobs of this total weight by one step. */
    public final long delayCost(long totalWeight) {
        return sum ? totalWeight : 1;
    }

    /** The longest delay to later jobs of this total weight that a saving on the earlier jobs is sure to pay for. */
    public long delayPaidBy(long saving, long totalWeight) {
        return 0;
    }

    /**
     * The least value of some jobs once each is later by at least this shift, which may be negative.
     *
     * @param lateWeight the weight of those that are completed at or after their due date
     */
    public long shifted(long value, long shift, long lateWeight) {
        return shift < 0 ? 0 : value;
    }

    /** Only whole multiples of this count as the value. The remainder breaks ties, to lead the search. */
    public long grain() {
        return 1;
    }

    /** A cost that is never more, and is not {@link Clocked}. */
    public Cost withoutClock() {
        return this;
    }

    /** The median of the weights above 0, which a few huge ones do not move; 0 if there is none. */
    public final long usualWeight() {
        long[] sorted =
                Arrays.stream(weight).filter(factor -> factor > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    public final long totalWeight() {
        return Arrays.stream(weight).sum();
    }
}
