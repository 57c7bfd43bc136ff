package flowshop.search.beam;

import flowshop.kernel.Kernels;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;

/**
 * Iterative beam search (Libralesso, Focke, Secardin and Jost 2022) on one worker: given ever longer turns, its passes
 * grow ever wider. Where the bound on the makespan leads them, they also search for the right greediness. A cautious
 * guide spends idle time that it need not, and a greedy one runs into far more near the end; the best lies just short of
 * that edge, which moves with the instance and the width.
 */
public final class IterativeBeam {
    private static final int PASSES_FOR_MAKESPAN = 3;

    // Greediness is kept as its logarithm.
    private static final double FIRST_GREEDINESS = -0.55;
    private static final double MOST_GREEDINESS = 2.5;
    private static final double LONGEST_STEP = 0.4;
    private static final double SHORTEST_STEP = 0.15;
    private static final double STEP_GROWTH = 1.3;

    /** The next turn's wider beams can afford to be this much greedier. */
    private static final double DRIFT = 0.15;

    /** A greedier pass whose value is within this factor of the turn's best is on the same plateau, not past the edge. */
    private static final double PLATEAU = 1.0005;

    /** A turn too short for one pass is skipped if the run has more than this many times as long to go. */
    private static final int LONGER_TURN_AHEAD = 6;

    final BeamPass pass;

    private final Worker worker;
    private final boolean probing;
    private double greediness;
    private double step = LONGEST_STEP;
    private long bestValue = Long.MAX_VALUE;

    /** Whether the last pass only found the best value again. */
    private boolean repeated;

    public IterativeBeam(Worker worker) {
        this.worker = worker;
        Shop shop = worker.kernels.standIn().shop();
        Kernels kernels = worker.kernels.on(shop);
        pass = new BeamPass(worker, kernels.guide());
        probing = !shop.cost.isSum() && !kernels.statistics().neighboursMatter();
        greediness = probing ? FIRST_GREEDINESS : 0;
    }

    /** Whether the worker has the time and memory for a beam. */
    public static boolean affordable(Worker worker) {
        return BeamPass.affordable(worker);
    }

    /** The best value that the passes have given by themselves; {@link Long#MAX_VALUE} before the first. */
    public long bestValue() {
        return bestValue;
    }

    /** The logarithm of the greediness that has done best. */
    public double greediness() {
        return greediness;
    }

    /** Takes a turn until this tick. */
    public void advance(long until) {
        long ticks = until - worker.now();
        if (ticks < pass.narrowest() && worker.left() > LONGER_TURN_AHEAD * ticks) {
            return;
        }
        long each = ticks / Math.clamp(ticks / (2 * pass.narrowest()), 1, probing ? PASSES_FOR_MAKESPAN : 1);
        greediness = Math.min(greediness + (probing ? DRIFT : 0), MOST_GREEDINESS);
        // Other workers' passes would be the same as the first's but for a little chance.
        double offset = worker.number == 0 ? 0 : LONGEST_STEP * (2 * worker.random.fraction() - 1);
        long turnBest = run(each, greediness + offset, Long.MAX_VALUE);
        while (worker.before(until - each / 2)) {
            turnBest = Math.min(turnBest, probe(Math.min(each, until - worker.now()), turnBest));
        }
    }

    /** Tries a step in greediness. It goes on that way if the pass does well, and else turns back with shorter steps. */
    private long probe(long ticks, long turnBest) {
        double tried =
                Math.clamp(greediness + step * (0.5 + worker.random.fraction()), -MOST_GREEDINESS, MOST_GREEDINESS);
        // A cutoff forces an improvement or a proof, but a pass that dies of it cannot tell too cautious from too
        // greedy.
        long value = run(ticks, tried, repeated ? worker.bestValue() : Long.MAX_VALUE);
        if (value < turnBest || (step > 0 && (double) value <= PLATEAU * (double) turnBest)) {
            greediness = tried;
            step = Math.clamp(step * STEP_GROWTH, -LONGEST_STEP, LONGEST_STEP);
        } else if (value < Long.MAX_VALUE) {
            step = Math.copySign(Math.max(Math.abs(step) / STEP_GROWTH, SHORTEST_STEP), -step);
        }
        return value;
    }

    private long run(long ticks, double logGreediness, long cutoff) {
        long value = pass.run(ticks, StrictMath.exp(logGreediness), cutoff);
        repeated = value == bestValue && value < Long.MAX_VALUE;
        bestValue = Math.min(bestValue, value);
        return value;
    }
}
