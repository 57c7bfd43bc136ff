package flowshop.search.swarm;

/** Parameters for tests of one part of the swarm, which do not move with the defaults. */
final class Settings {
    static final double RANGE = 3;
    static final int STALL = 3;

    private Settings() {}

    static SwarmParameters flight(double inertia, double decay, double least, double cognitive, double social) {
        return new SwarmParameters(1, 1, RANGE, inertia, decay, least, cognitive, social, 0, 1, 1, 0, 1, STALL, 0);
    }

    static SwarmParameters annealing(double threshold, double last, double cooling, double trials) {
        return new SwarmParameters(1, 1, RANGE, 1, 1, 1, 2, 2, 0, threshold, last, cooling, trials, STALL, 0);
    }

    static SwarmParameters swarm(int particles, int generations, double promising) {
        return new SwarmParameters(particles, generations, RANGE, 0.9, 1, 0, 2, 2, promising, 1, 1, 0, 1, STALL, 0);
    }
}
