package flowshop.search.beam;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Taillard;
import flowshop.kernel.line.Tails;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Shop;
import flowshop.search.construct.Neh;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPools;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WindowSearchTest {
    @Property(seed = "1", tries = 400, maxDiscardRatio = 30)
    void aWideBeamKeepsTheEndsAndFindsTheBestOrderBetweenThem(@ForAll Random random) {
        Shop shop = Samples.ruledShop(random, 7, random.nextInt(1, 5));
        Assume.that(Tails.SCOPE.covers(shop) && shop.jobs >= 3);
        Worker worker = WorkerPools.worker(shop);
        int[] order = Samples.shuffled(random, shop.jobs);
        int front = random.nextInt(shop.jobs - 1);
        int end = front + 2;
        BeamPass pass = new BeamPass(worker, worker.kernels.guide());

        long value = pass.rebuild(order, new Window(front, shop.jobs - end, 0), 1_000_000, 0);

        int[] other = Truth.interchanged(order, front, front + 1);
        assertThat(Arrays.toString(pass.order())).isIn(Arrays.toString(order), Arrays.toString(other));
        assertThat(value).isEqualTo(Math.min(Truth.value(shop, order), Truth.value(shop, other)));
        assertThat(worker.bound()).as("a window proves nothing").isZero();
    }

    /** The narrow beams that find the greediness give about 3900, and the best known is 3846. */
    @Example
    void itComesWithinOnePerCentOfTheBestKnownOnAHardInstance() {
        Shop shop = Samples.shop(Taillard.select("ta051").getFirst().instance(), Objective.MAKESPAN);
        Worker worker = WorkerPools.worker(shop);
        Neh.build(worker);
        IterativeBeam beams = new IterativeBeam(worker);
        for (long ticks = 2_000_000; ticks < 100_000_000; ticks *= 4) {
            beams.advance(worker.now() + ticks);
        }
        long beforeWindows = worker.bestValue();

        new WindowSearch(worker, beams).improve(400_000_000);

        assertThat(Truth.value(shop, worker.best())).isBetween(3846L, 3884L).isLessThan(beforeWindows);
    }
}
