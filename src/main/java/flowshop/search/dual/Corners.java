package flowshop.search.dual;

import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;

/**
 * What the position model loses by blending jobs. A path that goes one position on and one machine on can turn either
 * corner: through the earlier job's time on the later machine, or through the later job's time on the earlier one. A
 * real order pays the longer of the two, and the flow only the one that it took. So each job is charged the least that
 * this adds with any neighbour.
 */
final class Corners {
    static final int BYTES_PER_PAIR = Double.BYTES;

    /** A corner with less than this share of a position's flow is not worth its time. */
    private static final double SLIGHT = 0.0003;

    private final int jobs;
    private final int machines;
    private final int terms;

    // By machine and job: the length of the corner between that machine and the next, as the earlier job and the later.
    private final double[][] asEarlier;
    private final double[][] asLater;

    /** By earlier and later job, what they add in the position at hand. */
    private final double[][] gains;

    /** @param columns the terms of {@link PathFlow} by job, of which this many are lags */
    Corners(Shop shop, double[][] columns, int lags) {
        jobs = shop.jobs;
        machines = shop.machines;
        terms = machines + lags + 1;
        gains = new double[jobs][jobs];
        asEarlier = new double[machines - 1][jobs];
        asLater = new double[machines - 1][jobs];
        for (int machine = 0; machine + 1 < machines; machine++) {
            for (int job = 0; job < jobs; job++) {
                double lag = machine + 1 < lags ? columns[machines + machine + 1][job] : 0;
                asEarlier[machine][job] = lag + columns[machine + 1][job];
                asLater[machine][job] = lag + columns[machine][job];
            }
        }
    }

    static long work(Shop shop) {
        return (long) shop.jobs * shop.jobs * shop.jobs * (6 + shop.machines);
    }

    /** Adds the charges under these flows to the costs by position and job, for as long as the run goes on. */
    void charge(double[] flows, double[][] costs, Worker worker) {
        // Per machine, the flow on to the next machine in this position and in the next, and that from here to there.
        double[] across = new double[machines];
        double[] acrossNext = new double[machines];
        double[] down = new double[machines];
        for (int position = jobs - 1; position >= 0 && worker.running(); position--) {
            int row = position * terms;
            Arrays.setAll(across, machine -> Math.max(flows[row + machine] - down[machine], 0));
            double[] left = across.clone();
            if (position + 1 < jobs) {
                int turned = turn(position, left, acrossNext, down);
                share(costs[position], costs[position + 1]);
                worker.spend((long) jobs * jobs * (6 + turned));
            }
            acrossNext = left;
            Arrays.setAll(
                    down,
                    machine -> Math.max(
                            flows[row + machine] - (machine == 0 ? flows[row + machines] : across[machine - 1]), 0));
        }
    }

    /**
     * Fills in the gains of the corners after a position, and returns how many it counted. The flow of an arc goes to one
     * corner only, so half of that across is left for the position before.
     */
    private int turn(int position, double[] across, double[] acrossNext, double[] down) {
        for (double[] byLater : gains) {
            Arrays.fill(byLater, 0);
        }
        double slight = SLIGHT * Arrays.stream(down).sum();
        double spare = down[0];
        int turned = 0;
        for (int machine = 0; machine + 1 < machines; machine++) {
            double throughEarlier = Math.min(position == 0 ? across[machine] : across[machine] / 2, down[machine + 1]);
            double throughLater = Math.min(acrossNext[machine], spare);
            across[machine] -= throughEarlier;
            spare = down[machine + 1] - throughEarlier;
            if (throughEarlier + throughLater > slight) {
                addCorner(machine, throughEarlier, throughLater);
                turned++;
            }
        }
        return turned;
    }

    /** The flow through the earlier job gains if the later one's corner is longer, and the other way round. */
    private void addCorner(int machine, double throughEarlier, double throughLater) {
        double[] later = asLater[machine];
        double both = (throughEarlier + throughLater) / 2;
        double more = (throughEarlier - throughLater) / 2;
        for (int job = 0; job < jobs; job++) {
            double earlier = asEarlier[machine][job];
            double[] into = gains[job];
            for (int next = 0; next < into.length; next++) {
                double lead = later[next] - earlier;
                into[next] += both * Math.abs(lead) + more * lead;
            }
        }
    }

    /** Charges the jobs in a position and the next so that no two of them pay more than they add. */
    private void share(double[] earlier, double[] later) {
        double[] rest = new double[jobs];
        Arrays.fill(rest, Double.POSITIVE_INFINITY);
        for (int job = 0; job < jobs; job++) {
            gains[job][job] = Double.POSITIVE_INFINITY;
            double own = least(gains[job]) / 2;
            for (int next = 0; next < jobs; next++) {
                double left = gains[job][next] - own;
                rest[next] = left < rest[next] ? left : rest[next];
            }
        }
        for (int job = 0; job < jobs; job++) {
            for (int next = 0; next < jobs; next++) {
                gains[job][next] -= rest[next];
            }
            earlier[job] += least(gains[job]);
            later[job] += rest[job];
        }
    }

    private static double least(double[] numbers) {
        double least = Double.POSITIVE_INFINITY;
        for (double number : numbers) {
            least = number < least ? number : least;
        }
        return least;
    }
}
