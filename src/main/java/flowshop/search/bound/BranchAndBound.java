package flowshop.search.bound;

import flowshop.kernel.line.Tails;
import flowshop.kernel.moves.Moves;
import flowshop.kernel.tree.Tree;
import flowshop.kernel.tree.TwoEndedTree;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;

/** Depth-first branch and bound, which takes the child with the least bound first. */
final class BranchAndBound implements ExactSearch {
    // The share of the time by how likely a proof is.
    private static final double SURE = 0.9;
    private static final double LIKELY = 0.6;
    private static final double POSSIBLE = 0.25;
    private static final double UNLIKELY = 0.02;

    // A proof is likely up to the first number of jobs, and possible up to the second.
    private static final int FEW_JOBS = 17;
    private static final int SOME_JOBS = 22;

    /** On this few machines the plain makespan has a tight bound, which makes a proof one step likelier. */
    private static final int FEW_MACHINES = 12;

    /** The path's lists of children take memory with the square of the jobs. */
    private static final int MOST_JOBS = 500;

    private static final int MOST_OPERATIONS = 50_000;

    private final Worker worker;
    private final Tree tree;

    // Per depth of the current path: the node's children, of which the first `waiting` have not been taken.
    private final int[][] jobs;
    private final long[][] bounds;
    private final int[] waiting;
    private int depth;

    BranchAndBound(Worker worker) {
        this.worker = worker;
        tree = worker.kernels.tree();
        int depths = worker.shop.jobs;
        jobs = new int[depths][];
        bounds = new long[depths][];
        waiting = new int[depths];
        branch();
    }

    static double share(Shop shop) {
        boolean tight = TwoEndedTree.SCOPE.covers(shop) && shop.machines <= FEW_MACHINES;
        if (shop.jobs <= FEW_JOBS) {
            return shop.jobs <= EASY_JOBS ? SURE : LIKELY;
        } else if (shop.jobs <= SOME_JOBS) {
            return tight ? LIKELY : shop.has(Rule.SETUPS) || shop.has(Rule.BLOCKING) ? POSSIBLE / 2 : POSSIBLE;
        } else if (!Tails.SCOPE.covers(shop) || shop.jobs > MOST_JOBS || shop.times.length > MOST_OPERATIONS) {
            return 0;
        }
        return tight ? POSSIBLE : UNLIKELY;
    }

    @Override
    public void advance(long until) {
        while (worker.before(until)) {
            int child = takeBestChild();
            if (child >= 0) {
                visit(jobs[depth][child], bounds[depth][child]);
            } else if (depth > 0) {
                tree.ascend();
                depth--;
            } else {
                worker.prove(worker.bestValue());
                return;
            }
        }
    }

    private void visit(int job, long bound) {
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
        waiting[depth] = tree.branch(worker.cutoff(), jobs[depth], bounds[depth]);
        worker.spend(tree.work());
    }

    /** Moves the waiting child of least bound behind the others and returns its index; -1 if none can improve. */
    private int takeBestChild() {
        long[] childBounds = bounds[depth];
        int best = -1;
        long least = worker.cutoff();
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
