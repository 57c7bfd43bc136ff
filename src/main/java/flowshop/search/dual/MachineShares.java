package flowshop.search.dual;

import java.util.Arrays;

/** Weights on the machines that add up to 1, and move toward the busiest by multiplicative steps. */
final class MachineShares {
    final double[] shares;

    /** Per machine, what the bound would be with all weight there; the caller fills it in before each {@link #climb}. */
    final double[] slopes;

    private int steps;

    MachineShares(int machines) {
        shares = new double[machines];
        slopes = new double[machines];
        Arrays.fill(shares, 1.0 / machines);
    }

    void climb() {
        double mean = 0;
        for (int machine = 0; machine < shares.length; machine++) {
            mean += shares[machine] * slopes[machine];
        }
        double farthest = Double.MIN_NORMAL;
        for (double slope : slopes) {
            farthest = Math.max(farthest, Math.abs(slope - mean));
        }
        double stride = 1 / Math.sqrt(++steps);
        double total = 0;
        for (int machine = 0; machine < shares.length; machine++) {
            shares[machine] *= StrictMath.exp(stride * ((slopes[machine] - mean) / farthest));
            total += shares[machine];
        }
        for (int machine = 0; machine < shares.length; machine++) {
            shares[machine] /= total;
        }
    }
}
