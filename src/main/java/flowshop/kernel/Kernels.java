package flowshop.kernel;

import flowshop.kernel.beam.Beam;
import flowshop.kernel.beam.Sizing;
import flowshop.kernel.tree.EndBounds;
import flowshop.kernel.tree.ForwardTree;
import flowshop.kernel.tree.ScalarEndBounds;
import flowshop.kernel.tree.Tree;
import flowshop.kernel.tree.TwoEndedTree;
import flowshop.model.Shop;
import java.util.Arrays;

/**
 * Picks the fastest kernels that honour a shop's objective and rules. Searches ask here, and so never look at a rule.
 * Whichever lanes are used, the answers and the work counted are the same. Each call makes a kernel for one thread.
 */
public final class Kernels {
    /** How many bits a lane has. */
    public enum Width {
        SCALAR,
        NARROW,
        WIDE
    }

    /** A batch of reinsertions covers at most about this many operations, so that the clock is seen in between. */
    private static final int BATCH_OPERATIONS = 2_000_000;

    private static final long VISITED_BYTES = 8 << 20;

    private final Shop shop;
    private final Width width;
    private final long memory;

    /** Kernels of the fastest width, for a thread that may hold this many bytes. */
    public Kernels(Shop shop, long memory) {
        this(shop, memory, narrowest(shop));
    }

    /** Kernels of a width that {@link #fits}. */
    public Kernels(Shop shop, long memory, Width width) {
        this.shop = shop;
        this.memory = memory;
        this.width = width;
    }

    private static Width narrowest(Shop shop) {
        return fits(shop, Width.NARROW) ? Width.NARROW : fits(shop, Width.WIDE) ? Width.WIDE : Width.SCALAR;
    }

    /** Whether lanes of this width exist here, and hold every completion and every job's charge. */
    public static boolean fits(Shop shop, Width width) {
        long heaviest = Math.max(Arrays.stream(shop.weight).max().orElse(1), 1);
        long largest = heaviest * Math.max(shop.longest, 1);
        // Once a job has skipped a machine, setups depend on more than the job before, which lanes do not keep.
        boolean uneven =
                shop.skips || Arrays.stream(shop.setups.initial).anyMatch(family -> family != shop.setups.initial[0]);
        boolean inLanes = Vectors.AVAILABLE && !(uneven && shop.setups.any());
        return switch (width) {
            case SCALAR -> true;
            case NARROW -> inLanes && largest <= Short.MAX_VALUE;
            case WIDE -> inLanes && largest <= Integer.MAX_VALUE;
        };
    }

    /** The least memory with which a thread can search: its stack, three tables of times and some lists of jobs. */
    public static long leastMemory(Shop shop) {
        return (1 << 18) + (shop.setups.any() ? 20L : 12L) * shop.times.length + 100L * shop.jobs;
    }

    public Pricer pricer() {
        Fronts fronts = new Fronts(shop);
        if (!Vectors.AVAILABLE || width == Width.SCALAR) {
            return new ScalarPricer(shop, fronts);
        }
        return width == Width.NARROW
                ? new flowshop.kernel.narrow.VectorPricer(shop, fronts)
                : new flowshop.kernel.wide.VectorPricer(shop, fronts);
    }

    /**
     * The work of pricing a full batch of moves on this many jobs, in the units of the budget. Like all such figures,
     * it is a fit to the nanoseconds that the fastest lanes take: so much per call, per job and per operation.
     */
    public long priceWork(int length) {
        return 300 + (long) length * (shop.plain ? 20 + 3L * shop.machines : 60 + 10L * shop.machines);
    }

    public Reinserter reinserter() {
        if (shop.sums) {
            return new PricingReinserter(pricer());
        }
        int batch = shop.plain ? Math.clamp(BATCH_OPERATIONS / shop.times.length, 1, Moves.CAPACITY) : 1;
        if (!Vectors.AVAILABLE || width == Width.SCALAR || vectorTailBytes() == 0) {
            return new ScalarReinserter(shop, batch);
        }
        return width == Width.NARROW
                ? new flowshop.kernel.narrow.VectorReinserter(shop, batch)
                : new flowshop.kernel.wide.VectorReinserter(shop, batch);
    }

    /** What the vector reinserter would hold; 0 where it does not apply, or a thread has no room for two. */
    private long vectorTailBytes() {
        long bytes = new TailRows(shop).bytes();
        return shop.plain && !shop.sums && bytes <= memory / 4 ? bytes : 0;
    }

    /** The work of finding places for a full batch of jobs among this many. */
    public long reinsertWork(int length) {
        if (shop.sums) {
            return priceWork(length) * Math.ceilDiv(Math.min(length, 2 * PricingReinserter.REACH), Moves.CAPACITY);
        }
        return 300 + (long) length * (10 + (shop.plain ? 4L : 10L) * shop.machines);
    }

    /** The most nodes that a beam can have; 0 if no beam honours the rules, or none fits the memory. */
    public int beamCapacity() {
        // Beside its beam a thread may hold two reinserters; a third of the rest is for the exact search and the swarm.
        long rest = memory - leastMemory(shop) - 2 * vectorTailBytes();
        return shop.plain ? Sizing.capacityFor(shop, rest * 2 / 3) : 0;
    }

    public Beam beam(int capacity) {
        return new Beam(shop, capacity, width != Width.SCALAR);
    }

    public Tree tree() {
        long bytes = Math.min(memory / 4, VISITED_BYTES);
        return shop.plain && !shop.sums ? new TwoEndedTree(shop, endBounds(), bytes) : new ForwardTree(shop, bytes);
    }

    public EndBounds endBounds() {
        if (!Vectors.AVAILABLE || width == Width.SCALAR) {
            return new ScalarEndBounds(shop);
        }
        return width == Width.NARROW
                ? new flowshop.kernel.narrow.VectorEndBounds(shop)
                : new flowshop.kernel.wide.VectorEndBounds(shop);
    }
}
