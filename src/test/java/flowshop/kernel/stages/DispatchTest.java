package flowshop.kernel.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import flowshop.kernel.moves.Moves;
import flowshop.model.Encoding;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Schedule;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DispatchTest {
    @Property(seed = "1", tries = 500)
    void aDispatchedPlanHasItsValueInIntsAndInExactNumbers(@ForAll Random random) {
        Set<Rule> rules = Samples.someRules(random);
        rules.add(Rule.STAGES);
        Instance instance =
                Samples.drawn(random, random.nextInt(1, 30), random.nextInt(1, 7), rules, Samples.someTimes(random));
        Objective objective = Samples.someObjective(random);
        Encoding encoding = new Encoding(instance, objective);
        Shop shop = encoding.shop();
        Dispatcher dispatcher = new Dispatcher(shop);
        long value = dispatcher.dispatch(Samples.shuffled(random, shop.jobs), shop.jobs);

        assertThat(new PlanTimer(shop).value(dispatcher.plan)).isEqualTo(value);
        assertThat(encoding.decode(dispatcher.plan.flat()).value(objective))
                .isEqualByComparingTo(encoding.atLeast(value));
    }

    /** In most of these plans jobs wait for each other in a ring, and the times all but fill an int. */
    @Property(seed = "3", tries = 300)
    void anyPlanIsUntimedOrHasItsExactValue(@ForAll Random random) {
        Set<Rule> rules = Set.of(random.nextBoolean() ? Rule.BLOCKING : Rule.NO_WAIT);
        Instance instance = Samples.drawn(
                        random, 4, 2, rules, () -> BigDecimal.valueOf(random.nextInt(165_000_000, 177_000_000)))
                .withCounts(Map.of("1", 2));
        Encoding encoding = new Encoding(instance, Objective.FLOWTIME);
        Plan plan = new Plan(Objects.requireNonNull(encoding.shop().stages));
        for (int job : Samples.shuffled(random, 4)) {
            plan.add(random.nextInt(2), job);
        }
        for (int job : Samples.shuffled(random, 4)) {
            plan.add(2, job);
        }

        long value = new PlanTimer(encoding.shop()).value(plan);

        int[][] orders = new int[3][];
        Arrays.setAll(orders, machine -> Arrays.copyOf(plan.jobs[machine], plan.counts[machine]));
        if (value == PlanTimer.UNTIMED) {
            assertThatExceptionOfType(InvalidInputException.class)
                    .isThrownBy(() -> Schedule.ofMachineOrders(instance, orders, orders[2]));
        } else {
            assertThat(Schedule.ofMachineOrders(instance, orders, orders[2]).value(Objective.FLOWTIME))
                    .isEqualByComparingTo(encoding.atLeast(value));
        }
    }

    @Property(seed = "2", tries = 300)
    void lanesAgreeWithTheScalarTwin(@ForAll Random random) {
        Set<Rule> rules = EnumSet.of(Rule.READY_TIMES, Rule.RELEASES, Rule.WEIGHTS);
        rules.removeIf(rule -> random.nextBoolean());
        int longest = random.nextBoolean() ? 4 : 100;
        Instance line = Samples.drawn(
                random,
                random.nextInt(2, 70),
                random.nextInt(1, 6),
                rules,
                () -> BigDecimal.valueOf(random.nextInt(1, longest)));
        Instance instance = line.withCounts(line.machines().stream()
                .collect(Collectors.toMap(Machine::name, _ -> random.nextInt(1, AlikeStages.MOST_MACHINES + 1))));
        Shop shop = Samples.shop(instance, Samples.someObjective(random));
        Assume.that(AlikeStages.describe(shop));
        int[] order = Samples.shuffled(random, shop.jobs);
        int length = random.nextBoolean() ? shop.jobs : random.nextInt(1, shop.jobs);
        Moves moves = new Moves();
        for (int count = random.nextInt(Moves.CAPACITY); count >= 0; count--) {
            int size = random.nextInt(4) == 0 ? random.nextInt(1, length + 1) : 1;
            moves.add(
                    random.nextInt(length - size + 1),
                    random.nextInt(length - size + 1),
                    size == 1 && random.nextBoolean());
            moves.size[moves.count - 1] = size;
        }

        assertThat(values(new VectorDispatchEvaluator(shop), order, length, moves))
                .isEqualTo(values(new DispatchEvaluator(shop), order, length, moves));
    }

    @Property(seed = "3", tries = 200)
    void aSweepGivesTheMakespanOfThePlanThatItLeaves(@ForAll Random random) {
        Set<Rule> rules = Samples.someRules(random);
        rules.removeAll(Set.of(Rule.BREAKS, Rule.BLOCKING, Rule.NO_WAIT, Rule.MAX_WAITS));
        rules.add(Rule.STAGES);
        Shop shop = Samples.shop(
                Samples.drawn(random, random.nextInt(1, 20), random.nextInt(1, 7), rules, Samples.someTimes(random)),
                Objective.MAKESPAN);
        Dispatcher dispatcher = new Dispatcher(shop);
        dispatcher.dispatch(Samples.shuffled(random, shop.jobs), shop.jobs);
        StageSweep sweep = new StageSweep(shop, random::nextLong);
        sweep.load(dispatcher.plan);

        for (int count = 0; count < 20; count++) {
            int makespan = sweep.next(random.nextInt(3) * shop.meanTime());
            assertThat(new PlanTimer(shop).value(sweep.store(dispatcher.plan))).isEqualTo(makespan);
        }
    }

    private static long[] values(DispatchEvaluator evaluator, int[] order, int length, Moves moves) {
        evaluator.load(order, length);
        evaluator.evaluate(moves, Long.MAX_VALUE);
        return Arrays.copyOf(moves.value, moves.count);
    }
}
