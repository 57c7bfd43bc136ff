package flowshop.kernel.beam;

import com.oracle.svm.core.AlwaysInline;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** The scored children of a layer, each a parent and a slot, and the ways to thin them out. */
final class Children {
    private static final int MOST_BINS = 2048;
    private static final int LEAST_BINS = 32;
    private static final int MOST_REFINEMENTS = 3;

    /** A cut is precise enough when its bin holds no more than this share of the children kept. */
    private static final int CUT_PRECISION = 8;

    private final int slotBits;
    private final int[] bins = new int[MOST_BINS + 2];

    /** Parent and slot in one int. */
    private final int[] ids;

    private final float[] scores;

    /** For merging twins: an open hash table of children, each plus 1, and per child its key. */
    private final int[] buckets;

    private final long[] keys;

    int size;

    Children(int slots, int capacity) {
        slotBits = slotBits(slots);
        ids = new int[capacity];

        scores = new float[capacity];
        buckets = new int[2 * Integer.highestOneBit(capacity)];
        keys = new long[capacity / 2];
    }

    static int slotBits(int slots) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(slots);
    }

    int parent(int child) {
        return ids[child] >>> slotBits;
    }

    int slot(int child) {
        return ids[child] & ((1 << slotBits) - 1);
    }

    /** Becomes the one child of the first node by this slot. */
    void only(int slot) {
        ids[0] = slot;
        scores[0] = 0;
        size = 1;
    }

    /** Adds the children by those slots of a group whose bit is set and whose score is under the threshold. */
    void add(int parent, int firstSlot, int bits, float[] slotScores, float threshold) {
        int count = size;
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            int slot = firstSlot + Integer.numberOfTrailingZeros(rest);
            ids[count] = parent << slotBits | slot;
            scores[count] = slotScores[slot];
            count += slotScores[slot] < threshold ? 1 : 0;
        }
        size = count;
    }

    /**
     * Keeps about the best {@code keep} children, and no more, in their order. The cut is found by histogram.
     *
     * @return a score above those kept
     */
    float keepBest(int keep) {
        int count = Math.clamp(size / 4, LEAST_BINS, MOST_BINS);
        float low = scores[best()];
        float high = highest();
        int cut;
        int below;
        float perScore;
        for (int refinement = 0; ; refinement++) {
            perScore = high > low ? count / (high - low) : 1;
            Arrays.fill(bins, 0, count + 2, 0);
            for (int child = 0; child < size; child++) {
                bins[bin(scores[child], low, perScore, count)]++;
            }
            for (cut = 0, below = 0; cut <= count && below + bins[cut] < keep; cut++) {
                below += bins[cut];
            }
            if (bins[cut] <= keep / CUT_PRECISION + 1 || refinement == MOST_REFINEMENTS) {
                break;
            }
            high = low + cut / perScore;
            low += (cut - 1) / perScore;
        }
        int room = keep - below;
        int kept = 0;
        for (int child = 0; child < size; child++) {
            int bin = bin(scores[child], low, perScore, count);
            ids[kept] = ids[child];
            scores[kept] = scores[child];
            kept += bin == cut ? (room-- > 0 ? 1 : 0) : (bin - cut) >>> 31;
        }
        size = kept;
        return Math.nextUp(low + cut / perScore);
    }

    /** Bin 0 is for scores under {@code low}, and the last bin for those past the range. */
    @AlwaysInline("called once per child")
    private static int bin(float score, float low, float perScore, int count) {
        return Math.max(0, Math.min((int) ((score - low) * perScore + 1), count + 1));
    }

    /** Keeps only the best of the children that have the same key. They must fill at most half of the capacity. */
    void mergeTwins(IntToLongFunction key) {
        int mask = Math.min(8 * Integer.highestOneBit(size), buckets.length) - 1;
        Arrays.fill(buckets, 0, mask + 1, 0);
        int kept = 0;
        for (int child = 0; child < size; child++) {
            long own = key.applyAsLong(child);
            int bucket = (int) (own >>> Integer.SIZE) & mask;
            while (buckets[bucket] != 0 && keys[buckets[bucket] - 1] != own) {
                bucket = (bucket + 1) & mask;
            }
            boolean first = buckets[bucket] == 0;
            if (first) {
                keys[kept] = own;
                buckets[bucket] = ++kept;
            }
            int place = buckets[bucket] - 1;
            if (first || scores[child] < scores[place]) {
                ids[place] = ids[child];
                scores[place] = scores[child];
            }
        }
        size = kept;
    }

    /** The child of least score. */
    int best() {
        int best = 0;
        float least = scores[0];
        for (int child = 1; child < size; child++) {
            if (scores[child] < least) {
                least = scores[child];
                best = child;
            }
        }
        return best;
    }

    private float highest() {
        float highest = scores[0];
        for (int child = 1; child < size; child++) {
            if (scores[child] > highest) {
                highest = scores[child];
            }
        }
        return highest;
    }
}
