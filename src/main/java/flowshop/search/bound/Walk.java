package flowshop.search.bound;

import flowshop.search.run.Worker;

/** Goes depth first through one worker's part of a tree, and only through nodes under a threshold. */
public abstract class Walk {
    protected final Worker worker;

    private final int parts;
    private long threshold;

    /** The walk through the part that has the worker's number, of this many. */
    protected Walk(Worker worker, int parts) {
        this.worker = worker;
        this.parts = parts;
    }

    /** Whether it is sure to get through soon, so that lower thresholds would only waste time. */
    public abstract boolean isShort();

    /** Starts from the root, and returns the least bound of its children. Any earlier walk must be through. */
    public final long begin(long newThreshold) {
        threshold = newThreshold;
        return visitRoot();
    }

    /** Only values under this are looked for. */
    public final long cutoff() {
        return Math.min(threshold, worker.cutoff());
    }

    /** Goes on until this tick, and returns whether it is through: this part has no value under the {@link #cutoff}. */
    public abstract boolean advance(long until);

    /** Forgets the last walk, lists the root's children, and returns their least bound. */
    protected abstract long visitRoot();

    /** Whether the node with this hash is dealt to this part. */
    protected final boolean owns(long hash) {
        return (hash >>> Integer.SIZE) % parts == worker.number;
    }
}
