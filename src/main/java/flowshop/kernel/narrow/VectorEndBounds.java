package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import flowshop.kernel.tree.EndBounds;
import flowshop.model.shop.Shop;
import jdk.incubator.vector.ShortVector;

/**
 * Bounds the children of a node with a job in each lane; the two ends are two chains that hide each other's latency.
 *
 * <p>Layout: a row of times per machine and then one of releases, by slot, padded to whole vectors. The bound of an
 * unplaced job is at most the makespan of some order, so at most {@link Shop#longest}, which the caller has checked to
 * fit a lane. Lanes past the unplaced jobs may overflow, and are not read.
 */
public final class VectorEndBounds implements EndBounds {
    private static final int L = Lanes.COUNT;

    private final int row;
    private final short[] times;

    /** A vector of forward bounds, and one of backward bounds. */
    private final short[] bounds = new short[2 * L];

    public VectorEndBounds(Shop shop) {
        row = Math.ceilDiv(shop.jobs, L) * L;
        times = new short[(shop.machines + 1) * row];
        for (int job = 0; job < shop.jobs; job++) {
            times[shop.machines * row + job] = (short) shop.release[job];
        }
        for (int at = 0; at < shop.times.length; at++) {
            times[at % shop.machines * row + at / shop.machines] = (short) shop.times[at];
        }
    }

    @Override
    public void swap(int slot, int otherSlot) {
        short[] rows = times;
        for (int at = 0; at < rows.length; at += row) {
            short time = rows[at + slot];
            rows[at + slot] = rows[at + otherSlot];
            rows[at + otherSlot] = time;
        }
    }

    @Override
    public void bound(int[] node, int slots, int[] forward, int[] backward) {
        for (int first = 0; first < slots; first += L) {
            boundVector(node, first);
            for (int slot = first; slot < Math.min(slots, first + L); slot++) {
                forward[slot] = bounds[slot - first];
                backward[slot] = bounds[slot - first + L];
            }
        }
    }

    private void boundVector(int[] node, int first) {
        short[] rows = times;
        int step = row;
        int down = first;
        int releases = rows.length - step + first;
        int up = releases - step;
        ShortVector prefix = load(rows, releases);
        ShortVector suffix = all(0);
        ShortVector forward = all(0);
        ShortVector backward = all(0);
        int at = 0;
        do {
            prefix = prefix.max(all(node[at]));
            forward = forward.max(prefix.add(all(node[at + 1])));
            prefix = prefix.add(load(rows, down));
            suffix = suffix.max(all(node[at + 2]));
            backward = backward.max(suffix.add(all(node[at + 3])));
            suffix = suffix.add(load(rows, up));
            down += step;
            up -= step;
            at += FIELDS;
        } while (at < node.length);
        forward.intoArray(bounds, 0);
        load(rows, releases).add(suffix).max(backward).intoArray(bounds, L);
    }
}
