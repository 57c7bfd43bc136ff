package flowshop.search.bound;

import flowshop.kernel.Orders;
import flowshop.kernel.stages.LeastFigures;
import flowshop.kernel.stages.PartialPlan;
import flowshop.kernel.stages.Prefixes;
import flowshop.model.shop.Cost;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.model.shop.WeightedTardiness;
import flowshop.model.shop.WorkingHours;
import flowshop.search.run.Worker;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The bounds of a line with stages: those of the empty {@link PartialPlan}, and for each stage one that weighs its machines. */
final class StageBounds {
    /** How often the machines' weights are adjusted, and by how much at first. */
    private static final int ADJUSTMENTS = 40;

    private static final double FIRST_STEP = 0.3;

    /** Covers the error of sums in doubles. */
    private static final double SAFETY = 1 - 1e-9;

    private final Shop shop;
    private final StageLine line;
    private final LeastFigures least;
    private final PartialPlan empty;

    private StageBounds(Shop shop, StageLine line) {
        this.shop = shop;
        this.line = line;
        least = new LeastFigures(line);
        empty = new PartialPlan(shop, new Prefixes(line));
    }

    static void prove(Worker worker, StageLine line) {
        StageBounds bounds = new StageBounds(worker.shop, line);
        worker.prove(bounds.empty.bound(Long.MAX_VALUE));
        Cost cost = worker.shop.cost.withoutClock();
        for (int stage = 0; stage < line.stages && !worker.shop.has(Rule.SETUP_SUM) && worker.running(); stage++) {
            int own = stage;
            int[] jobs = IntStream.range(0, line.jobs)
                    .filter(job -> line.visits(job, own))
                    .toArray();
            if (jobs.length > 0 && cost instanceof Makespan) {
                worker.prove(bounds.capacity(stage, jobs));
            } else if (jobs.length > 0 && cost instanceof WeightedTardiness) {
                worker.prove(bounds.weightedLateness(stage, jobs));
            }
            worker.spend(2L * ADJUSTMENTS * jobs.length * line.size(stage));
        }
    }

    /**
     * With any weights on the machines, their weighted working time must cover each job's least weighted time. The
     * weights are raised on the machines that those choices would overload, which approaches the linear programme.
     */
    private long capacity(int stage, int[] jobs) {
        int first = line.first[stage];
        double[] weights = new double[line.size(stage)];
        Arrays.fill(weights, 1);
        long[] begins = IntStream.range(first, line.first[stage + 1])
                .mapToLong(machine -> begin(machine, jobs))
                .toArray();
        boolean alike = IntStream.range(first + 1, line.first[stage + 1]).allMatch(line::isLikeLast);
        long best = 0;
        for (int adjustment = 0; adjustment < (alike ? 1 : ADJUSTMENTS); adjustment++) {
            double[] loads = new double[weights.length];
            double needed = 0;
            for (int job : jobs) {
                int machine = cheapest(job, first, weights);
                loads[machine] += work(job, first + machine);
                needed += weights[machine] * work(job, first + machine);
            }
            int end = timeToCover(needed * SAFETY, first, weights, begins);
            best = Math.max(best, end);
            for (int machine = 0; machine < weights.length; machine++) {
                double room = room(first + machine, end, begins[machine]);
                double overload = (loads[machine] - room) / (loads[machine] + room + 1);
                weights[machine] *= StrictMath.exp(FIRST_STEP * overload / (1 + adjustment / 8.0));
            }
        }
        return best
                + Arrays.stream(jobs)
                        .map(job -> least.tails[job * line.stages + stage])
                        .min()
                        .orElseThrow();
    }

    private int cheapest(int job, int first, double[] weights) {
        int best = -1;
        for (int machine = 0; machine < weights.length; machine++) {
            if (line.canUse(job, first + machine)
                    && (best < 0
                            || weights[machine] * work(job, first + machine)
                                    < weights[best] * work(job, first + best))) {
                best = machine;
            }
        }
        return best;
    }

    private int work(int job, int machine) {
        return line.operations.times[job * line.machines + machine] + least.setup(job, machine);
    }

    /** The working time of a machine that has passed before it can begin, with a setup or without. */
    private long begin(int machine, int[] jobs) {
        WorkingHours hours = line.operations.hours[machine];
        long begin = Arrays.stream(jobs)
                .filter(job -> line.canUse(job, machine))
                .mapToLong(job -> hours.worked(empty.start(job, line.stageOf[machine])) - least.setup(job, machine))
                .min()
                .orElse(Integer.MAX_VALUE);
        return Math.max(begin, hours.worked(line.ready[machine]));
    }

    private double room(int machine, int end, long begin) {
        return (double) Math.max(line.operations.hours[machine].worked(end) - begin, 0);
    }

    private int timeToCover(double needed, int first, double[] weights, long[] begins) {
        int low = 0;
        for (int high = line.horizon; low < high; ) {
            int middle = (low + high) >>> 1;
            double room = 0;
            for (int machine = 0; machine < weights.length; machine++) {
                room += weights[machine] * room(first + machine, middle, begins[machine]);
            }
            low = room < needed ? middle + 1 : low;
            high = room < needed ? high : middle;
        }
        return low;
    }

    /** The bound of Eastman, Even and Isaacs (1964): Smith's order on one machine that is as fast as all together. */
    private long weightedLateness(int stage, int[] jobs) {
        int size = line.size(stage);
        long[] weight = shop.cost.weight;
        double[] works = Arrays.stream(jobs)
                .mapToDouble(
                        job -> line.leastTimes[job * line.stages + stage] + least.setups[job * line.stages + stage])
                .toArray();
        double time = Math.max(
                Arrays.stream(jobs)
                        .map(job -> empty.start(job, stage) - least.setups[job * line.stages + stage])
                        .min()
                        .orElseThrow(),
                Arrays.stream(line.ready, line.first[stage], line.first[stage + 1])
                        .min()
                        .orElseThrow());
        double ends = 0;
        double dues = 0;
        for (int index : Orders.by(
                jobs.length, at -> weight[jobs[at]] == 0 ? Double.MAX_VALUE : works[at] / (double) weight[jobs[at]])) {
            int job = jobs[index];
            time += works[index] / size;
            ends += (double) weight[job]
                    * (time + works[index] * (size - 1) / (2 * size) + least.tails[job * line.stages + stage]);
            dues += (double) weight[job] * shop.cost.due[job];
        }
        return (long) (ends * SAFETY - dues / SAFETY);
    }
}
