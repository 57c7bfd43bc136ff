package flowshop.search.construct;

import flowshop.kernel.Orders;
import flowshop.kernel.line.Recurrence;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;

/** Orders that take only a sort, so that even the largest instance has a fair answer at once. */
public final class SortingRules {
    private SortingRules() {}

    /** Offers one even if the time is up, and a second, by the jobs' dates, if it is not. */
    public static void offer(Worker worker) {
        Shop shop = worker.shop;
        worker.evaluate(Orders.by(shop.jobs, job -> shop.cost.isSum() ? smith(shop, job) : johnson(shop, job)));
        if (!Scope.TEXTBOOK.covers(shop) && worker.running()) {
            int[] byDate = Orders.by(shop.jobs, job -> Math.max(shop.cost.due[job], shop.release[job]));
            worker.evaluate(byDate);
            if (shop.cost.withoutClock() instanceof LateJobs && Recurrence.SCOPE.covers(shop)) {
                worker.evaluate(lateJobsLast(shop, byDate));
            }
        }
    }

    /** Takes the jobs in turn, and puts off to the end each that would be late or cannot be. */
    private static int[] lateJobsLast(Shop shop, int[] turns) {
        Recurrence recurrence = new Recurrence(shop);
        int width = recurrence.width();
        int[] fronts = new int[2 * width];
        recurrence.start(fronts, 0);
        int[] order = new int[shop.jobs];
        int first = 0;
        int last = shop.jobs;
        for (int job : turns) {
            if (shop.cost.weight[job] > 0 && recurrence.pass(job, fronts, 0, width) <= shop.cost.due[job]) {
                System.arraycopy(fronts, width, fronts, 0, width);
                order[first++] = job;
            } else {
                order[--last] = job;
            }
        }
        return order;
    }

    /** Smith's rule, as if the line were one machine. */
    private static double smith(Shop shop, int job) {
        return shop.cost.weight[job] == 0 ? Double.MAX_VALUE : (double) shop.totals[job] / shop.cost.weight[job];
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
