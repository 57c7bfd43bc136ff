package flowshop.model;

import static flowshop.model.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.shop.Shop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EncodingTest {
    @Example
    void timesAreScaledToWholeNumbersAndDividedByTheirCommonFactor() {
        for (Instance instance : List.of(written("0.25 1.5", "- 0"), written("4e12 24e12", "- 0"))) {
            Encoding encoding = new Encoding(instance, Objective.MAKESPAN);
            assertThat(encoding.shop().times).containsExactly(1, 6, Shop.SKIP, 0);
            assertThat(encoding.exact()).isTrue();
        }
    }

    @Example
    void theNoiseOfBinaryFractionsIsRoundedAwayAndAllowedFor() {
        Encoding encoding = new Encoding(written("0.30000000000000004 0.1"), Objective.MAKESPAN);
        assertThat(encoding.shop().times).containsExactly(3, 1);
        assertThat(encoding.exact()).isFalse();
        assertThat(encoding.atLeast(4)).isStrictlyBetween(new BigDecimal("0.39999"), new BigDecimal("0.4"));
    }

    @Example
    void fixedJobsBecomeReadyTimesAndComeBackInFront() {
        Encoding encoding = new Encoding(written("1 1", "2 5", "3 1").withFixed(List.of("2")), Objective.FLOWTIME);
        assertThat(encoding.shop().ready).containsExactly(2, 7);
        assertThat(encoding.encode(List.of(2, 1, 2, 0))).containsExactly(1, 0);
        assertThat(encoding.decode(new int[] {1, 0}).order()).containsExactly(1, 2, 0);
        assertThat(encoding.atLeast(8 + 9)).isEqualByComparingTo("24");
    }

    @Property(seed = "1", tries = 400)
    void withoutRoundingTheShopGivesEachOrderItsExactValue(@ForAll Random random) {
        BigDecimal step = BigDecimal.valueOf(random.nextInt(1, 50), random.nextInt(-9, 9));
        Supplier<BigDecimal> whole = Samples.someTimes(random);
        Instance instance = draw(random, () -> whole.get().multiply(step));
        Objective objective = Samples.someObjective(random);
        Encoding encoding = new Encoding(instance, objective);
        int[] order = Samples.shuffled(random, encoding.shop().jobs);
        // Due dates and breaks are off by whole units, which need be no multiple of the step.
        assertThat(encoding.exact() || objective.needsDueDates() || instance.timing().hasBreaks)
                .isTrue();
        if (encoding.exact()) {
            assertThat(encoding.atLeast(Truth.value(encoding.shop(), order)))
                    .isEqualByComparingTo(encoding.decode(order).value(objective));
        }
    }

    @Property(seed = "2", tries = 400)
    void roundingNeverLiftsABoundOverTheExactValueOfAnOrder(@ForAll Random random) {
        // All times end in the same digits, so that their errors add up instead of cancelling.
        BigDecimal fraction = BigDecimal.valueOf(random.nextDouble());
        int magnitude = random.nextInt(-9, 9);
        Supplier<BigDecimal> time =
                () -> fraction.add(BigDecimal.valueOf(random.nextInt(100))).scaleByPowerOfTen(magnitude);
        assertBoundHolds(draw(random, time), Samples.someObjective(random));
    }

    @Example
    void roundedWeightsAreAllowedFor() {
        BigDecimal twoThirds = new BigDecimal("0.666666666666666666666667");
        Job heavy = new Job("a", BigDecimal.ZERO, null, twoThirds, "a");
        Instance instance = written(List.of(heavy, Job.named("b")), "5 7", "3 4");
        assertThat(new Encoding(instance, Objective.FLOWTIME).exact()).isFalse();
        assertBoundHolds(instance, Objective.FLOWTIME);
    }

    @Example
    void roundingIsAllowedForWhereBlockedJobsThatSkipLeadAPathBackUpTheLine() {
        String everywhere = String.join(" ", Collections.nCopies(20, "10000000.6"));
        String atTheEnds = "1 " + "- ".repeat(18) + "1";
        String[] rows = IntStream.range(0, 7)
                .mapToObj(job -> job % 2 == 0 ? everywhere : atTheEnds)
                .toArray(String[]::new);
        Encoding encoding = new Encoding(written(rows).withBuffers(Buffers.BLOCKING), Objective.MAKESPAN);
        assertBoundHolds(
                encoding, Objective.MAKESPAN, IntStream.range(0, rows.length).toArray());
    }

    @Example
    void aSetupThatForbidsAChangeDoesNotRoundTheOtherTimesAway() {
        Encoding encoding = new Encoding(forbidding(written("4 1", "1 3", "3 4"), "999999999"), Objective.MAKESPAN);
        assertThat(encoding.shop().times).containsExactly(4, 1, 1, 3, 3, 4);
        assertThat(encoding.atLeast(Truth.optimum(encoding.shop()))).isEqualByComparingTo("9");
        assertThat(notes(encoding)).isEmpty();
    }

    @Example
    void aForbiddenChangeThatNoOrderAvoidsHasItsExactValue() {
        Instance instance = forbidding(written("4 1", "1 3"), "1e15");
        for (Objective objective : List.of(Objective.MAKESPAN, Objective.FLOWTIME)) {
            Encoding encoding = new Encoding(instance, objective);
            assertThat(encoding.atLeast(Truth.value(encoding.shop(), new int[] {1, 0})))
                    .isEqualByComparingTo(encoding.decode(new int[] {1, 0}).value(objective));
        }
    }

    @Property(seed = "4", tries = 600)
    void cappingNeverLiftsABoundOverTheExactValueOfAnOrder(@ForAll Random random) {
        BigDecimal fraction = BigDecimal.valueOf(random.nextBoolean() ? 0 : random.nextDouble());
        Instance instance = draw(random, () -> fraction.add(BigDecimal.valueOf(random.nextInt(100))));
        List<Setup> setups = instance.setups().stream()
                .map(setup -> random.nextInt(3) > 0
                        ? setup
                        : new Setup(
                                setup.from(), setup.to(), BigDecimal.TEN.pow(random.nextInt(5, 17)), setup.machine()))
                .toList();
        assertBoundHolds(instance.withSetups(setups), Samples.someObjective(random));
    }

    @Example
    void hugeWeightsAndDueDatesLeaveTheOthersExact() {
        var jobs = List.of(
                Samples.job("1", 0, 5, 999_999_999),
                Samples.job("2", 0, 3, 999_999_999),
                Samples.job("3", 0, 2, 1),
                Samples.job("4", 0, 999_999_999, 2));
        Instance instance = written(jobs, "4.25 1", "1 3", "3 4", "1 1");
        Encoding encoding = new Encoding(instance, Objective.TARDINESS);
        assertThat(encoding.exact()).isTrue();
        assertThat(encoding.shop().cost.weight).containsExactly(999_999_999, 999_999_999, 1, 0);
        Shop forbidden = new Encoding(forbidding(instance, "999999999"), Objective.TARDINESS).shop();
        assertThat(forbidden.cost.weight).isEqualTo(encoding.shop().cost.weight);
        assertThat(forbidden.times).isEqualTo(encoding.shop().times);
    }

    @Example
    void roundingThatCostsPrecisionIsNotedAndTheNoiseOfFractionsIsNot() {
        assertThat(notes(new Encoding(written("99999999999 1", "3 4"), Objective.MAKESPAN)))
                .singleElement()
                .asString()
                .startsWith("the search rounds the times to steps of");
        assertThat(notes(new Encoding(written("0.30000000000000004 0.1"), Objective.MAKESPAN)))
                .isEmpty();
    }

    private static List<String> notes(Encoding encoding) {
        List<String> notes = new ArrayList<>();
        encoding.noteRounding(notes::add);
        return notes;
    }

    /** The first two jobs may not follow each other. */
    private static Instance forbidding(Instance instance, String time) {
        return instance.withSetups(List.of(
                new Setup("1", "2", new BigDecimal(time), null), new Setup("2", "1", new BigDecimal(time), null)));
    }

    @Property(seed = "3", tries = 300)
    void noCompletionIsPastTheLongest(@ForAll Random random) {
        Shop shop = Samples.shop(draw(random, Samples.someTimes(random)).withoutBreaks(), Objective.MAKESPAN);
        assertThat(Truth.orders(shop.jobs)).allMatch(order -> Truth.value(shop, order) <= shop.longest);
    }

    private static Instance draw(Random random, Supplier<BigDecimal> time) {
        return Samples.drawn(random, random.nextInt(1, 5), random.nextInt(1, 7), Samples.someRules(random), time);
    }

    private static void assertBoundHolds(Instance instance, Objective objective) {
        Encoding encoding = new Encoding(instance, objective);
        Truth.orders(encoding.shop().jobs).forEach(order -> assertBoundHolds(encoding, objective, order));
    }

    private static void assertBoundHolds(Encoding encoding, Objective objective, int[] order) {
        assertThat(encoding.atLeast(Truth.value(encoding.shop(), order)))
                .isLessThanOrEqualTo(encoding.decode(order).value(objective));
    }
}
