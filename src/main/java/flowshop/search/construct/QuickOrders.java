package flowshop.search.construct;

import flowshop.kernel.Orders;
import flowshop.model.Shop;
import flowshop.search.run.Worker;
import java.util.function.IntToDoubleFunction;

/** Orders that take only a sort, so that even the largest instance has a fair answer at once. */
public final class QuickOrders {
    private QuickOrders() {}

    /** Offers each in turn, for as long as the run goes on. */
    public static void offer(Worker worker) {
        Shop shop = worker.shop;
        if (shop.sums) {
            offer(worker, job -> (double) shop.totals[job] / Math.max(shop.weight[job], Float.MIN_NORMAL));
            offer(worker, job -> Math.max(shop.due[job], shop.release[job] + shop.totals[job]));
        } else {
            offer(worker, job -> johnson(shop, job));
            offer(worker, job -> shop.release[job]);
        }
    }

    private static void offer(Worker worker, IntToDoubleFunction key) {
        if (worker.running()) {
            worker.evaluate(Orders.by(worker.shop.jobs, key));
        }
    }

    /**
     * Johnson's rule on two made-up machines, which weigh the job's times by how early and how late they come
     * (Dannenbring 1977). On two real machines it is his rule itself, and optimal.
     */
    private static double johnson(Shop shop, int job) {
        long early = 0;
        long late = 0;
        for (int machine = 0; machine < shop.machines; machine++) {
            early += (long) (shop.machines - 1 - machine) * shop.work(job, machine);
            late += (long) machine * shop.work(job, machine);
        }
        return Orders.johnson(early, late);
    }
}
