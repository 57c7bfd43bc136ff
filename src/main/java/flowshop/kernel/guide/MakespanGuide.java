package flowshop.kernel.guide;

import static flowshop.kernel.guide.MakespanConstant.BACK_RELEASE_CREDIT;
import static flowshop.kernel.guide.MakespanConstant.BACK_SHARE;
import static flowshop.kernel.guide.MakespanConstant.BACK_SHARE_BY_LOADS;
import static flowshop.kernel.guide.MakespanConstant.BOUND_AT_END;
import static flowshop.kernel.guide.MakespanConstant.BOUND_POWER_OF_MACHINES;
import static flowshop.kernel.guide.MakespanConstant.BOUND_WEIGHT;
import static flowshop.kernel.guide.MakespanConstant.CREDIT_FADE;
import static flowshop.kernel.guide.MakespanConstant.CREDIT_OF_ODD_SIZE;
import static flowshop.kernel.guide.MakespanConstant.CREDIT_OF_ROUGHNESS;
import static flowshop.kernel.guide.MakespanConstant.CREDIT_OF_SPREAD;
import static flowshop.kernel.guide.MakespanConstant.CREDIT_OF_STEEPNESS;
import static flowshop.kernel.guide.MakespanConstant.END_WIDTH;
import static flowshop.kernel.guide.MakespanConstant.FAMILY_CREDIT;
import static flowshop.kernel.guide.MakespanConstant.FRONT_POWER;
import static flowshop.kernel.guide.MakespanConstant.FRONT_SPREADS;
import static flowshop.kernel.guide.MakespanConstant.FULL_GAP_SPREADS;
import static flowshop.kernel.guide.MakespanConstant.GAP_BOW;
import static flowshop.kernel.guide.MakespanConstant.GAP_FADE;
import static flowshop.kernel.guide.MakespanConstant.GAP_OPENING;
import static flowshop.kernel.guide.MakespanConstant.GAP_POWER_OF_MACHINES;
import static flowshop.kernel.guide.MakespanConstant.GAP_TILT;
import static flowshop.kernel.guide.MakespanConstant.GAP_WEIGHT;
import static flowshop.kernel.guide.MakespanConstant.IDLE_BOW;
import static flowshop.kernel.guide.MakespanConstant.IDLE_FADE;
import static flowshop.kernel.guide.MakespanConstant.IDLE_OPENING;
import static flowshop.kernel.guide.MakespanConstant.IDLE_OPENING_TILT;
import static flowshop.kernel.guide.MakespanConstant.IDLE_SHARE_CREDIT;
import static flowshop.kernel.guide.MakespanConstant.IDLE_TILT;
import static flowshop.kernel.guide.MakespanConstant.IDLE_WEIGHT;
import static flowshop.kernel.guide.MakespanConstant.MEETING_WIDTH;
import static flowshop.kernel.guide.MakespanConstant.MERGE_TWINS;
import static flowshop.kernel.guide.MakespanConstant.MIDDLE_WIDTH;
import static flowshop.kernel.guide.MakespanConstant.OPENING;
import static flowshop.kernel.guide.MakespanConstant.SLACK_SHARE_AT_END;
import static flowshop.kernel.guide.MakespanConstant.SLACK_SHARE_OF_IDLE;
import static flowshop.kernel.guide.MakespanConstant.SLACK_SPREADS;
import static flowshop.kernel.guide.MakespanConstant.URGENT_WORK_CREDIT;
import static flowshop.kernel.guide.MakespanConstant.WORK_BOW;
import static flowshop.kernel.guide.MakespanConstant.WORK_CREDIT;
import static flowshop.kernel.guide.MakespanConstant.WORK_OPENING;
import static flowshop.kernel.guide.MakespanConstant.WORK_OPENING_TILT;
import static flowshop.kernel.guide.MakespanConstant.WORK_TILT;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import flowshop.kernel.Orders;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Guesses the makespan of the best order that begins and ends with a node. The bound alone is too hopeful: it sees
 * neither the idle time that the other machines have used up, nor how much the jobs to come will need. So idle time
 * and small gaps are charged too, most on the machines with the least slack, and jobs that are hard to fit in earn a
 * credit. All but the bound fade as the two sides meet.
 */
final class MakespanGuide extends Guide {
    // The bound's weight is given for the usual number of machines, and rises no further under the few.
    private static final double USUAL_MACHINES = 20;
    private static final double FEW_MACHINES = 14;

    private static final double MEAN_SQUARE_OF_PLACES = 1.0 / 12;

    /** The widest depths are the first this many per machine. */
    private static final double WIDE_DEPTHS = 1.5;

    /** In a queue, this many jobs that suit the front and as many that suit the back come first. */
    private static final int END_JOBS = 48;

    /** Per machine, its share of the attention by how little slack it has, and the same for the roots of those. */
    private final double[] urgency;

    private final double[] mildUrgency;
    private final int[] queue;

    /** Per job, how much longer it takes on late machines than on early ones (Palmer 1965). */
    private final double[] slopes;

    private final double meanSlope;

    /** The two sides take turns until the back has this many jobs. */
    private int backJobs;

    MakespanGuide(Shop shop, Statistics statistics, Constants constants) {
        super(shop, statistics, constants);
        urgency = new double[machines];
        mildUrgency = new double[machines];
        slopes = IntStream.range(0, shop.jobs).mapToDouble(this::slope).toArray();
        meanSlope = Arrays.stream(slopes).average().orElseThrow();
        queue = makeQueue();
    }

    /** By release, with the jobs of a family together. The jobs of steepest slope come first. */
    private int[] makeQueue() {
        double[] keys = new double[shop.jobs];
        int[] bySlope = Orders.by(shop.jobs, job -> slopes[job]);
        double releaseStep = statistics.horizon * END_JOBS / shop.jobs * 4;
        for (int rank = 0; rank < shop.jobs; rank++) {
            int job = bySlope[rank];
            boolean steep = Math.min(rank, shop.jobs - 1 - rank) < END_JOBS && !shop.has(Rule.SETUPS);
            keys[job] = Math.floor(shop.release[job] / releaseStep)
                    + (steep ? 0 : (shop.setups.family[job] + 1.0) / (shop.setups.families + 1));
        }
        return Orders.by(shop.jobs, job -> keys[job]);
    }

    private double slope(int job) {
        double slope = 0;
        for (int machine = 0; machine < machines; machine++) {
            slope += along(machine) * shop.work(job, machine);
        }
        return slope;
    }

    @Override
    public void beginPass(int[] reference, double passGreediness) {
        greediness = passGreediness;
        for (int job = 0; job < shop.jobs; job++) {
            weights.credits[job] = (float) (fitted(CREDIT_OF_SPREAD) * statistics.jobSpreads[job]
                    + fitted(CREDIT_OF_ROUGHNESS) * statistics.jobRoughness[job]
                    + fitted(CREDIT_OF_ODD_SIZE) * Math.abs(statistics.jobMeans[job] - meanTime)
                    + fitted(CREDIT_OF_STEEPNESS) * Math.abs(slopes[job] - meanSlope) / machines);
        }
        for (int family = 0; family < shop.setups.families; family++) {
            weights.familyCredits[family] = (float) (fitted(FAMILY_CREDIT) * statistics.familySetups[family]);
        }
        weights.fullGap = (float) (meanTime + positive(FULL_GAP_SPREADS) * spread);
        double backShare = fitted(BACK_SHARE) + fitted(BACK_SHARE_BY_LOADS) * meanSlope / (machines * spread);
        backJobs = (int) (Math.clamp(backShare, 0, 0.5) * shop.jobs);
    }

    @Override
    public int[] queue() {
        return queue;
    }

    @Override
    public double widthShare(int age, int left) {
        double late = age / (WIDE_DEPTHS * machines);
        double middle = exp(fitted(MIDDLE_WIDTH));
        double progress = (double) age / shop.jobs;
        return (middle + (1 - middle) / (1 + late * late))
                * exp(fitted(END_WIDTH) * progress * progress + fitted(MEETING_WIDTH) * nearness(left));
    }

    /** From 0 while the two sides are far apart to 1 as they meet. */
    private double nearness(int left) {
        return (double) machines / (machines + left);
    }

    @Override
    public boolean mergesTwins() {
        return fitted(MERGE_TWINS) > 0.5;
    }

    @Override
    void weighDepth(int depth, int atBack) {
        int left = shop.jobs - depth - 1;
        double rest = (left + 1e-3) / shop.jobs;
        int atFront = depth - atBack;
        weights.side = atBack < Math.min(backJobs, atFront) ? 1 : 0;
        weights.loads = weights.side == 0 ? shop.loads : shop.mirror().loads;
        weights.bound = (float) (greediness
                * exp(fitted(BOUND_WEIGHT) + fitted(BOUND_AT_END) * nearness(left))
                * pow(Math.max(machines, FEW_MACHINES) / USUAL_MACHINES, fitted(BOUND_POWER_OF_MACHINES)));
        weights.credit = (float) pow(rest, positive(CREDIT_FADE));
        weights.familyCredit = (float) pow(rest, positive(IDLE_FADE));
        findUrgency(left);
        boolean inTurn = atFront == atBack + 1 && weights.side == 1;
        weighSide(0, inTurn ? depth : 2 * atFront, rest, left);
        weighSide(1, inTurn ? depth : 2 * atBack, rest, left);
    }

    @Override
    public boolean weighsJobsSteadily() {
        return !shop.has(Rule.RELEASES);
    }

    @Override
    public void weighJobs(int depth, int[] jobs, int first, int end) {
        double perRelease = -weights.side * fitted(BACK_RELEASE_CREDIT) * spread / statistics.horizon;
        for (int index = first; shop.has(Rule.RELEASES) && index < end; index++) {
            weights.placeScores[jobs[index]] = (float) (perRelease * shop.release[jobs[index]]);
        }
    }

    /** The side's depth is twice its jobs, as it would be if the sides took turns. */
    private void weighSide(int side, int sideDepth, double rest, int left) {
        double opening = 1 / (1 + sideDepth / (positive(OPENING) * machines));
        double idleWeight = (fitted(IDLE_WEIGHT) + fitted(IDLE_OPENING) * opening) * pow(rest, positive(IDLE_FADE));
        double idleTilt = fitted(IDLE_TILT) + fitted(IDLE_OPENING_TILT) * opening;
        double gapWeight = left == 0
                ? 0
                : (fitted(GAP_WEIGHT) + fitted(GAP_OPENING) * opening)
                        * pow(rest, fitted(GAP_FADE))
                        * pow(machines / USUAL_MACHINES, fitted(GAP_POWER_OF_MACHINES))
                        / spread;
        double workCredit = fitted(WORK_CREDIT) + fitted(WORK_OPENING) * opening;
        double workTilt = fitted(WORK_TILT) + fitted(WORK_OPENING_TILT) * opening;
        double urgentShare = fitted(SLACK_SHARE_OF_IDLE) + fitted(SLACK_SHARE_AT_END) * nearness(left);
        double headStart = positive(FRONT_SPREADS) * spread;
        int[] best = weights.bestNode;
        int first = 2 * side * machines;
        double middle = best[first + machines / 2] + headStart;
        for (int step = 0; step < machines; step++) {
            int machine = side == 0 ? step : machines - 1 - step;
            int row = first + step;
            double place = along(step);
            double bow = place * place - MEAN_SQUARE_OF_PLACES;
            double front = best[row] + headStart;
            double idle = idleWeight
                    * exp(idleTilt * place
                            + fitted(IDLE_BOW) * bow
                            + fitted(FRONT_POWER) * StrictMath.log(front / middle));
            double idleShare = (best[row] - best[row + machines]) / front;
            double credit = (workCredit
                                    + workTilt * place
                                    + fitted(WORK_BOW) * bow
                                    + fitted(URGENT_WORK_CREDIT) * (urgency[machine] * machines - 1))
                            * Math.sqrt(rest)
                    + fitted(IDLE_SHARE_CREDIT) * idle * idleShare;
            double charge = idle * ((1 - urgentShare) / machines + urgentShare * urgency[machine]);
            // Idle time is a front less the work done, so its weight goes to the one and comes off the other.
            weights.rows[row] = (float) charge;
            weights.rows[row + machines] = (float) (-charge - credit / machines);
            weights.gaps[row] = step == 0
                    ? 0
                    : (float)
                            (gapWeight * exp(fitted(GAP_TILT) * place + fitted(GAP_BOW) * bow) * mildUrgency[machine]);
        }
    }

    private void findUrgency(int left) {
        int[] best = weights.bestNode;
        double bound = 0;
        for (int machine = 0; machine < machines; machine++) {
            int mirror = 3 * machines - 1 - machine;
            urgency[machine] = (double) shop.loads[machine]
                    + (best[machine] - best[machines + machine])
                    + (best[mirror] - best[machines + mirror]);
            bound = Math.max(bound, urgency[machine]);
        }
        double ample = positive(SLACK_SPREADS) * spread * Math.sqrt(left + 1);
        for (int machine = 0; machine < machines; machine++) {
            mildUrgency[machine] = 1 / (1 + (bound - urgency[machine]) / ample);
            urgency[machine] = mildUrgency[machine] * mildUrgency[machine];
        }
        normalise(urgency);
        normalise(mildUrgency);
    }
}
