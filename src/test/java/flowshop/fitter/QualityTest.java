package flowshop.fitter;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.kernel.guide.Constants;
import flowshop.kernel.guide.Trait;
import flowshop.search.Options;
import flowshop.search.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Holds the search to its level. Runs are limited by work, so they give the same values on every machine. A ceiling is
 * a little above today's value: enough for a harmless change of course, and not for a broken guide or move.
 */
class QualityTest {
    private static final int ITERATIONS = 400;
    private static final int WIDTH = 40;

    /**
     * @param search the ceiling for the default search
     * @param pass the ceiling for one pass of the beam
     */
    record Ceiling(Trait trait, boolean sum, long seed, long search, long pass) {
        Lines.Line line() {
            return Lines.draw(trait, sum, seed);
        }
    }

    static final List<Ceiling> CEILINGS = List.of(
            new Ceiling(Trait.PLAIN, false, 2_000_001, 5_187, 5_248),
            new Ceiling(Trait.NO_RULES, false, 2_000_033, 4_150, 4_164),
            new Ceiling(Trait.BLOCKING, false, 2_000_002, 6_762, 6_857),
            new Ceiling(Trait.SETUPS, false, 2_000_005, 5_584, 5_861),
            new Ceiling(Trait.FAMILIES, false, 2_000_006, 12_985, 13_774),
            new Ceiling(Trait.SKIPS, false, 2_000_009, 4_919, 4_950),
            new Ceiling(Trait.RELEASES, false, 2_000_010, 6_720, 6_970),
            new Ceiling(Trait.PLAIN, true, 2_000_011, 370_495, 371_702),
            new Ceiling(Trait.DUE_DATES, true, 2_000_012, 133_412, 134_098),
            new Ceiling(Trait.WEIGHTS, true, 2_000_016, 1_121_578, 1_128_433),
            new Ceiling(Trait.FAMILIES, true, 2_000_020, 341_302, 356_515),
            new Ceiling(Trait.NO_WAIT, true, 2_000_021, 395_134, 396_007),
            new Ceiling(Trait.RELEASES, true, 2_000_024, 146_309, 146_459));

    private static final Map<Ceiling, Trial> TRIALS = new HashMap<>();

    @ParameterizedTest
    @FieldSource("CEILINGS")
    void theDefaultSearchAndOnePassOfTheBeamStayUnderTheirCeilings(Ceiling ceiling) {
        Lines.Line line = ceiling.line();
        Options options = Options.builder()
                .objective(line.objective())
                .iterations(ITERATIONS)
                .build();
        assertThat(Solver.solve(line.instance(), options).value().longValueExact())
                .isLessThanOrEqualTo(ceiling.search());
        assertThat(pass(ceiling, ceiling.sum() ? Constants.SUM : Constants.MAKESPAN))
                .isLessThanOrEqualTo(ceiling.pass());
    }

    @ParameterizedTest
    @CsvSource({
        "false, IDLE_WEIGHT IDLE_OPENING",
        "false, GAP_WEIGHT GAP_OPENING",
        "false, FAMILY_CREDIT",
        "true, FRONT_WEIGHT",
        "true, WORK_CREDIT",
        "true, CREDIT"
    })
    void aGuideWithoutOneOfItsTermsBreaksACeiling(boolean sum, String term) {
        Constants without = without(sum ? Constants.SUM : Constants.MAKESPAN, List.of(term.split(" ", -1)));
        assertThat(CEILINGS).anyMatch(ceiling -> ceiling.sum() == sum && pass(ceiling, without) > ceiling.pass());
    }

    private static Constants without(Constants constants, List<String> term) {
        Constants changed = constants;
        for (Enum<?> name : constants.names) {
            for (Trait trait : Trait.values()) {
                changed = term.contains(name.name()) ? changed.with(name, trait, 0) : changed;
            }
        }
        return changed;
    }

    private static long pass(Ceiling ceiling, Constants constants) {
        return TRIALS.computeIfAbsent(ceiling, _ -> new Trial(ceiling.line())).pass(constants, WIDTH);
    }
}
