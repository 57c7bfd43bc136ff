package flowshop.kernel.tree;

import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Shop;
import java.util.stream.IntStream;

/** The scalar twin of the vector bounds. */
public final class ScalarEndBounds implements EndBounds {
    private final Shop shop;
    private final int[] jobs;

    public ScalarEndBounds(Shop shop) {
        this.shop = shop;
        jobs = IntStream.range(0, shop.jobs).toArray();
    }

    @Override
    public void swap(int slot, int otherSlot) {
        Moves.interchange(jobs, slot, otherSlot);
    }

    @Override
    public void bound(int[] node, int slots, int[] forward, int[] backward) {
        int machines = shop.machines;
        for (int slot = 0; slot < slots; slot++) {
            int first = jobs[slot] * machines;
            forward[slot] = bound(node, 0, first, 1, shop.release[jobs[slot]], 0);
            backward[slot] = bound(node, 2, first + machines - 1, -1, 0, shop.release[jobs[slot]]);
        }
    }

    private int bound(int[] node, int field, int time, int direction, int before, int after) {
        int end = before;
        int bound = 0;
        for (int at = field; at < node.length; at += FIELDS, time += direction) {
            int start = Math.max(end, node[at]);
            bound = Math.max(bound, start + node[at + 1]);
            end = start + shop.times[time];
        }
        return Math.max(bound, end + after);
    }
}
