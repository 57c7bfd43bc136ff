package flowshop.search.run;

/** Improves orders on one worker, to which it hands in what it finds. */
public interface LocalSearch {
    /** Replaces an order of all jobs, which has this value, by one that is no worse, and returns that one's value. */
    long improve(int[] order, long value);
}
