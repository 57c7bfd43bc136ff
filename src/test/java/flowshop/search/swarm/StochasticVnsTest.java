package flowshop.search.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Shop;
import flowshop.search.run.WorkerPools;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StochasticVnsTest {
    @Example
    void aShakeIsAnyOneInsertOrInterchangeAndNothingElse() {
        Shop shop = Samples.shop(Samples.plain(new Random(1), 5, 2), Objective.MAKESPAN);
        StochasticVns vns = new StochasticVns(WorkerPools.worker(shop));
        int[] order = {0, 1, 2, 3, 4};
        List<String> shaken = new ArrayList<>();
        for (int shake = 0; shake < 500; shake++) {
            int[] copy = order.clone();
            vns.shake(copy);
            shaken.add(Arrays.toString(copy));
        }
        assertThat(shaken)
                .hasSameElementsAs(
                        neighbours(order).stream().map(Arrays::toString).toList());
    }

    @Property(seed = "1", tries = 30)
    void enoughTrialsEndWhereNoInsertOrInterchangeGains(@ForAll Random random) {
        Shop shop = Samples.ruledShop(random, 8, 4);
        int[] order = Samples.shuffled(random, shop.jobs);
        long before = Truth.value(shop, order);
        long value = new StochasticVns(WorkerPools.worker(shop)).search(order, 1000);
        assertThat(value).isEqualTo(Truth.value(shop, order)).isLessThanOrEqualTo(before);
        assertThat(neighbours(order)).allMatch(neighbour -> Truth.value(shop, neighbour) >= value);
    }

    @Example
    void movesThatLoseNothingAreMadeAndStillCountAsFailedTrials() {
        Shop flat = Samples.shop(Samples.plain(new Random(1), 6, 1), Objective.MAKESPAN);
        int[] order = IntStream.range(0, flat.jobs).toArray();
        new StochasticVns(WorkerPools.worker(flat)).search(order, 100);
        assertThat(order).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5).isNotEqualTo(new int[] {0, 1, 2, 3, 4, 5});
    }

    private static List<int[]> neighbours(int[] order) {
        List<int[]> neighbours = new ArrayList<>();
        for (int from = 0; from < order.length; from++) {
            for (int to = 0; to < order.length; to++) {
                if (from != to) {
                    neighbours.add(Truth.inserted(order, from, to));
                    neighbours.add(Truth.interchanged(order, from, to));
                }
            }
        }
        return neighbours;
    }
}
