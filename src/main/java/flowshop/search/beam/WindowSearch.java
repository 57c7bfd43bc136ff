package flowshop.search.beam;

import flowshop.search.greedy.IteratedGreedy;
import flowshop.search.run.Worker;

/**
 * Large neighbourhood search for a makespan: a step keeps some first and last jobs of an order, has a narrow beam put
 * the rest between them, and improves the result by iterated greedy. Moves alone seldom change how an order begins or
 * ends, and a beam alone never gets a second try at that. It runs on one worker.
 */
public final class WindowSearch {
    /** A turn has about this many steps, unless they would be too short for a beam of a few nodes. */
    private static final int STEPS = 120;

    private static final int LEAST_WIDTH = 4;
    private static final double BEAM_SHARE = 0.7;

    /** An order that is longer by more than this factor is not worth improving. */
    private static final double PROMISING = 1.007;

    /** As a share of the mean time of an operation. */
    private static final double TEMPERATURE = 0.05;

    private final Worker worker;
    private final IterativeBeam beams;
    private final IteratedGreedy greedy;

    /** A search that borrows the pass of the worker's beams, and the greediness that they have found. */
    public WindowSearch(Worker worker, IterativeBeam beams) {
        this.worker = worker;
        this.beams = beams;
        greedy = new IteratedGreedy(worker);
    }

    /** Walks from the worker's best order until about this tick. It returns at once if beams cannot hold all jobs. */
    public void improve(long until) {
        BeamPass pass = beams.pass;
        long ticks = Math.max((until - worker.now()) / STEPS, LEAST_WIDTH * pass.narrowest());
        double temperature = TEMPERATURE * worker.shop.meanTime();
        int[] current = worker.best();
        long currentValue = worker.bestValue();
        while (pass.rebuilds() && worker.before(until - ticks / 2)) {
            long end = Math.min(worker.now() + ticks, until);
            Window window = Window.draw(worker.random, current.length);
            long value = pass.rebuild(current, window, (long) (BEAM_SHARE * (double) ticks), beams.greediness());
            if ((double) value <= PROMISING * (double) currentValue) {
                int[] order = pass.order();
                value = greedy.improve(order, value, end);
                if ((double) (value - currentValue) <= -temperature * StrictMath.log(worker.random.fraction())) {
                    current = order;
                    currentValue = value;
                }
            }
        }
    }
}
