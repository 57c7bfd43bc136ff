package flowshop.model.shop;

/** The latest completion time. */
public final class Makespan extends Cost {
    public Makespan(int jobs) {
        super(new int[jobs], new long[jobs], false);
    }

    @Override
    public long ofJob(int job, int completion) {
        return completion;
    }

    @Override
    public long shifted(long value, long shift, long lateWeight) {
        return value == 0 ? 0 : value + shift;
    }

    @Override
    public Cost withDue(int[] newDue) {
        return this;
    }
}
