package flowshop.search.swarm;

import flowshop.kernel.Moves;
import flowshop.kernel.Pricer;
import flowshop.search.run.Worker;

/**
 * The inner loop of Algorithm 1. A trial tries a random insert and then a random interchange; an improvement is kept
 * and goes back to the insert. The moves are drawn and priced a batch ahead, and those after the first improvement are
 * thrown away, so the search is the paper's, only faster.
 */
final class StochasticVns {
    private final Worker worker;
    private final Pricer pricer;
    private final Moves moves = new Moves();

    StochasticVns(Worker worker) {
        this.worker = worker;
        pricer = worker.kernels.pricer();
    }

    /** Makes one random insert or interchange, whatever it costs. */
    void shake(int[] order) {
        moves.clear();
        draw(order.length, worker.chance.coin());
        moves.apply(0, order);
    }

    /** Improves an order until this many trials have failed, and returns its value. */
    long search(int[] order, long trials) {
        long value = pricer.load(order, order.length);
        long work = worker.kernels.priceWork(order.length);
        for (long left = trials; worker.spend(work) && left > 0; ) {
            moves.clear();
            while (moves.count < Math.min(Moves.CAPACITY, 2 * left)) {
                draw(order.length, false);
                draw(order.length, true);
            }
            pricer.price(moves, value);
            int first = 0;
            while (first < moves.count && moves.value[first] >= value) {
                first++;
            }
            left -= first / 2;
            if (first < moves.count) {
                moves.apply(first, order);
                value = pricer.load(order, order.length);
                worker.offer(order, value);
            }
        }
        return value;
    }

    private void draw(int jobs, boolean interchange) {
        int from = worker.chance.below(jobs);
        int other = worker.chance.below(jobs - 1);
        moves.add(from, other + ((from - other - 1) >>> 31), interchange);
    }
}
