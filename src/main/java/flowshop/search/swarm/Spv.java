package flowshop.search.swarm;

import flowshop.kernel.Orders;
import java.util.Arrays;

/** The smallest position value rule (section 2.2), which reads a position as an order, and its inverse. */
final class Spv {
    private final double[] keys;
    private final int[] sorted;
    private final int[] spare;

    Spv(int jobs) {
        keys = new double[jobs];
        sorted = new int[jobs];
        spare = new int[jobs];
    }

    /** Writes the jobs by rising value of the position that begins at {@code first}. */
    void order(double[] positions, int first, int[] order) {
        System.arraycopy(positions, first, keys, 0, keys.length);
        Arrays.setAll(order, job -> job);
        Orders.sort(order, keys, spare);
    }

    /**
     * Deals a position's values out again so that it reads as this order (section 2.4). That is what following each
     * move with its values comes to. Equal values are first set apart by the least step.
     */
    void repair(double[] positions, int first, int[] order) {
        order(positions, first, sorted);
        double last = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < order.length; place++) {
            last = Math.max(keys[sorted[place]], Math.nextUp(last));
            positions[first + order[place]] = last;
        }
    }
}
