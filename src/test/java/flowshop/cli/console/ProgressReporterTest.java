package flowshop.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.cli.Outcome;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressReporterTest {
    private final Instance instance = Instance.of("two", 2, 2, new int[] {5, 2, 3, 6});
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Console console = new Console(
            InputStream.nullInputStream(),
            out,
            err,
            _ -> true,
            _ -> {},
            System.nanoTime() - Duration.ofHours(1).toNanos());

    @Test
    void theProgressLineIsShownAndWipedAgain() {
        ProgressReporter reporter = new ProgressReporter(console, List.of(Objective.MAKESPAN), false, true);
        reporter.improved(() -> new Schedule(instance, new int[] {1, 0}), BigDecimal.TEN);
        reporter.clearProgress();
        assertThat(err.toString(UTF_8)).matches("\r36\\d\\d\\.\\d s  makespan 11 \\(at most 10% above [^\r]*\r +\r");
        assertThat(out.size()).isZero();
    }

    @Test
    void withTieBreakersTheLineShowsEachValueAndClaimsNoOptimum() {
        ProgressReporter reporter =
                new ProgressReporter(console, List.of(Objective.TARDINESS, Objective.MAKESPAN), true, true);
        reporter.improved(() -> new Schedule(instance, new int[] {0, 1}), BigDecimal.ZERO);
        reporter.improved(() -> new Schedule(instance, new int[] {1, 0}), BigDecimal.ZERO);
        assertThat(err.toString(UTF_8))
                .contains("tardiness 0 (bound 0), makespan 14")
                .doesNotContain("optimal");
        assertThat(out.toString(UTF_8).lines().map(line -> Outcome.parse(line).get("order")))
                .containsExactly(List.of(0, 1), List.of(1, 0));
    }

    @Test
    void anOrderThatIsNoBetterIsNotStreamed() {
        ProgressReporter reporter = new ProgressReporter(console, List.of(Objective.MAKESPAN), true, false);
        for (int[] order : new int[][] {{0, 1}, {0, 1}, {1, 0}, {0, 1}}) {
            reporter.improved(() -> new Schedule(instance, order), BigDecimal.ZERO);
        }
        assertThat(out.toString(UTF_8).lines().map(line -> Outcome.parse(line).get("value")))
                .containsExactly(14, 11);
    }

    @Test
    void withNothingToShowNoOrderIsTimed() {
        ProgressReporter reporter = new ProgressReporter(console, List.of(Objective.MAKESPAN), false, false);
        reporter.improved(
                () -> {
                    throw new AssertionError("timed");
                },
                BigDecimal.ZERO);
        assertThat(reporter.interrupted()).isFalse();
    }
}
