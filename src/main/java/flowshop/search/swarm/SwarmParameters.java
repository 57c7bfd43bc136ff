package flowshop.search.swarm;

import flowshop.model.InvalidInputException;

/**
 * The parameters of Zhang and Wu's method.
 *
 * @param particles the size of the swarm; 0 for twice the number of jobs
 * @param generations the most generations flown
 * @param range first positions and velocities are uniform in [-range, range]
 * @param inertia the first inertia weight, w
 * @param inertiaDecay w is multiplied by this in each generation
 * @param minInertia w stays at this or more
 * @param cognitive c1, the pull toward a particle's own best
 * @param social c2, the pull toward the global best
 * @param promising SA-VNS runs on particles within this share of the global best
 * @param threshold SA-VNS's first acceptance threshold, T, as a share of the current value
 * @param finalThreshold SA-VNS ends when T falls below this
 * @param cooling T is multiplied by this in each round
 * @param trials steps of the stochastic VNS in one round, as a multiple of n(n-1)
 * @param stall generations without a new personal best after which a particle counts as trapped
 * @param relinkMargin path relinking stops this many positions before the end
 */
public record SwarmParameters(
        int particles,
        int generations,
        double range,
        double inertia,
        double inertiaDecay,
        double minInertia,
        double cognitive,
        double social,
        double promising,
        double threshold,
        double finalThreshold,
        double cooling,
        double trials,
        int stall,
        int relinkMargin) {

    public static final SwarmParameters DEFAULTS =
            new SwarmParameters(0, 500, 1, 0.9, 0.975, 0.4, 2, 2, 0.02, 0.002, 0.0005, 0.998, 0.6, 20, 5);

    private static final double TINY = 1e-9;
    private static final int MOST = 1_000_000_000;

    public SwarmParameters {
        check("particles", particles, 0, 1_000_000);
        check("generations", generations, 1, MOST);
        check("range", range, TINY, 1000);
        check("inertia", inertia, 0, 2);
        check("inertia-decay", inertiaDecay, 0, 1);
        check("min-inertia", minInertia, 0, 2);
        check("cognitive", cognitive, 0, 10);
        check("social", social, 0, 10);
        check("promising", promising, 0, 1000);
        check("threshold", threshold, TINY, 1000);
        check("final-threshold", finalThreshold, TINY, 1000);
        check("cooling", cooling, 0, 0.9999);
        check("trials", trials, 0, 1000);
        check("stall", stall, 1, MOST);
        check("relink-margin", relinkMargin, 0, MOST);
    }

    private static void check(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(
                    "--pso-" + name + " is " + value + "; it must be between " + least + " and " + most);
        }
    }
}
