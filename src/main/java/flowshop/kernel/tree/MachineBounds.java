package flowshop.kernel.tree;

import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Shop;
import java.util.Arrays;

/**
 * Bounds the jobs that come after each child of a prefix, with one machine at a time as the only one that is scarce.
 * For a greatest cost that gives its work and the least tail less due date; for a sum, the jobs in Smith's order, each with its tail.
 */
final class MachineBounds {
    private final Shop shop;

    // Per machine, its jobs in Smith's order with their least time on it, and their tail less their due date.
    private final int[][] jobs;
    private final int[][] work;
    private final int[][] tails;

    /** Per job, in Smith's order from time 0: the weight up to and with it, and its own cost. */
    private final long[] weightUpTo;

    private final long[] ownCost;

    MachineBounds(Shop shop) {
        this.shop = shop;
        jobs = new int[shop.machines][];
        work = new int[shop.machines][];
        tails = new int[shop.machines][];
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            int machine = relaxed.machine();
            jobs[machine] = relaxed.smithOrder();
            work[machine] = Arrays.stream(jobs[machine]).map(relaxed::work).toArray();
            tails[machine] = Arrays.stream(jobs[machine])
                    .map(job -> relaxed.tail(job) - shop.cost.due[job])
                    .toArray();
        }
        weightUpTo = new long[shop.jobs];
        ownCost = new long[shop.jobs];
    }

    /** Whether the shop's cost is at least the lateness that these bounds count. */
    static boolean suit(Shop shop) {
        return Relaxation.SCOPE.covers(shop) && !(shop.cost.withoutClock() instanceof LateJobs);
    }

    /** Sets {@code rest[job]} for each unplaced job, whose front begins at {@code first + job x width} in the rows. */
    void bound(boolean[] placed, int[] rows, int first, int width, long[] rest) {
        Arrays.fill(rest, 0);
        for (int machine = 0; machine < shop.machines; machine++) {
            if (shop.cost.isSum()) {
                boundSum(machine, placed, rows, first + machine, width, rest);
            } else {
                boundGreatest(machine, placed, rows, first + machine, width, rest);
            }
        }
    }

    private void boundSum(int machine, boolean[] placed, int[] rows, int first, int width, long[] rest) {
        int[] order = jobs[machine];
        long time = 0;
        long weight = 0;
        long cost = 0;
        for (int index = 0; index < order.length; index++) {
            int job = order[index];
            if (!placed[job]) {
                time += work[machine][index];
                weight += shop.cost.weight[job];
                long own = shop.cost.weight[job] * (time + tails[machine][index]);
                cost += own;
                ownCost[job] = own;
                weightUpTo[job] = weight;
            }
        }
        for (int index = 0; index < order.length; index++) {
            int job = order[index];
            if (!placed[job]) {
                // Taking the job out brings those after it forward.
                long others = cost - ownCost[job] - (weight - weightUpTo[job]) * work[machine][index];
                rest[job] = Math.max(rest[job], others + (weight - shop.cost.weight[job]) * rows[first + job * width]);
            }
        }
    }

    private void boundGreatest(int machine, boolean[] placed, int[] rows, int first, int width, long[] rest) {
        int[] order = jobs[machine];
        long time = 0;
        int shortest = Integer.MAX_VALUE;
        int second = Integer.MAX_VALUE;
        for (int index = 0; index < order.length; index++) {
            if (!placed[order[index]]) {
                time += work[machine][index];
                second = Math.min(second, Math.max(shortest, tails[machine][index]));
                shortest = Math.min(shortest, tails[machine][index]);
            }
        }
        for (int index = 0; second < Integer.MAX_VALUE && index < order.length; index++) {
            int job = order[index];
            if (!placed[job]) {
                int tail = tails[machine][index] == shortest ? second : shortest;
                rest[job] = Math.max(rest[job], rows[first + job * width] + time - work[machine][index] + tail);
            }
        }
    }
}
