package flowshop.search.dual;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Taillard;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPools;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DualBoundsTest {
    private static final long AMPLE = 10_000_000_000L;

    @Property(seed = "1", tries = 6000)
    void noOrderBeatsThemUnderAnyRules(@ForAll Random random) {
        holds(Samples.ruledShop(random, random.nextInt(2, 7), random.nextInt(1, 6)), random);
    }

    /** With few jobs and one or two rules the bounds are often tight, so that one step too many shows. */
    @Property(seed = "2", tries = 12000)
    void noOrderBeatsThemWhereTheyAreNearlyTight(@ForAll Random random) {
        List<Rule> all = List.of(Rule.values());
        List<Rule> neighbourly = List.of(Rule.SETUPS, Rule.BLOCKING, Rule.NO_WAIT, Rule.SKIPS, Rule.RELEASES);
        Set<Rule> rules = EnumSet.of(neighbourly.get(random.nextInt(5)), all.get(random.nextInt(all.size())));
        rules.remove(Rule.STAGES);
        var instance =
                Samples.drawn(random, random.nextInt(2, 6), random.nextInt(1, 4), rules, Samples.someTimes(random));
        Objective objective = List.of(Objective.values()).get(random.nextInt(Objective.values().length));
        holds(Samples.shop(random, instance, rules, objective), random);
    }

    /** The optimum of the linear programme is from HiGHS, by the interior point method. */
    @ParameterizedTest
    @CsvSource({"ta031, FLOWTIME, 62730", "ta051, FLOWTIME, 109110", "ta051, MAKESPAN, 3557"})
    void thePositionBoundComesNearItsLinearProgramme(String name, Objective objective, long programme) {
        Worker worker =
                WorkerPools.worker(Samples.shop(Taillard.select(name).getFirst().instance(), objective));
        PositionBound position = new PositionBound(worker, RelaxedLine.of(worker.shop));
        for (int step = 0; step < 400; step++) {
            position.step();
        }
        // Its earliest completions may lift it a little above the programme.
        assertThat(position.bound()).isBetween(programme * 997 / 1000, programme * 1001 / 1000);
    }

    @Example
    void cornersLiftThePositionBoundPastItsLinearProgramme() {
        Worker worker = WorkerPools.worker(
                Samples.shop(Taillard.select("ta051").getFirst().instance(), Objective.FLOWTIME));
        new DualBounds(worker).takeShare(AMPLE);
        // The programme gives 109,110, and an order of 125,831 is known.
        assertThat(worker.bound()).isBetween(111_000L, 125_831L);
    }

    @Property(seed = "3", tries = 50)
    void theSuccessorBoundIsTheMakespanOfTwoJobsThatMayNotWait(@ForAll Random random) {
        var instance =
                Samples.drawn(random, 2, 4, Set.of(Rule.NO_WAIT), () -> BigDecimal.valueOf(random.nextInt(1, 100)));
        Shop shop = Samples.shop(instance, Objective.MAKESPAN);
        SuccessorBound successors = new SuccessorBound(WorkerPools.worker(shop));
        successors.step();
        assertThat(successors.bound()).isEqualTo(Truth.optimum(shop));
    }

    private static void holds(Shop shop, Random random) {
        Worker worker = WorkerPools.worker(shop);
        if (random.nextBoolean()) {
            worker.evaluate(Samples.shuffled(random, shop.jobs));
        }
        new DualBounds(worker).takeShare(AMPLE);
        assertThat(worker.bound() / shop.cost.grain()).isLessThanOrEqualTo(Truth.optimum(shop) / shop.cost.grain());
    }
}
