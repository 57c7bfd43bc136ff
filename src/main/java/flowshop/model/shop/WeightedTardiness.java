package flowshop.model.shop;

/** The sum over jobs of weight x max(0, completion - due). Flowtime is this sum with the releases as due dates. */
public final class WeightedTardiness extends Cost {
    public WeightedTardiness(int[] due, long[] weight) {
        super(due, weight, true);
    }

    @Override
    public long ofJob(int job, int completion) {
        return weight[job] * Math.max(completion - due[job], 0);
    }

    @Override
    public long delayPaidBy(long saving, long totalWeight) {
        return saving / Math.max(totalWeight, 1);
    }

    @Override
    public long shifted(long value, long shift, long lateWeight) {
        return value + shift * lateWeight;
    }

    @Override
    public Cost withDue(int[] newDue) {
        return new WeightedTardiness(newDue, weight);
    }
}
