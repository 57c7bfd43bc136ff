package flowshop.search.bound;

import flowshop.search.run.Worker;

/**
 * Branch and bound on one part of the tree. It repeats a {@link Walk} under a rising threshold (iterative
 * deepening), so that each pass proves a better bound. The work of a pass grows about exponentially with its threshold,
 * and the last two passes tell how fast.
 */
final class BranchAndBound {
    /** Each pass is meant to take this many times as long as the last. */
    private static final double GROWTH = 3;

    /** If the whole proof looks no more than this many times as long, it comes next. */
    private static final double LAST_LEAP = 10;

    private static final double LEAST_GROWTH = 1.2;

    /** Shorter passes than this say nothing of how long a proof takes. */
    private static final long TELLING_WORK = 50_000;

    /** The growth slows as the threshold rises, so a proof may be this many times as near as it looks. */
    private static final double OVERESTIMATE = 5;

    /** The first rise is the gap over this. */
    private static final int FIRST_RISES = 64;

    private final Worker worker;
    private final Walk walk;

    /** This part of the tree has no order under this. */
    private long proved;

    private double rise;

    /** By how much the logarithm of the work grows with each step of the threshold; infinite until that is known. */
    private double slope = Double.POSITIVE_INFINITY;

    // The ticks and the work of the last whole pass, and of the one under way.
    private long lastTicks;
    private long lastWork;
    private long ticks;
    private long work;

    BranchAndBound(Worker worker, Walk walk) {
        this.worker = worker;
        this.walk = walk;
        proved = Math.min(walk.begin(Long.MAX_VALUE), worker.cutoff());
        rise = (double) (worker.cutoff() - proved) / FIRST_RISES;
        if (!walk.isShort()) {
            beginPass();
        }
    }

    long proved() {
        return proved;
    }

    /** See {@link SharedTree#advance}. */
    void advance(long until, long latest, long later) {
        while (proved < worker.cutoff()) {
            long ticksBefore = worker.now();
            long workBefore = worker.work();
            boolean through = walk.advance(nearProof() ? latest : until);
            ticks += worker.now() - ticksBefore;
            work += worker.work() - workBefore;
            if (!through) {
                return;
            }
            endPass(until + later - worker.now(), latest > until);
            beginPass();
        }
    }

    private void endPass(long ticksLeft, boolean mayOverrun) {
        double risen = (double) (walk.cutoff() - proved);
        proved = Math.max(proved, walk.cutoff());
        double grown = (double) work / (double) (lastWork + 1);
        if (lastWork >= TELLING_WORK && risen > 0) {
            slope = StrictMath.log(Math.max(grown, LEAST_GROWTH)) / risen;
        }
        lastTicks = ticks;
        lastWork = work;
        ticks = 0;
        work = 0;
        // A pass that is cut off proves nothing, so the last one is made to fit.
        double room = 0.8 * (double) (mayOverrun && nearProof() ? worker.left() : ticksLeft) / (double) (lastTicks + 1);
        double growth = room < GROWTH * (GROWTH + 1) ? Math.max(room, LEAST_GROWTH) : GROWTH;
        rise = Math.max(risen, 1) * Math.min(StrictMath.log(growth) / StrictMath.log(Math.max(grown, LEAST_GROWTH)), 2);
        if (growthToProof() < Math.min(LAST_LEAP, room)) {
            rise = (double) (worker.cutoff() - proved);
        }
    }

    private void beginPass() {
        walk.begin(proved + Math.max((long) rise, worker.shop.cost.grain()));
    }

    private double growthToProof() {
        return StrictMath.exp(slope * (double) (worker.cutoff() - proved));
    }

    /** Whether its part may be through before the run ends, if it gets the time. */
    private boolean nearProof() {
        return (double) (lastTicks + 1) * growthToProof() < OVERESTIMATE * (double) worker.left();
    }
}
