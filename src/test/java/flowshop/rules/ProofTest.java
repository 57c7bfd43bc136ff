package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.search.Options;
import flowshop.search.Solver;
import java.math.BigDecimal;
import java.time.Duration;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** The default search settles every small line, whatever its rules. */
class ProofTest {
    /** A proof ends the run at once, so only a failure waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final int ITERATIONS_WITHOUT_PROOF = 50;

    @Property(tries = 600, seed = "2")
    void upToSevenJobsAreProvedOptimal(
            @ForAll("small") Plant plant,
            @ForAll Objective objective,
            @ForAll @IntRange(min = 1, max = 3) int threads) {
        assertProved(plant, objective, threads);
    }

    @Property(tries = 8, seed = "3", shrinking = ShrinkingMode.OFF)
    void eightAndNineJobsAreProvedOptimal(@ForAll("larger") Plant plant, @ForAll Objective objective) {
        assertProved(plant, objective, 1);
    }

    @Property(tries = 300, seed = "4")
    void roundingNeverMakesAFalseProof(@ForAll("rounded") Plant plant, @ForAll Objective objective) {
        Printed result = solve(plant, Options.builder().objective(objective).iterations(ITERATIONS_WITHOUT_PROOF));

        new Outcome(result, result.number("lower_bound")).assertTrueTo(Enumeration.optimum(plant, objective));
    }

    @Provide
    Arbitrary<Plant> small() {
        return Plants.of(1, 7, Numerals.EXACT);
    }

    @Provide
    Arbitrary<Plant> larger() {
        return Plants.of(8, 9, Numerals.EXACT);
    }

    @Provide
    Arbitrary<Plant> rounded() {
        return Plants.of(1, 7, Numerals.ROUNDED);
    }

    private static void assertProved(Plant plant, Objective objective, int threads) {
        Printed result = solve(
                plant, Options.builder().objective(objective).threads(threads).timeLimit(PATIENCE));

        BigDecimal optimum = Enumeration.optimum(plant, objective).value();
        assertThat(result.number("value")).as("value").isEqualByComparingTo(optimum);
        assertThat(result.number("lower_bound")).as("bound").isEqualByComparingTo(optimum);
        assertThat(result.text("status")).isEqualTo("optimal");
        assertThat(result.text("stop_reason")).isEqualTo("optimal");
    }

    private static Printed solve(Plant plant, Options.Builder options) {
        Printed result = Printed.of(Solver.solve(plant.instance(), options.build()));
        TimetableChecker.check(plant, result);
        return result;
    }
}
