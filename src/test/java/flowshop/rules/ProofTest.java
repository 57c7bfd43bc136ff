package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.search.Options;
import flowshop.search.Solver;
import java.time.Duration;
import java.util.List;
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

    @Property(tries = 900, seed = "2")
    void upToSevenJobsAreProvedOptimal(
            @ForAll("small") Plant plant,
            @ForAll("objectives") List<Objective> objectives,
            @ForAll @IntRange(min = 1, max = 3) int threads) {
        assertProved(plant, objectives, threads);
    }

    @Property(tries = 16, seed = "3", shrinking = ShrinkingMode.OFF)
    void eightAndNineJobsAreProvedOptimal(
            @ForAll("larger") Plant plant, @ForAll("objectives") List<Objective> objectives) {
        assertProved(plant, objectives, 1);
    }

    @Property(tries = 500, seed = "13")
    void withStagesTheBestOfAllSchedulesIsProved(
            @ForAll("staged") Plant plant,
            @ForAll("objectives") List<Objective> objectives,
            @ForAll @IntRange(min = 1, max = 3) int threads) {
        assertProved(plant, objectives, threads);
    }

    @Property(tries = 20, seed = "14", shrinking = ShrinkingMode.OFF)
    void sixJobsOnThreeStagesAreProvedOptimal(
            @ForAll("sixByThree") Plant plant, @ForAll("objectives") List<Objective> objectives) {
        assertProved(plant, objectives, 1);
    }

    @Property(tries = 400, seed = "4")
    void roundingNeverMakesAFalseProof(
            @ForAll("rounded") Plant plant, @ForAll("objectives") List<Objective> objectives) {
        Printed result = solve(plant, Run.aimingAt(objectives).iterations(ITERATIONS_WITHOUT_PROOF));

        new Outcome(result, result.number("lower_bound")).assertTrueTo(Enumeration.optimum(plant, objectives));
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
    Arbitrary<Plant> staged() {
        return Plants.smallStaged(Numerals.EXACT);
    }

    @Provide
    Arbitrary<Plant> sixByThree() {
        return Plants.staged(6, 6, Plants.shapes(3, 3, 2), Numerals.EXACT);
    }

    @Provide
    Arbitrary<Plant> rounded() {
        return Plants.small(Numerals.ROUNDED);
    }

    @Provide
    Arbitrary<List<Objective>> objectives() {
        return Plants.objectives();
    }

    /** The timetable shows that its values can be had, and the enumeration that none are better. */
    private static void assertProved(Plant plant, List<Objective> objectives, int threads) {
        Printed result = solve(plant, Run.aimingAt(objectives).threads(threads).timeLimit(PATIENCE));

        assertThat(result.score())
                .as("values")
                .isEqualByComparingTo(
                        Enumeration.below(plant, objectives, result.score()).score());
        assertThat(result.number("lower_bound")).as("bound").isEqualByComparingTo(result.number("value"));
        assertThat(result.text("status")).isEqualTo("optimal");
        assertThat(result.text("stop_reason")).isEqualTo("optimal");
    }

    private static Printed solve(Plant plant, Options.Builder options) {
        Printed result = Printed.of(Solver.solve(plant.instance(), options.build()));
        TimetableChecker.checkSolved(plant, result, List.of());
        return result;
    }
}
