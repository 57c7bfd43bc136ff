package flowshop.kernel.beam;

import static flowshop.kernel.beam.PairScorer.AHEAD;
import static flowshop.kernel.beam.PairScorer.ENTERED;
import static flowshop.kernel.beam.PairScorer.FLOOR;
import static flowshop.kernel.beam.PairScorer.FRONT;
import static flowshop.kernel.beam.PairScorer.MACHINE;
import static flowshop.kernel.beam.PairScorer.SHORTFALL;
import static flowshop.kernel.beam.PairScorer.SLOPE;
import static flowshop.kernel.beam.ScoreLanes.L;
import static flowshop.kernel.beam.ScoreLanes.all;
import static flowshop.kernel.beam.ScoreLanes.floats;
import static flowshop.kernel.beam.ScoreLanes.ints;
import static flowshop.kernel.beam.ScoreLanes.shortfall;
import static flowshop.kernel.beam.ScoreLanes.toFloats;
import static flowshop.kernel.beam.SlotTable.GROUP;

import flowshop.kernel.guide.Weights;
import flowshop.model.shop.Shop;
import flowshop.platform.Alignment;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Scores children with a candidate job in each lane. It spreads a node over the lanes, for a {@link PairScorer}. */
final class VectorChildScorer extends ChildScorer {
    private final PairScorer pairs;
    private final int[] lanes;

    /** The first slot of each vector in which the node has an open slot. */
    private final int[] openVectors;

    private final Alignment alignment;
    private final boolean bounded;

    /** All bits for each machine, and then a vector of none. */
    private final int[] machineMask;

    VectorChildScorer(Shop shop, Weights weights, Candidates candidates) {
        super(shop, weights, candidates);
        pairs = new PairScorer(this);
        lanes = pairs.lanes;
        alignment = new Alignment(lanes, L);
        machineMask = new int[machines + L];
        Arrays.fill(machineMask, 0, machines, -1);
        bounded = !shop.cost.isSum();
        openVectors = new int[slotScores.length / L + 1];
    }

    @Override
    void addWorkScores() {
        int origin = alignment.origin();
        pairs.origin = origin;
        for (int exit : new int[] {FRONT, ENTERED, ENTERED + L}) {
            all(0).intoArray(lanes, origin + machines * MACHINE + exit);
        }
        for (int machine = 0; machine < machines; machine++) {
            int at = origin + machine * MACHINE;
            all(gapSlopes[machine]).reinterpretAsInts().intoArray(lanes, at + SLOPE);
            all(weights.gaps[own() + machine]).reinterpretAsInts().intoArray(lanes, at + SHORTFALL);
        }
        for (int slot = 0; slot < candidates.count; slot += L) {
            addWorkScores(slot, table.address(slot) + SlotTable.WORK, own() + machines);
        }
    }

    private void addWorkScores(int slot, int work, int row) {
        FloatVector score = floats(jobScores, slot);
        for (int machine = 0; machine < machines; machine++) {
            score = score.add(
                    toFloats(ints(table.cells, work + machine * GROUP)).mul(all(weights.rows[row + machine])));
        }
        score.intoArray(slotScores, slot);
    }

    @Override
    void copyAndAddWork(int[] parents, int parent, Layer layer, int child, int job) {
        int[] times = side.times;
        int first = job * machines;
        if (first + machines + L > times.length) {
            super.copyAndAddWork(parents, parent, layer, child, job);
            return;
        }
        int[] state = layer.state;
        for (int at = 0; at < layer.width; at += L) {
            ints(parents, parent + at).intoArray(state, child + at);
        }
        int work = layer.work(weights.side);
        for (int at = 0; at < machines; at += L) {
            IntVector time = ints(times, first + at).max(all(0)).and(ints(machineMask, at));
            ints(parents, parent + work + at).add(time).intoArray(state, child + work + at);
        }
    }

    @Override
    void sumParts(int[] state, int node, int first, int end, int front, int gaps) {
        FloatVector fullGap = all(weights.fullGap);
        for (int lane = 0; lane < GROUP; lane += L) {
            FloatVector sum = all(0f);
            for (int at = first + lane; at < end; at += GROUP) {
                sum = toFloats(ints(state, node + at).sub(ints(bestRow, at)))
                        .mul(floats(rowWeights, at))
                        .add(sum);
            }
            for (int machine = lane; machine < gaps; machine += GROUP) {
                int at = node + front + machine;
                FloatVector shortfall = shortfall(toFloats(ints(state, at + 1).sub(ints(state, at))), fullGap);
                sum = shortfall.mul(shortfall).mul(floats(otherGaps, machine)).add(sum);
            }
            sum.intoArray(parts, lane);
        }
    }

    @Override
    void scoreSlots(Layer layer, int node, float nodeScore, float threshold) {
        broadcast(layer, node);
        int count = 0;
        for (int group = 0; group * GROUP < candidates.count; group++) {
            int open = open(layer.state, node + layer.bits, group);
            passing[group] = open;
            for (int lane = 0; lane < GROUP; lane += L) {
                openVectors[count] = group * GROUP + lane;
                count += -((open >>> lane) & ((1 << L) - 1)) >>> (Integer.SIZE - 1);
            }
        }
        for (int index = 0; index < count; index += 2) {
            pairs.score(openVectors[index], openVectors[Math.min(index + 1, count - 1)], nodeScore, threshold);
        }
    }

    private void broadcast(Layer layer, int node) {
        int[] state = layer.state;
        int[] into = lanes;
        int origin = pairs.origin;
        int front = node + layer.front(weights.side);
        for (int machine = 0, at = origin; machine < machines; machine++, at += MACHINE) {
            all(state[front + machine]).intoArray(into, at + FRONT);
        }
        if (bounded) {
            int ownWork = node + layer.work(weights.side);
            int otherFront = node + layer.front(1 - weights.side);
            int otherWork = node + layer.work(1 - weights.side);
            for (int machine = 0, at = origin; machine < machines; machine++, at += MACHINE) {
                all(ahead(state, ownWork, otherFront, otherWork, machine)).intoArray(into, at + AHEAD);
            }
        }
        for (int machine = 0, floor = 0; !regular && machine < machines; machine++) {
            floor = Math.max(floor, state[front + machine]);
            all(floor).intoArray(into, origin + machine * MACHINE + FLOOR);
        }
    }
}
