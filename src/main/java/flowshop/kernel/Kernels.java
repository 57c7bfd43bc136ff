package flowshop.kernel;

import flowshop.kernel.beam.Beam;
import flowshop.kernel.beam.BeamSize;
import flowshop.kernel.beam.StandIn;
import flowshop.kernel.guide.Constants;
import flowshop.kernel.guide.Guide;
import flowshop.kernel.guide.Statistics;
import flowshop.kernel.line.Delays;
import flowshop.kernel.line.Fronts;
import flowshop.kernel.line.Recurrence;
import flowshop.kernel.line.VectorDelays;
import flowshop.kernel.moves.Batches;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.EvaluatedInsertion;
import flowshop.kernel.moves.LimitedEvaluator;
import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.kernel.moves.ScalarInsertion;
import flowshop.kernel.moves.ScalarMoveEvaluator;
import flowshop.kernel.moves.TailRows;
import flowshop.kernel.stages.DispatchEvaluator;
import flowshop.kernel.stages.PlanTimer;
import flowshop.kernel.stages.VectorDispatchEvaluator;
import flowshop.kernel.tree.EndBounds;
import flowshop.kernel.tree.ForwardTree;
import flowshop.kernel.tree.LimitedTree;
import flowshop.kernel.tree.ScalarEndBounds;
import flowshop.kernel.tree.Tree;
import flowshop.kernel.tree.TwoEndedTree;
import flowshop.model.shop.Limit;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Picks the fastest kernels whose {@link Scope} covers a shop. Searches ask here, and so never time a rule themselves.
 * Whichever lanes are used, the answers and the {@link Work} counted are the same. Each call makes a kernel for one thread.
 */
public final class Kernels {
    /** How many bits a lane has. */
    public enum Width {
        SCALAR,
        NARROW,
        WIDE
    }

    private static final long DOMINANCE_BYTES = 256 << 20;

    public final Batches batches;
    public final Work work;

    private final Shop shop;
    private final Width width;
    private final long memory;
    private @Nullable Statistics statistics;
    private @Nullable StandIn standIn;

    /** Kernels of the fastest width, for a thread that may hold this many bytes. */
    public Kernels(Shop shop, long memory) {
        this(
                shop,
                memory,
                fits(shop, Width.NARROW) ? Width.NARROW : fits(shop, Width.WIDE) ? Width.WIDE : Width.SCALAR);
    }

    /** Kernels of a width that {@link #fits}. */
    public Kernels(Shop shop, long memory, Width width) {
        this.shop = shop;
        this.memory = memory;
        this.width = width;
        batches = Batches.of(shop);
        work = new Work(shop, batches);
    }

    /** Whether lanes of this width exist here, and hold every completion. */
    public static boolean fits(Shop shop, Width width) {
        return switch (width) {
            case SCALAR -> true;
            case NARROW -> Vectors.AVAILABLE && shop.longest <= Short.MAX_VALUE;
            case WIDE -> Vectors.AVAILABLE;
        };
    }

    /** The least memory with which a thread can search: its stack, some tables of times and some lists of jobs. */
    public static long leastMemory(Shop shop) {
        long plans = shop.stages == null ? 0 : 64L * shop.stages.jobs * (shop.stages.machines + shop.stages.stages);
        return (1 << 18) + plans + (shop.has(Rule.SETUPS) ? 32L : 12L) * shop.times.length + 100L * shop.jobs;
    }

    /** Gives the value of an order of all jobs, or with stages of a flat plan too. One thread uses it. */
    public static ToLongFunction<int[]> valuation(Shop shop) {
        if (shop.stages != null) {
            DispatchEvaluator orders = new DispatchEvaluator(shop);
            PlanTimer timer = new PlanTimer(shop);
            Plan plan = new Plan(shop.stages);
            return jobs -> jobs.length == shop.jobs ? orders.load(jobs, jobs.length) : timer.value(plan.load(jobs));
        }
        Recurrence recurrence = new Recurrence(shop.withLimits(List.of()));
        List<ToLongFunction<int[]>> others =
                shop.limits.stream().map(limit -> valuation(limit.shop())).toList();
        return order -> {
            long excess = 0;
            for (int index = 0; index < others.size(); index++) {
                excess += shop.limits.get(index).excess(others.get(index).applyAsLong(order));
            }
            return Limit.value(recurrence.value(order, shop.jobs), excess);
        };
    }

    /** The kernels of another shop, in lanes unless these are scalar. */
    @SuppressWarnings("ReferenceEquality") // Shops have no other equality.
    public Kernels on(Shop other) {
        return other == shop
                ? this
                : width == Width.SCALAR ? new Kernels(other, memory, width) : new Kernels(other, memory);
    }

    public MoveEvaluator evaluator() {
        if (shop.stages != null) {
            return Vectors.AVAILABLE && width != Width.SCALAR && work.dispatchesInLanes
                    ? new VectorDispatchEvaluator(shop)
                    : new DispatchEvaluator(shop);
        } else if (shop.has(Rule.LIMITS)) {
            return new LimitedEvaluator(shop, other -> on(other).evaluator());
        }
        Fronts fronts = new Fronts(shop);
        if (!Vectors.AVAILABLE || width == Width.SCALAR || !Vectors.EVALUATOR_SCOPE.covers(shop)) {
            return new ScalarMoveEvaluator(shop, fronts);
        }
        return width == Width.NARROW
                ? new flowshop.kernel.narrow.VectorMoveEvaluator(shop, fronts)
                : new flowshop.kernel.wide.VectorMoveEvaluator(shop, fronts);
    }

    public BestInsertion insertion() {
        if (!ScalarInsertion.SCOPE.covers(shop)) {
            return new EvaluatedInsertion(evaluator(), batches);
        }
        if (!Vectors.AVAILABLE || width == Width.SCALAR || vectorInsertionBytes() == 0) {
            return new ScalarInsertion(shop);
        }
        return width == Width.NARROW
                ? new flowshop.kernel.narrow.VectorInsertion(shop, batches, keepsGroups())
                : new flowshop.kernel.wide.VectorInsertion(shop, batches, keepsGroups());
    }

    /** What a vector insertion would hold; 0 where it does not apply, or a thread has no room for one. */
    private long vectorInsertionBytes() {
        long bytes =
                new TailRows(shop).bytes() + setupBytes(keepsGroups() ? shop.jobs + Moves.CAPACITY : Moves.CAPACITY);
        return Vectors.INSERTION_SCOPE.covers(shop) && bytes <= memory / 3 ? bytes : 0;
    }

    private boolean keepsGroups() {
        return batches.grouped() && setupBytes(shop.jobs + Moves.CAPACITY) <= memory / 4;
    }

    /** The setups to and from this many jobs, laid out in lanes. */
    private long setupBytes(int jobs) {
        long cells = shop.has(Rule.SETUPS) ? 2L * (shop.setups.families + 1) * shop.machines * jobs : 0;
        return cells * (shop.longest > Short.MAX_VALUE ? Integer.BYTES : Short.BYTES);
    }

    /** The longest candidate list that fits half of a beam's memory. */
    public int beamSlots() {
        return BeamSize.slotsFor(shop, Math.max(beamMemory() / 2, 0));
    }

    /** The most nodes that a beam with this many slots can have; 0 if none fits the memory. */
    public int beamCapacity(int slots) {
        return BeamSize.capacityFor(shop, slots, beamMemory());
    }

    /** The bytes that a thread may give to the tables of its bounds. */
    public long spareMemory() {
        return beamMemory() / 3;
    }

    /** Beside its beam a thread may hold two insertion kernels; a third of the rest is for the other searches. */
    private long beamMemory() {
        return (memory - leastMemory(shop) - 2 * vectorInsertionBytes()) * 2 / 3;
    }

    /** The shop that beams run on. The methods about beams are for {@link #on} that one. */
    public synchronized StandIn standIn() {
        if (standIn == null) {
            standIn = StandIn.of(shop);
        }
        return standIn;
    }

    public Guide guide() {
        return Guide.of(shop, statistics(), Constants.of(shop));
    }

    public synchronized Statistics statistics() {
        if (statistics == null) {
            statistics = new Statistics(shop);
        }
        return statistics;
    }

    public Beam beam(Guide guide, int capacity, int slots) {
        return new Beam(shop, guide, capacity, slots, width != Width.SCALAR);
    }

    public Delays delays() {
        return Vectors.AVAILABLE && width != Width.SCALAR ? new VectorDelays(shop) : new Delays(shop);
    }

    public Tree tree() {
        if (shop.has(Rule.LIMITS)) {
            return new LimitedTree(shop);
        }
        long bytes = Math.min(memory / 4, DOMINANCE_BYTES);
        return TwoEndedTree.SCOPE.covers(shop)
                ? new TwoEndedTree(shop, endBounds(), bytes)
                : new ForwardTree(shop, bytes);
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
