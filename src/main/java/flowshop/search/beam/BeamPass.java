package flowshop.search.beam;

import flowshop.kernel.Kernels;
import flowshop.kernel.beam.Beam;
import flowshop.kernel.beam.BeamSize;
import flowshop.kernel.beam.StandIn;
import flowshop.kernel.guide.Guide;
import flowshop.kernel.guide.Statistics;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One beam search from the empty order to a whole one, as wide as its time and the memory allow. The width is worked
 * out again at each depth, so the pass ends on time on any machine. It runs on one worker, and on
 * the {@link StandIn} for its shop.
 */
public final class BeamPass {
    /** Room for the pass to turn out faster than planned. */
    private static final double SPARE_CAPACITY = 1.25;

    /** A pass that is cut off gives nothing, so it never plans on more than this share of what is left of the run. */
    private static final double UTMOST_SHARE = 0.8;

    /** A pass that tries fewer jobs than this at each depth does worse than NEH. */
    private static final int LEAST_SLOTS = 32;

    /** A longer candidate list gains less than a wider beam, unless few jobs suit the place. */
    private static final int AMPLE_SLOTS = 1024;

    /** The narrowest pass is planned to fit this many times into the run, or twice as often with a longer list. */
    private static final int LEAST_PASSES = 4;

    private final Worker worker;
    private final StandIn standIn;
    private final Kernels kernels;
    private final Shop shop;
    private final Guide guide;
    private final int slots;
    private final int mostCapacity;

    /** Per depth, its width relative to the others. */
    private final double[] shares;

    /** Per depth, the work from there to the end: that of the nodes at a width of the shares, and the rest. */
    private final double[] nodeWorkFrom;

    private final double[] depthWorkFrom;
    private final double narrowestWork;
    private @Nullable Beam beam;
    private double ticksPerWork = 1;
    private int[] order = {};

    public BeamPass(Worker worker, Guide guide) {
        this.worker = worker;
        this.guide = guide;
        standIn = worker.kernels.standIn();
        shop = standIn.shop();
        kernels = worker.kernels.on(shop);
        slots = affordableSlots();
        mostCapacity = Math.max(kernels.beamCapacity(slots), 1);
        shares = new double[shop.jobs];
        nodeWorkFrom = new double[shop.jobs + 1];
        depthWorkFrom = new double[shop.jobs + 1];
        narrowestWork = narrowestWork(shop, slots);
    }

    /** Shares the work out among the depths of a pass that keeps this many jobs at each end. */
    private void plan(int front, int back) {
        for (int depth = shop.jobs - 1; depth >= front + back; depth--) {
            int open = Math.min(shop.jobs - depth, slots);
            // The end that has fewer jobs catches up first, and is then as young as it would be in a whole pass.
            int age = Math.min(depth, 2 * (depth - Math.max(front, back)));
            shares[depth] = guide.widthShare(age, shop.jobs - depth - 1);
            nodeWorkFrom[depth] = nodeWorkFrom[depth + 1] + shares[depth] * BeamSize.nodeWork(shop, open);
            depthWorkFrom[depth] = depthWorkFrom[depth + 1] + BeamSize.depthWork(shop, open);
        }
    }

    /** Whether a useful pass fits the memory, and half of what is left of the run. */
    static boolean affordable(Worker worker) {
        Shop shop = worker.kernels.standIn().shop();
        int slots = Math.min(shop.jobs, LEAST_SLOTS);
        return worker.kernels.on(shop).beamCapacity(slots) > 0
                && 2 * narrowestWork(shop, slots) < (double) worker.left();
    }

    private static double narrowestWork(Shop shop, int slots) {
        double open = slots * (1 - slots / (2.0 * shop.jobs));
        return Guide.passWork(shop) + shop.jobs * (BeamSize.nodeWork(shop, open) + BeamSize.depthWork(shop, open));
    }

    /** As many as are of use and fit the memory, but fewer if the narrowest pass would take too much of the run. */
    private int affordableSlots() {
        Statistics statistics = kernels.statistics();
        // A sum with families does far worse with the whole list, so it keeps the short one.
        boolean fewSuit = shop.cost.isSum() ? !statistics.comesInFamilies() : statistics.neighboursMatter();
        int count = Math.min(kernels.beamSlots(), fewSuit ? shop.jobs : AMPLE_SLOTS);
        while (count > LEAST_SLOTS
                && LEAST_PASSES * (count > AMPLE_SLOTS ? 2 : 1) * narrowestWork(shop, count) > (double) worker.left()) {
            count /= 2;
        }
        return Math.min(Math.max(count, LEAST_SLOTS), shop.jobs);
    }

    /** About how many ticks a pass of width 1 takes. */
    long narrowest() {
        return (long) (narrowestWork * ticksPerWork);
    }

    /**
     * Runs a pass of about this many ticks, and offers its order.
     *
     * @param wanted only orders under this value are of interest
     * @return its value, or {@link Long#MAX_VALUE} if no order was left or the run ended
     */
    public long run(long ticks, double greediness, long wanted) {
        guide.useWindows(false);
        guide.beginPass(worker.best(), greediness);
        return complete(worker.best(), 0, 0, ticks, wanted);
    }

    /** Whether every job has a slot, as {@link #rebuild} needs. */
    boolean rebuilds() {
        return slots == shop.jobs;
    }

    /** As {@link #run} for a makespan, but on a window of an order, given the greediness of whole passes. */
    public long rebuild(int[] from, Window window, long ticks, double logGreediness) {
        guide.useWindows(true);
        guide.beginPass(from, StrictMath.exp(logGreediness + window.boldness()));
        return complete(from, window.front(), window.back(), ticks, Long.MAX_VALUE);
    }

    /** The order of the last pass that gave one. The caller may keep it. */
    int[] order() {
        return order;
    }

    private long complete(int[] from, int front, int back, long ticks, long wanted) {
        boolean proves = Beam.SCOPE.covers(worker.shop);
        long cutoff = proves ? wanted : Long.MAX_VALUE;
        long started = worker.now();
        long workBefore = worker.work();
        // The last pass's speed counts as if it had been measured over a twentieth of this one.
        double priorTicks = ticks / 20.0 + 1;
        double priorWork = priorTicks / ticksPerWork;
        int kept = front + back;
        plan(front, back);
        double widest = Arrays.stream(shares, kept, shop.jobs).max().orElseThrow();
        Beam sized = sizedBeam(widest * ticks / (nodeWorkFrom[kept] * ticksPerWork) + 1);
        sized.reset();
        for (int depth = 0; depth < kept; depth++) {
            sized.follow(from[depth < front ? depth : shop.jobs - 1 - (depth - front)], depth < front ? 0 : 1);
        }
        worker.spend(Guide.passWork(shop) + (long) (kept * BeamSize.nodeWork(shop, 0)));
        for (int depth = kept; depth < shop.jobs; depth++) {
            double ticksLeft =
                    Math.min((double) (started + ticks - worker.now()), UTMOST_SHARE * (double) worker.left());
            double width = shares[depth] * (ticksLeft / ticksPerWork - depthWorkFrom[depth]) / nodeWorkFrom[depth];
            if (!sized.step((int) Math.max(width, 1), cutoff, worker::spend)) {
                if (proves && sized.exhaustive()) {
                    worker.prove(cutoff);
                }
                return Long.MAX_VALUE;
            }
            ticksPerWork = (worker.now() - started + priorTicks) / (worker.work() - workBefore + priorWork);
        }
        order = standIn.forward(sized.best());
        long value = worker.evaluate(order);
        if (proves && sized.exhaustive()) {
            worker.prove(Math.min(value, cutoff));
        }
        return value;
    }

    private Beam sizedBeam(double width) {
        if (beam == null || beam.capacity() < Math.min(width, mostCapacity)) {
            beam = null; // The old arrays may be collected while the new ones are made.
            beam = kernels.beam(guide, (int) Math.min(SPARE_CAPACITY * width, mostCapacity), slots);
        }
        return beam;
    }
}
