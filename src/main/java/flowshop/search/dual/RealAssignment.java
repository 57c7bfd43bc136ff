package flowshop.search.dual;

import flowshop.kernel.Assignment;
import flowshop.search.run.Worker;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An {@link Assignment} of columns to rows whose costs are real numbers. They are rounded down, so it stays a bound. */
final class RealAssignment {
    static final int BYTES_PER_PAIR = Double.BYTES + Long.BYTES;

    /** The greatest cost has about this many bits. */
    private static final int BITS = 36;

    /** By row and column; infinite where the two may not meet. The caller fills them in. */
    final double[][] costs;

    private final Worker worker;
    private final Assignment assignment;
    private final long[][] rounded;
    private final int[][] arcs;
    private double unit;

    RealAssignment(Worker worker, int size) {
        this.worker = worker;
        costs = new double[size][size];
        rounded = new long[size][size];
        assignment = new Assignment(size);
        arcs = new int[size][];
        Arrays.fill(arcs, IntStream.range(0, size).toArray());
    }

    /** Returns a number that no assignment costs less than; it is negative infinity if the run ended first. */
    double solve() {
        double greatest = 1;
        for (double[] row : costs) {
            for (double cost : row) {
                greatest = Math.abs(cost) > greatest && cost < Double.POSITIVE_INFINITY ? Math.abs(cost) : greatest;
            }
        }
        double lastUnit = unit;
        unit = Math.scalb(1.0, Math.getExponent(greatest) - BITS);
        assignment.restart(lastUnit / unit);
        for (int row = 0; row < costs.length; row++) {
            for (int column = 0; column < costs.length; column++) {
                // One unit less allows for the rounding in the costs themselves.
                double units = costs[row][column] / unit - 1;
                rounded[row][column] = units < Assignment.FORBIDDEN ? (long) Math.floor(units) : Assignment.FORBIDDEN;
            }
            if (!worker.spend(4L * costs.length * assignment.assign(row, arcs, rounded))) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return unit * (double) assignment.cost(rounded);
    }

    int columnOf(int row) {
        return assignment.successor[row];
    }

    /** The dual values: no row's price and column's price add up to more than their cost. */
    double columnPrice(int column) {
        return unit * (double) assignment.enteringPrice(column);
    }

    double rowPrice(int row) {
        return unit * (double) (rounded[row][columnOf(row)] - assignment.enteringPrice(columnOf(row)));
    }
}
