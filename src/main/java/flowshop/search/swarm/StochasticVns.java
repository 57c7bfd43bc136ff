package flowshop.search.swarm;

import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.search.run.Worker;

/**
 * The inner loop of Algorithm 1. A trial tries a random insert and then a random interchange; an improvement is kept
 * and goes back to the insert. The moves are drawn and evaluated a batch ahead, and those after the first improvement are
 * thrown away, so the search is the paper's, only faster.
 */
final class StochasticVns {
    private final Worker worker;
    private final MoveEvaluator evaluator;
    private final Moves moves = new Moves();

    StochasticVns(Worker worker) {
        this.worker = worker;
        evaluator = worker.kernels.evaluator();
    }

    /** Makes one random insert or interchange, whatever it costs. */
    void shake(int[] order) {
        moves.clear();
        draw(order.length, worker.random.coin());
        moves.apply(0, order);
    }

    /** Improves an order until this many trials have failed, and returns its value. */
    long search(int[] order, long trials) {
        long value = evaluator.load(order, order.length);
        worker.spend(worker.kernels.work.timing(order.length));
        for (long left = trials; worker.running() && left > 0; ) {
            moves.clear();
            while (moves.count < Math.min(worker.kernels.batches.moves(), 2 * left)) {
                draw(order.length, false);
                draw(order.length, true);
            }
            evaluator.evaluate(moves, value);
            worker.spend(worker.kernels.work.evaluation(moves, order.length));
            int first = 0;
            while (first < moves.count && moves.value[first] >= value) {
                first++;
            }
            left -= first / 2;
            if (first < moves.count) {
                moves.apply(first, order);
                value = evaluator.load(order, order.length);
                worker.offer(order, value);
            }
        }
        return value;
    }

    private void draw(int jobs, boolean interchange) {
        int from = worker.random.below(jobs);
        int other = worker.random.below(jobs - 1);
        moves.add(from, other + ((from - other - 1) >>> 31), interchange);
    }
}
