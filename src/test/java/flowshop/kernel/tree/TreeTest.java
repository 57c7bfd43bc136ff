package flowshop.kernel.tree;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.kernel.Kernels;
import flowshop.kernel.Shops;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Shop;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TreeTest {
    @Property(seed = "1", tries = 150)
    void theTwoEndedTreeLosesNoOptimum(@ForAll Random random) {
        Shop shop = Samples.plainShop(random, random.nextInt(1, 7), random.nextInt(1, 6), Objective.MAKESPAN);
        long optimum = Truth.optimum(shop);
        for (Kernels kernels : Shops.kernels(shop)) {
            for (long cutoff : new long[] {optimum + 1, Long.MAX_VALUE}) {
                assertThat(bestBelow(shop, new TwoEndedTree(shop, kernels.endBounds(), 1 << 16), 0, cutoff))
                        .isEqualTo(optimum);
            }
        }
    }

    @Property(seed = "2", tries = 500)
    void theForwardTreeLosesNoOptimumUnderAnyRulesHoweverLittleItRemembers(@ForAll Random random) {
        Shop shop = Samples.ruledShop(random, random.nextInt(1, 7), random.nextInt(1, 6), ForwardTree.SCOPE);
        long optimum = Truth.optimum(shop);
        assertThat(bestBelow(shop, new ForwardTree(shop, 1 << 16), 0, optimum + 1))
                .isEqualTo(optimum);
        assertThat(bestBelow(shop, new ForwardTree(shop, 0), 0, Long.MAX_VALUE)).isEqualTo(optimum);
    }

    @Property(seed = "3", tries = 40)
    void theTwoTreesAgreeOnSizesWhereBothRememberNodes(@ForAll Random random) {
        Shop shop = Samples.plainShop(random, random.nextInt(10, 12), random.nextInt(3, 9), Objective.MAKESPAN);
        Tree twoEnded = new TwoEndedTree(shop, new ScalarEndBounds(shop), 1 << 20);
        assertThat(least(shop, twoEnded, 0, Long.MAX_VALUE))
                .isEqualTo(least(shop, new ForwardTree(shop, 1 << 20), 0, Long.MAX_VALUE));
    }

    /** The least value below the current node, or the cutoff if that is less. */
    private static long least(Shop shop, Tree tree, int depth, long cutoff) {
        if (depth == shop.jobs) {
            return Math.min(Truth.value(shop, tree.order()), cutoff);
        }
        int[] jobs = new int[shop.jobs];
        long best = cutoff;
        for (int child = tree.branch(cutoff, jobs, new long[shop.jobs]) - 1; child >= 0; child--) {
            tree.descend(jobs[child]);
            best = least(shop, tree, depth + 1, best);
            tree.ascend();
        }
        return best;
    }

    /** Visits every child listed, and checks its bound against the orders found below it. */
    private static long bestBelow(Shop shop, Tree tree, int depth, long cutoff) {
        if (depth == shop.jobs) {
            return Truth.value(shop, tree.order());
        }
        int[] jobs = new int[shop.jobs];
        long[] bounds = new long[shop.jobs];
        int children = tree.branch(cutoff, jobs, bounds);
        long best = Long.MAX_VALUE;
        for (int child = 0; child < children; child++) {
            tree.descend(jobs[child]);
            long below = bestBelow(shop, tree, depth + 1, cutoff);
            tree.ascend();
            assertThat(bounds[child]).isBetween(depth + 1 == shop.jobs ? below : 0, below);
            best = Math.min(best, below);
        }
        return best;
    }
}
