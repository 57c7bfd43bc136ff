package flowshop.kernel.tree;

/**
 * Bounds the makespan of all children of a node at once, at both ends. Jobs lie in <em>slots</em>, which at first are
 * their numbers, and the caller keeps the unplaced ones in the first slots.
 */
public interface EndBounds {
    /** The ints per machine in a node's description. */
    int FIELDS = 4;

    void swap(int slot, int otherSlot);

    /**
     * Computes the one-machine bound for each job in the first slots, placed after the prefix and before the suffix.
     * The path from its own release counts too.
     *
     * @param node for each i from 0: the prefix's front on machine i; the work left on it plus the suffix's front;
     *     and then the same two for the suffix, on the i-th machine from the last
     */
    void bound(int[] node, int slots, int[] forward, int[] backward);
}
