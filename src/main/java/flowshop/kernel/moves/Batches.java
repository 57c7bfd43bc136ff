package flowshop.kernel.moves;

import flowshop.kernel.line.Tails;
import flowshop.kernel.stages.AlikeStages;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;

/**
 * Which jobs are best handed to a {@link BestInsertion} at once. It depends on the shop, never on the processor.
 *
 * @param size how many
 * @param grouped whether they should be one of the fixed groups: job j is in group j / size. With many families,
 *     laying a job's setups out for a lane takes longer than finding its place, so it is done once per group.
 * @param moves how many moves a {@link MoveEvaluator} should get at once: fewer where each takes long
 * @param reach how many places on either side an {@link EvaluatedInsertion} tries
 */
public record Batches(int size, boolean grouped, int moves, int reach) {
    /** Under a sum, a job seldom gains by going further in one move. */
    private static final int LONGEST_REACH = 64;

    /** Dispatching in lanes is about this many times as fast. */
    private static final int LANE_GAIN = 16;

    /** A batch covers at most about this many operations, so that the clock is seen in between. */
    private static final int MOST_OPERATIONS = 2_000_000;

    /** From one family per this many jobs, groups pay. */
    private static final int JOBS_PER_FAMILY = 12;

    public static Batches of(Shop shop) {
        if (!Tails.SCOPE.covers(shop)) {
            int moves = MOST_OPERATIONS / Math.max(operationsPerMove(shop), 1);
            return new Batches(1, false, Math.clamp(moves, 2, Moves.CAPACITY), Math.clamp(moves / 2, 1, LONGEST_REACH));
        }
        int size = Math.clamp(MOST_OPERATIONS / Math.max(shop.times.length, 1), 1, Moves.CAPACITY);
        boolean grouped = shop.has(Rule.SETUPS) && shop.jobs > 0 && shop.setups.families * JOBS_PER_FAMILY > shop.jobs;
        return new Batches(
                grouped ? Math.ceilDiv(shop.jobs, Math.ceilDiv(shop.jobs, size)) : size,
                grouped,
                Moves.CAPACITY,
                LONGEST_REACH);
    }

    /** Moves in lanes share one pass over the order, and count as none. */
    private static int operationsPerMove(Shop shop) {
        int own = shop.stages != null
                ? shop.stages.operations.times.length / (AlikeStages.describe(shop) ? LANE_GAIN : 1)
                : shop.has(Rule.BREAKS) || shop.has(Rule.SETUP_SUM) ? shop.times.length : 0;
        return own
                + shop.limits.stream()
                        .mapToInt(limit -> operationsPerMove(limit.shop()))
                        .sum();
    }
}
