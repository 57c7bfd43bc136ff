package flowshop.model.shop;

import com.oracle.svm.core.AlwaysInline;

/**
 * When a machine works, in steps: stretches in their order, each with its beginning and without its end. The last one
 * never ends. Two indexes, by time and by working time, lead to a stretch in a few steps however many there are.
 */
public final class WorkingHours {
    public static final WorkingHours ALWAYS = new WorkingHours(new int[] {0}, new int[] {Integer.MAX_VALUE}, 0, 0);

    private static final int BUCKETS_PER_STRETCH = 8;

    /** From this time on, the stretches repeat with this period until the last one; that is 0 if there are no shifts. */
    public final int repeatsFrom;

    public final int period;

    private final int[] from;
    private final int[] to;

    /** Per stretch, the working time up to its end. */
    private final int[] workedBy;

    /** Per bucket of 2^shift steps, the first stretch that ends after its beginning; and the same in working time. */
    private final int[] byTime;

    private final int[] byWorked;
    private final int shift;

    /** The last stretch ends at {@link Integer#MAX_VALUE}. */
    public WorkingHours(int[] from, int[] to, int repeatsFrom, int period) {
        this.repeatsFrom = repeatsFrom;
        this.period = period;
        this.from = from;
        this.to = to;
        workedBy = new int[from.length];
        for (int stretch = 0, worked = 0; stretch < from.length; stretch++) {
            worked += to[stretch] - from[stretch];
            workedBy[stretch] = stretch + 1 < from.length ? worked : Integer.MAX_VALUE;
        }
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(lastBreakEnd() / (BUCKETS_PER_STRETCH * from.length));
        byTime = index(to);
        byWorked = index(workedBy);
    }

    private int[] index(int[] ends) {
        int[] index = new int[(lastBreakEnd() >> shift) + 1];
        for (int bucket = 0, stretch = 0; bucket < index.length; bucket++) {
            while (ends[stretch] <= bucket << shift) {
                stretch++;
            }
            index[bucket] = stretch;
        }
        return index;
    }

    public int lastBreakEnd() {
        return from[from.length - 1];
    }

    @AlwaysInline("called once per operation")
    private int find(int[] index, int[] ends, int time) {
        int stretch = index[Math.min(time >> shift, index.length - 1)];
        while (ends[stretch] <= time) {
            stretch++;
        }
        return stretch;
    }

    /** The first moment from this time on at which some work can start; with {@code whole}, and run without a pause. */
    @AlwaysInline("called once per operation")
    public int start(int time, int work, boolean whole) {
        int stretch = find(byTime, to, time);
        int start = Math.max(time, from[stretch]);
        while (whole && work > to[stretch] - start) {
            start = from[++stretch];
        }
        return start;
    }

    /** When work ends that starts at the first working moment from this time on, with a pause at each break. */
    @AlwaysInline("called once per operation")
    public int end(int time, int work) {
        int stretch = find(byTime, to, time);
        int end = Math.max(time, from[stretch]) + work;
        return end <= to[stretch] ? end : moment(workedBy[stretch] + (end - to[stretch]), false);
    }

    /** The working time before this time. */
    public int worked(int time) {
        int stretch = find(byTime, to, time);
        return (stretch == 0 ? 0 : workedBy[stretch - 1]) + Math.max(time - from[stretch], 0);
    }

    /** The first or the last time with this much working time before it. They differ where a break begins. */
    public int moment(int worked, boolean last) {
        int stretch = find(byWorked, workedBy, last ? worked : Math.max(worked - 1, 0));
        return from[stretch] + worked - (stretch == 0 ? 0 : workedBy[stretch - 1]);
    }
}
