package flowshop.search.bound;

import flowshop.kernel.Moves;
import flowshop.kernel.tree.Tree;
import flowshop.search.run.Worker;

/** Depth-first branch and bound, which takes the child with the least bound first. */
final class BranchAndBound implements ExactSearch {
    private final Worker worker;
    private final Tree tree;

    // Per depth of the current path: the node's children, of which the first `waiting` have not been taken.
    private final int[][] jobs;
    private final long[][] bounds;
    private final int[] listed;
    private final int[] waiting;
    private int depth;

    BranchAndBound(Worker worker) {
        this.worker = worker;
        tree = worker.kernels.tree();
        int depths = worker.shop.jobs;
        jobs = new int[depths][];
        bounds = new long[depths][];
        listed = new int[depths];
        waiting = new int[depths];
        branch();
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

    /** Knuth's estimate: each child counts as an equal part of its parent. */
    @Override
    public double progress() {
        double done = 0;
        double part = 1;
        for (int level = 0; level < depth; level++) {
            int open = 0;
            for (int child = 0; child < waiting[level]; child++) {
                open += bounds[level][child] < worker.bestValue() ? 1 : 0;
            }
            int finished = listed[level] - waiting[level] - 1;
            part /= finished + 1 + open;
            done += part * finished;
        }
        return done;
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
        listed[depth] = tree.branch(worker.bestValue(), jobs[depth], bounds[depth]);
        waiting[depth] = listed[depth];
        worker.spend(tree.work());
    }

    /** Moves the waiting child of least bound behind the others and returns its index; -1 if none can improve. */
    private int takeBestChild() {
        long[] childBounds = bounds[depth];
        int best = -1;
        long least = worker.bestValue();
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
