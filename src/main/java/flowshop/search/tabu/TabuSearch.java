package flowshop.search.tabu;

import flowshop.kernel.moves.Batches;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.Moves;
import flowshop.search.run.Worker;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tabu search (Glover 1989) for makespan: each step makes the best insertion of a batch of jobs, even if that is worse.
 * A move parts three pairs of neighbours, and for a few steps none of them may be neighbours again. One sweep of the
 * kernel is one step, where iterated greedy needs a dozen to leave a local optimum. It runs on one worker.
 */
public final class TabuSearch {
    /** A pair is tabu for a random number of steps, from 0 to this. */
    private static final int MOST_TENURE = 4;

    /** A step looks at all jobs, unless they fill more batches than this. */
    private static final int MOST_BATCHES = 4;

    /**
     * After this many steps without a gain, the search starts again: on few jobs from a random order, since it may be
     * trapped, and on many from the best, since it has drifted off.
     */
    private static final int PATIENCE = 500;

    private static final int PAIRS_PER_MOVE = 3;
    private static final int ABSENT = -1;

    private final Worker worker;
    private final BestInsertion insertion;
    private final Batches batches;
    private final Moves moves = new Moves();
    private final int jobs;
    private final int[] order;

    /** Per job, its position, and its move in the batch. The number of jobs stands for either end of the order. */
    private final int[] positions;

    private final int[] moveOf;

    // A ring of the pairs that were last parted, and the step from which each may meet again.
    private final int[] firsts = new int[PAIRS_PER_MOVE * MOST_TENURE];
    private final int[] seconds = new int[firsts.length];
    private final long[] freeFrom = new long[firsts.length];
    private int nextPair;

    /** The jobs, in the turn in which they join a batch. */
    private final int[] turns;

    private int turn;
    private long step;

    /** The best value that this search has started from or met. */
    private long reached = Long.MAX_VALUE;

    private long lastGain;

    public TabuSearch(Worker worker) {
        this.worker = worker;
        insertion = worker.kernels.insertion();
        batches = worker.kernels.batches;
        jobs = worker.shop.jobs;
        order = new int[jobs];
        positions = new int[jobs];
        moveOf = new int[jobs + 1];
        Arrays.fill(moveOf, ABSENT);
        turns = IntStream.range(0, jobs).toArray();
    }

    /** Goes on until this tick: from where it stood, or from the worker's best order if that is new to it. */
    public void improve(long until) {
        while (worker.before(until)) {
            if (worker.bestValue() < reached || step - lastGain > PATIENCE) {
                restart();
            }
            step();
        }
    }

    private void restart() {
        System.arraycopy(worker.best(), 0, order, 0, jobs);
        if (jobs <= Moves.CAPACITY && worker.bestValue() == reached) {
            worker.random.shuffle(order, jobs);
        }
        locate(0, jobs - 1);
        reached = worker.bestValue();
        lastGain = step;
    }

    private void step() {
        step++;
        int from = ABSENT;
        int to = ABSENT;
        long value = Long.MAX_VALUE;
        for (int batch = 0; batch < Math.min(MOST_BATCHES, Math.ceilDiv(jobs, batches.size())); batch++) {
            fillBatch();
            insertion.findPlaces(order, jobs, moves, (int) worker.random.next() | 1);
            worker.spend(worker.kernels.work.insertion(jobs));
            int offset = worker.random.below(moves.count);
            for (int index = 0; index < moves.count; index++) {
                int move = index + offset < moves.count ? index + offset : index + offset - moves.count;
                if (moves.value[move] < value && moveOf[order[moves.from[move]]] != ABSENT) {
                    value = moves.value[move];
                    from = moves.from[move];
                    to = moves.to[move];
                }
                moveOf[order[moves.from[move]]] = ABSENT;
            }
        }
        if (from != ABSENT) {
            move(from, to);
            lastGain = value < reached ? step : lastGain;
            reached = Math.min(reached, value);
            worker.offer(order, value);
        }
    }

    /** The next jobs in turn, each barred from its own position and from those beside a job that it was parted from. */
    private void fillBatch() {
        if (turn >= jobs) {
            turn = 0;
            if (!batches.grouped() && jobs > batches.size()) {
                worker.random.shuffle(turns, jobs);
            }
        }
        moves.clear();
        int size = batches.grouped() ? batches.size() : Math.ceilDiv(jobs, Math.ceilDiv(jobs, batches.size()));
        for (; turn < jobs && moves.count < size; turn++) {
            int position = positions[turns[turn]];
            moveOf[turns[turn]] = moves.count;
            moves.add(position, position, false);
            moves.bar(moves.count - 1, position);
        }
        for (int pair = 0; pair < firsts.length; pair++) {
            if (freeFrom[pair] > step) {
                bar(firsts[pair], seconds[pair]);
            }
        }
    }

    private void bar(int first, int second) {
        int before = first == jobs ? -1 : positions[first];
        int after = second == jobs ? jobs : positions[second];
        if (moveOf[second] != ABSENT) {
            moves.bar(moveOf[second], before < after ? before + 1 : before);
        }
        if (moveOf[first] != ABSENT) {
            moves.bar(moveOf[first], before < after ? after - 1 : after);
        }
        if (after == before + 2) {
            moveOf[order[before + 1]] = ABSENT; // Any move of the job between them would join them.
        }
    }

    private void move(int from, int to) {
        part(from - 1, from);
        part(from, from + 1);
        part(to < from ? to - 1 : to, to < from ? to : to + 1);
        Moves.insert(order, from, to);
        locate(Math.min(from, to), Math.max(from, to));
    }

    private void part(int first, int second) {
        firsts[nextPair] = first < 0 ? jobs : order[first];
        seconds[nextPair] = second == jobs ? jobs : order[second];
        freeFrom[nextPair] = step + 1 + worker.random.below(MOST_TENURE + 1);
        nextPair = (nextPair + 1) % firsts.length;
    }

    private void locate(int first, int last) {
        for (int position = first; position <= last; position++) {
            positions[order[position]] = position;
        }
    }
}
