package flowshop.kernel.beam;

import static flowshop.kernel.beam.Layer.BLOCK;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.Vectors;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Scores children without building them, with a node in each lane and the job's times broadcast. The recurrence and
 * the bound run in ints: for a job that the node has not placed they are lengths of paths in a real order, so they
 * cannot overflow, and other lanes are masked off. Only the score is a float. It uses no fused multiply-add, which
 * some targets lack, so all of them round alike.
 *
 * <p>Layout: the nodes are first copied from their {@link Layer} into {@link #lanes}, two vectors per machine (the
 * front, and the work left plus the other side's front), beside {@link #factors} with the two weights of its gap.
 */
final class VectorBeamLanes implements BeamLanes {
    private static final VectorSpecies<Integer> INTS =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Vectors.BITS));
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, INTS.vectorShape());
    private static final int L = INTS.length();

    private final int[] lanes;
    private final float[] factors;
    private final float[] nodeScores = new float[L];

    VectorBeamLanes(int machines) {
        lanes = new int[2 * machines * L];
        factors = new float[lanes.length];
    }

    @Override
    public void gather(int[] from, int[] addresses, int[] into, int to, int rows) {
        for (int first = 0; first < BLOCK; first += L) {
            // Siblings and cousins are neighbours, so a vector's nodes come from few vectors.
            for (int lane = first; lane < first + L; lane++) {
                if (lane == first || (addresses[lane] ^ addresses[lane - 1]) >= L) {
                    mergeLanes(from, addresses[lane] & -L, ints(addresses, first), into, to + first, rows);
                }
            }
        }
    }

    /** Copies from the vector at {@code source}, row by row, those lanes whose addresses lie in it. */
    @AlwaysInline("a vector must not cross a call")
    private static void mergeLanes(int[] from, int source, IntVector addresses, int[] into, int to, int rows) {
        VectorMask<Integer> here = addresses.and(all(-L)).eq(all(source));
        VectorShuffle<Integer> shuffle = addresses.and(all(L - 1)).toShuffle();
        for (int at = 0; at < rows * BLOCK; at += BLOCK) {
            ints(into, to + at)
                    .blend(ints(from, source + at).rearrange(shuffle), here)
                    .intoArray(into, to + at);
        }
    }

    @Override
    public void score(Layer layer, int block, Weights weights, Brood brood) {
        Arrays.fill(brood.passing, 0, brood.count, 0);
        int nodes = Math.min(BLOCK, layer.size - block * BLOCK);
        for (int lane = 0; lane < nodes; lane += L) {
            int node = layer.address(block * BLOCK + lane);
            readOwnSide(layer, node, weights, brood, lane);
            if (layer.sides == 2) {
                readOtherSide(layer, node, weights, brood);
            }
            int present = (1 << (nodes - lane)) - 1;
            for (int tried = 0; tried < brood.count; tried++) {
                int job = brood.jobs[tried];
                IntVector placed = ints(layer.state, node + (layer.bitRow + (job >> 5)) * BLOCK);
                int open = (int) placed.and(all(1 << job)).eq(all(0)).toLong() & present;
                if (open != 0) {
                    int passing = layer.sides == 2
                            ? scoreBounded(job * layer.machines, weights, brood, tried, lane)
                            : scoreUnbounded(job * layer.machines, weights, brood, tried, lane);
                    brood.passing[tried] |= (passing & open) << lane;
                }
            }
        }
    }

    private void readOwnSide(Layer layer, int node, Weights weights, Brood brood, int lane) {
        int[] state = layer.state;
        int own = layer.frontRow(weights.side);
        FloatVector lead = toFloats(ints(state, node + own * BLOCK).sub(all(weights.leader[own])));
        FloatVector score = floats(brood.nodeScores, lane).add(lead.mul(all(brood.gapSlopes[0])));
        for (int machine = 0; machine < layer.machines; machine++) {
            ints(state, node + (own + machine) * BLOCK).intoArray(lanes, 2 * machine * L);
            all(brood.gapSlopes[machine]).intoArray(factors, 2 * machine * L);
            all(weights.gaps[own + machine]).intoArray(factors, (2 * machine + 1) * L);
            score = score.add(offLeader(state, node, own + layer.machines + machine, weights));
        }
        score.intoArray(nodeScores, 0);
    }

    private void readOtherSide(Layer layer, int node, Weights weights, Brood brood) {
        int[] state = layer.state;
        int machines = layer.machines;
        int ownWork = layer.workRow(weights.side);
        int other = layer.frontRow(1 - weights.side);
        FloatVector score = floats(nodeScores, 0);
        IntVector before = ints(state, node + other * BLOCK);
        for (int machine = 0; machine < machines; machine++) {
            int row = other + machine;
            IntVector back = ints(state, node + row * BLOCK);
            FloatVector shortfall = shortfall(toFloats(back.sub(before).max(all(0))), all(weights.fullGap));
            score = score.add(
                    offLeader(state, node, row, weights).add(offLeader(state, node, row + machines, weights)));
            score = score.add(shortfall.mul(shortfall).mul(all(weights.gaps[row])));
            int mirror = machines - 1 - machine;
            IntVector done =
                    ints(state, node + (row + machines) * BLOCK).add(ints(state, node + (ownWork + mirror) * BLOCK));
            all(brood.loads[mirror]).sub(done).add(back).intoArray(lanes, (2 * mirror + 1) * L);
            before = back;
        }
        score.intoArray(nodeScores, 0);
    }

    private int scoreBounded(int time, Weights weights, Brood brood, int tried, int lane) {
        int[] times = weights.times;
        int[] nodes = lanes;
        float[] factor = factors;
        FloatVector fullGap = all(weights.fullGap);
        FloatVector score = floats(nodeScores, 0).add(all(brood.jobScores[tried]));
        IntVector end = ints(nodes, 0);
        IntVector bound = all(0);
        int at = 0;
        do {
            IntVector start = end.max(ints(nodes, at));
            bound = bound.max(start.add(ints(nodes, at + L)));
            IntVector next = start.add(all(times[time++]));
            score = score.add(gapScore(next.sub(end), fullGap, factor, at));
            end = next;
            at += 2 * L;
        } while (at < factor.length);
        score = score.add(toFloats(bound.sub(all(brood.boundOrigin))).mul(all(weights.bound)));
        score.intoArray(brood.scores, tried * BLOCK + lane);
        return (int) (score.lt(all(brood.threshold)).toLong()
                & bound.lt(all(brood.cutoff)).toLong());
    }

    private int scoreUnbounded(int time, Weights weights, Brood brood, int tried, int lane) {
        int[] times = weights.times;
        int[] nodes = lanes;
        float[] factor = factors;
        FloatVector fullGap = all(weights.fullGap);
        FloatVector score = floats(nodeScores, 0).add(all(brood.jobScores[tried]));
        IntVector end = ints(nodes, 0);
        int at = 0;
        do {
            IntVector next = end.max(ints(nodes, at)).add(all(times[time++]));
            score = score.add(gapScore(next.sub(end), fullGap, factor, at));
            end = next;
            at += 2 * L;
        } while (at < factor.length);
        score.intoArray(brood.scores, tried * BLOCK + lane);
        return (int) score.lt(all(brood.threshold)).toLong();
    }

    @AlwaysInline("a vector must not cross a call")
    private static FloatVector gapScore(IntVector steps, FloatVector fullGap, float[] factors, int at) {
        FloatVector gap = toFloats(steps);
        FloatVector shortfall = shortfall(gap, fullGap);
        return gap.mul(floats(factors, at)).add(shortfall.mul(shortfall).mul(floats(factors, at + L)));
    }

    /** Floats that are not negative are ordered as their bits are, and an int minimum need not look out for NaN. */
    @AlwaysInline("a vector must not cross a call")
    private static FloatVector shortfall(FloatVector gap, FloatVector fullGap) {
        return fullGap.sub(
                gap.reinterpretAsInts().min(fullGap.reinterpretAsInts()).reinterpretAsFloats());
    }

    @AlwaysInline("a vector must not cross a call")
    private static FloatVector offLeader(int[] state, int node, int row, Weights weights) {
        return toFloats(ints(state, node + row * BLOCK).sub(all(weights.leader[row])))
                .mul(all(weights.rows[row]));
    }

    @AlwaysInline("a vector must not cross a call")
    private static FloatVector toFloats(IntVector vector) {
        return (FloatVector) vector.convertShape(VectorOperators.I2F, FLOATS, 0);
    }

    @AlwaysInline("a vector must not cross a call")
    private static IntVector ints(int[] array, int at) {
        return IntVector.fromArray(INTS, array, at);
    }

    @AlwaysInline("a vector must not cross a call")
    private static FloatVector floats(float[] array, int at) {
        return FloatVector.fromArray(FLOATS, array, at);
    }

    @AlwaysInline("a vector must not cross a call")
    private static IntVector all(int value) {
        return IntVector.broadcast(INTS, value);
    }

    @AlwaysInline("a vector must not cross a call")
    private static FloatVector all(float value) {
        return FloatVector.broadcast(FLOATS, value);
    }
}
