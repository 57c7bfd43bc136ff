package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Generator;
import flowshop.io.write.GanttWriter;
import flowshop.model.Instance;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RehearsalTest {
    private final List<Integer> jobsWritten = new ArrayList<>();

    @Test
    void aLargeInstanceIsJudgedByAFewOfItsJobs() {
        Instance large = new Generator("large", 2000, 50, 1).instance();
        assertThat(Rehearsal.estimate(large, (report, out) -> {
                    jobsWritten.add(report.result().schedule().order().length);
                    GanttWriter.write(report, out);
                }))
                .isPositive();
        assertThat(jobsWritten).containsOnly(40);
    }

    @Test
    void aSmallInstancePaysForNoRehearsal() {
        Instance small = new Generator("small", 100, 20, 1).instance();
        assertThat(Rehearsal.estimate(small, (_, _) -> jobsWritten.add(0))).isZero();
        assertThat(jobsWritten).isEmpty();
    }
}
