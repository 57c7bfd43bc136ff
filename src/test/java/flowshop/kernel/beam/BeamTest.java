package flowshop.kernel.beam;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.kernel.Shops;
import flowshop.kernel.guide.Constants;
import flowshop.kernel.guide.Guide;
import flowshop.kernel.guide.Statistics;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Shop;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BeamTest {
    private static final int ALL_ORDERS_OF_SIX = 720;

    @Property(seed = "1", tries = 200)
    void theVectorAndTheScalarBeamBuildTheSameOrder(@ForAll Random random) {
        Shop shop = StandIn.of(Shops.any(random)).shop();
        int width = random.nextInt(1, shop.jobs > 100 ? 4 : 50);
        int slots = random.nextBoolean() ? shop.jobs : 1 + random.nextInt(shop.jobs);
        Beam vector = beam(shop, width, slots, true);
        Beam scalar = beam(shop, width, slots, false);
        boolean finished = finishes(shop, scalar, Long.MAX_VALUE);
        assertThat(finishes(shop, vector, Long.MAX_VALUE)).isEqualTo(finished);
        assertThat(vector.exhaustive()).isEqualTo(scalar.exhaustive());
        assertThat(finished).isTrue();
        assertThat(vector.best()).isEqualTo(scalar.best());
        assertThat(vector.best())
                .containsExactlyInAnyOrder(IntStream.range(0, shop.jobs).toArray());
    }

    @Property(seed = "2", tries = 300)
    void aBeamWithRoomForAllOrdersIsExhaustiveAndFindsTheOptimum(@ForAll Random random) {
        Shop shop = small(random);
        Beam beam = beam(shop, ALL_ORDERS_OF_SIX, shop.jobs, random.nextBoolean());
        long optimum = Truth.optimum(shop);
        assertThat(finishes(shop, beam, optimum + 1)).isTrue();
        assertThat(beam.exhaustive()).isTrue();
        assertThat(Truth.value(shop, beam.best())).isEqualTo(optimum);
    }

    @Property(seed = "3", tries = 400)
    void aBeamThatLostTheOptimumDoesNotCallItselfExhaustive(@ForAll Random random) {
        Shop shop = small(random);
        Beam beam = beam(shop, random.nextInt(1, 20), Math.min(random.nextInt(1, 12), shop.jobs), random.nextBoolean());
        long optimum = Truth.optimum(shop);
        boolean finished = finishes(shop, beam, optimum + random.nextInt(1, 4));
        boolean found = finished && Truth.value(shop, beam.best()) == optimum;
        assertThat(found || !beam.exhaustive()).isTrue();
    }

    @Example
    void aBeamThatGivesUpIsNotExhaustiveUntilItIsReset() {
        Shop shop = Samples.shop(Samples.written("1 2", "2 1"), Objective.MAKESPAN);
        Beam beam = beam(shop, 2, 2, true);
        beam.reset();
        assertThat(beam.step(2, Long.MAX_VALUE, work -> false)).isFalse();
        assertThat(beam.exhaustive()).isFalse();
        assertThat(finishes(shop, beam, 4))
                .as("no order has a makespan under 4")
                .isFalse();
        assertThat(beam.exhaustive()).isTrue();
    }

    private static Beam beam(Shop shop, int width, int slots, boolean vectors) {
        Guide guide = Guide.of(shop, new Statistics(shop), Constants.of(shop));
        guide.beginPass(IntStream.range(0, shop.jobs).toArray(), 1);
        return new Beam(shop, guide, width, slots, vectors);
    }

    private static boolean finishes(Shop shop, Beam beam, long cutoff) {
        beam.reset();
        return IntStream.range(0, shop.jobs).allMatch(depth -> beam.step(beam.capacity(), cutoff, work -> true));
    }

    private static Shop small(Random random) {
        return Samples.ruledShop(random, random.nextInt(1, 7), random.nextInt(1, 6), Beam.SCOPE);
    }
}
