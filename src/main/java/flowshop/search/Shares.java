package flowshop.search;

import flowshop.kernel.guide.Statistics;
import flowshop.kernel.line.Tails;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;

/**
 * How {@link Auto} divides a phase among the searches, by what each has been measured to be good at.
 *
 * @param beams the most that the beams get of what the bounds and the exact search leave
 * @param windows the share of the window search in what is then left for improving the best order
 * @param annealing likewise
 * @param tabu likewise; iterated greedy has the remainder
 */
record Shares(double beams, double windows, double annealing, double tabu) {
    private static final double BEAMS = 0.85;

    /** Where neighbours matter and one batch holds all jobs, tabu search finds the optimum far sooner than a beam. */
    private static final double BEAMS_BESIDE_TABU = 0.25;

    /** Where the beams' stand-in knows nothing of what matters most. */
    private static final double BEAMS_FAR_OFF = 0.1;

    /** With stages they help where there are setups, or too many jobs for moves to sort out. */
    private static final double BEAMS_WITH_STAGES = 0.4;

    private static final int MANY_STAGED_JOBS = 500;

    /** Where one batch holds all jobs, iterated greedy finds the optimum sooner than any beam. */
    private static final double BEAMS_ON_FEW_JOBS = 0.1;

    private static final double BEAMS_BESIDE_WINDOWS = 0.65;
    private static final double WINDOWS = 0.85;

    /** Up to this many jobs, beams on windows gain more than wider beams on the whole order. */
    private static final int WINDOW_JOBS = 150;

    private static final double TABU_ON_FEW_JOBS = 0.85;
    private static final double HALF = 0.5;

    /** Up to this many jobs, a sum gains from the long jumps of iterated greedy. With more, they take too long. */
    private static final int GREEDY_JOBS = 64;

    static Shares of(Shop shop, Statistics statistics) {
        if (shop.has(Rule.STAGES)) {
            boolean many = shop.has(Rule.SETUPS) || shop.jobs > MANY_STAGED_JOBS;
            return new Shares(many ? BEAMS_WITH_STAGES : 0, 0, 1, 0);
        } else if (!Tails.SCOPE.covers(shop)) {
            boolean misleads =
                    shop.has(Rule.LIMITS) || shop.has(Rule.BREAKS) || shop.cost.withoutClock() instanceof LateJobs;
            return new Shares(misleads ? BEAMS_FAR_OFF : BEAMS, 0, shop.jobs <= GREEDY_JOBS ? HALF : 1, 0);
        } else if (statistics.comesInFamilies()) {
            return new Shares(BEAMS, 0, HALF, 0); // Only annealing moves whole runs.
        } else if (!statistics.neighboursMatter()) {
            return shop.jobs <= Moves.CAPACITY
                    ? new Shares(BEAMS_ON_FEW_JOBS, 0, 0, 0)
                    : new Shares(shop.jobs <= WINDOW_JOBS ? BEAMS_BESIDE_WINDOWS : BEAMS, WINDOWS, 0, 0);
        }
        return shop.jobs <= Moves.CAPACITY
                ? new Shares(BEAMS_BESIDE_TABU, 0, 0, TABU_ON_FEW_JOBS)
                : new Shares(BEAMS, 0, 0, HALF);
    }
}
