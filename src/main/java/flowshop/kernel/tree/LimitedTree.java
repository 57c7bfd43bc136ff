package flowshop.kernel.tree;

import flowshop.model.shop.Limit;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import java.util.List;

/**
 * The tree of prefixes under {@link Limit}s: a child must survive in the tree of the shop's own cost and in that of each
 * limit. None of them skips dominated nodes, since a node that is better by one objective may be worse by another.
 */
public final class LimitedTree implements Tree {
    public static final Scope SCOPE = ForwardTree.SCOPE.with(Rule.LIMITS);

    private final List<Limit> limits;
    private final ForwardTree own;
    private final List<ForwardTree> others;
    private final int[] otherJobs;
    private final long[] otherBounds;
    private final boolean[] survives;

    public LimitedTree(Shop shop) {
        SCOPE.require(shop);
        limits = shop.limits;
        own = new ForwardTree(shop.withLimits(List.of()), 0);
        others = limits.stream().map(limit -> new ForwardTree(limit.shop(), 0)).toList();
        otherJobs = new int[shop.jobs];
        otherBounds = new long[shop.jobs];
        survives = new boolean[shop.jobs];
    }

    @Override
    public int branch(long cutoff, int[] jobs, long[] bounds) {
        int count = own.branch(cutoff, jobs, bounds);
        for (int index = 0; count > 0 && index < limits.size(); index++) {
            Arrays.fill(survives, false);
            int children = others.get(index).branch(limits.get(index).most() + 1, otherJobs, otherBounds);
            for (int child = 0; child < children; child++) {
                survives[otherJobs[child]] = true;
            }
            int kept = 0;
            for (int child = 0; child < count; child++) {
                jobs[kept] = jobs[child];
                bounds[kept] = bounds[child];
                kept += survives[jobs[kept]] ? 1 : 0;
            }
            count = kept;
        }
        return count;
    }

    @Override
    public void descend(int job) {
        own.descend(job);
        for (ForwardTree other : others) {
            other.descend(job);
        }
    }

    @Override
    public void ascend() {
        own.ascend();
        others.forEach(ForwardTree::ascend);
    }

    @Override
    public void forget() {
        own.forget();
    }

    @Override
    public int[] order() {
        return own.order();
    }

    @Override
    public long work() {
        return own.work() * (1 + others.size());
    }
}
