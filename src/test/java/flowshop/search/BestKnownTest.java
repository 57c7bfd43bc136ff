package flowshop.search;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Taillard;
import flowshop.model.Instance;
import flowshop.model.Objective;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds and proofs against the published values of Taillard's instances. */
class BestKnownTest {
    private static final long SHORT_RUN = 20;
    private static final long AMPLE_ITERATIONS = 20_000;

    /** A result is optimal only if its bound reaches its value, so no false proof gets past the bound's check. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = "instances/taillard.csv", numLinesToSkip = 1)
    void noBoundPassesABestKnownValueAndNoMakespanAProvenBound(
            String name,
            int jobs,
            int machines,
            long seed,
            BigDecimal makespan,
            BigDecimal flowtime,
            BigDecimal bound) {
        Result shortest = solve(name, Objective.MAKESPAN, SHORT_RUN);
        assertThat(shortest.lowerBound()).isLessThanOrEqualTo(makespan);
        assertThat(shortest.value()).isGreaterThanOrEqualTo(bound);
        assertThat(solve(name, Objective.FLOWTIME, SHORT_RUN).lowerBound()).isLessThanOrEqualTo(flowtime);
    }

    @ParameterizedTest
    @CsvSource({"ta001, 1278", "ta005, 1235", "ta007, 1234", "ta014, 1377", "ta031, 2724", "ta061, 5493"})
    void provesThePublishedOptimum(String name, BigDecimal optimum) {
        Result result = solve(name, Objective.MAKESPAN, AMPLE_ITERATIONS);
        assertThat(result.value()).isEqualByComparingTo(optimum);
        assertThat(result.optimal()).isTrue();
    }

    private static Result solve(String name, Objective objective, long iterations) {
        Instance instance = Taillard.select(name).getFirst().instance();
        return Solver.solve(
                instance,
                Options.builder().objective(objective).iterations(iterations).build());
    }
}
