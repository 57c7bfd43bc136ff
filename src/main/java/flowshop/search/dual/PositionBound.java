package flowshop.search.dual;

import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The linear programme of the position model (Wagner 1959), from its dual. A position's completion is at least the length
 * of any path to it through the grid of positions and machines. So for any flow along such paths, an order costs at least
 * the sum over positions of flow x time, and the least of that over all orders is an assignment problem.
 *
 * <p>The flow is found by fictitious play: it follows the longest paths of the mean of the orders so far, and each next
 * order is a good answer to the recent flows. Only {@link #bound} needs the best answer.
 */
final class PositionBound implements Ascent {
    /** After a hundred steps, paths are smoothed over this share of the spread of the times. */
    private static final double SMOOTHING = 0.27;

    private static final double SHARPENING = 0.8;

    /** Whether a position is late is smoothed this many times as widely. */
    private static final double LATE_SMOOTHING = 5;

    /** The share of a new flow in the recent flows, which falls with the cube root of the steps. */
    private static final double FLOW_SHARE = 0.4;

    /** The bound takes the mean of all flows, in which each counts with its step to one less than this power. */
    private static final double RECENCY = 4;

    /** The first order, which is a good one, counts this many times. */
    private static final int FIRST_ORDER = 8;

    private static final int SWEEPS = 2;

    private final Worker worker;
    private final Shop shop;
    private final long[] changes;
    private final double spread;
    private final PathFlow grid;
    private final PositionCosts costs;

    /** The most flow that may end in a position of a sum: the least that a step of delay costs a late job. */
    private final double mostFlow;

    private final double[] meanTerms;
    private final double[] recentFlows;
    private final double[] meanFlows;
    private final double[] terms;
    private final int[] order;
    private int steps;

    PositionBound(Worker worker, RelaxedLine line) {
        this.worker = worker;
        shop = worker.shop;
        changes = line.changes;
        spread = worker.kernels.statistics().spread;
        grid = new PathFlow(shop.jobs, shop.machines, PositionCosts.lags(shop));
        costs = new PositionCosts(worker, line);
        mostFlow = shop.cost.withoutClock() instanceof LateJobs
                ? 0
                : (double) Arrays.stream(shop.cost.weight).min().orElse(0);
        meanTerms = new double[grid.blend.length];
        recentFlows = new double[grid.flows.length];
        meanFlows = new double[grid.flows.length];
        terms = new double[grid.terms];
        order = worker.best().length == 0
                ? IntStream.range(0, shop.jobs).toArray()
                : worker.best().clone();
    }

    @Override
    public void step() {
        blendIn(steps++);
        double smoothing = SMOOTHING * spread / StrictMath.pow(steps / 100.0, SHARPENING);
        grid.time(shop.ready, (double) changes[shop.jobs - 1], smoothing);
        if (shop.cost.isSum()) {
            endAtLatePositions(LATE_SMOOTHING * smoothing);
        } else {
            endAtLatestPosition(smoothing);
        }
        grid.spread();
        double share = steps == 1 ? 1 : FLOW_SHARE / StrictMath.cbrt(steps);
        for (int at = 0; at < meanFlows.length; at++) {
            recentFlows[at] += share * (grid.flows[at] - recentFlows[at]);
            meanFlows[at] += RECENCY / (steps - 1 + RECENCY) * (grid.flows[at] - meanFlows[at]);
        }
        costs.price(recentFlows);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            costs.interchange(order);
        }
    }

    /** The grid counts the last order twice, which damps the swing between orders and flows (optimistic play). */
    private void blendIn(int earlier) {
        for (int position = 0, at = 0; position < shop.jobs; position++) {
            costs.terms(position, order[position], terms);
            for (double term : terms) {
                double change = (term - meanTerms[at]) / (earlier == 0 ? 1 : earlier + FIRST_ORDER);
                meanTerms[at] += change;
                grid.blend[at] = meanTerms[at] + (earlier == 0 ? 0 : change);
                at++;
            }
        }
    }

    private int lastTerm(int position) {
        return (position + 1) * grid.terms - 1;
    }

    private double lateness(int position) {
        return grid.completions[position] + (double) changes[position] + grid.blend[lastTerm(position)];
    }

    private void endAtLatePositions(double smoothing) {
        for (int position = 0; position < shop.jobs; position++) {
            grid.flows[lastTerm(position)] = mostFlow * PathFlow.share(lateness(position), smoothing);
        }
    }

    private void endAtLatestPosition(double smoothing) {
        double latest = 0;
        for (int position = 0; position < shop.jobs; position++) {
            double share = PathFlow.share(lateness(position) - latest, smoothing);
            latest = PathFlow.longer(lateness(position), latest, share, smoothing);
            grid.flows[lastTerm(position)] = share;
        }
        double left = 1;
        for (int position = shop.jobs - 1; position >= 0; position--) {
            grid.flows[lastTerm(position)] *= left;
            left -= grid.flows[lastTerm(position)];
        }
    }

    @Override
    public long bound() {
        costs.price(meanFlows);
        return ofCosts();
    }

    @Override
    public long finishWork() {
        return Corners.work(shop);
    }

    @Override
    public long finish() {
        costs.price(meanFlows);
        costs.chargeCorners(meanFlows, worker);
        return ofCosts();
    }

    private long ofCosts() {
        double sum = 0;
        double flow = 0;
        for (int position = 0; position < shop.jobs; position++) {
            double startsHere = position == 0 ? 0 : meanFlows[position * grid.terms + shop.machines];
            sum += meanFlows[lastTerm(position)] * (double) changes[position]
                    - startsHere * (double) changes[shop.jobs - 1];
            flow += meanFlows[lastTerm(position)];
        }
        for (int machine = 0; machine < shop.machines; machine++) {
            sum += meanFlows[shop.jobs * grid.terms + machine] * shop.ready[machine];
        }
        return Ascent.whole(sum + costs.least(), flow * shop.longest);
    }
}
