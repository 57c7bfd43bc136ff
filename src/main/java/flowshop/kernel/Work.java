package flowshop.kernel;

import flowshop.kernel.line.Tails;
import flowshop.kernel.moves.Batches;
import flowshop.kernel.moves.Moves;
import flowshop.kernel.stages.AlikeStages;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;

/** What each question to a kernel counts, in the units of the budget: fits to the nanoseconds that the fastest lanes take. */
public final class Work {
    /** Without lanes, a batch takes as long as this many moves that span it, since most end sooner. */
    private static final int SCALAR_MOVES = 16;

    private final Shop shop;
    private final Batches batches;

    /** The work of passing a job over one machine, in lanes and in scalar code. */
    private final double laneStep;

    private final double scalarStep;
    private final boolean hasTails;
    final boolean dispatchesInLanes;

    Work(Shop shop, Batches batches) {
        this.shop = shop;
        this.batches = batches;
        boolean irregular = shop.has(Rule.SKIPS) || shop.has(Rule.LAGS);
        double rules = 1
                + (shop.has(Rule.SETUPS) ? 0.9 : 0)
                + (irregular ? 0.6 : 0)
                + (shop.has(Rule.NO_WAIT) || shop.has(Rule.MAX_WAITS) ? 0.9 : 0);
        int shops = 1 + shop.limits.size();
        StageLine line = shop.stages;
        dispatchesInLanes = AlikeStages.describe(shop);
        scalarStep = line != null
                ? (10 + 3.0 * line.machines / line.stages) * (line.hasBreaks || line.coupled ? 2 : 1) * shops
                : (shop.has(Rule.BREAKS) ? 4 : 1.5) * rules * shops;
        laneStep = Vectors.EVALUATOR_SCOPE.with(Rule.LIMITS).covers(shop)
                ? 0.9 * rules * (shop.longest > Short.MAX_VALUE ? 2 : 1) * shops
                : SCALAR_MOVES * scalarStep;
        hasTails = Tails.SCOPE.covers(shop);
    }

    /** The work of timing this many jobs of an order. */
    public long timing(int jobs) {
        return (long) (jobs * (5 + scalarStep * shop.machines));
    }

    /** The work of evaluating these moves on this many jobs. */
    public long evaluation(Moves moves, int length) {
        if (shop.stages != null) {
            return dispatch(moves.count, length);
        }
        int begin = length;
        int end = 0;
        int moved = 0;
        for (int move = 0; move < moves.count; move++) {
            begin = Math.min(begin, moves.begin(move));
            end = Math.max(end, moves.end(move));
            moved += moves.size[move] + 2;
        }
        return evaluation(Math.max((hasTails ? end : length) - begin, 0), moved);
    }

    /** The same for a full batch of random moves, with the loading of the order that it leads to. */
    public long usualEvaluation(int length) {
        return shop.stages != null
                ? dispatch(batches.moves(), length) + timing(length)
                : evaluation(length / 2, 3 * Moves.CAPACITY) + timing(length / 2);
    }

    /** With stages, each order is dispatched whole. */
    private long dispatch(int orders, int length) {
        return dispatchesInLanes ? 200 + (long) orders * (length + 8) * (shop.machines + 1) : orders * timing(length);
    }

    private long evaluation(int span, int moved) {
        return 200 + (long) (span * (9 + laneStep * shop.machines)) + timing(moved) + 10L * moved;
    }

    /** The work of finding places for a full batch of jobs among this many. */
    public long insertion(int length) {
        if (shop.stages != null) {
            return dispatch(Math.min(length, 3 * batches.reach() / 2), length) + timing(length);
        } else if (!hasTails) {
            int batchCount = Math.ceilDiv(Math.min(length, 2 * batches.reach()), Moves.CAPACITY);
            return batchCount * evaluation(length / 2, 3 * Moves.CAPACITY) + timing(length / 2);
        }
        return 300
                + (long) (length * (20 + (shop.has(Rule.SETUPS) ? 4.5 : 3.3) * laneStep * shop.machines))
                + timing(2 * batches.size());
    }
}
