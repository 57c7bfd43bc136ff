package flowshop.search.dual;

import flowshop.kernel.line.Delays;
import flowshop.kernel.tree.Relaxation;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Raises the Lagrangian bounds that suit a shop, on one worker and as far as the work that it is given goes. They climb
 * in rounds of growing length, the cheapest first, and each is dropped once it has levelled off or fallen behind.
 */
public final class DualBounds {
    /** The share of the time that they may take. For a makespan the simple bounds and the exact search do more. */
    private static final double SHARE_FOR_SUM = 0.1;

    private static final double SHARE_FOR_MAKESPAN = 0.02;

    /** The work that they get where there is no search: a few milliseconds. */
    private static final long GLANCE = 4_000_000;

    /** The clock is not seen during a step, so none may take more work than this. */
    private static final long LONGEST_STEP = 30_000_000;

    private static final int FIRST_STEPS = 8;
    private static final double GROWTH = 1.6;

    /** A bound is given this many steps to show what it can do, and never more than that many. */
    private static final int TRIAL_STEPS = 50;

    private static final int MOST_STEPS = 2000;

    /** It has levelled off when a round closes less than this share of the gap. */
    private static final double LEVEL = 0.012;

    /** It has fallen behind when this many rounds like the last would not make it the best. */
    private static final int ROUNDS_TO_CATCH_UP = 3;

    private final class Climb {
        private final Supplier<Ascent> maker;
        private final long stepWork;
        private @Nullable Ascent ascent;
        private boolean finishing;
        private int steps;
        private int nextSteps;
        private long reached = Long.MIN_VALUE / 2;

        Climb(Supplier<Ascent> maker, long stepWork, int firstSteps) {
            this.maker = maker;
            this.stepWork = stepWork;
            nextSteps = firstSteps;
        }

        long roundWork() {
            return finishing && ascent != null ? ascent.finishWork() : stepsWork();
        }

        private long stepsWork() {
            return (nextSteps - steps) * stepWork + (ascent == null ? RelaxedLine.work(shop) : 0);
        }

        /** Returns whether there is another round. */
        boolean round(long workInSight) {
            long end = worker.work() + workInSight;
            Ascent own = ascent == null ? maker.get() : ascent;
            ascent = own;
            if (finishing) {
                worker.prove(Math.max(own.finish(), 0));
                return false;
            }
            for (; steps < nextSteps; steps++) {
                if (!worker.spend(stepWork)) {
                    return false;
                }
                own.step();
            }
            nextSteps = (int) Math.ceil(GROWTH * steps);
            long left = end - worker.work() - own.finishWork();
            finishing = !gains(own.bound()) || (left >= 0 && left < 2 * stepsWork());
            return true;
        }

        private boolean gains(long bound) {
            double gain = (double) bound - (double) reached;
            reached = Math.max(reached, bound);
            worker.prove(Math.max(bound, 0));
            boolean level = gain < LEVEL * ((double) worker.bestValue() - (double) worker.bound());
            boolean behind = (double) bound + ROUNDS_TO_CATCH_UP * gain < (double) worker.bound();
            return steps < TRIAL_STEPS || (nextSteps <= MOST_STEPS && !level && !behind);
        }
    }

    private final Worker worker;
    private final Shop shop;
    private final List<Climb> climbs = new ArrayList<>();
    private @Nullable RelaxedLine line;
    private long credit;

    public DualBounds(Worker worker) {
        this.worker = worker;
        shop = worker.shop;
        long room = worker.kernels.spareMemory() - (long) RelaxedLine.BYTES_PER_OPERATION * shop.times.length;
        long pairs = (long) shop.jobs * shop.jobs;
        if (!Relaxation.SCOPE.covers(shop) || room < 0 || shop.jobs < 2 || Delays.describe(shop)) {
            return;
        }
        boolean skips = shop.has(Rule.SKIPS);
        if (WeightedMachineBound.suits(shop)) {
            add(() -> new WeightedMachineBound(worker, line()), WeightedMachineBound.stepWork(shop), FIRST_STEPS);
        }
        if (neighboursMatter() && !skips && pairs * RealAssignment.BYTES_PER_PAIR <= room) {
            room -= pairs * RealAssignment.BYTES_PER_PAIR;
            add(() -> new SuccessorBound(worker), SuccessorBound.stepWork(shop), 1);
        }
        if (!skips && pairs * PositionCosts.BYTES_PER_PAIR + 100L * shop.times.length <= room) {
            // Without due dates it takes about this many steps to draw level with the simpler bounds.
            int steps = Math.max(shop.has(Rule.DUE_DATES) ? 0 : shop.jobs / 2, 3 * FIRST_STEPS);
            add(() -> new PositionBound(worker, line()), PositionCosts.work(shop), steps);
        }
    }

    private void add(Supplier<Ascent> maker, long stepWork, int firstSteps) {
        if (stepWork <= LONGEST_STEP) {
            climbs.add(new Climb(maker, stepWork, firstSteps));
        }
    }

    private boolean neighboursMatter() {
        return !shop.has(Rule.BREAKS)
                && (shop.has(Rule.SETUPS) || shop.has(Rule.BLOCKING) || shop.has(Rule.NO_WAIT))
                && (!shop.cost.isSum() || WeightedMachineBound.suits(shop));
    }

    private RelaxedLine line() {
        if (line == null) {
            line = RelaxedLine.of(shop);
            worker.spend(RelaxedLine.work(shop));
        }
        return line;
    }

    /** Takes its share of this many ticks. What is too little for a round is saved up. */
    public void takeShare(long ticks) {
        double share = shop.cost.isSum() ? SHARE_FOR_SUM : SHARE_FOR_MAKESPAN;
        advance((long) (share * (double) ticks), (long) (share * (double) Math.max(worker.left() - ticks, 0)));
    }

    /** Climbs for a moment, and stays well inside the limits of the run. */
    public void glance() {
        advance(Math.min(GLANCE, worker.left() / 8), 0);
    }

    private void advance(long work, long later) {
        credit += work;
        while (!climbs.isEmpty() && worker.running()) {
            Climb cheapest = Collections.min(climbs, Comparator.comparingLong(Climb::roundWork));
            if (cheapest.roundWork() > credit) {
                return;
            }
            long before = worker.work();
            if (!cheapest.round(credit + later)) {
                climbs.remove(cheapest);
            }
            credit -= worker.work() - before;
        }
        line = null;
    }
}
