package flowshop.kernel.tree;

import flowshop.kernel.line.Recurrence;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import org.jspecify.annotations.Nullable;

/**
 * The tree of prefixes, for any objective and rules. Children are timed by the true recurrence, and the jobs after
 * them are bounded in two ways: by one machine ({@link MachineBounds}, {@link MeanMachineBounds}), and each as if it came next.
 */
public final class ForwardTree implements Tree {
    public static final Scope SCOPE = Scope.MONOTONE;

    private final Shop shop;
    private final Recurrence recurrence;
    private final int width;
    private final @Nullable MachineBounds machineBounds;
    private final @Nullable MeanMachineBounds meanBounds;
    private final @Nullable DominanceTable dominance;

    /** The front at each depth, and after those the front of the child by each job. */
    private final int[] rows;

    private final int childRows;
    private final long[] values;
    private final int[] order;
    private final boolean[] placed;
    private final long[] rest;

    /** Fronts only grow, so coming later saves a job no more than a setup; unless that lets it catch a shift. */
    private final int mostSaved;

    private long set;
    private long weightLeft;
    private int depth;

    /** A tree that may use this many bytes to remember where it has been. */
    public ForwardTree(Shop shop, long bytes) {
        SCOPE.require(shop);
        this.shop = shop;
        recurrence = new Recurrence(shop);
        width = recurrence.width();
        machineBounds = MachineBounds.suit(shop) && !MeanMachineBounds.suit(shop) ? new MachineBounds(shop) : null;
        meanBounds = MeanMachineBounds.suit(shop) ? new MeanMachineBounds(shop) : null;
        boolean amplifies = shop.has(Rule.SETUP_SUM) || (shop.has(Rule.BREAKS) && shop.has(Rule.SETUPS));
        mostSaved = amplifies ? Integer.MAX_VALUE : shop.setups.longest();
        dominance = bytes > 0 && shop.jobs <= DominanceTable.MOST_JOBS
                ? new DominanceTable(shop, width, shop.machines, bytes)
                : null;
        childRows = (shop.jobs + 1) * width;
        rows = new int[childRows + shop.jobs * width];
        values = new long[shop.jobs + 1];
        order = new int[shop.jobs];
        placed = new boolean[shop.jobs];
        rest = new long[shop.jobs];
        weightLeft = shop.cost.totalWeight();
        recurrence.start(rows, 0);
    }

    @Override
    public int branch(long cutoff, int[] jobs, long[] bounds) {
        long value = values[depth];
        if (depth > 1 && dominance != null && dominance.dominates(set, value, rows, depth * width, weightLeft)) {
            return 0;
        }
        long eachNext = value;
        int left = 0;
        for (int job = 0; job < shop.jobs; job++) {
            if (!placed[job]) {
                int completion = recurrence.pass(job, rows, depth * width, childRows + job * width);
                eachNext = shop.cost.include(eachNext, job, Math.max(completion - mostSaved, 0));
                bounds[left] = shop.cost.include(value, job, completion);
                jobs[left++] = job;
            }
        }
        if (eachNext >= cutoff) {
            return 0;
        }
        if (machineBounds != null) {
            machineBounds.bound(placed, rows, childRows, width, rest);
        } else if (meanBounds != null) {
            meanBounds.bound(depth, jobs, bounds, left, rows, childRows, width, rest);
        }
        int count = 0;
        for (int child = 0; child < left; child++) {
            int job = jobs[child];
            long bound = shop.cost.combine(bounds[child], rest[job]);
            if (bound < cutoff) {
                jobs[count] = job;
                bounds[count++] = bound;
            }
        }
        return count;
    }

    @Override
    public void descend(int job) {
        values[depth + 1] =
                shop.cost.include(values[depth], job, recurrence.pass(job, rows, depth * width, (depth + 1) * width));
        order[depth++] = job;
        placed[job] = true;
        set ^= 1L << job;
        weightLeft -= shop.cost.weight[job];
    }

    @Override
    public void ascend() {
        int job = order[--depth];
        placed[job] = false;
        set ^= 1L << job;
        weightLeft += shop.cost.weight[job];
    }

    @Override
    public void forget() {
        if (dominance != null) {
            dominance.clear();
        }
    }

    @Override
    public int[] order() {
        return order.clone();
    }

    @Override
    public long work() {
        return 200 + (shop.jobs + 7L * (shop.jobs - depth)) * shop.machines;
    }
}
