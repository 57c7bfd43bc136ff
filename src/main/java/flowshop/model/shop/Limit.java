package flowshop.model.shop;

/** An earlier objective's hold on a later one: an order counts only if its value in that shop is at most this. */
public record Limit(Shop shop, long most) {
    /** An order that breaks limits has this value plus its excess. That is above the value of any that keeps them. */
    public static final long BROKEN = 1L << 62;

    /** An excess counts up to this, so that several can be added. */
    public static final long MOST_EXCESS = 1L << 58;

    /** The value of an order with this value of its own, and this sum of excesses. */
    public static long value(long own, long excess) {
        return excess == 0 ? own : BROKEN + excess;
    }

    public long excess(long value) {
        return Math.clamp(value - most, 0, MOST_EXCESS);
    }
}
