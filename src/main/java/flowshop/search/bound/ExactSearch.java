package flowshop.search.bound;

/** A search on one worker that raises the lower bound, and can be taken up again. If it gets through, the best is optimal. */
public interface ExactSearch {
    /** Goes on until this tick, or until it is through. */
    void advance(long until);
}
