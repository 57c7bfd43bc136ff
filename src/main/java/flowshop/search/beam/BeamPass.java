package flowshop.search.beam;

import flowshop.kernel.Tune;
import flowshop.kernel.beam.Beam;
import flowshop.kernel.beam.Layer;
import flowshop.model.Shop;
import flowshop.search.run.Worker;
import org.jspecify.annotations.Nullable;

/**
 * One beam search from the empty order to a whole one, as wide as its time and the memory allow. The width is worked
 * out again at each depth, so the pass ends on time on any machine. It runs on one worker.
 */
public final class BeamPass {
    /** Room for the pass to turn out faster than planned. */
    private static final double SPARE_CAPACITY = 1.25;

    private final Worker worker;
    private final Shop shop;
    private final int mostCapacity;

    /** Per depth, its width relative to the widest. */
    private final double[] profile;

    /** Per depth, the work from there to the end at a widest width of 1. */
    private final double[] workFrom;

    private @Nullable Beam beam;
    private double ticksPerWork = 1;
    private boolean cramped;

    public BeamPass(Worker worker) {
        this.worker = worker;
        shop = worker.shop;
        mostCapacity = worker.kernels.beamCapacity();
        profile = new double[shop.jobs];
        workFrom = new double[shop.jobs + 1];
        for (int depth = shop.jobs - 1; depth >= 0; depth--) {
            double late = depth / (Tune.get("tap", 1.5) * shop.machines);
            double floor = shop.sums ? 1 : Tune.get("floor", 1);
            profile[depth] = floor + (1 - floor) / (1 + late * late);
            workFrom[depth] = workFrom[depth + 1] + profile[depth] * Beam.nodeWork(shop, Math.min(shop.jobs - depth, Tune.get("K", 1e9)));
        }
    }

    /** About how many ticks a pass of this width takes. */
    public long ticks(double width) {
        return (long) (width * workFrom[0] * ticksPerWork);
    }

    /** Whether the last pass was as wide as the memory allows. */
    public boolean cramped() {
        return cramped;
    }

    /**
     * Runs a pass of about this many ticks, and offers its order.
     *
     * @param cutoff only orders under this value are of interest
     * @return the order, or null if none was left or the run ended
     */
    public int @Nullable [] run(long ticks, double boldness, long cutoff) {
        long started = worker.now();
        long workBefore = worker.work();
        // The last pass's speed counts as if it had been measured over a twentieth of this one.
        double priorTicks = ticks / 20.0 + 1;
        double priorWork = priorTicks / ticksPerWork;
        Beam sized = sizedBeam(Math.max(ticks / (workFrom[0] * ticksPerWork), Layer.BLOCK));
        sized.reset();
        for (int depth = 0; depth < shop.jobs; depth++) {
            double work = (started + ticks - worker.now()) / ticksPerWork;
            double width = profile[depth] * work / workFrom[depth];
            int choices = work / workFrom[depth] < Layer.BLOCK ? affordableChoices(depth, work) : (int) Tune.get("K", 1e9);
            if (!sized.step((int) Math.max(width, Layer.BLOCK), choices, cutoff, boldness, worker::spend)) {
                if (sized.exhaustive()) {
                    worker.prove(cutoff);
                }
                return null;
            }
            ticksPerWork = (worker.now() - started + priorTicks) / (worker.work() - workBefore + priorWork);
        }
        int[] order = sized.best();
        long value = worker.evaluate(order);
        if (sized.exhaustive()) {
            worker.prove(Math.min(value, cutoff));
        }
        return order;
    }

    private Beam sizedBeam(double width) {
        cramped = width >= mostCapacity;
        if (beam == null || beam.capacity() < Math.min(width, mostCapacity)) {
            beam = null; // The old arrays may be collected while the new ones are made.
            beam = worker.kernels.beam((int) Math.min(SPARE_CAPACITY * width, mostCapacity));
        }
        return beam;
    }

    /** A narrower beam than one block is no faster, so a pass in a hurry tries fewer jobs at each depth instead. */
    private int affordableChoices(int depth, double work) {
        double perNode = work / ((shop.jobs - depth) * (double) Layer.BLOCK);
        double fixed = Beam.nodeWork(shop, 0);
        return (int) Math.max((perNode - 2 * fixed) / (Beam.nodeWork(shop, 1) - fixed), Layer.BLOCK / 2.0);
    }
}
