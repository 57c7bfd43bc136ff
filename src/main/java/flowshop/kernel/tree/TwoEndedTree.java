package flowshop.kernel.tree;

import flowshop.kernel.line.Recurrence;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tree for the makespan of Gmys, Mezmaz, Melab and Tuyttens (2020). A node is a prefix and a suffix, its
 * bound is the largest front + work left + back over the machines, and it branches at the end where fewer children
 * survive. All figures are lengths of paths in some order, so they fit an {@code int}.
 */
public final class TwoEndedTree implements Tree {
    public static final Scope SCOPE = Scope.TEXTBOOK.with(Rule.RELEASES).only(Makespan.class);

    // Remembering nodes pays on these sizes: fewer jobs are through at once, and with more, few nodes meet again.
    private static final int LEAST_JOBS_TO_REMEMBER = 10;
    private static final int MOST_JOBS_TO_REMEMBER = 14;

    /** A node with fewer jobs left is searched sooner than it is looked up. */
    private static final int LEAST_LEFT = 4;

    private final Shop shop;
    private final int machines;
    private final EndBounds endBounds;
    private final Recurrence recurrence;
    private final Recurrence mirrored;

    /** Per depth, three rows by machine: the prefix's front, the suffix's front in the mirrored shop, the work left. */
    private final int[] rows;

    private final int[] node;
    private final int[] forward;
    private final int[] backward;

    /** The unplaced jobs, and then the placed ones, the latest first. */
    private final int[] slots;

    private final boolean[] branchesBackward;

    /** Per depth, the longest path from the release of a job in the suffix. */
    private final int[] releasePaths;

    private int depth;

    /** A bit for each job in the prefix, and in the upper half for each in the suffix. */
    private long sets;

    private final @Nullable DominanceTable dominance;

    /** A tree that may use this many bytes to remember where it has been. */
    public TwoEndedTree(Shop shop, EndBounds endBounds, long bytes) {
        SCOPE.require(shop);
        this.shop = shop;
        this.endBounds = endBounds;
        machines = shop.machines;
        recurrence = new Recurrence(shop);
        mirrored = new Recurrence(shop.mirror());
        rows = new int[3 * machines * (shop.jobs + 1)];
        node = new int[EndBounds.FIELDS * machines];
        forward = new int[shop.jobs];
        backward = new int[shop.jobs];
        slots = IntStream.range(0, shop.jobs).toArray();
        releasePaths = new int[shop.jobs + 1];
        branchesBackward = new boolean[shop.jobs];
        boolean remembers =
                !shop.has(Rule.RELEASES) && shop.jobs >= LEAST_JOBS_TO_REMEMBER && shop.jobs <= MOST_JOBS_TO_REMEMBER;
        dominance = remembers ? new DominanceTable(shop, 2 * machines, 2 * machines, bytes) : null;
        describeRoot();
    }

    /** No machine starts before the first job could reach it, and none ends later than the last job must leave it. */
    private void describeRoot() {
        Arrays.fill(rows, 0, 2 * machines, Integer.MAX_VALUE);
        for (int job = 0; job < shop.jobs; job++) {
            int head = shop.release[job];
            int tail = shop.totals[job];
            for (int machine = 0; machine < machines; machine++) {
                head = Math.max(head, shop.ready[machine]);
                tail -= shop.work(job, machine);
                rows[machine] = Math.min(rows[machine], head);
                rows[2 * machines - 1 - machine] = Math.min(rows[2 * machines - 1 - machine], tail);
                head += shop.work(job, machine);
            }
        }
        System.arraycopy(shop.loads, 0, rows, 2 * machines, machines);
    }

    @Override
    public int branch(long cutoff, int[] jobs, long[] bounds) {
        int left = shop.jobs - depth;
        if (dominance != null
                && cutoff != NO_CUTOFF
                && depth > 1
                && left >= LEAST_LEFT
                && dominance.dominates(sets, 0, rows, 3 * machines * depth, 0)) {
            return 0;
        }
        describeNode();
        endBounds.bound(node, left, forward, backward);
        int limit = (int) Math.min(cutoff, Integer.MAX_VALUE);
        int surplus = 0;
        long lead = 0;
        for (int slot = 0; slot < left; slot++) {
            int ahead = Math.min(forward[slot], limit);
            int behind = Math.min(backward[slot], limit);
            surplus += ((ahead - limit) >>> 31) - ((behind - limit) >>> 31);
            lead += ahead - behind;
        }
        branchesBackward[depth] = surplus > 0 || (surplus == 0 && lead < 0);
        int[] chosen = branchesBackward[depth] ? backward : forward;
        int releasePath = releasePaths[depth];
        int count = 0;
        for (int slot = 0; slot < left; slot++) {
            jobs[count] = slots[slot];
            int bound = Math.max(chosen[slot], releasePath);
            bounds[count] = bound;
            count += (bound - limit) >>> 31;
        }
        return count;
    }

    private void describeNode() {
        int at = 3 * machines * depth;
        for (int machine = 0; machine < machines; machine++) {
            int front = rows[at + machine];
            int back = rows[at + 2 * machines - 1 - machine];
            int work = rows[at + 2 * machines + machine];
            int fromLast = EndBounds.FIELDS * (machines - 1 - machine);
            node[EndBounds.FIELDS * machine] = front;
            node[EndBounds.FIELDS * machine + 1] = work + back;
            node[fromLast + 2] = back;
            node[fromLast + 3] = work + front;
        }
    }

    @Override
    public void descend(int job) {
        int last = shop.jobs - depth - 1;
        int slot = 0;
        while (slots[slot] != job) {
            slot++;
        }
        Moves.interchange(slots, slot, last);
        endBounds.swap(slot, last);
        boolean atBack = branchesBackward[depth++];
        sets ^= bit(job, atBack);
        int at = 3 * machines * depth;
        System.arraycopy(rows, at - 3 * machines, rows, at, 3 * machines);
        int front = atBack ? at + machines : at;
        int end = (atBack ? mirrored : recurrence).pass(job, rows, front, front);
        releasePaths[depth] = Math.max(releasePaths[depth - 1], atBack ? shop.release[job] + end : 0);
        for (int machine = 0; machine < machines; machine++) {
            rows[at + 2 * machines + machine] -= shop.times[job * machines + machine];
        }
    }

    @Override
    public void ascend() {
        depth--;
        sets ^= bit(slots[shop.jobs - 1 - depth], branchesBackward[depth]);
    }

    private static long bit(int job, boolean atBack) {
        return 1L << (atBack ? job + Integer.SIZE : job);
    }

    @Override
    public void forget() {
        if (dominance != null) {
            dominance.clear();
        }
    }

    @Override
    public int[] order() {
        int[] order = new int[shop.jobs];
        int first = 0;
        int last = shop.jobs - 1;
        for (int placed = 0; placed < shop.jobs; placed++) {
            order[branchesBackward[placed] ? last-- : first++] = slots[shop.jobs - 1 - placed];
        }
        return order;
    }

    @Override
    public long work() {
        int left = shop.jobs - depth;
        return 40 + 10L * machines + (6 + machines / 8L) * left;
    }
}
