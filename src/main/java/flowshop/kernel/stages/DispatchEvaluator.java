package flowshop.kernel.stages;

import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Limit;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;

/** Evaluates moves on a line with stages by dispatching each order anew. The scalar twin of the one in lanes. */
public sealed class DispatchEvaluator implements MoveEvaluator permits VectorDispatchEvaluator {
    /** The shops of this scope that have stages. */
    public static final Scope SCOPE = Scope.MONOTONE.with(Rule.STAGES, Rule.LIMITS);

    final Shop shop;
    final int[] order;
    int length;

    private final Dispatcher dispatcher;
    private final PlanTimer timer;
    private final int[] trial;

    /** Per position, the weight of the late jobs from there on. */
    private final long[] lateWeights;

    public DispatchEvaluator(Shop shop) {
        if (shop.stages == null) {
            throw new IllegalArgumentException("under " + shop.rules + " there is nothing to dispatch");
        }
        SCOPE.require(shop);
        this.shop = shop;
        dispatcher = new Dispatcher(shop);
        timer = new PlanTimer(shop);
        order = new int[shop.jobs];
        trial = new int[shop.jobs];
        lateWeights = new long[shop.jobs + 1];
    }

    @Override
    public final long load(int[] jobs, int count) {
        System.arraycopy(jobs, 0, order, 0, count);
        length = count;
        timer.hold(order, length);
        long value = value(order, Long.MAX_VALUE);
        lateWeights[length] = 0;
        for (int position = length - 1; position >= 0; position--) {
            int job = order[position];
            lateWeights[position] = lateWeights[position + 1] + (dispatcher.isLate(job) ? shop.cost.weight[job] : 0);
        }
        return value;
    }

    @Override
    public final long lateWeightFrom(int position) {
        return lateWeights[position];
    }

    @Override
    public void evaluate(Moves moves, long cutoff) {
        for (int move = 0; move < moves.count; move++) {
            System.arraycopy(order, 0, trial, 0, length);
            moves.apply(move, trial);
            moves.value[move] = Math.min(value(trial, cutoff), cutoff);
        }
    }

    private long value(int[] jobs, long cutoff) {
        long value = dispatcher.dispatch(jobs, length);
        return value >= cutoff ? value : Limit.value(value, timer.excess(dispatcher.plan, 1));
    }
}
