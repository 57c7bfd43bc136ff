package flowshop.search.beam;

import flowshop.search.run.SplitMix;

/**
 * The part of an order that a beam builds again.
 *
 * @param front how many of the first jobs are kept
 * @param back how many of the last
 * @param boldness what is added to the logarithm of the greediness that suits whole passes
 */
public record Window(int front, int back, double boldness) {
    // The share of the jobs in a window.
    private static final double SHORTEST = 0.4;
    private static final double LONGEST = 0.9;

    // Narrow beams must be more cautious than wide ones, and differ more.
    private static final double CAUTION = 0.1;
    private static final double SCATTER = 0.35;

    /** Half of the windows reach an end of the order. */
    public static Window draw(SplitMix random, int jobs) {
        int kept = (int) (jobs * (1 - SHORTEST - (LONGEST - SHORTEST) * random.fraction()));
        int front = random.coin() ? random.below(kept + 1) : random.coin() ? kept : 0;
        return new Window(front, kept - front, SCATTER * (2 * random.fraction() - 1) - CAUTION);
    }
}
