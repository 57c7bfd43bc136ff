package flowshop.search.anneal;

import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.stream.IntStream;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983), a batch of moves at a time. Each move is allowed a random
 * worsening, as by the Metropolis rule, and the one that stays furthest under its allowance is made. A delay early in an
 * order costs more than one near its end, so the temperature goes with the weight of the late jobs that follow. It runs
 * on one worker.
 */
public final class Annealing {
    // As shares of what it costs to delay the jobs that follow by the mean time of an operation.
    private static final double FIRST_TEMPERATURE = 0.05;
    private static final double LAST_TEMPERATURE = 0.004;

    /** A move upsets a dispatched makespan more than one on a line, so the temperatures are this many times as high. */
    private static final double HEAT_WITH_STAGES = 2.5;

    /** A cooling has at most about this many batches per pair of jobs. More time is better spent on another. */
    private static final int BATCHES_PER_PAIR = 10;

    /** The quantiles of the exponential distribution, of which an allowance is a random one. */
    private static final double[] EXPONENTIAL = IntStream.range(0, 256)
            .mapToDouble(rank -> -StrictMath.log((rank + 0.5) / 256))
            .toArray();

    private static final int BATCHES_PER_COOLING = 16;
    private static final int DRAWING_WORK = 400;

    private final Worker worker;
    private final MoveEvaluator evaluator;
    private final RandomMoves randomMoves;
    private final Moves moves = new Moves();
    private final double[] allowances = new double[Moves.CAPACITY];
    private final int[] current;
    private final double meanTime;
    private final long usualWeight;
    private final double longestCooling;
    private long currentValue;

    public Annealing(Worker worker) {
        this.worker = worker;
        Shop shop = worker.shop;
        evaluator = worker.kernels.evaluator();
        randomMoves = new RandomMoves(
                shop, worker.random, worker.kernels.statistics().comesInFamilies(), worker.kernels.batches.moves());
        current = new int[shop.jobs];
        meanTime = shop.meanTime() * (shop.stages != null && !shop.cost.isSum() ? HEAT_WITH_STAGES : 1);
        longestCooling =
                (double) BATCHES_PER_PAIR * shop.jobs * shop.jobs * worker.kernels.work.usualEvaluation(shop.jobs);
        usualWeight = shop.cost.usualWeight();
    }

    /** Cools from the worker's best order until this tick, again and again if there is time, and offers what it finds. */
    public void improve(long until) {
        while (worker.before(until)) {
            long left = until - worker.now();
            cool(worker.now() + left / Math.max(Math.round(left / longestCooling), 1));
        }
    }

    private void cool(long until) {
        System.arraycopy(worker.best(), 0, current, 0, current.length);
        currentValue = evaluator.load(current, current.length);
        long start = worker.now();
        while (worker.before(until)) {
            double progress = (double) (worker.now() - start) / (double) (until - start);
            double temperature =
                    meanTime * FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
            for (int batch = 0; batch < BATCHES_PER_COOLING && worker.running(); batch++) {
                tryBatch(temperature);
            }
        }
    }

    private void tryBatch(double temperature) {
        int position = randomMoves.draw(current, moves);
        double scale =
                temperature * (double) worker.shop.cost.delayCost(usualWeight + evaluator.lateWeightFrom(position));
        double most = 0;
        for (int move = 0; move < moves.count; move++) {
            allowances[move] = scale * EXPONENTIAL[worker.random.below(EXPONENTIAL.length)];
            most = allowances[move] > most ? allowances[move] : most;
        }
        long cutoff = currentValue + (long) most + 1;
        evaluator.evaluate(moves, cutoff);
        worker.spend(DRAWING_WORK + worker.kernels.work.evaluation(moves, current.length));
        int best = -1;
        double least = 0;
        for (int move = 0; move < moves.count; move++) {
            double excess = (double) (moves.value[move] - currentValue) - allowances[move];
            if (excess < least && moves.from[move] != moves.to[move]) {
                least = excess;
                best = move;
            }
        }
        if (best >= 0) {
            moves.apply(best, current);
            currentValue = evaluator.load(current, current.length);
            worker.spend(worker.kernels.work.timing(current.length - moves.begin(best)));
            worker.offer(current, currentValue);
        }
    }
}
