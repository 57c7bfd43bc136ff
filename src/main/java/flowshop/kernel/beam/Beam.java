package flowshop.kernel.beam;

import static flowshop.kernel.beam.SlotTable.GROUP;

import flowshop.kernel.Vectors;
import flowshop.kernel.guide.Guide;
import flowshop.kernel.guide.Weights;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.function.LongPredicate;

/**
 * The most promising partial orders of one length, which {@link #step} makes one job longer. For a sum they grow
 * forward, and for makespan at both ends (bidirectional branching). One thread uses it.
 */
public final class Beam {
    public static final Scope SCOPE = Scope.LINEAR;

    /** The back pointers have room for this many full depths, which is enough for most branches to have died out. */
    private static final int REMEMBERED_DEPTHS = 24;

    /** Nodes are expanded in blocks of this many neighbours. */
    private static final int BLOCK = 8;

    /** A prime larger than any number of blocks, so that stepping by it visits each block once, well mixed. */
    private static final long STRIDE = 1_000_000_007;

    /** However few nodes have been expanded, this many more children are kept than they can be expected to give. */
    private static final int SPARE_CHILDREN = 24;

    /** A long list of candidates is weighed anew only every few depths: one more for each this many slots. */
    private static final int SLOTS_PER_DEPTH = 256;

    private final Shop shop;
    private final int capacity;
    private final Guide guide;
    private final Weights weights;
    private final Candidates candidates;
    private final ChildScorer scorer;
    private final Children children;
    private final BackPointers backPointers;

    /** Per depth, the side that grew. */
    private final int[] sides;

    private Layer nodes;
    private Layer spare;
    private int depth;
    private int atBack;

    /** The depth at which the candidates were last weighed. */
    private int weighedDepth;

    private int bestNode;
    private boolean exhaustive;

    /** Only children that score under this are collected. */
    private float threshold;

    /** A beam with room for this many nodes, and for this many jobs in its candidate list. */
    public Beam(Shop shop, Guide guide, int capacity, int slots, boolean vectors) {
        SCOPE.require(shop);
        this.shop = shop;
        this.guide = guide;
        this.capacity = capacity;
        weights = guide.weights;
        candidates = new Candidates(shop, slots);
        scorer = Vectors.AVAILABLE && vectors
                ? new VectorChildScorer(shop, weights, candidates)
                : new ScalarChildScorer(shop, weights, candidates);
        children = new Children(slots, 2 * capacity + 2 * GROUP);
        backPointers = new BackPointers(REMEMBERED_DEPTHS * capacity + 2 * shop.jobs);
        nodes = new Layer(shop, capacity, slots);
        spare = new Layer(shop, capacity, slots);
        sides = new int[shop.jobs];
    }

    public int capacity() {
        return capacity;
    }

    public int slots() {
        return candidates.capacity;
    }

    /** Goes back to the empty order. The guide must have begun its pass. */
    public void reset() {
        nodes.reset();
        backPointers.reset();
        candidates.reset(guide.queue(), candidates.capacity);
        depth = 0;
        atBack = 0;
        weighedDepth = shop.jobs;
        bestNode = 0;
        exhaustive = candidates.holdsAllLeft();
    }

    /** Whether no order under the cutoff has been lost since the reset. */
    public boolean exhaustive() {
        return exhaustive;
    }

    /**
     * Replaces the nodes by their best children.
     *
     * @param cutoff children may be dropped if they cannot lead to a value under this
     * @param budget is told the work done, and returns false to give up
     * @return false if no child is left
     */
    public boolean step(int width, long cutoff, LongPredicate budget) {
        int depthsAfter = shop.jobs - depth - 1;
        int wanted = Math.min(width, capacity);
        int kept = Math.min(wanted, backPointers.makeRoom(wanted + depthsAfter) - depthsAfter);
        nodes.describe(bestNode, weights.bestNode);
        guide.weigh(depth, atBack);
        if (!guide.weighsJobsSteadily()
                || depth - weighedDepth > candidates.count / SLOTS_PER_DEPTH
                || depth < weighedDepth) {
            weighedDepth = depth;
            weighSlots(0, candidates.count);
        }
        sides[depth] = weights.side;
        scorer.beginDepth(nodes, bestNode, cutoff);
        if (!budget.test((long) BeamSize.depthWork(shop, candidates.count)) || !collectChildren(kept, budget)) {
            exhaustive = false;
            return false;
        }
        if (children.size == 0) {
            return false;
        }
        if (children.size > kept) {
            exhaustive = false;
            children.keepBest(kept);
        }
        if (!exhaustive && guide.mergesTwins()) {
            children.mergeTwins(this::twinKey);
        }
        descend(kept);
        return true;
    }

    /** Places a given job at the front (side 0) or the back. The beam must have one node, and a slot for every job. */
    public void follow(int job, int side) {
        int slot = 0;
        while (candidates.jobs[slot] != job) {
            slot++;
        }
        weights.side = side;
        sides[depth] = side;
        scorer.turn();
        children.only(slot);
        exhaustive = false;
        descend(capacity);
    }

    private void descend(int width) {
        bestNode = children.best();
        backPointers.add(children, candidates.jobs);
        Layer parents = nodes;
        nodes = spare;
        spare = parents;
        nodes.grow(parents, children, candidates, weights, scorer);
        freeSlots(width);
        atBack += sides[depth++];
    }

    /** The best order, once all jobs are placed. */
    public int[] best() {
        int best = 0;
        long least = nodes.value(0);
        for (int node = 1; node < nodes.size; node++) {
            long value = nodes.value(node);
            best = value < least ? node : best;
            least = Math.min(least, value);
        }
        int[] path = backPointers.path(best, depth);
        int[] order = new int[depth];
        for (int placed = 0, first = 0, last = depth - 1; placed < depth; placed++) {
            order[sides[placed] == 0 ? first++ : last--] = path[placed];
        }
        return order;
    }

    private void weighSlots(int first, int end) {
        guide.weighJobs(Math.min(weighedDepth, depth), candidates.jobs, first, end);
        for (int slot = first; slot < end; slot++) {
            scorer.scoreJob(slot);
        }
    }

    /** Twins have placed the same jobs, and have the same last job at each side. */
    private long twinKey(int child) {
        int parent = children.parent(child);
        int job = candidates.jobs[children.slot(child)];
        return nodes.setAfter(parent, job) ^ nodes.endsAfter(parent, job, weights.side) * 0x94d049bb133111ebL;
    }

    /**
     * Expands all nodes. After a share f of them, about the best f of the width can be expected to stay; keeping the
     * best sqrt(f) is safe enough, and soon gives a threshold that few children pass.
     */
    private boolean collectChildren(int width, LongPredicate budget) {
        int blocks = Math.ceilDiv(nodes.size, BLOCK);
        double nodeWork = BeamSize.nodeWork(shop, candidates.count);
        children.size = 0;
        threshold = Float.POSITIVE_INFINITY;
        for (int done = 1; done <= blocks; done++) {
            int first = (int) (done * STRIDE % blocks) * BLOCK;
            int end = Math.min(first + BLOCK, nodes.size);
            int keep = Math.min(SPARE_CHILDREN + (int) (width * Math.sqrt((double) done / blocks)), width);
            for (int node = first; node < end; node++) {
                expand(node, keep, width);
            }
            if (!budget.test((long) (nodeWork * (end - first)))) {
                return false;
            }
        }
        return true;
    }

    private void expand(int node, int keep, int width) {
        scorer.score(nodes, node, bestNode, threshold);
        for (int group = 0; group * GROUP < candidates.count; group++) {
            if (scorer.passing[group] != 0) {
                children.add(node, group * GROUP, scorer.passing[group], scorer.scores, threshold);
                if (children.size > 2 * keep + GROUP && (!exhaustive || children.size > width)) {
                    threshold = Math.min(threshold, children.keepBest(keep));
                    exhaustive = false;
                }
            }
        }
    }

    /** Gives the slots that every node has placed to waiting jobs, or closes up the list if that pays. */
    private void freeSlots(int width) {
        if (candidates.holdsAllLeft() && !BeamSize.closingUpPays(shop, width)) {
            return;
        }
        for (int word = Candidates.words(candidates.count) - 1; word >= 0; word--) {
            for (int placed = nodes.placedByAll(word); placed != 0; placed ^= Integer.highestOneBit(placed)) {
                int slot = (word + 1) * Integer.SIZE - 1 - Integer.numberOfLeadingZeros(placed);
                if (candidates.holdsAllLeft()) {
                    candidates.retire(slot);
                    nodes.moveBit(candidates.count, slot);
                } else {
                    candidates.refill(slot);
                    nodes.moveBit(slot, slot);
                }
                weighSlots(slot, slot + 1);
            }
        }
    }
}
