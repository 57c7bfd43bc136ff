package flowshop.search.dual;

import flowshop.kernel.moves.Moves;
import flowshop.kernel.tree.Relaxation;
import flowshop.model.shop.Cost;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What each job costs in each position under a {@link PathFlow}. In a sum, a job pays for the earliest completion that
 * it could have there, whatever the flow; the flow that ends there charges only for being later than that.
 */
final class PositionCosts {
    static final int BYTES_PER_PAIR =
            Integer.BYTES + Long.BYTES + Corners.BYTES_PER_PAIR + RealAssignment.BYTES_PER_PAIR;

    /** Terms are multiplied out this many at a time. */
    private static final int BLOCK = 4;

    private final Shop shop;

    /** The terms of {@link PathFlow} but the last, each by job; padded with zeros to whole blocks. */
    private final double[][] columns;

    private final int count;

    // By position and job: from when the flow charges for it, and what it costs until then.
    private final int[][] due;
    private final long[][] unavoidable;

    private final RealAssignment assignment;

    PositionCosts(Worker worker, RelaxedLine line) {
        shop = worker.shop;
        count = shop.machines + lags(shop);
        columns = new double[count + BLOCK][shop.jobs];
        for (int job = 0; job < shop.jobs; job++) {
            double rest = (double) shop.release[job] + shop.totals[job];
            for (int machine = 0, at = job * shop.machines; machine < shop.machines; machine++, at++) {
                columns[machine][job] = line.work[at];
                if (shop.machines + machine < count) {
                    columns[shop.machines + machine][job] = rest - line.tails[at] - line.work[at];
                }
                rest = line.tails[at];
            }
        }
        due = new int[shop.jobs][shop.jobs];
        unavoidable = new long[shop.jobs][shop.jobs];
        assignment = new RealAssignment(worker, shop.jobs);
        if (shop.cost.isSum()) {
            findEarliest(worker, line.changes);
        }
        Cost working = shop.cost.withoutClock();
        int latest = shop.has(Rule.BREAKS) ? Integer.MAX_VALUE : shop.longest;
        for (int position = 0; position < shop.jobs; position++) {
            for (int job = 0; job < shop.jobs; job++) {
                unavoidable[position][job] = shop.cost.isSum() ? shop.cost.ofJob(job, due[position][job]) : 0;
                due[position][job] = Math.max(due[position][job], Math.min(working.due[job], latest));
            }
        }
    }

    /** How many machines have a lag before them. A setup counts as work, and comes off the lag. */
    static int lags(Shop shop) {
        return shop.has(Rule.SETUPS) || shop.has(Rule.LAGS) || shop.has(Rule.BREAKS) ? shop.machines : 1;
    }

    /** The work of {@link #price} and of two calls of {@link #interchange}. */
    static long work(Shop shop) {
        return (long) shop.jobs * shop.jobs * (12 + shop.machines + lags(shop)) / 2 + 25L * shop.times.length;
    }

    /** Fills {@link #due} with the earliest completions: each machine has done its shortest jobs, or the job is alone. */
    private void findEarliest(Worker worker, long[] changes) {
        for (int[] row : due) {
            Arrays.setAll(row, job -> shop.release[job] + shop.totals[job]);
        }
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine() && worker.running(); ) {
            int[] sorted =
                    IntStream.range(0, shop.jobs).map(relaxed::work).sorted().toArray();
            int[] tails = IntStream.range(0, shop.jobs).map(relaxed::tail).toArray();
            long done = 0;
            for (int position = 0; position < shop.jobs; position++) {
                done += sorted[position];
                int end = (int) relaxed.end(done + changes[position]);
                int[] row = due[position];
                for (int job = 0; job < row.length; job++) {
                    row[job] = Math.max(row[job], end + tails[job]);
                }
            }
            worker.spend((long) shop.jobs * shop.jobs);
        }
    }

    /** Writes the terms of a job in a position. */
    void terms(int position, int job, double[] into) {
        for (int term = 0; term < count; term++) {
            into[term] = columns[term][job];
        }
        into[count] = -due[position][job];
    }

    /** Works out all costs under these flows. */
    void price(double[] flows) {
        for (int position = 0; position < shop.jobs; position++) {
            int row = position * (count + 1);
            double ending = flows[row + count];
            double[] into = assignment.costs[position];
            long[] fixed = unavoidable[position];
            int[] dates = due[position];
            for (int job = 0; job < into.length; job++) {
                into[job] = (double) fixed[job] - ending * dates[job];
            }
            for (int term = 0; term < count; term += BLOCK) {
                addBlock(flows, row, term, into);
            }
        }
    }

    private void addBlock(double[] flows, int row, int term, double[] into) {
        double[] first = columns[term];
        double[] second = columns[term + 1];
        double[] third = columns[term + 2];
        double[] fourth = columns[term + 3];
        double ofFirst = flows[row + term];
        double ofSecond = flows[row + term + 1];
        double ofThird = flows[row + term + 2];
        double ofFourth = flows[row + term + 3];
        for (int job = 0; job < into.length; job++) {
            into[job] +=
                    (ofFirst * first[job] + ofSecond * second[job]) + (ofThird * third[job] + ofFourth * fourth[job]);
        }
    }

    /** Tries each pair of positions once, and interchanges their jobs if that costs less. */
    void interchange(int[] order) {
        double[][] costs = assignment.costs;
        for (int position = 0; position < order.length; position++) {
            double[] here = costs[position];
            for (int other = position + 1; other < order.length; other++) {
                double[] there = costs[other];
                if (here[order[other]] + there[order[position]] < here[order[position]] + there[order[other]]) {
                    Moves.interchange(order, position, other);
                }
            }
        }
    }

    /** Adds what the {@link Corners} of these flows cost. */
    void chargeCorners(double[] flows, Worker worker) {
        new Corners(shop, columns, lags(shop)).charge(flows, assignment.costs, worker);
    }

    /** No order costs less. */
    double least() {
        return assignment.solve();
    }
}
