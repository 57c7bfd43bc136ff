package flowshop.search.bound;

import flowshop.kernel.Orders;
import flowshop.kernel.Relaxation;
import flowshop.model.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;

/** The bounds that need no search. They hold under every rule, and stay valid if the run ends before they are done. */
public final class LowerBounds {
    /** The two-machine bound tries neighbours, then machines further apart, until it has sorted this many jobs. */
    private static final int PAIR_JOBS = 20_000;

    private static final int SORT_WORK_PER_JOB = 100;

    private LowerBounds() {}

    /** Hands the bounds in to the worker. */
    public static void prove(Worker worker) {
        Shop shop = worker.shop;
        long alone = 0;
        for (int job = 0; job < shop.jobs; job++) {
            alone = shop.include(alone, job, shop.release[job] + shop.totals[job]);
        }
        worker.prove(alone);
        long stepWork =
                (long) shop.jobs * (shop.sums ? SORT_WORK_PER_JOB : 10) + shop.setups.times.length / shop.machines;
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            worker.prove(shop.sums ? sumOnOneMachine(shop, relaxed) : makespanOnOneMachine(shop, relaxed));
            if (!worker.spend(stepWork)) {
                return;
            }
        }
        if (!shop.sums && !shop.skips && shop.jobs * shop.machines <= PAIR_JOBS) {
            provePairs(worker);
        }
    }

    /** The machine cannot begin with a job, or with the setup for it, before this. */
    private static long earliestStart(Shop shop, Relaxation relaxed) {
        long earliest = Integer.MAX_VALUE;
        for (int job = 0; job < shop.jobs; job++) {
            if (relaxed.visits(job)) {
                earliest = Math.min(earliest, relaxed.head(job) - relaxed.setup(job));
            }
        }
        return Math.max(earliest, shop.ready[relaxed.machine()]);
    }

    private static long makespanOnOneMachine(Shop shop, Relaxation relaxed) {
        long work = 0;
        int tail = Integer.MAX_VALUE;
        for (int job = 0; job < shop.jobs; job++) {
            if (relaxed.visits(job)) {
                work += relaxed.work(job);
                tail = Math.min(tail, relaxed.tail(job));
            }
        }
        return tail == Integer.MAX_VALUE ? 0 : earliestStart(shop, relaxed) + work + tail;
    }

    /** Tardiness is at least lateness, and Smith's order makes the weighted sum of that least. */
    private static long sumOnOneMachine(Shop shop, Relaxation relaxed) {
        long time = earliestStart(shop, relaxed);
        long sum = 0;
        for (int job : relaxed.smithOrder()) {
            time += relaxed.work(job);
            sum += shop.weight[job] * (time + relaxed.tail(job) - shop.due[job]);
        }
        return sum;
    }

    private static void provePairs(Worker worker) {
        Shop shop = worker.shop;
        int[][] tails = new int[shop.machines][shop.jobs];
        long[] starts = new long[shop.machines];
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            Arrays.setAll(tails[relaxed.machine()], relaxed::tail);
            starts[relaxed.machine()] = earliestStart(shop, relaxed);
        }
        int sorted = 0;
        for (int apart = 1; apart < shop.machines; apart++) {
            for (int first = 0; first + apart < shop.machines && sorted < PAIR_JOBS; first++) {
                if (!worker.spend((long) shop.jobs * SORT_WORK_PER_JOB)) {
                    return;
                }
                worker.prove(starts[first] + onTwoMachines(shop, first, first + apart, tails));
                sorted += shop.jobs;
            }
        }
    }

    /**
     * The bound of Lageweg, Lenstra and Rinnooy Kan (1978): the machines between the two only delay each job, and
     * Johnson's rule on the times plus that lag is then optimal.
     */
    private static long onTwoMachines(Shop shop, int first, int second, int[][] tails) {
        int[] lags = new int[shop.jobs];
        Arrays.setAll(lags, job -> tails[first][job] - tails[second][job] - shop.work(job, second));
        long firstEnd = 0;
        long secondEnd = 0;
        int tail = Integer.MAX_VALUE;
        for (int job : Orders.by(
                shop.jobs,
                job -> Orders.johnson(shop.work(job, first) + lags[job], shop.work(job, second) + lags[job]))) {
            firstEnd += shop.work(job, first);
            secondEnd = Math.max(secondEnd, firstEnd + lags[job]) + shop.work(job, second);
            tail = Math.min(tail, tails[second][job]);
        }
        return secondEnd + tail;
    }
}
