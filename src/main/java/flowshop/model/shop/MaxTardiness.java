package flowshop.model.shop;

/** The greatest max(0, completion - due). A job that is never late is due at {@link Integer#MAX_VALUE}. */
public final class MaxTardiness extends Cost {
    public MaxTardiness(int[] due) {
        super(due, new long[due.length], false);
    }

    @Override
    public long ofJob(int job, int completion) {
        return Math.max(completion - due[job], 0);
    }

    @Override
    public long shifted(long value, long shift, long lateWeight) {
        return value == 0 ? 0 : value + shift;
    }

    @Override
    public Cost withDue(int[] newDue) {
        return new MaxTardiness(newDue);
    }
}
