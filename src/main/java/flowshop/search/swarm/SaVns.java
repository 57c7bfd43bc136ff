package flowshop.search.swarm;

import flowshop.search.run.LocalSearch;
import flowshop.search.run.Worker;

/** Algorithm 1: the stochastic VNS, shaken and accepted as in simulated annealing with a falling threshold. */
public final class SaVns implements LocalSearch {
    /** After a rejection the search goes back to its best order with this chance, and else stays where it was. */
    private static final double BACK_TO_BEST = 0.03;

    private final Worker worker;
    private final SwarmParameters parameters;
    private final StochasticVns vns;
    private final int[] current;
    private final int[] trial;

    public SaVns(Worker worker, SwarmParameters parameters) {
        this.worker = worker;
        this.parameters = parameters;
        vns = new StochasticVns(worker);
        current = new int[worker.shop.jobs];
        trial = new int[current.length];
    }

    @Override
    public long improve(int[] best, long inputValue) {
        long trials = Math.round(parameters.trials() * best.length * (best.length - 1.0));
        long bestValue = inputValue;
        long currentValue = inputValue;
        copy(best, current);
        for (double threshold = parameters.threshold();
                threshold >= parameters.finalThreshold() && worker.running();
                threshold *= parameters.cooling()) {
            copy(current, trial);
            vns.shake(trial);
            long value = vns.search(trial, trials);
            if (value < bestValue) {
                bestValue = value;
                copy(trial, best);
                worker.offer(best, value);
            }
            if (value <= bestValue || (double) (value - currentValue) <= threshold * (double) currentValue) {
                currentValue = value;
                copy(trial, current);
            } else if (worker.random.fraction() < BACK_TO_BEST) {
                currentValue = bestValue;
                copy(best, current);
            }
        }
        return bestValue;
    }

    private static void copy(int[] from, int[] into) {
        System.arraycopy(from, 0, into, 0, from.length);
    }
}
