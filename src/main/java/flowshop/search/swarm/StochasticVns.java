package flowshop.search.swarm;

import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.search.run.Window;
import flowshop.search.run.Worker;

/**
 * The inner loop of Algorithm 1. A trial tries a random insert and then a random interchange; an improvement is kept
 * and goes back to the insert. The moves are drawn and evaluated a batch ahead, from one {@link Window}, and those after
 * the first improvement are thrown away. If none improves, the first that loses nothing is made, since a makespan has wide
 * plateaus.
 */
final class StochasticVns {
    // The length of a window under a sum. Long moves gain more often under other costs, so there it is twice as long.
    private static final int SHORTEST_WINDOW = 16;
    private static final int LONGEST_WINDOW = 96;

    private final Worker worker;
    private final Window window;
    private final MoveEvaluator evaluator;
    private final Moves moves = new Moves();

    StochasticVns(Worker worker) {
        this.worker = worker;
        int stretch = worker.shop.cost.isSum() ? 1 : 2;
        window = new Window(worker.random, worker.shop.jobs, stretch * SHORTEST_WINDOW, stretch * LONGEST_WINDOW);
        evaluator = worker.kernels.evaluator();
    }

    /** Makes one random insert or interchange, whatever it costs. */
    void shake(int[] order) {
        moves.clear();
        window.draw();
        draw(worker.random.coin());
        moves.apply(0, order);
    }

    /** Improves an order until this many trials have failed, and returns its value. */
    long search(int[] order, long trials) {
        long value = evaluator.load(order, order.length);
        worker.spend(worker.kernels.work.timing(order.length));
        for (long left = trials; worker.running() && left > 0; ) {
            moves.clear();
            window.draw();
            while (moves.count < Math.min(worker.kernels.batches.moves(), 2 * left)) {
                draw(false);
                draw(true);
            }
            evaluator.evaluate(moves, value + 1);
            worker.spend(worker.kernels.work.evaluation(moves, order.length));
            int better = firstUnder(value);
            left -= better / 2;
            int made = better < moves.count ? better : firstUnder(value + 1);
            if (made < moves.count) {
                moves.apply(made, order);
                value = evaluator.load(order, order.length);
                worker.offer(order, value);
            }
        }
        return value;
    }

    /** The first move of a value under this, or the number of moves. */
    private int firstUnder(long value) {
        int move = 0;
        while (move < moves.count && moves.value[move] >= value) {
            move++;
        }
        return move;
    }

    private void draw(boolean interchange) {
        int from = window.any();
        moves.add(from, window.other(from), interchange);
    }
}
