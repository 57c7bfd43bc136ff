package flowshop.search.bound;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPools;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LowerBoundsTest {
    @Property(seed = "1", tries = 5000)
    void noOrderBeatsTheBoundUnderAnyRules(@ForAll Random random) {
        Shop shop = Samples.ruledShop(random, random.nextInt(1, 6), random.nextInt(1, 6));
        assertThat(bound(shop) / shop.cost.grain()).isLessThanOrEqualTo(Truth.optimum(shop) / shop.cost.grain());
    }

    @Property(seed = "2", tries = 50)
    void isTheLeastMakespanOnTwoMachines(@ForAll Random random) {
        Shop shop = Samples.shop(Samples.plain(random, random.nextInt(1, 7), 2), Objective.MAKESPAN);
        assertThat(bound(shop)).isEqualTo(Truth.optimum(shop));
    }

    @Property(seed = "3", tries = 50)
    void isTheLeastWeightedFlowtimeOnOneMachine(@ForAll Random random) {
        var instance = Samples.drawn(random, 5, 1, Set.of(Rule.WEIGHTS, Rule.READY_TIMES), Samples.someTimes(random));
        Shop shop = Samples.shop(instance, Objective.FLOWTIME);
        assertThat(bound(shop)).isEqualTo(Truth.optimum(shop));
    }

    private static long bound(Shop shop) {
        Worker worker = WorkerPools.worker(shop);
        LowerBounds.prove(worker);
        return worker.bound();
    }
}
