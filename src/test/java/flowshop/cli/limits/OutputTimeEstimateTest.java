package flowshop.cli.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Generator;
import flowshop.io.read.date.ShiftText;
import flowshop.io.write.Sink;
import flowshop.io.write.gantt.GanttWriter;
import flowshop.model.Calendar;
import flowshop.model.Instance;
import flowshop.model.UnitOfTime;
import java.io.ByteArrayOutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OutputTimeEstimateTest {
    private final List<Integer> jobsWritten = new ArrayList<>();

    @Test
    void aLargeInstanceIsJudgedByAFewOfItsJobs() {
        Instance large = new Generator("large", 2000, 50, 1).instance();
        assertThat(OutputTimeEstimate.estimate(large, (report, out) -> {
                    jobsWritten.add(report.result().schedule().order().length);
                    GanttWriter.write(report, out);
                }))
                .isPositive();
        assertThat(jobsWritten).containsOnly(40);
    }

    @Test
    void theQuickestSampleIsScaledToAllJobsAndDoubled() {
        PrimitiveIterator.OfLong clock =
                LongStream.of(0, 900, 1000, 1100, 2000, 2500).iterator();
        Instance large = new Generator("large", 2000, 50, 1).instance();
        long sampleNanos = 100 + 15; // The second run, and 1.5 ns for each of its bytes.
        assertThat(OutputTimeEstimate.estimate(large, (_, out) -> out.put("ten bytes."), clock::nextLong))
                .hasNanos(sampleNanos * (2000 / 40) * 2);
    }

    @Test
    void theSampleHasBarsTooThinForLabelsLikeTheRealChart() {
        ByteArrayOutputStream chart = new ByteArrayOutputStream();
        Sink sink = new Sink(chart);
        Instance large = new Generator("large", 2000, 50, 1).instance();
        OutputTimeEstimate.estimate(large, (report, _) -> GanttWriter.write(report, sink));
        sink.flush();
        assertThat(chart.toString(UTF_8)).contains("class=\"work\"").doesNotContain("class=\"label\"");
    }

    @Test
    void theSampleHasTheStartTheCalendarAndTheStages() {
        Instance large = new Generator("large", 2000, 10, 1)
                .instance()
                .withUnit(UnitOfTime.HOUR)
                .withStart(LocalDateTime.of(2027, 1, 4, 6, 0))
                .withCalendar(new Calendar(ShiftText.parse("Mon-Fri 06:00-14:00"), List.of()))
                .withCounts(Map.of("1", 2));
        List<Instance> samples = new ArrayList<>();
        OutputTimeEstimate.estimate(large, (report, _) -> samples.add(report.instance()));
        assertThat(samples.getFirst().clock()).isEqualTo(large.clock());
        assertThat(samples.getFirst().calendar()).isEqualTo(large.calendar());
        assertThat(samples.getFirst().stages().count()).isEqualTo(10);
    }

    @Test
    void aSmallInstanceIsNotSampled() {
        Instance small = new Generator("small", 100, 20, 1).instance();
        assertThat(OutputTimeEstimate.estimate(small, (_, _) -> jobsWritten.add(0)))
                .isZero();
        assertThat(jobsWritten).isEmpty();
    }
}
