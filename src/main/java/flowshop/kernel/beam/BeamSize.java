package flowshop.kernel.beam;

import flowshop.kernel.guide.Guide;
import flowshop.kernel.guide.Weights;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;

/** What a {@link Beam} costs in memory and in work, so that a search can choose its width and its candidate list. */
public final class BeamSize {
    /** A node's figures beside its row, and its share of the children and the back pointers. */
    private static final int BYTES_BESIDE_ROW = 400;

    // Work, in the units of the budget.
    private static final double WORK_PER_CELL = 0.13;
    private static final double WORK_PER_MACHINE_AND_SIDE = 2.5;
    private static final double WORK_PER_NODE = 100;
    private static final double DEPTH_WORK_PER_MACHINE = 150;
    private static final double DEPTH_WORK_PER_SLOT = 6;

    /** Moving a slot costs as much, per family, as scoring it for this many nodes. */
    private static final int NODES_PER_MOVED_FAMILY = 100;

    private BeamSize() {}

    /** The most slots that fit this many bytes. */
    public static int slotsFor(Shop shop, long bytes) {
        long slots = Math.min(bytes, Integer.MAX_VALUE) / (Weights.sides(shop) * SlotTable.slotBytes(shop));
        return (int) Math.min(slots / SlotTable.GROUP * SlotTable.GROUP, shop.jobs);
    }

    /** The most nodes that fit this many bytes beside this many slots, which may be 0. */
    public static int capacityFor(Shop shop, int slots, long bytes) {
        long fixed = Guide.bytes(shop) + Weights.sides(shop) * SlotTable.slotBytes(shop) * (slots + SlotTable.GROUP);
        int width = Layer.width(shop, slots);
        long perNode = 2L * Integer.BYTES * width + BYTES_BESIDE_ROW;
        int addressable = Integer.MAX_VALUE / Math.max(1 << Children.slotBits(slots), width + BYTES_BESIDE_ROW);
        return Math.clamp((bytes - fixed) / perNode, 0, addressable);
    }

    /** The work of one node that tries this many slots. */
    public static double nodeWork(Shop shop, double slots) {
        double passes = shop.has(Rule.NO_WAIT) || shop.has(Rule.MAX_WAITS) ? 1.6 : 1;
        double rows = Weights.sides(shop) + (shop.has(Rule.SETUPS) ? 1 : 0);
        return (WORK_PER_CELL * passes * (slots + SlotTable.GROUP) + WORK_PER_MACHINE_AND_SIDE * rows) * shop.machines
                + WORK_PER_NODE;
    }

    /** The work of one depth beside that of its nodes. */
    public static double depthWork(Shop shop, double slots) {
        int families = shop.has(Rule.SETUPS) ? shop.setups.families : 0;
        return (DEPTH_WORK_PER_MACHINE + 2.0 * families) * shop.machines
                + (DEPTH_WORK_PER_SLOT + WORK_PER_CELL * shop.machines) * slots;
    }

    /** Whether a beam of this width gains more from a shorter candidate list than it costs to close the list up. */
    static boolean closingUpPays(Shop shop, int width) {
        return !shop.has(Rule.SETUPS)
                || (long) width * shop.jobs >= (long) NODES_PER_MOVED_FAMILY * shop.setups.families;
    }
}
