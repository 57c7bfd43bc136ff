package flowshop.search.bound;

import flowshop.kernel.Orders;
import flowshop.kernel.tree.Relaxation;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;

/**
 * The two-machine bound of Lageweg, Lenstra and Rinnooy Kan (1978): the machines between a pair only delay each job,
 * and Johnson's rule on the times plus that lag is then optimal. Rules that only make jobs later are ignored.
 */
public final class TwoMachineBound {
    public static final Scope SCOPE = Scope.TEXTBOOK
            .with(Rule.RELEASES, Rule.SETUPS, Rule.LAGS, Rule.MAX_WAITS, Rule.BLOCKING, Rule.NO_WAIT, Rule.LIMITS)
            .only(Makespan.class);

    /** It tries neighbours, then machines further apart, until it has sorted this many jobs. */
    private static final int MOST_SORTED = 20_000;

    private TwoMachineBound() {}

    public static void prove(Worker worker) {
        Shop shop = worker.shop;
        SCOPE.require(shop);
        if (shop.times.length > MOST_SORTED) {
            return;
        }
        int[][] tails = new int[shop.machines][shop.jobs];
        long[] starts = new long[shop.machines];
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            Arrays.setAll(tails[relaxed.machine()], relaxed::tail);
            starts[relaxed.machine()] = relaxed.begin();
        }
        int sorted = 0;
        for (int apart = 1; apart < shop.machines; apart++) {
            for (int first = 0; first + apart < shop.machines && sorted < MOST_SORTED; first++) {
                if (!worker.spend((long) shop.jobs * OneMachineBound.SORT_WORK)) {
                    return;
                }
                worker.prove(starts[first] + ofPair(shop, first, first + apart, tails));
                sorted += shop.jobs;
            }
        }
    }

    private static long ofPair(Shop shop, int first, int second, int[][] tails) {
        int[] lags = new int[shop.jobs];
        Arrays.setAll(lags, job -> tails[first][job] - tails[second][job] - shop.work(job, second));
        long firstEnd = 0;
        long secondEnd = Integer.MIN_VALUE;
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
