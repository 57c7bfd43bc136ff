package flowshop.kernel.tree;

/** The tree of partial orders, for branch and bound: a cursor that starts at the empty order. One thread uses it. */
public interface Tree {
    /** Under this cutoff, the end at which a node grows does not depend on which nodes were visited before. */
    long NO_CUTOFF = Long.MAX_VALUE;

    /**
     * Lists those children of the current node that might lead to a value under the cutoff. A child that places the
     * last job has its exact value as its bound.
     *
     * @param jobs receives the job that each child places; it has room for all jobs left
     * @param bounds receives a value that no order below the child beats
     * @return the number of children listed
     */
    int branch(long cutoff, int[] jobs, long[] bounds);

    /** Moves to a child that the last {@link #branch} at this depth listed. */
    void descend(int job);

    /** Moves back to the parent. */
    void ascend();

    /** Forgets the nodes that have been visited, as it must before they are searched under a higher cutoff. */
    void forget();

    /** The order, once all jobs are placed. */
    int[] order();

    /** The work of visiting the current node, in the units of the budget. */
    long work();
}
