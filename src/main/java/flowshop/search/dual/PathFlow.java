package flowshop.search.dual;

import java.util.Arrays;

/**
 * The grid of positions and machines, with a blend of jobs in each position, and a flow along its longest paths. Each
 * maximum of the recurrence is smoothed, so a path that is nearly the longest carries some of the flow too.
 *
 * <p>Layout: a position has a row of <em>terms</em>: its work on each machine; the lag before each of the first
 * {@code lags} machines, where the first is the release; and last its due date, negated. The flows lie likewise.
 */
final class PathFlow {
    /** Longer paths differ by more, so with each position the smoothing grows by this share of the first. */
    private static final double WIDENING = 0.015;

    final int terms;

    /** Per position, the blend's terms. */
    final double[] blend;

    /** Per position, the flow through each of its terms; and then a row of the flow that starts at each machine's top. */
    final double[] flows;

    private final int positions;
    private final int machines;
    private final int lags;

    /** Per position and machine, the share of the flow that comes from the position before. */
    private final double[] fromAbove;

    private final double[] front;

    /** Per position, the smoothed completion on the last machine. */
    final double[] completions;

    PathFlow(int positions, int machines, int lags) {
        this.positions = positions;
        this.machines = machines;
        this.lags = lags;
        terms = machines + lags + 1;
        blend = new double[positions * terms];
        flows = new double[(positions + 1) * terms];
        fromAbove = new double[positions * machines];
        front = new double[machines];
        completions = new double[positions];
    }

    /** The share that goes to the first of two lengths, if it leads by this much. */
    static double share(double lead, double smoothing) {
        double share = 0.5 + 0.5 * lead / smoothing;
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }

    /** The smoothed maximum of two lengths, given the {@link #share} of the first. */
    static double longer(double first, double second, double share, double smoothing) {
        return second + share * (first - second + (1 - share) * smoothing);
    }

    /**
     * Runs the recurrence.
     *
     * @param laterStart what a path loses by starting after the first position
     */
    void time(int[] ready, double laterStart, double firstSmoothing) {
        Arrays.setAll(front, machine -> ready[machine]);
        for (int position = 0; position < positions; position++) {
            int row = position * terms;
            double smoothing = firstSmoothing * (1 + WIDENING * position);
            double end = position == 0 ? 0 : -laterStart;
            for (int machine = 0; machine < machines; machine++) {
                double arrival = machine < lags ? end + blend[row + machines + machine] : end;
                double share = share(front[machine] - arrival, smoothing);
                fromAbove[position * machines + machine] = share;
                end = longer(front[machine], arrival, share, smoothing) + blend[row + machine];
                front[machine] = end;
            }
            completions[position] = end;
        }
    }

    /** Sends each position's flow, which must be in its last term, back along the paths of the last {@link #time}. */
    void spread() {
        Arrays.fill(front, 0);
        for (int position = positions - 1; position >= 0; position--) {
            int row = position * terms;
            double along = flows[row + terms - 1];
            for (int machine = machines - 1; machine >= 0; machine--) {
                double through = along + front[machine];
                flows[row + machine] = through;
                front[machine] = through * fromAbove[position * machines + machine];
                along = through - front[machine];
                if (machine < lags) {
                    flows[row + machines + machine] = along;
                }
            }
        }
        System.arraycopy(front, 0, flows, positions * terms, machines);
    }
}
