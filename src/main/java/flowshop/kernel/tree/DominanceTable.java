package flowshop.kernel.tree;

import flowshop.model.shop.Shop;
import java.util.Arrays;

/**
 * Remembers some of the nodes that a depth-first search has been through, to spare it those that they dominate:
 * nodes that have placed the same jobs and can end no better, whatever follows. Forgetting one only costs time.
 */
final class DominanceTable {
    /** A set of jobs is the bits of a {@code long}. */
    static final int MOST_JOBS = Long.SIZE;

    private static final int WAYS = 32;

    /** The table takes no more than this until it has overflowed. */
    private static final long FIRST_BYTES = 4 << 20;

    /** The multiplier of Fibonacci hashing. */
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final Shop shop;
    private final int width;

    /** How many of a front's first columns are times, which may be less; the others must be equal. */
    private final int timeColumns;

    private final int mostBits;
    private int bucketBits;

    // WAYS entries per bucket, overwritten in turn. The empty set marks a free entry.
    private long[] sets = {};
    private long[] values = {};
    private int[] fronts = {};
    private int[] written = {};

    DominanceTable(Shop shop, int width, int timeColumns, long bytes) {
        this.shop = shop;
        this.width = width;
        this.timeColumns = timeColumns;
        mostBits = bitsFor(bytes);
        resize(bitsFor(Math.min(bytes, FIRST_BYTES)));
    }

    private int bitsFor(long bytes) {
        long buckets = Math.max(bytes / (WAYS * (2L * Long.BYTES + (long) width * Integer.BYTES)), 2);
        return Math.min(shop.jobs, Long.SIZE - 1 - Long.numberOfLeadingZeros(buckets));
    }

    private void resize(int bits) {
        bucketBits = bits;
        written = new int[1 << bits];
        // The old arrays may be collected while the new ones are made.
        fronts = written;
        sets = new long[WAYS << bits];
        values = new long[sets.length];
        fronts = new int[sets.length * width];
    }

    /**
     * Whether an earlier node dominates this one. If none does, this one is remembered.
     *
     * @param weightLeft the weight of the jobs not in the set
     */
    boolean dominates(long set, long value, int[] rows, int front, long weightLeft) {
        int bucket = (int) (set >>> bucketBits == 0 ? set : (set * GOLDEN_RATIO) >>> (Long.SIZE - bucketBits));
        int first = bucket * WAYS;
        for (int entry = first; entry < first + WAYS; entry++) {
            if (sets[entry] == set && values[entry] <= value) {
                // A front that is later by d delays each job to come by d at most, unless machines stop.
                long allowed = shop.operations != null ? 0 : shop.cost.delayPaidBy(value - values[entry], weightLeft);
                if (within(entry * width, rows, front, allowed)) {
                    return true;
                }
            }
        }
        int entry = first + (written[bucket]++ & (WAYS - 1));
        sets[entry] = set;
        values[entry] = value;
        System.arraycopy(rows, front, fronts, entry * width, width);
        return false;
    }

    /** Forgets all nodes. The next search will be several times as large, so the table grows if that would overflow it. */
    void clear() {
        long entries = Arrays.stream(written).asLongStream().sum();
        if (entries > sets.length / 4 && bucketBits < mostBits) {
            resize(Math.min(bucketBits + 3, mostBits));
        } else if (entries > 0) {
            Arrays.fill(sets, 0);
            Arrays.fill(written, 0);
        }
    }

    private boolean within(int earlier, int[] rows, int front, long allowed) {
        for (int column = width - 1; column >= 0; column--) {
            int later = fronts[earlier + column] - rows[front + column];
            if (column < timeColumns ? later > allowed : later != 0) {
                return false;
            }
        }
        return true;
    }
}
