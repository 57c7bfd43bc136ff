package flowshop.search.bound;

/** Goes depth first through one worker's part of a tree, and only through nodes under a threshold. */
public interface Walk {
    /** Whether it is sure to get through soon, so that lower thresholds would only waste time. */
    boolean isShort();

    /** Starts from the root, and returns the least bound of its children. Any earlier walk must be through. */
    long begin(long threshold);

    /** Only values under this are looked for. */
    long cutoff();

    /** Goes on until this tick, and returns whether it is through: this part has no value under the {@link #cutoff}. */
    boolean advance(long until);
}
