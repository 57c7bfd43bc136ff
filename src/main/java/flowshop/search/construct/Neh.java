package flowshop.search.construct;

import flowshop.kernel.Orders;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;

/**
 * The construction of Nawaz, Enscore and Ham (1983): take the jobs one by one, and put each in its best place among
 * those before it. For makespan the longest jobs come first, and Taillard's acceleration evaluates the places. For a sum
 * the jobs come in the order in which they are due to be done.
 */
public final class Neh {
    private Neh() {}

    /** Builds an order, offers it and returns it. */
    public static int[] build(Worker worker) {
        return complete(worker, new int[0]);
    }

    /** The same if there is time for it, and else the best order so far, so that a huge shop still gets a search. */
    public static int[] buildIfAffordable(Worker worker) {
        long work = worker.shop.jobs * worker.kernels.work.insertion(worker.shop.jobs / 2);
        return work < worker.left() ? build(worker) : worker.best();
    }

    /** Inserts the jobs that an order lacks, offers the result and returns it. If the run ends, the rest go last. */
    public static int[] complete(Worker worker, int[] begun) {
        Shop shop = worker.shop;
        int[] order = Arrays.copyOf(begun, shop.jobs);
        boolean[] present = new boolean[shop.jobs];
        Arrays.stream(begun).forEach(job -> present[job] = true);
        int length = begun.length;
        for (int job : Orders.by(shop.jobs, job -> turn(shop, job))) {
            if (!present[job]) {
                order[length++] = job;
            }
        }
        if (begun.length < shop.jobs && worker.running()) {
            insertFrom(worker, order, begun.length);
        }
        worker.evaluate(order);
        return order;
    }

    private static void insertFrom(Worker worker, int[] order, int first) {
        BestInsertion insertion = worker.kernels.insertion();
        Moves moves = new Moves();
        for (int next = first; next < order.length && worker.running(); next++) {
            worker.spend(worker.kernels.work.insertion(next));
            moves.clear();
            moves.add(next, next, false);
            insertion.findPlaces(order, next + 1, moves, 0);
            moves.apply(0, order);
        }
    }

    private static double turn(Shop shop, int job) {
        if (!shop.cost.isSum()) {
            return shop.has(Rule.DUE_DATES) ? shop.cost.due[job] : -shop.totals[job];
        }
        return shop.cost.weight[job] == 0
                ? Double.MAX_VALUE
                : shop.cost.due[job] + (double) shop.totals[job] / shop.cost.weight[job];
    }
}
