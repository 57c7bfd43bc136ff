package flowshop.kernel.moves;

import flowshop.kernel.line.Fronts;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.Arrays;

/**
 * The scalar twin of the vector evaluator. Each move starts from the cached front before its first change. After its
 * last change a makespan is joined to the cached tails, and any other cost goes on until {@link Fronts#bound} reaches the cutoff,
 * or until the front is the cached one again, as it often is after a break.
 */
public final class ScalarMoveEvaluator implements MoveEvaluator {
    public static final Scope SCOPE = Scope.MONOTONE;

    /** Positions between two looks at the bound, each of which costs about as much as a position. */
    private static final int BOUND_EVERY = 8;

    private final Shop shop;
    private final Fronts fronts;
    private final int[] front;

    public ScalarMoveEvaluator(Shop shop, Fronts fronts) {
        SCOPE.require(shop);
        this.shop = shop;
        this.fronts = fronts;
        front = new int[fronts.width];
    }

    @Override
    public long load(int[] order, int length) {
        fronts.load(order, length);
        return fronts.value();
    }

    @Override
    public long lateWeightFrom(int position) {
        return fronts.lateWeightFrom(position);
    }

    @Override
    public void evaluate(Moves moves, long cutoff) {
        for (int move = 0; move < moves.count; move++) {
            moves.value[move] = Math.min(evaluate(moves, move, cutoff), cutoff);
        }
    }

    private long evaluate(Moves moves, int move, long cutoff) {
        long value = fronts.copyBefore(moves.begin(move), front, 0);
        value = fronts.pass(moves.middleEnd(move), moves.end(move), front, 0, value);
        value = fronts.pass(moves.middle(move), moves.middleEnd(move), front, 0, value);
        value = fronts.pass(moves.begin(move), moves.middle(move), front, 0, value);
        if (fronts.hasTails()) {
            return fronts.join(front, 0, moves.end(move));
        }
        for (int position = moves.end(move); position < fronts.length(); position += BOUND_EVERY) {
            if (fronts.matches(position, front)) {
                return shop.cost.combine(value, fronts.valueFrom(position));
            } else if (value >= cutoff || cannotReach(cutoff, position, value)) {
                return cutoff;
            }
            value = fronts.pass(position, Math.min(position + BOUND_EVERY, fronts.length()), front, 0, value);
        }
        return value;
    }

    private boolean cannotReach(long cutoff, int position, long before) {
        int cached = position * fronts.width;
        if (!Arrays.equals(
                front, shop.machines, fronts.width, fronts.rows, cached + shop.machines, cached + fronts.width)) {
            return false;
        }
        int delay = Integer.MAX_VALUE;
        for (int machine = 0; machine < shop.machines; machine++) {
            delay = Math.min(delay, front[machine] - fronts.rows[cached + machine]);
        }
        return fronts.bound(position, before, delay) >= cutoff;
    }
}
