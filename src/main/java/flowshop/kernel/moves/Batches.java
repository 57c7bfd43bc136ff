package flowshop.kernel.moves;

import flowshop.kernel.line.Tails;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;

/**
 * Which jobs are best handed to a {@link BestInsertion} at once. It depends on the shop, never on the processor.
 *
 * @param size how many
 * @param grouped whether they should be one of the fixed groups: job j is in group j / size. With many families,
 *     laying a job's setups out for a lane takes longer than finding its place, so it is done once per group.
 */
public record Batches(int size, boolean grouped) {
    /** A batch covers at most about this many operations, so that the clock is seen in between. */
    private static final int MOST_OPERATIONS = 2_000_000;

    /** From one family per this many jobs, groups pay. */
    private static final int JOBS_PER_FAMILY = 12;

    public static Batches of(Shop shop) {
        if (!Tails.SCOPE.covers(shop)) {
            return new Batches(1, false);
        }
        int size = Math.clamp(MOST_OPERATIONS / Math.max(shop.times.length, 1), 1, Moves.CAPACITY);
        boolean grouped = shop.has(Rule.SETUPS) && shop.jobs > 0 && shop.setups.families * JOBS_PER_FAMILY > shop.jobs;
        return new Batches(grouped ? Math.ceilDiv(shop.jobs, Math.ceilDiv(shop.jobs, size)) : size, grouped);
    }
}
