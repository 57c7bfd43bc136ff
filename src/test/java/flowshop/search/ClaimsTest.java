package flowshop.search;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Encoding;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Schedule;
import flowshop.model.Truth;
import flowshop.model.shop.Rule;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Bounds and proofs against enumeration, in runs that end well and in runs that are cut short. */
class ClaimsTest {
    private static final long AMPLE_ITERATIONS = 2000;

    @Property(seed = "1", tries = 60)
    void theDefaultSearchAndTheBeamProveASmallOptimum(@ForAll Random random) {
        Instance instance = Samples.plain(random, random.nextInt(2, 7), random.nextInt(3, 8));
        Options.Builder options =
                plainOptions(random).algorithm(random.nextBoolean() ? Algorithm.AUTO : Algorithm.BEAM);
        assertThat(honest(instance, options.iterations(AMPLE_ITERATIONS), Observer.NONE)
                        .optimal())
                .isTrue();
    }

    @Property(seed = "2", tries = 100)
    void anInterruptedRunClaimsNoMoreThanItShowed(@ForAll Random random) {
        AtomicInteger polls = new AtomicInteger(random.nextInt(12));
        Observer impatient = new Observer() {
            @Override
            public boolean interrupted() {
                return polls.decrementAndGet() < 0;
            }
        };
        Options.Builder options = plainOptions(random).iterations(AMPLE_ITERATIONS);
        assertThat(honest(Samples.plain(random, 7, 12), options, impatient).stopReason())
                .isIn(StopReason.INTERRUPTED, StopReason.OPTIMAL, StopReason.FINISHED);
    }

    @Property(seed = "3", tries = 60)
    void aRunThatTheClockCutsShortClaimsNoMoreThanItShowed(@ForAll Random random) {
        Options.Builder options = plainOptions(random).timeLimit(Duration.ofNanos(random.nextInt(1_000_000)));
        honest(Samples.plain(random, 7, 12), options, Observer.NONE);
    }

    @Property(seed = "4", tries = 100)
    void aRunInLittleMemoryClaimsNoMoreThanItShowed(@ForAll Random random) {
        Options.Builder options = plainOptions(random).memory(1L << random.nextInt(8, 18));
        honest(Samples.plain(random, 7, 8), options.iterations(random.nextInt(1, 10)), Observer.NONE);
    }

    @Property(seed = "5", tries = 100)
    void aRunOnRoundedTimesClaimsNoMoreThanHoldsForTheExactOnes(@ForAll Random random) {
        // Times differ by less than a step, so that rounding ranks orders wrongly.
        Supplier<BigDecimal> time = () -> BigDecimal.valueOf(random.nextInt(1, 4) + 2e-8 * random.nextDouble());
        Set<Rule> rules = Samples.someRules(random);
        Options.Builder options = Options.builder().objective(Samples.someObjective(random));
        honest(Samples.drawn(random, 5, 3, rules, time), options.iterations(20), Observer.NONE);
    }

    @Property(seed = "6", tries = 400)
    void aListOfObjectivesIsProvedUnderAnyRulesAndImprovesStepByStep(@ForAll Random random) {
        Instance instance = Samples.drawn(
                random,
                random.nextInt(1, 6),
                random.nextInt(1, 5),
                Samples.someRules(random),
                Samples.someTimes(random));
        List<Objective> all = new ArrayList<>(List.of(Objective.values()));
        Collections.shuffle(all, random);
        List<Objective> objectives = all.subList(0, random.nextInt(1, 4));
        Algorithm algorithm =
                random.nextBoolean() ? Algorithm.AUTO : Samples.oneOf(random, List.of(Algorithm.values()));
        Options options = Options.builder()
                .objective(objectives.getFirst())
                .tieBreakers(objectives.subList(1, objectives.size()))
                .algorithm(algorithm)
                .iterations(algorithm == Algorithm.AUTO ? AMPLE_ITERATIONS : 3)
                .build();
        List<Schedule> shown = new ArrayList<>();
        Result result = Solver.solve(instance, options, new Observer() {
            @Override
            public void improved(Supplier<Schedule> schedule, BigDecimal lowerBound) {
                assertThat(shown).allMatch(earlier -> schedule.get().compareTo(earlier, objectives) < 0);
                shown.add(schedule.get());
            }
        });
        Encoding encoding = new Encoding(instance, Objective.MAKESPAN);
        Schedule best = Truth.orders(encoding.shop().jobs).stream()
                .map(encoding::decode)
                .min((one, other) -> one.compareTo(other, objectives))
                .orElseThrow();
        assertThat(best.value(result.objective())).isBetween(result.lowerBound(), result.value());
        assertThat(result.schedule().compareTo(shown.getLast(), objectives)).isZero();
        assertThat(result.optimal() || algorithm != Algorithm.AUTO).isTrue();
        assertThat(result.schedule().compareTo(best, objectives) == 0 || !result.optimal())
                .isTrue();
    }

    private static Options.Builder plainOptions(Random random) {
        return Options.builder()
                .objective(Samples.textbookObjective(random))
                .algorithm(Samples.oneOf(random, List.of(Algorithm.values())))
                .threads(random.nextInt(1, 3));
    }

    /** Solves, and holds the bound and the status against the optimum. */
    private static Result honest(Instance instance, Options.Builder options, Observer observer) {
        Result result = Solver.solve(instance, options.build(), observer);
        BigDecimal optimum = optimum(instance, result.objective());
        assertThat(optimum).isBetween(result.lowerBound(), result.value());
        assertThat(result.stopReason() == StopReason.OPTIMAL).isEqualTo(result.optimal());
        return result;
    }

    private static BigDecimal optimum(Instance instance, Objective objective) {
        Encoding encoding = new Encoding(instance, objective);
        if (encoding.exact()) {
            return encoding.atLeast(Truth.optimum(encoding.shop()));
        }
        return Truth.orders(encoding.shop().jobs).stream()
                .map(order -> encoding.decode(order).value(objective))
                .min(BigDecimal::compareTo)
                .orElseThrow();
    }
}
