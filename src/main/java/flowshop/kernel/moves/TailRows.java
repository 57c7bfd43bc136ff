package flowshop.kernel.moves;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.Shop;

/**
 * Which row of its buffer the vector insertion uses for the tails of each place. A large shop's tails would leave the
 * cache, and take longer to allocate than a short run has. So its places are cut into segments that share their rows:
 * only each segment's first place keeps a row of its own, and the others are worked out again when their turn comes.
 */
public final class TailRows {
    private static final int VECTOR_BYTES = 64;
    private static final long MOST_BYTES_UNCUT = 4 << 20;

    /** The places in a segment; a power of two. */
    public final int segment;

    public final int count;

    private final int machines;
    private final int places;
    private final int shared;

    public TailRows(Shop shop) {
        boolean cut = (long) VECTOR_BYTES * shop.times.length > MOST_BYTES_UNCUT;
        segment = Integer.highestOneBit(2 * (cut ? (int) Math.sqrt(shop.jobs) : shop.jobs) + 1);
        machines = shop.machines;
        places = shop.jobs + 1;
        shared = Math.min(segment, shop.jobs + 1);
        count = shared + Math.ceilDiv(shop.jobs + 1, segment);
    }

    @AlwaysInline("called three times per place")
    public int of(int place) {
        int within = place & (segment - 1);
        return within == 0 ? shared + (place >> Integer.numberOfTrailingZeros(segment)) : within;
    }

    /** Of these rows, and of the two vectors that each place has for its answer. */
    public long bytes() {
        return VECTOR_BYTES * ((machines + 1L) * count + 2L * places);
    }
}
