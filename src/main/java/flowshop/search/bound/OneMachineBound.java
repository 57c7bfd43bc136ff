package flowshop.search.bound;

import flowshop.kernel.Orders;
import flowshop.kernel.tree.FamilyWalk;
import flowshop.kernel.tree.Relaxation;
import flowshop.model.shop.Clocked;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.MaxTardiness;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import flowshop.model.shop.WeightedTardiness;
import flowshop.search.run.Worker;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.LongStream;

/** The job-based and machine-based bounds (Taillard 1993): each job as if it were alone, and each machine. */
public final class OneMachineBound {
    public static final Scope SCOPE = Relaxation.SCOPE;

    /** The work of sorting, per job. */
    static final int SORT_WORK = 100;

    private OneMachineBound() {}

    public static void prove(Worker worker) {
        Shop shop = worker.shop;
        SCOPE.require(shop);
        long alone = 0;
        for (int job = 0; job < shop.jobs; job++) {
            alone = shop.cost.include(alone, job, shop.release[job] + shop.totals[job]);
        }
        worker.prove(alone);
        long machineWork =
                (long) shop.jobs * (shop.cost instanceof Makespan && !shop.has(Rule.RELEASES) ? 10 : SORT_WORK)
                        + (shop.has(Rule.SETUPS) ? FamilyWalk.work(shop.setups) : 0);
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            worker.prove(
                    switch (shop.cost.withoutClock()) {
                        case Makespan _ -> makespan(shop, relaxed);
                        case MaxTardiness _ -> greatestTardiness(shop, relaxed);
                        case WeightedTardiness _ -> weightedLateness(shop, relaxed);
                        case LateJobs _ -> lateJobs(shop, relaxed);
                        case Clocked _ -> throw new IllegalStateException("the clock was taken off");
                    });
            if (!shop.cost.isSum() && shop.has(Rule.RELEASES)) {
                worker.prove(afterReleases(shop, relaxed));
            }
            if (!worker.spend(machineWork)) {
                return;
            }
        }
    }

    private static long makespan(Shop shop, Relaxation relaxed) {
        long work = shop.has(Rule.SETUPS) ? relaxed.familyChanges() : 0;
        int tail = Integer.MAX_VALUE;
        for (int job = 0; job < shop.jobs; job++) {
            if (relaxed.visits(job)) {
                work += relaxed.work(job);
                tail = Math.min(tail, relaxed.tail(job));
            }
        }
        return tail == Integer.MAX_VALUE ? 0 : relaxed.end(work) + tail;
    }

    /** The jobs that arrive from some moment on must all be done after it. A makespan is the case without due dates. */
    private static long afterReleases(Shop shop, Relaxation relaxed) {
        long work = 0;
        long tail = Long.MAX_VALUE;
        long greatest = 0;
        for (int job : Orders.by(shop.jobs, job -> relaxed.setup(job) - relaxed.head(job))) {
            if (relaxed.visits(job)) {
                work += relaxed.work(job);
                tail = Math.min(tail, (long) relaxed.tail(job) - shop.cost.withoutClock().due[job]);
                greatest = Math.max(greatest, relaxed.head(job) - relaxed.setup(job) + work + tail);
            }
        }
        return greatest;
    }

    /** The jobs that visit the machine, by when they must leave it to be on time. */
    private static int[] byDueDate(Shop shop, Relaxation relaxed) {
        return Arrays.stream(Orders.by(shop.jobs, job -> (double) shop.cost.due[job] - relaxed.tail(job)))
                .filter(relaxed::visits)
                .toArray();
    }

    /** That order makes the greatest lateness least (Jackson 1955). */
    private static long greatestTardiness(Shop shop, Relaxation relaxed) {
        long work = 0;
        long greatest = 0;
        for (int job : byDueDate(shop, relaxed)) {
            work += relaxed.work(job);
            greatest = Math.max(greatest, relaxed.end(work) + relaxed.tail(job) - shop.cost.due[job]);
        }
        return greatest;
    }

    /** Dropping the longest job so far whenever one is late leaves the fewest late (Moore 1968). They may be the lightest. */
    private static long lateJobs(Shop shop, Relaxation relaxed) {
        int[] jobs = Arrays.stream(byDueDate(shop, relaxed))
                .filter(job -> shop.cost.weight[job] > 0)
                .toArray();
        PriorityQueue<Integer> kept = new PriorityQueue<>(Comparator.reverseOrder());
        long work = 0;
        for (int job : jobs) {
            kept.add(relaxed.work(job));
            work += relaxed.work(job);
            if (relaxed.end(work) + relaxed.tail(job) > shop.cost.due[job]) {
                work -= kept.remove();
            }
        }
        LongStream weights = Arrays.stream(jobs).mapToLong(job -> shop.cost.weight[job]);
        return weights.sorted().limit(jobs.length - kept.size()).sum() * shop.cost.grain();
    }

    /** Tardiness is at least lateness, and Smith's order makes the weighted sum of that least. */
    private static long weightedLateness(Shop shop, Relaxation relaxed) {
        long time = relaxed.begin();
        long sum = 0;
        for (int job : relaxed.smithOrder()) {
            time += relaxed.work(job);
            sum += shop.cost.weight[job] * (time + relaxed.tail(job) - shop.cost.due[job]);
        }
        return sum;
    }
}
