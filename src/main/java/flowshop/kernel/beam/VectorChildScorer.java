package flowshop.kernel.beam;

import static flowshop.kernel.beam.SlotTable.GROUP;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.Vectors;
import flowshop.kernel.guide.Weights;
import flowshop.model.shop.Shop;
import flowshop.platform.Alignment;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Scores children with a candidate job in each lane. The recurrence and the bound run in ints: for a job that the node
 * has not placed they are lengths of paths in a real order, so they cannot overflow, and other lanes are masked off.
 * Only the score is a float. It uses no fused multiply-add, which some targets lack, so all of them round alike.
 *
 * <p>Layout: from its aligned origin, {@link #lanes} has five vectors per machine, each with one number in all lanes, and
 * two for the raised entries of a pair of vectors under longest waits.
 */
final class VectorChildScorer extends ChildScorer {
    private static final VectorSpecies<Integer> INTS =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Vectors.BITS));
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, INTS.vectorShape());
    private static final int L = INTS.length();

    // A machine's front, the latest front up to it, its work ahead, and two float weights of its gap.
    private static final int FRONT = 0;
    private static final int FLOOR = L;
    private static final int AHEAD = 2 * L;
    private static final int SLOPE = 3 * L;
    private static final int SHORTFALL = 4 * L;
    private static final int ENTERED = 5 * L;
    private static final int MACHINE = 7 * L;

    private final int[] lanes;
    private final int[] starts = new int[2 * L];

    /** The first slot of each vector in which the node has an open slot. */
    private final int[] openVectors;

    private final Alignment alignment;
    private final boolean bounded;

    /** All bits for each machine, and then a vector of none. */
    private final int[] machineMask;

    private int origin;

    VectorChildScorer(Shop shop, Weights weights, Candidates candidates) {
        super(shop, weights, candidates);
        lanes = new int[L + (machines + 1) * MACHINE];
        alignment = new Alignment(lanes, L);
        machineMask = new int[machines + L];
        Arrays.fill(machineMask, 0, machines, -1);
        bounded = !shop.cost.isSum();
        openVectors = new int[slotScores.length / L + 1];
    }

    @Override
    void addWorkScores() {
        origin = alignment.origin();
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
        FloatVector score = floats(slotScores, slot);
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
            int first = openVectors[index];
            int second = openVectors[Math.min(index + 1, count - 1)];
            if (limitsWaits) {
                scoreRaised(first, second, nodeScore, threshold);
            } else if (!regular) {
                scoreIrregular(first, second, nodeScore, threshold);
            } else if (bounded) {
                scoreBounded(first, second, nodeScore, threshold);
            } else {
                scoreUnbounded(first, second, nodeScore, threshold);
            }
        }
    }

    private void broadcast(Layer layer, int node) {
        int[] state = layer.state;
        int[] into = lanes;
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

    // Constant flags give each kind of shop a loop without the others' work.

    private void scoreBounded(int slotA, int slotB, float nodeScore, float threshold) {
        scorePair(slotA, slotB, nodeScore, threshold, true, false, false);
    }

    private void scoreUnbounded(int slotA, int slotB, float nodeScore, float threshold) {
        scorePair(slotA, slotB, nodeScore, threshold, false, false, false);
    }

    private void scoreIrregular(int slotA, int slotB, float nodeScore, float threshold) {
        if (bounded) {
            scorePair(slotA, slotB, nodeScore, threshold, true, true, false);
        } else {
            scorePair(slotA, slotB, nodeScore, threshold, false, true, false);
        }
    }

    private void scoreRaised(int slotA, int slotB, float nodeScore, float threshold) {
        raiseEntries(table.address(slotA), ENTERED);
        raiseEntries(table.address(slotB), ENTERED + L);
        if (bounded) {
            scorePair(slotA, slotB, nodeScore, threshold, true, true, true);
        } else {
            scorePair(slotA, slotB, nodeScore, threshold, false, true, true);
        }
    }

    private void raiseEntries(int job, int into) {
        int[] cells = table.cells;
        IntVector next = all(0);
        for (int machine = machines - 1, at = origin + machine * MACHINE; machine >= 0; machine--, at -= MACHINE) {
            IntVector entered = ints(lanes, at + FRONT).add(ints(cells, job + entries[machine]));
            next = entered.max(all(0))
                    .max(all(0).sub(ints(cells, job + table.drop + machine * GROUP))
                            .add(next));
            next.intoArray(lanes, at + into);
        }
    }

    /** Scores two vectors of slots, which share the node's loads and hide each other's latency. */
    @AlwaysInline("the flags are constants")
    private void scorePair(
            int slotA,
            int slotB,
            float nodeScore,
            float threshold,
            boolean withBound,
            boolean irregular,
            boolean raised) {
        int[] cells = table.cells;
        int[] node = lanes;
        int jobA = table.address(slotA);
        int toB = table.address(slotB) - jobA;
        int awaited = blocking ? 1 : 0;
        int toFront = FRONT + awaited * MACHINE;
        int toPassage = table.passage - SlotTable.WORK;
        int toEntry = entries[0] + awaited * GROUP - SlotTable.WORK;
        int at = origin;
        int stop = at + machines * MACHINE;
        int work = jobA + SlotTable.WORK;
        boolean delayed = noWait || blocking;
        if (delayed) {
            storeStart(jobA, 0);
            storeStart(jobA + toB, L);
        }
        int[] starting = delayed ? starts : cells;
        IntVector endA = ints(starting, delayed ? 0 : jobA + SlotTable.RELEASE);
        IntVector endB = ints(starting, delayed ? L : jobA + toB + SlotTable.RELEASE);
        IntVector beforeA = all(weights.bestNode[own()]);
        IntVector beforeB = beforeA;
        IntVector boundA = all(0);
        IntVector boundB = boundA;
        FloatVector fullGap = all(weights.fullGap);
        FloatVector scoreA = floats(slotScores, slotA).add(all(nodeScore));
        FloatVector scoreB = floats(slotScores, slotB).add(all(nodeScore));
        do {
            int entry = irregular ? jobA + entries[awaited++] : work + toEntry;
            int passage = irregular ? work + toPassage : work;
            IntVector free = ints(node, at + toFront);
            IntVector enteredA = raised ? ints(node, at + toFront + ENTERED) : free.add(ints(cells, entry));
            IntVector enteredB = raised ? ints(node, at + toFront + ENTERED + L) : free.add(ints(cells, entry + toB));
            endA = enteredA.max(ints(cells, passage).add(endA));
            endB = enteredB.max(ints(cells, passage + toB).add(endB));
            IntVector frontA = irregular ? ints(node, at + FLOOR).max(endA) : endA;
            IntVector frontB = irregular ? ints(node, at + FLOOR).max(endB) : endB;
            if (withBound) {
                IntVector ahead = ints(node, at + AHEAD);
                boundA = ahead.sub(ints(cells, work)).add(frontA).max(boundA);
                boundB = ahead.sub(ints(cells, work + toB)).add(frontB).max(boundB);
            }
            scoreA = gapScore(frontA, beforeA, fullGap, node, at).add(scoreA);
            scoreB = gapScore(frontB, beforeB, fullGap, node, at).add(scoreB);
            beforeA = frontA;
            beforeB = frontB;
            work += GROUP;
            at += MACHINE;
        } while (at < stop);
        if (withBound) {
            answerBounded(slotA, scoreA, boundA, threshold);
            answerBounded(slotB, scoreB, boundB, threshold);
        } else {
            answer(slotA, cost(jobA, endA).add(scoreA), 0, threshold);
            answer(slotB, cost(jobA + toB, endB).add(scoreB), 0, threshold);
        }
    }

    @AlwaysInline("a vector must not cross a call")
    private FloatVector cost(int job, IntVector completion) {
        IntVector due = ints(table.cells, job + SlotTable.DUE);
        FloatVector weight = ints(table.cells, job + SlotTable.WEIGHT).reinterpretAsFloats();
        return toFloats(due.max(completion).sub(due)).mul(weight).mul(all(weights.cost));
    }

    @AlwaysInline("a vector must not cross a call")
    private void answerBounded(int slot, FloatVector score, IntVector bound, float threshold) {
        FloatVector boundScore = toFloats(all(-boundOrigin).add(bound)).mul(all(weights.bound));
        answer(
                slot,
                boundScore.add(score),
                ~all(cutoff).compare(VectorOperators.GT, bound).toLong(),
                threshold);
    }

    /** Stores a vector's scores, and fails the lanes that are cut off or reach the threshold. */
    @AlwaysInline("a vector must not cross a call")
    private void answer(int slot, FloatVector score, long cutOff, float threshold) {
        score.intoArray(scores, slot);
        int failing = (int) (cutOff | ~score.lt(all(threshold)).toLong()) & ((1 << L) - 1);
        passing[slot / GROUP] &= ~(failing << (slot & GROUP - 1));
    }

    /** Under blocking or no-wait, works out when each lane's job starts. */
    private void storeStart(int job, int into) {
        int[] cells = table.cells;
        IntVector time = ints(cells, job + SlotTable.RELEASE);
        if (limitsWaits) {
            ints(lanes, origin + ENTERED + into).max(time).intoArray(starts, into);
            return;
        } else if (blocking) {
            ints(lanes, origin + FRONT)
                    .add(ints(cells, job + entries[0]))
                    .max(time)
                    .intoArray(starts, into);
            return;
        }
        for (int machine = 0, at = origin, row = job; machine < machines; machine++, at += MACHINE, row += GROUP) {
            IntVector entered =
                    ints(lanes, at + FRONT).add(ints(cells, regular ? row + entries[0] : job + entries[machine]));
            time = entered.max(ints(cells, row + table.passage).add(time));
        }
        all(0).sub(ints(cells, job + SlotTable.TOTAL)).add(time).intoArray(starts, into);
    }

    @AlwaysInline("a vector must not cross a call")
    private static FloatVector gapScore(IntVector front, IntVector before, FloatVector fullGap, int[] node, int at) {
        FloatVector gap = toFloats(front.sub(before));
        FloatVector shortfall = shortfall(gap, fullGap);
        return gap.mul(ints(node, at + SLOPE).reinterpretAsFloats())
                .add(shortfall.mul(shortfall).mul(ints(node, at + SHORTFALL).reinterpretAsFloats()));
    }

    /** Of two floats, one positive, the lesser has the lesser bits; and an int minimum need not look out for NaN. */
    @AlwaysInline("a vector must not cross a call")
    private static FloatVector shortfall(FloatVector gap, FloatVector fullGap) {
        return fullGap.sub(
                gap.reinterpretAsInts().min(fullGap.reinterpretAsInts()).reinterpretAsFloats());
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
