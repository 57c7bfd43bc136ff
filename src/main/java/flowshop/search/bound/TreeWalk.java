package flowshop.search.bound;

import flowshop.kernel.moves.Moves;
import flowshop.kernel.tree.Tree;
import flowshop.search.run.SplitMix;
import flowshop.search.run.Worker;
import java.util.Arrays;

/**
 * Walks the tree of orders, the child of least bound first. All workers go through the top of the tree, and the nodes
 * below it are dealt out by their set of jobs, so a prefix and one that dominates it lead to the same parts.
 */
final class TreeWalk extends Walk {
    private static final int TOP_DEPTHS = 5;

    private final Tree tree;

    /** The depth at which nodes are dealt out; 0 if this part is the whole. */
    private final int top;

    // Per depth of the current path: the node's children, of which the first `waiting` have not been taken; and a hash
    // of the jobs placed.
    private final int[][] jobs;
    private final long[][] bounds;
    private final int[] waiting;
    private final long[] hashes;
    private int depth;

    TreeWalk(Worker worker, int parts) {
        super(worker, parts);
        tree = worker.kernels.tree();
        int depths = worker.shop.jobs;
        top = parts == 1 ? 0 : Math.clamp(depths / 4, 1, TOP_DEPTHS);
        jobs = new int[depths][];
        bounds = new long[depths][];
        waiting = new int[depths];
        hashes = new long[depths + 1];
    }

    @Override
    public boolean isShort() {
        return jobs.length <= Prover.EASY_JOBS;
    }

    @Override
    protected long visitRoot() {
        tree.forget();
        branch();
        return Arrays.stream(bounds[0], 0, waiting[0]).min().orElse(cutoff());
    }

    @Override
    public boolean advance(long until) {
        while (worker.before(until)) {
            int child = takeBestChild();
            if (child >= 0) {
                visit(jobs[depth][child], bounds[depth][child]);
            } else if (depth > 0) {
                tree.ascend();
                depth--;
            } else {
                return true;
            }
        }
        return false;
    }

    private void visit(int job, long bound) {
        if (depth < top) {
            hashes[depth + 1] = hashes[depth] + new SplitMix(job).next();
            if (depth + 1 == top && !owns(hashes[top])) {
                return;
            }
        }
        tree.descend(job);
        if (depth + 1 == jobs.length) {
            worker.offer(tree.order(), bound);
            tree.ascend();
        } else {
            depth++;
            branch();
        }
    }

    private void branch() {
        if (jobs[depth] == null) {
            jobs[depth] = new int[jobs.length - depth];
            bounds[depth] = new long[jobs.length - depth];
        }
        waiting[depth] = tree.branch(depth < top ? Tree.NO_CUTOFF : cutoff(), jobs[depth], bounds[depth]);
        worker.spend(tree.work());
    }

    /** Moves the waiting child of least bound behind the others and returns its index; -1 if none is under the cutoff. */
    private int takeBestChild() {
        long[] childBounds = bounds[depth];
        int best = -1;
        long least = cutoff();
        for (int child = 0; child < waiting[depth]; child++) {
            if (childBounds[child] < least) {
                least = childBounds[child];
                best = child;
            }
        }
        if (best < 0) {
            return -1;
        }
        int last = --waiting[depth];
        Moves.interchange(jobs[depth], best, last);
        childBounds[best] = childBounds[last];
        childBounds[last] = least;
        return last;
    }
}
