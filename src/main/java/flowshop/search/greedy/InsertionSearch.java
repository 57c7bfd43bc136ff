package flowshop.search.greedy;

import flowshop.kernel.moves.Batches;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.Moves;
import flowshop.search.run.Worker;
import java.util.Arrays;

/**
 * Local search in the insertion neighbourhood: moves jobs to their best places until a whole round of them gains nothing. Jobs are tried a
 * batch at a time, and the batch's best move is made. Plateaus are wide, so a move that changes nothing is made too.
 */
final class InsertionSearch {
    private static final int ABSENT = -1;

    private final Worker worker;
    private final BestInsertion insertion;
    private final Moves moves = new Moves();

    /** The jobs of the order, or their fixed groups, in the turn in which they are tried. */
    private final int[] turns;

    private final int[] positions;

    InsertionSearch(Worker worker) {
        this.worker = worker;
        insertion = worker.kernels.insertion();
        turns = new int[worker.shop.jobs];
        positions = new int[worker.shop.jobs];
    }

    /** Moves the last of the first {@code length} jobs to its best place, and returns their value. */
    long placeLast(int[] order, int length) {
        moves.clear();
        moves.add(length - 1, length - 1, false);
        findPlaces(order, length);
        moves.apply(0, order);
        return moves.value[0];
    }

    /**
     * Improves the first {@code length} jobs until this tick at most, and returns their value.
     *
     * @param value their value now, or more if that is not known
     */
    long descend(int[] order, int length, long value, long until) {
        Batches batches = worker.kernels.batches;
        Arrays.fill(positions, ABSENT);
        locate(order, 0, length - 1);
        int turnCount = batches.grouped() ? Math.ceilDiv(positions.length, batches.size()) : length;
        Arrays.setAll(turns, turn -> batches.grouped() ? turn : order[turn]);
        worker.random.shuffle(turns, turnCount);
        int turn = 0;
        for (int fruitless = 0; fruitless < length && worker.before(until); ) {
            moves.clear();
            do {
                addJobs(turns[turn], batches.grouped() ? batches.size() : 1);
                turn = turn + 1 == turnCount ? 0 : turn + 1;
            } while (moves.count < (batches.grouped() ? 1 : Math.min(batches.size(), length)));
            findPlaces(order, length);
            int best = bestMove();
            moves.apply(best, order);
            locate(order, Math.min(moves.from[best], moves.to[best]), Math.max(moves.from[best], moves.to[best]));
            fruitless = moves.value[best] < value ? 0 : fruitless + moves.count;
            value = moves.value[best];
            if (length == order.length) {
                worker.offer(order, value);
            }
        }
        return value;
    }

    /** Adds the jobs of a group of this size, as far as the order has them. */
    private void addJobs(int group, int size) {
        for (int job = group * size; job < Math.min((group + 1) * size, positions.length); job++) {
            if (positions[job] != ABSENT) {
                moves.add(positions[job], 0, false);
            }
        }
    }

    private void findPlaces(int[] order, int length) {
        insertion.findPlaces(order, length, moves, (int) worker.random.next() | 1);
        worker.spend(worker.kernels.work.insertion(length));
    }

    /** The move of least value; of equals, the first that moves its job. */
    private int bestMove() {
        int best = 0;
        for (int move = 1; move < moves.count; move++) {
            long lead = moves.value[best] - moves.value[move];
            if (lead > 0 || (lead == 0 && moves.from[best] == moves.to[best])) {
                best = move;
            }
        }
        return best;
    }

    private void locate(int[] order, int first, int last) {
        for (int position = first; position <= last; position++) {
            positions[order[position]] = position;
        }
    }
}
