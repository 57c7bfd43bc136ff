package flowshop.kernel.guide;

import static flowshop.kernel.guide.SumConstant.BOTTLENECK_SHARPNESS;
import static flowshop.kernel.guide.SumConstant.COST_WEIGHT;
import static flowshop.kernel.guide.SumConstant.CREDIT;
import static flowshop.kernel.guide.SumConstant.EARLY_WEIGHT;
import static flowshop.kernel.guide.SumConstant.END_MACHINES;
import static flowshop.kernel.guide.SumConstant.EXPECTED_COST;
import static flowshop.kernel.guide.SumConstant.FAMILY_CREDIT;
import static flowshop.kernel.guide.SumConstant.FRONT_PRESSURE;
import static flowshop.kernel.guide.SumConstant.FRONT_WEIGHT;
import static flowshop.kernel.guide.SumConstant.FULL_GAP_SPREADS;
import static flowshop.kernel.guide.SumConstant.GAP_POWER_OF_JOBS;
import static flowshop.kernel.guide.SumConstant.GAP_POWER_OF_MACHINES;
import static flowshop.kernel.guide.SumConstant.GAP_WEIGHT;
import static flowshop.kernel.guide.SumConstant.JOBS_PER_MACHINE;
import static flowshop.kernel.guide.SumConstant.LAG;
import static flowshop.kernel.guide.SumConstant.LATE_MARGIN;
import static flowshop.kernel.guide.SumConstant.LATE_SOFTNESS;
import static flowshop.kernel.guide.SumConstant.LATE_TILT;
import static flowshop.kernel.guide.SumConstant.MERGE_TWINS;
import static flowshop.kernel.guide.SumConstant.OVERDUE;
import static flowshop.kernel.guide.SumConstant.OWN_TIME;
import static flowshop.kernel.guide.SumConstant.REGRET;
import static flowshop.kernel.guide.SumConstant.RELEASE_ABSORPTION;
import static flowshop.kernel.guide.SumConstant.RELEASE_SOFTNESS;
import static flowshop.kernel.guide.SumConstant.SIZE_OF_ROUGHNESS;
import static flowshop.kernel.guide.SumConstant.SIZE_OF_SETUP;
import static flowshop.kernel.guide.SumConstant.SIZE_OF_SPREAD;
import static flowshop.kernel.guide.SumConstant.SIZE_ON_BOTTLENECK;
import static flowshop.kernel.guide.SumConstant.TARDINESS_WEIGHT;
import static flowshop.kernel.guide.SumConstant.WIDTH_TILT;
import static flowshop.kernel.guide.SumConstant.WORK_CREDIT;
import static flowshop.kernel.guide.SumConstant.WORK_CREDIT_FALL;
import static flowshop.kernel.guide.SumConstant.WORK_CREDIT_TILT;
import static flowshop.kernel.guide.SumConstant.WORK_PRESSURE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import flowshop.kernel.line.Recurrence;
import flowshop.model.shop.Shop;
import java.util.Arrays;

/**
 * Guesses the flowtime or tardiness of the best order that begins with a node. Beside the cost so far, every late job
 * still to come is delayed by the front, most of all on the machines that are likely to hold it up. Work done is
 * credited, since it need not be done later, so in effect idle time is charged, as in Libralesso, Focke, Secardin and
 * Jost (2022).
 *
 * <p>Which job should go where comes from the best order so far, the <em>reference</em>. It gives each place a completion
 * time, and a weight of late jobs after it. A job at a place costs its own tardiness, plus its size times that weight,
 * and the duals of the {@link PlaceAssignment} with those costs say what it saves or loses by being placed now.
 */
final class SumGuide extends Guide {
    private final double[] pressure;
    private final double[] sizes;

    /** Per job, how much later than the mean job it is completed at the same place. */
    private final double[] offsets;

    private final PlaceAssignment assignment;
    private final double softness;
    private final double tardinessWeight;
    private final double earlyWeight;

    /** Per place of the reference: its completion time, and the weight of the late jobs that it would delay. */
    private final double[] completions;

    private final double[] lateAfter;
    private int[] reference = {};

    SumGuide(Shop shop, Statistics statistics, Constants constants) {
        super(shop, statistics, constants);
        pressure = new double[machines];
        sizes = new double[shop.jobs];
        offsets = new double[shop.jobs];
        completions = new double[shop.jobs];
        lateAfter = new double[shop.jobs];
        assignment = new PlaceAssignment(shop);
        softness = positive(LATE_SOFTNESS) * spread;
        tardinessWeight = exp(fitted(TARDINESS_WEIGHT));
        earlyWeight = positive(EARLY_WEIGHT);
        double[] bottleneck = findBottleneck();
        for (int job = 0; job < shop.jobs; job++) {
            double onBottleneck = 0;
            for (int machine = 0; machine < machines; machine++) {
                onBottleneck +=
                        bottleneck[machine] * (shop.work(job, machine) - (double) shop.loads[machine] / shop.jobs);
            }
            int family = shop.setups.family[job];
            sizes[job] = statistics.jobMeans[job]
                    + fitted(SIZE_ON_BOTTLENECK) * (meanTime + onBottleneck - statistics.jobMeans[job])
                    + fitted(SIZE_OF_SPREAD) * statistics.jobSpreads[job]
                    + fitted(SIZE_OF_ROUGHNESS) * statistics.jobRoughness[job]
                    + fitted(SIZE_OF_SETUP) * statistics.familySetups[family] / statistics.familySizes[family];
            offsets[job] = fitted(OWN_TIME) * machines * (statistics.jobMeans[job] - meanTime);
            weights.familyCredits[family] = (float) statistics.familySetups[family];
        }
        weights.fullGap = (float) (meanTime + positive(FULL_GAP_SPREADS) * spread);
        weights.cost = (float) fitted(COST_WEIGHT);
        weights.credit = (float) (fitted(CREDIT) + fitted(REGRET));
    }

    /** Per machine, its share in being the bottleneck. */
    private double[] findBottleneck() {
        double[] shares = new double[machines];
        double sharpness = positive(BOTTLENECK_SHARPNESS) / (spread * Math.sqrt(shop.jobs));
        Arrays.setAll(shares, machine -> sharpness * shop.loads[machine]);
        softMaximum(shares);
        return shares;
    }

    /** Turns the numbers into shares that go with their exponentials. */
    private static void softMaximum(double[] numbers) {
        double most = Double.NEGATIVE_INFINITY;
        for (double number : numbers) {
            most = Math.max(most, number);
        }
        for (int index = 0; index < numbers.length; index++) {
            numbers[index] = exp(numbers[index] - most);
        }
        normalise(numbers);
    }

    @Override
    public void beginPass(int[] order, double passGreediness) {
        greediness = passGreediness;
        if (Arrays.equals(order, reference)) {
            return;
        }
        reference = order.clone();
        followReference();
        assignment.solve(this::cost);
        for (int job = 0; job < shop.jobs; job++) {
            weights.credits[job] = (float) assignment.least(job);
        }
    }

    private void followReference() {
        Recurrence recurrence = new Recurrence(shop);
        int[] front = new int[recurrence.width()];
        recurrence.start(front, 0);
        double[] late = new double[shop.jobs];
        double[] passedOn = new double[shop.jobs];
        double absorption = Math.clamp(fitted(RELEASE_ABSORPTION), 0, 1);
        int latest = 0;
        for (int place = 0; place < shop.jobs; place++) {
            int job = reference[place];
            double waited = Math.max(front[0] - shop.release[job], 0) / (positive(RELEASE_SOFTNESS) * (meanTime + 1));
            passedOn[place] = shop.release[job] > meanTime ? 1 - absorption * exp(-waited) : 1;
            int completion = recurrence.pass(job, front, 0, 0);
            latest = Math.max(latest, completion);
            completions[place] = latest;
            double odds = exp((shop.cost.due[job] - completion) / softness - fitted(LATE_MARGIN));
            late[place] = (double) shop.cost.weight[job] / (alwaysLate(job) ? 1 : 1 + odds);
        }
        for (int place = shop.jobs - 2; place >= 0; place--) {
            lateAfter[place] = passedOn[place + 1] * (late[place + 1] + lateAfter[place + 1]);
        }
    }

    private boolean alwaysLate(int job) {
        return shop.cost.due[job] <= shop.release[job] + shop.totals[job];
    }

    /** What a job is expected to cost at a place: its own tardiness, and the delay to the jobs after it. */
    private double cost(int job, int place) {
        double early =
                shop.release[job] == 0 ? 0 : Math.max(shop.release[job] + shop.totals[job] - completions[place], 0);
        return tardinessWeight * tardiness(job, place) + (sizes[job] + earlyWeight * early) * lateAfter[place];
    }

    /** The job's weighted tardiness at a place, with the corner at its due date rounded off. */
    private double tardiness(int job, int place) {
        double completion = completions[place] + offsets[job];
        if (shop.release[job] > 0) {
            completion = Math.max(completion, shop.release[job] + shop.totals[job]);
        }
        double lateness = completion - shop.cost.due[job];
        double near = lateness + softness;
        double rounded = near <= 0 ? 0 : lateness >= softness ? lateness : near * near / (4 * softness);
        return (double) shop.cost.weight[job] * rounded;
    }

    @Override
    public int[] queue() {
        return reference;
    }

    @Override
    public double widthShare(int age, int left) {
        return exp(fitted(WIDTH_TILT) * age / shop.jobs);
    }

    @Override
    public boolean mergesTwins() {
        return fitted(MERGE_TWINS) > 0.5;
    }

    @Override
    void weighDepth(int depth, int atBack) {
        int left = shop.jobs - depth - 1;
        double late = lateAfter[depth];
        double latePerJob = late / Math.max(left, 1);
        double progress = (double) depth / shop.jobs - 0.5;
        findPressure(left, progress);
        double front = fitted(FRONT_WEIGHT) * (late + fitted(JOBS_PER_MACHINE) * machines * latePerJob);
        double gap = exp(fitted(GAP_WEIGHT))
                * pow(machines, fitted(GAP_POWER_OF_MACHINES))
                * pow(left, positive(GAP_POWER_OF_JOBS))
                * latePerJob
                / (spread * greediness);
        for (int machine = 0; machine < machines; machine++) {
            double tilt = fitted(WORK_CREDIT_TILT) * machines / (left + machines) * along(machine);
            double credit = late * (fitted(WORK_CREDIT) - fitted(WORK_CREDIT_FALL) * progress + tilt);
            weights.rows[machine] = (float) (pressure[machine] * front);
            weights.rows[machines + machine] = (float) (-pressure[machine] * credit);
            weights.gaps[machine] = machine == 0 ? 0 : (float) (pressure[machine] * gap);
        }
        weights.familyCredit = (float) (fitted(FAMILY_CREDIT) * late);
    }

    @Override
    public boolean weighsJobsSteadily() {
        return true;
    }

    @Override
    public void weighJobs(int depth, int[] jobs, int first, int end) {
        int next = Math.min(depth + 1, shop.jobs - 1);
        double nextPrice = assignment.price(next);
        int laterRow = assignment.rowAfter(next);
        double regret = fitted(REGRET);
        double expected = fitted(EXPECTED_COST) * fitted(COST_WEIGHT);
        double overdue = next > depth ? Math.max(fitted(OVERDUE), 0) : 0;
        for (int index = first; index < end; index++) {
            int job = jobs[index];
            weights.placeScores[job] = (float) (regret * cost(job, depth) - expected * tardiness(job, depth));
            double least = Math.min(cost(job, next) + nextPrice, assignment.leastFrom(laterRow, job));
            weights.overdue[job] = (float) (overdue * Math.max(least - assignment.least(job), 0));
        }
    }

    private void findPressure(int left, double progress) {
        double scale = spread * Math.sqrt(left + 1);
        for (int machine = 0; machine < machines; machine++) {
            int workLeft = shop.loads[machine] - weights.bestNode[machines + machine];
            double busy = fitted(FRONT_PRESSURE) * weights.bestNode[machine]
                    + fitted(WORK_PRESSURE) * workLeft
                    - fitted(LAG) * meanTime * machine;
            double place = along(machine);
            pressure[machine] = busy / scale + (fitted(LATE_TILT) * progress + fitted(END_MACHINES) * place) * place;
        }
        softMaximum(pressure);
    }
}
