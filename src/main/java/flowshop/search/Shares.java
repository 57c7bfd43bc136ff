package flowshop.search;

import flowshop.kernel.guide.Statistics;
import flowshop.kernel.line.Tails;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.bound.ExactSearch;

/**
 * How {@link Auto} divides a phase among the searches, by what each has been measured to be good at.
 *
 * @param exact the exact search's share of the phase
 * @param beams the most that the beams get of the rest
 * @param annealing its share of what is then left for improving the best order
 * @param tabu likewise; iterated greedy has the remainder
 */
record Shares(double exact, double beams, double annealing, double tabu) {
    private static final double BEAMS = 0.85;

    /** Where neighbours matter and one batch holds all jobs, tabu search finds the optimum far sooner than a beam. */
    private static final double BEAMS_BESIDE_TABU = 0.25;

    /** Where the beams' stand-in knows nothing of what matters most. */
    private static final double BEAMS_FAR_OFF = 0.1;

    /** With stages they help where there are setups, or too many jobs for moves to sort out. */
    private static final double BEAMS_WITH_STAGES = 0.4;

    private static final int MANY_STAGED_JOBS = 500;

    private static final double TABU_ON_FEW_JOBS = 0.85;
    private static final double HALF = 0.5;

    /** Up to this many jobs, a sum gains from the long jumps of iterated greedy. With more, they take too long. */
    private static final int GREEDY_JOBS = 64;

    static Shares of(Shop shop, Statistics statistics) {
        double exact = ExactSearch.share(shop);
        if (shop.has(Rule.STAGES)) {
            boolean many = shop.has(Rule.SETUPS) || shop.jobs > MANY_STAGED_JOBS;
            return new Shares(0, many ? BEAMS_WITH_STAGES : 0, 1, 0);
        } else if (!Tails.SCOPE.covers(shop)) {
            boolean misleads =
                    shop.has(Rule.LIMITS) || shop.has(Rule.BREAKS) || shop.cost.withoutClock() instanceof LateJobs;
            return new Shares(exact, misleads ? BEAMS_FAR_OFF : BEAMS, shop.jobs <= GREEDY_JOBS ? HALF : 1, 0);
        } else if (statistics.comesInFamilies()) {
            return new Shares(exact, BEAMS, HALF, 0); // Only annealing moves whole runs.
        } else if (!statistics.neighboursMatter()) {
            return new Shares(exact, BEAMS, 0, 0);
        }
        return shop.jobs <= Moves.CAPACITY
                ? new Shares(exact, BEAMS_BESIDE_TABU, 0, TABU_ON_FEW_JOBS)
                : new Shares(exact, BEAMS, 0, HALF);
    }
}
