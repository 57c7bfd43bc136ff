package flowshop.kernel.moves;

import flowshop.model.shop.Limit;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Evaluates moves under {@link Limit}s: by the shop's own cost first, and by the limits if any move can still count. */
public final class LimitedEvaluator implements MoveEvaluator {
    public static final Scope SCOPE = Scope.MONOTONE.with(Rule.LIMITS);

    private final List<Limit> limits;
    private final MoveEvaluator own;
    private final List<MoveEvaluator> others;
    private final long[] values = new long[Moves.CAPACITY];
    private final long[] excess = new long[Moves.CAPACITY];

    /** The function makes the evaluator of a shop without limits. */
    public LimitedEvaluator(Shop shop, Function<Shop, MoveEvaluator> evaluators) {
        SCOPE.require(shop);
        limits = shop.limits;
        own = evaluators.apply(shop.withLimits(List.of()));
        others = limits.stream().map(limit -> evaluators.apply(limit.shop())).toList();
    }

    @Override
    public long load(int[] order, int length) {
        long value = own.load(order, length);
        long over = 0;
        for (int index = 0; index < limits.size(); index++) {
            over += limits.get(index).excess(others.get(index).load(order, length));
        }
        return Limit.value(value, over);
    }

    @Override
    public long lateWeightFrom(int position) {
        return own.lateWeightFrom(position);
    }

    @Override
    public void evaluate(Moves moves, long cutoff) {
        own.evaluate(moves, cutoff);
        boolean anyUnder = false;
        for (int move = 0; move < moves.count; move++) {
            values[move] = moves.value[move];
            anyUnder |= values[move] < cutoff;
        }
        if (!anyUnder) {
            return;
        }
        Arrays.fill(excess, 0);
        long tooMuch = Math.clamp(cutoff - Limit.BROKEN, 1, Limit.MOST_EXCESS);
        for (int index = 0; index < limits.size(); index++) {
            Limit limit = limits.get(index);
            others.get(index).evaluate(moves, limit.most() + tooMuch);
            for (int move = 0; move < moves.count; move++) {
                excess[move] += limit.excess(moves.value[move]);
            }
        }
        for (int move = 0; move < moves.count; move++) {
            moves.value[move] = Math.min(Limit.value(values[move], excess[move]), cutoff);
        }
    }
}
