package flowshop.search.stages;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.kernel.stages.Dispatcher;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.bound.SharedTree;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import flowshop.search.run.WorkerPools;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@code ProofTest} sets smaller lines against enumeration. These are large enough for thresholds to be used. */
class PlanWalkTest {
    private static final long SLICE = 20_000;

    @Property(seed = "1", tries = 40)
    void deepeningOnAnyThreadsRisesToTheValueOfOnePassThroughTheWholeTree(@ForAll Random random) {
        Set<Rule> rules = Samples.oneOf(
                random,
                List.of(Set.of(Rule.STAGES), Set.of(Rule.STAGES, Rule.SETUPS), Set.of(Rule.STAGES, Rule.BLOCKING)));
        var instance = Samples.drawn(random, 4, 12, rules, () -> BigDecimal.valueOf(random.nextInt(1, 100)));
        Shop shop = Samples.shop(instance, random.nextBoolean() ? Objective.MAKESPAN : Objective.FLOWTIME);
        Assume.that(shop.stages != null);
        Worker alone = begun(shop, 1).leader();
        PlanWalk whole = new PlanWalk(alone, 1);
        Assume.that(!whole.isShort());
        whole.begin(Long.MAX_VALUE);
        assertThat(whole.advance(Long.MAX_VALUE)).isTrue();

        WorkerPool pool = begun(shop, random.nextInt(1, 4));
        SharedTree tree = new SharedTree(pool, PlanWalk::new);
        Worker leader = pool.leader();
        long firstBound = 0;
        for (long slice = SLICE; leader.running(); slice += slice / 2) {
            long until = leader.now() + slice;
            pool.round(worker -> tree.advance(worker, until, until, Integer.MAX_VALUE));
            firstBound = firstBound > 0 ? firstBound : leader.bound();
        }
        assertThat(leader.bound()).isEqualTo(leader.bestValue()).isEqualTo(alone.bestValue());
        assertThat(firstBound).as("the bound after the first slice").isPositive();
    }

    private static WorkerPool begun(Shop shop, int threads) {
        WorkerPool pool = WorkerPools.of(shop, threads, WorkerPools.MEMORY);
        Dispatcher dispatcher = new Dispatcher(shop);
        dispatcher.dispatch(IntStream.range(0, shop.jobs).toArray(), shop.jobs);
        pool.leader().evaluate(dispatcher.plan.flat());
        return pool;
    }
}
