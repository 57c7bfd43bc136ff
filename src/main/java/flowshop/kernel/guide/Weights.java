package flowshop.kernel.guide;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.Shop;

/**
 * How the children at one depth of a beam are judged; less is better. A {@link Guide} fills this in. A child's score is
 *
 * <ul>
 *   <li>a weighted sum of its fronts and its work done, which comes to a charge on idle time, setups and blocked time;
 *   <li>for each two neighbouring machines, the square of how far the <em>gap</em> between their fronts falls short of
 *       {@link #fullGap}, since a small gap means that the next jobs will leave the second machine idle;
 *   <li>for makespan the one-machine bound, and for a sum the cost so far;
 *   <li>the place scores of its jobs less their credits, and what its unplaced jobs are overdue.
 * </ul>
 */
public final class Weights {
    /** Where the children place their job: 0 after the prefix, or 1 before the suffix. */
    public int side;

    /** For each side, a weight per machine for the front and then one for the work. The back has the last machine first. */
    public final float[] rows;

    /** Indexed as the fronts, for the gap between one and the one before. */
    public final float[] gaps;

    /** The best node's fronts and work, indexed as the rows. Others are measured from it, so that floats stay precise. */
    public final int[] bestNode;

    /** Per machine in the order of the growing side, the work of all jobs. */
    public int[] loads;

    public float fullGap;
    public float bound;
    public float cost;

    /**
     * Per job, a credit for having placed it, so that a beam does not keep the awkward jobs for last: a Lagrangian
     * multiplier. The sum of a node's credits has the weight {@link #credit}.
     */
    public final float[] credits;

    public float credit;

    /** Per family, a credit for not having to set up for it again: it is finished, or the machines are set up for it. */
    public final float[] familyCredits;

    public float familyCredit;

    /** Per candidate job, what placing it at this depth adds to the score for good. */
    public final float[] placeScores;

    /** Per candidate job, how much dearer it has become by still being unplaced after this depth. */
    public final float[] overdue;

    Weights(Shop shop) {
        rows = new float[2 * sides(shop) * shop.machines];
        gaps = new float[rows.length];
        bestNode = new int[rows.length];
        loads = shop.loads;
        credits = new float[shop.jobs];
        familyCredits = new float[shop.setups.families];
        placeScores = new float[shop.jobs];
        overdue = new float[shop.jobs];
    }

    /** At how many ends an order grows. */
    public static int sides(Shop shop) {
        return shop.cost.isSum() ? 1 : 2;
    }

    void checkFinite() {
        float total = fullGap + bound + cost + credit + familyCredit;
        for (int row = 0; row < rows.length; row++) {
            total += rows[row] + gaps[row];
        }
        finite(total);
    }

    /** A score that is not a number would drop its child unnoticed, and an exhaustive pass would prove too much. */
    @AlwaysInline("called once per job and depth")
    public static float finite(float score) {
        if (!Float.isFinite(score)) {
            throw new IllegalStateException("the beam's guide gave a weight that is not finite");
        }
        return score;
    }
}
