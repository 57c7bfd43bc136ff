package flowshop.kernel.beam;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.guide.Weights;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.util.Arrays;

/**
 * Scores all children of a node by the guide's {@link Weights}, without building them. What depends on the node alone
 * is worked out here; what depends on the job, by a subclass. The vector and the scalar twin agree to the last bit.
 */
abstract sealed class ChildScorer permits ScalarChildScorer, VectorChildScorer {
    final Shop shop;
    final int machines;
    final Weights weights;
    final Candidates candidates;
    final boolean blocking;
    final boolean noWait;
    final boolean limitsWaits;
    final boolean skips;
    private final boolean hasSetups;

    // Of the depth.
    SlotTable table;

    /** The shop as the growing side sees it. */
    Shop side;

    /** Per slot, the part of a child's score that depends on the job alone: without its work, and with. */
    final float[] jobScores;

    final float[] slotScores;

    /** Per machine, the weight of the gap before it that gives the fronts their weights: a front is a sum of gaps. */
    final float[] gapSlopes;

    /** Children are dropped whose bound is not under the cutoff. Bounds are measured from the origin as floats. */
    int cutoff;

    int boundOrigin;

    /** The slots whose job is overdue. */
    private final int[] overdue;

    /**
     * Indexed as a node's row and padded with zeros: the weights of the node's work and of its other side's fronts,
     * and the best node's row.
     */
    final float[] rowWeights;

    final int[] bestRow;

    /** For each machine of the other side but the first, the weight of the gap before it; padded with zeros. */
    final float[] otherGaps;

    /** A node's score is summed in this many parts, whatever the lane count, so that it is rounded alike everywhere. */
    final float[] parts = new float[SlotTable.GROUP];

    /** Of the node, per machine and for the exit: its row of entries in the table. If regular, only the first is set. */
    final int[] entries;

    /** Whether no machine is skipped, all are set up for the same family, and no job has lags or longest waits. */
    final boolean regular;

    /** Where jobs skip machines: the node's row, with no front of the other side before that of the machine before. */
    private final int[] rising;

    /** The answer: per group of slots, a bit for each child that is new and under the threshold and the cutoff. */
    final int[] passing;

    /** The answer: per slot, its child's score if that passes. */
    final float[] scores;

    ChildScorer(Shop shop, Weights weights, Candidates candidates) {
        this.shop = shop;
        this.weights = weights;
        this.candidates = candidates;
        machines = shop.machines;
        blocking = shop.has(Rule.BLOCKING);
        noWait = shop.has(Rule.NO_WAIT);
        limitsWaits = shop.has(Rule.MAX_WAITS);
        skips = shop.has(Rule.SKIPS);
        hasSetups = shop.has(Rule.SETUPS);
        table = candidates.tables[0];
        side = shop;
        int groups = Math.ceilDiv(candidates.capacity, SlotTable.GROUP);
        slotScores = new float[groups * SlotTable.GROUP];
        jobScores = new float[slotScores.length];
        scores = new float[slotScores.length];
        passing = new int[groups];
        overdue = new int[Candidates.words(candidates.capacity)];
        gapSlopes = new float[machines];
        int padded = Layer.width(shop, 0) + SlotTable.GROUP;
        rowWeights = new float[padded];
        bestRow = new int[padded];
        rising = new int[padded];
        otherGaps = new float[machines + SlotTable.GROUP];
        regular = shop.sameFamilyEverywhere() && !shop.has(Rule.LAGS) && !limitsWaits;
        entries = new int[machines + 1];
    }

    /** Takes up the weights of the job in a slot. */
    final void scoreJob(int slot) {
        int job = candidates.jobs[slot];
        jobScores[slot] = Weights.finite(weights.placeScores[job]
                - weights.credit * weights.credits[job]
                - weights.familyCredit * weights.familyCredits[shop.setups.family[job]]
                - weights.overdue[job]);
        overdue[slot / Integer.SIZE] =
                (overdue[slot / Integer.SIZE] & ~(1 << slot)) | (weights.overdue[job] > 0 ? 1 << slot : 0);
    }

    /** Turns to the side that grows. */
    final void turn() {
        table = candidates.tables[weights.side];
        side = weights.side == 0 ? shop : shop.mirror();
    }

    /** Takes up the weights of a new depth. */
    final void beginDepth(Layer layer, int bestNode, long newCutoff) {
        turn();
        table.align();
        // Where jobs skip machines the scores see later fronts than the true ones, and their bound proves nothing.
        cutoff = skips ? Integer.MAX_VALUE : (int) Math.min(newCutoff, Integer.MAX_VALUE);
        boundOrigin = (int) Math.min(newCutoff, shop.longest);
        float slope = 0;
        for (int machine = machines - 1; machine >= 0; machine--) {
            slope += weights.rows[own() + machine];
            gapSlopes[machine] = slope;
        }
        Arrays.setAll(entries, machine -> table.entry(0, machine));
        weighRows(layer, bestNode);
        addWorkScores();
    }

    private void weighRows(Layer layer, int bestNode) {
        System.arraycopy(layer.state, bestNode * layer.width, bestRow, 0, layer.bits);
        Arrays.fill(rowWeights, 0);
        for (int side = 0; side < layer.sides; side++) {
            System.arraycopy(weights.rows, (2 * side + 1) * machines, rowWeights, layer.work(side), machines);
            if (side != weights.side) {
                System.arraycopy(weights.rows, 2 * side * machines, rowWeights, layer.front(side), machines);
                System.arraycopy(weights.gaps, 2 * side * machines + 1, otherGaps, 0, machines - 1);
            }
        }
    }

    /** Fills {@link #passing} and {@link #scores} for a node. Scores count from the best node's. */
    final void score(Layer layer, int node, int bestNode, float threshold) {
        int at = node * layer.width;
        int front = at + layer.front(weights.side);
        for (int machine = 0; hasSetups && machine < (regular ? 1 : machines); machine++) {
            entries[machine] = table.entry(layer.state[front + machines + machine], machine);
        }
        float score = (float) (weights.cost * (double) (layer.costs[node] - layer.costs[bestNode])
                + (layer.placeScores[node] - layer.placeScores[bestNode])
                - weights.credit * (layer.credits[node] - layer.credits[bestNode])
                - weights.familyCredit * (layer.familyCredits[node] - layer.familyCredits[bestNode]));
        if (layer.sides == 1) {
            sumParts(layer.state, at, layer.work(0), layer.bits, 0, 0);
            score -= overdueDone(layer.state, at + layer.bits);
        } else {
            int other = layer.front(1 - weights.side);
            sumParts(
                    skips ? rise(layer, at, other) : layer.state,
                    skips ? 0 : at,
                    other,
                    layer.bits,
                    other,
                    machines - 1);
        }
        float[] sums = parts;
        for (int part = 0; part < SlotTable.GROUP; part += 4) {
            score += (sums[part] + sums[part + 1]) + (sums[part + 2] + sums[part + 3]);
        }
        scoreSlots(layer, at, score, threshold);
    }

    /** The first of the weights' rows for the side that grows. */
    final int own() {
        return 2 * weights.side * machines;
    }

    private int[] rise(Layer layer, int at, int front) {
        System.arraycopy(layer.state, at, rising, 0, layer.bits);
        for (int index = front + 1; index < front + machines; index++) {
            rising[index] = Math.max(rising[index], rising[index - 1]);
        }
        return rising;
    }

    /** A machine's work left plus the other side's front there, for a node whose rows begin at these indexes. */
    @AlwaysInline("called once per machine and node")
    final int ahead(int[] state, int ownWork, int otherFront, int otherWork, int machine) {
        int mirrored = machines - 1 - machine;
        return weights.loads[machine]
                - state[ownWork + machine]
                - state[otherWork + mirrored]
                + state[otherFront + mirrored];
    }

    private float overdueDone(int[] state, int bits) {
        float done = 0;
        for (int word = 0; word < overdue.length; word++) {
            for (int slots = overdue[word] & state[bits + word]; slots != 0; slots &= slots - 1) {
                done += weights.overdue[candidates.jobs[word * Integer.SIZE + Integer.numberOfTrailingZeros(slots)]];
            }
        }
        return done;
    }

    /** A bit for each slot of a group that is in use, and that the node has not placed. */
    @AlwaysInline("called once per group and node")
    final int open(int[] state, int bits, int group) {
        int inUse = (1 << Math.min(candidates.count - group * SlotTable.GROUP, SlotTable.GROUP)) - 1;
        return ~state[bits + group / 2] >>> (group % 2 * SlotTable.GROUP) & inUse;
    }

    /** Copies a parent's row to a child's, and adds a job's work on the growing side. Later rows may be overwritten. */
    void copyAndAddWork(int[] parents, int parent, Layer layer, int child, int job) {
        System.arraycopy(parents, parent, layer.state, child, layer.width);
        for (int machine = 0; machine < machines; machine++) {
            layer.state[child + layer.work(weights.side) + machine] += side.work(job, machine);
        }
    }

    /** Makes each slot's score its job's plus the weighted sum of its work. */
    abstract void addWorkScores();

    /**
     * Sets the {@link #parts} to the weighted sum of a node's row from {@code first} up to {@code end}, and of the squared
     * shortfalls of some gaps that follow a front. Entry i of either goes to part i modulo their number.
     */
    abstract void sumParts(int[] state, int node, int first, int end, int front, int gaps);

    /** Scores the children of the node that begins at this index, and has this score of its own. */
    abstract void scoreSlots(Layer layer, int node, float nodeScore, float threshold);
}
