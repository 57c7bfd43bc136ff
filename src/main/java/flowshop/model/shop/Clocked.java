package flowshop.model.shop;

import java.util.Arrays;

/**
 * A cost by the clock, for a shop whose times are working time. Where all machines keep the same hours and may pause,
 * and no wait is stated, the breaks change nothing else, and the shop stays linear.
 */
public final class Clocked extends Cost {
    private final Cost byClock;
    private final Cost working;
    private final WorkingHours hours;

    /** Per job, whether its last operation takes no time, so that it is done after a break and not before. */
    private final boolean[] endsAtOnce;

    public Clocked(Cost byClock, WorkingHours hours, boolean[] endsAtOnce) {
        super(inWorkingTime(byClock.due, hours), byClock.weight, byClock.isSum());
        this.byClock = byClock;
        this.hours = hours;
        this.endsAtOnce = endsAtOnce;
        working = byClock.withDue(due);
    }

    private static int[] inWorkingTime(int[] due, WorkingHours hours) {
        return Arrays.stream(due)
                .map(time -> time == Integer.MAX_VALUE ? time : hours.worked(time))
                .toArray();
    }

    @Override
    public long ofJob(int job, int completion) {
        return byClock.ofJob(job, hours.moment(completion, endsAtOnce[job]));
    }

    @Override
    public long grain() {
        return byClock.grain();
    }

    @Override
    public long shifted(long value, long shift, long lateWeight) {
        return shift < 0 ? 0 : working.shifted(value, shift, lateWeight);
    }

    @Override
    public Cost withoutClock() {
        return working;
    }

    @Override
    public Cost withDue(int[] newDue) {
        throw new UnsupportedOperationException("a cost is put on the clock once");
    }
}
