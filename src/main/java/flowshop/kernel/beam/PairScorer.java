package flowshop.kernel.beam;

import static flowshop.kernel.beam.ScoreLanes.L;
import static flowshop.kernel.beam.ScoreLanes.all;
import static flowshop.kernel.beam.ScoreLanes.floats;
import static flowshop.kernel.beam.ScoreLanes.ints;
import static flowshop.kernel.beam.ScoreLanes.shortfall;
import static flowshop.kernel.beam.ScoreLanes.toFloats;
import static flowshop.kernel.beam.SlotTable.GROUP;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.guide.Weights;
import flowshop.model.shop.Rule;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Scores two vectors of children at a time. The recurrence and the bound run in ints: for a job that the node
 * has not placed they are lengths of paths in a real order, so they cannot overflow, and other lanes are masked off.
 * Only the score is a float. It uses no fused multiply-add, which some targets lack, so all of them round alike.
 *
 * <p>Layout: from its aligned origin, {@link #lanes} has five vectors per machine, each with one number in all lanes, and
 * two for the raised entries of a pair of vectors under longest waits.
 */
final class PairScorer {
    // A machine's front, the latest front up to it, its work ahead, and two float weights of its gap.
    static final int FRONT = 0;
    static final int FLOOR = L;
    static final int AHEAD = 2 * L;
    static final int SLOPE = 3 * L;
    static final int SHORTFALL = 4 * L;
    static final int ENTERED = 5 * L;
    static final int MACHINE = 7 * L;

    final int[] lanes;
    int origin;

    private final ChildScorer scorer;
    private final Weights weights;
    private final int machines;
    private final int[] starts = new int[2 * L];
    private final boolean bounded;
    private final boolean queues;
    private final boolean regular;
    private final boolean blocking;
    private final boolean noWait;
    private final boolean limitsWaits;

    PairScorer(ChildScorer scorer) {
        this.scorer = scorer;
        weights = scorer.weights;
        machines = scorer.machines;
        lanes = new int[L + (machines + 1) * MACHINE];
        bounded = !scorer.shop.cost.isSum();
        queues = scorer.shop.onlyQueues() && !scorer.shop.has(Rule.SETUPS);
        regular = scorer.regular;
        blocking = scorer.blocking;
        noWait = scorer.noWait;
        limitsWaits = scorer.limitsWaits;
    }

    /** Gives the scorer its answer for the vectors that begin at these slots, which may be the same. */
    @AlwaysInline("it only chooses a loop")
    void score(int first, int second, float nodeScore, float threshold) {
        if (queues && bounded) {
            scoreQueuingBounded(first, second, nodeScore, threshold);
        } else if (queues) {
            scoreQueuingUnbounded(first, second, nodeScore, threshold);
        } else if (limitsWaits) {
            scoreRaised(first, second, nodeScore, threshold);
        } else if (!regular) {
            scoreIrregular(first, second, nodeScore, threshold);
        } else if (bounded) {
            scoreBounded(first, second, nodeScore, threshold);
        } else {
            scoreUnbounded(first, second, nodeScore, threshold);
        }
    }

    // Constant flags give each kind of shop a loop without the others' work.

    private void scoreQueuingBounded(int slotA, int slotB, float nodeScore, float threshold) {
        scoreQueuing(slotA, slotB, nodeScore, threshold, true);
    }

    private void scoreQueuingUnbounded(int slotA, int slotB, float nodeScore, float threshold) {
        scoreQueuing(slotA, slotB, nodeScore, threshold, false);
    }

    /** As {@link #scorePair} where jobs only queue. With less to keep, all of it stays in registers. */
    @AlwaysInline("the flag is a constant")
    private void scoreQueuing(int slotA, int slotB, float nodeScore, float threshold, boolean withBound) {
        int[] cells = scorer.table.cells;
        int[] node = lanes;
        int jobA = scorer.table.address(slotA);
        int toB = scorer.table.address(slotB) - jobA;
        int at = origin;
        int stop = at + machines * MACHINE;
        int work = jobA + SlotTable.WORK;
        IntVector startA = ints(node, at).max(ints(cells, jobA + SlotTable.RELEASE));
        IntVector startB = ints(node, at).max(ints(cells, jobA + toB + SlotTable.RELEASE));
        IntVector boundA = ints(node, at + AHEAD).add(startA);
        IntVector boundB = ints(node, at + AHEAD).add(startB);
        IntVector endA = startA.add(ints(cells, work));
        IntVector endB = startB.add(ints(cells, work + toB));
        IntVector first = all(weights.bestNode[scorer.own()]);
        FloatVector fullGap = all(weights.fullGap);
        FloatVector scoreA = gapScore(endA, first, fullGap, node, at)
                .add(floats(scorer.slotScores, slotA).add(all(nodeScore)));
        FloatVector scoreB = gapScore(endB, first, fullGap, node, at)
                .add(floats(scorer.slotScores, slotB).add(all(nodeScore)));
        for (at += MACHINE; at < stop; at += MACHINE) {
            work += GROUP;
            IntVector free = ints(node, at);
            startA = free.max(endA);
            startB = free.max(endB);
            if (withBound) {
                IntVector ahead = ints(node, at + AHEAD);
                boundA = ahead.add(startA).max(boundA);
                boundB = ahead.add(startB).max(boundB);
            }
            IntVector nextA = startA.add(ints(cells, work));
            scoreA = gapScore(nextA, endA, fullGap, node, at).add(scoreA);
            endA = nextA;
            IntVector nextB = startB.add(ints(cells, work + toB));
            scoreB = gapScore(nextB, endB, fullGap, node, at).add(scoreB);
            endB = nextB;
        }
        finish(slotA, jobA, scoreA, withBound ? boundA : endA, withBound, threshold);
        finish(slotB, jobA + toB, scoreB, withBound ? boundB : endB, withBound, threshold);
    }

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
        raiseEntries(scorer.table.address(slotA), ENTERED);
        raiseEntries(scorer.table.address(slotB), ENTERED + L);
        if (bounded) {
            scorePair(slotA, slotB, nodeScore, threshold, true, true, true);
        } else {
            scorePair(slotA, slotB, nodeScore, threshold, false, true, true);
        }
    }

    private void raiseEntries(int job, int into) {
        int[] cells = scorer.table.cells;
        IntVector next = all(0);
        for (int machine = machines - 1, at = origin + machine * MACHINE; machine >= 0; machine--, at -= MACHINE) {
            IntVector entered = ints(lanes, at + FRONT).add(ints(cells, job + scorer.entries[machine]));
            next = entered.max(all(0))
                    .max(all(0).sub(ints(cells, job + scorer.table.drop + machine * GROUP))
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
        int[] cells = scorer.table.cells;
        int[] node = lanes;
        int jobA = scorer.table.address(slotA);
        int toB = scorer.table.address(slotB) - jobA;
        int awaited = blocking ? 1 : 0;
        int toFront = FRONT + awaited * MACHINE;
        int toPassage = scorer.table.passage - SlotTable.WORK;
        int toEntry = scorer.entries[0] + awaited * GROUP - SlotTable.WORK;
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
        IntVector beforeA = all(weights.bestNode[scorer.own()]);
        IntVector beforeB = beforeA;
        IntVector boundA = all(0);
        IntVector boundB = boundA;
        FloatVector fullGap = all(weights.fullGap);
        FloatVector scoreA = floats(scorer.slotScores, slotA).add(all(nodeScore));
        FloatVector scoreB = floats(scorer.slotScores, slotB).add(all(nodeScore));
        do {
            int entry = irregular ? jobA + scorer.entries[awaited++] : work + toEntry;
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
        finish(slotA, jobA, scoreA, withBound ? boundA : endA, withBound, threshold);
        finish(slotB, jobA + toB, scoreB, withBound ? boundB : endB, withBound, threshold);
    }

    /** Adds the last term to a vector's scores. The time is each child's bound, or else its job's completion. */
    @AlwaysInline("a vector must not cross a call")
    private void finish(int slot, int job, FloatVector score, IntVector time, boolean withBound, float threshold) {
        if (withBound) {
            FloatVector boundScore =
                    toFloats(all(-scorer.boundOrigin).add(time)).mul(all(weights.bound));
            long cutOff = ~all(scorer.cutoff).compare(VectorOperators.GT, time).toLong();
            answer(slot, boundScore.add(score), cutOff, threshold);
        } else {
            IntVector due = ints(scorer.table.cells, job + SlotTable.DUE);
            FloatVector weight =
                    ints(scorer.table.cells, job + SlotTable.WEIGHT).reinterpretAsFloats();
            FloatVector cost = toFloats(due.max(time).sub(due)).mul(weight).mul(all(weights.cost));
            answer(slot, cost.add(score), 0, threshold);
        }
    }

    /** Stores a vector's scores, and fails the lanes that are cut off or reach the threshold. */
    @AlwaysInline("a vector must not cross a call")
    private void answer(int slot, FloatVector score, long cutOff, float threshold) {
        score.intoArray(scorer.scores, slot);
        int failing = (int) (cutOff | ~score.lt(all(threshold)).toLong()) & ((1 << L) - 1);
        scorer.passing[slot / GROUP] &= ~(failing << (slot & GROUP - 1));
    }

    /** Under blocking or no-wait, works out when each lane's job starts. */
    private void storeStart(int job, int into) {
        int[] cells = scorer.table.cells;
        IntVector time = ints(cells, job + SlotTable.RELEASE);
        if (limitsWaits) {
            ints(lanes, origin + ENTERED + into).max(time).intoArray(starts, into);
            return;
        } else if (blocking) {
            ints(lanes, origin + FRONT)
                    .add(ints(cells, job + scorer.entries[0]))
                    .max(time)
                    .intoArray(starts, into);
            return;
        }
        for (int machine = 0, at = origin, row = job; machine < machines; machine++, at += MACHINE, row += GROUP) {
            IntVector entered = ints(lanes, at + FRONT)
                    .add(ints(cells, regular ? row + scorer.entries[0] : job + scorer.entries[machine]));
            time = entered.max(ints(cells, row + scorer.table.passage).add(time));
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
}
