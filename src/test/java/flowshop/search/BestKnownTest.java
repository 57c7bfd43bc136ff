package flowshop.search;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Generator;
import flowshop.bench.Taillard;
import flowshop.model.Buffers;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.search.bound.Prover;
import flowshop.search.construct.Neh;
import flowshop.search.dual.DualBounds;
import flowshop.search.run.WorkerPool;
import flowshop.search.run.WorkerPools;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounds and proofs against the published values of Taillard's instances. */
class BestKnownTest {
    private static final long SHORT_RUN = 20;
    private static final long BOUND_TICKS = 600_000_000;
    private static final long MEMORY = 128 << 20;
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

    /** Against the least of the published value and our own record. */
    @ParameterizedTest
    @CsvSource({"MAKESPAN, UNLIMITED", "FLOWTIME, UNLIMITED", "MAKESPAN, BLOCKING"})
    void noDualBoundAndNoSearchCutShortPassesAKnownValue(Objective objective, Buffers buffers) throws IOException {
        List<String[]> records = Files.readAllLines(Path.of("instances/records.csv")).stream()
                .map(row -> row.split(",", -1))
                .filter(row -> row[1].equals(objective.toString()) && row[6].equals(buffers.toString()))
                .toList();
        for (Generator generator : Taillard.select("ta001-ta120")) {
            Instance instance = generator.instance().withBuffers(buffers);
            long known = Objects.requireNonNull(Taillard.references(objective, buffers)
                            .caseOf(instance)
                            .best())
                    .longValueExact();
            for (String[] row : records) {
                known = row[0].equals(generator.name()) ? Math.min(known, Long.parseLong(row[2])) : known;
            }
            WorkerPool pool = WorkerPools.of(Samples.shop(instance, objective), 1, MEMORY);
            Neh.build(pool.leader());
            new DualBounds(pool.leader()).takeShare(BOUND_TICKS);
            new Prover(pool).advance(pool.leader(), BOUND_TICKS / 100);
            assertThat(pool.leader().bound()).as(generator.name()).isBetween(known * 2 / 3, known);
        }
    }

    private static Result solve(String name, Objective objective, long iterations) {
        Instance instance = Taillard.select(name).getFirst().instance();
        return Solver.solve(
                instance,
                Options.builder().objective(objective).iterations(iterations).build());
    }
}
