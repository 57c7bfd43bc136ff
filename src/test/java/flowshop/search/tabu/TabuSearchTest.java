package flowshop.search.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPools;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TabuSearchTest {
    private static final long WORK = 3_000_000;

    @Property(seed = "1", tries = 60)
    void leavesLocalOptimaAndFindsTheBestOrderUnderAnyLinearRules(@ForAll Random random) {
        var instance =
                Samples.drawn(random, 7, random.nextInt(2, 7), Samples.someRules(random), Samples.someTimes(random));
        Shop shop = Samples.shop(instance.withoutBreaks(), Objective.MAKESPAN);
        Worker worker = WorkerPools.worker(shop);
        worker.evaluate(Samples.shuffled(random, shop.jobs));
        new TabuSearch(worker).improve(WORK);
        assertThat(Truth.value(shop, worker.best())).isEqualTo(Truth.optimum(shop));
    }
}
