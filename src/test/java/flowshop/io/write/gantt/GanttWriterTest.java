package flowshop.io.write.gantt;

import static flowshop.io.write.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flowshop.io.write.Report;
import flowshop.io.write.Samples;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Setup;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GanttWriterTest {
    @Test
    void everyOperationHasATooltip() {
        assertThat(select(Samples.plain(), "//*[@class='work']"))
                .containsExactly(
                        "Job B on machine saw: 0 to 3",
                        "Job B on machine drill: 3 to 9.5",
                        "Job A on machine saw: 3 to 8",
                        "Job A on machine drill: 9.5 to 11.5");
    }

    @Test
    void barsStandWhereTheAxisSays() {
        Report report = Samples.plain();
        double x = number(report, "(//*[@class='work'])[3]/@x");
        double width = number(report, "(//*[@class='work'])[3]/@width");
        assertThat(x).isCloseTo(number(report, "//*[@class='tick'][.='3']/@x"), within(0.02));
        assertThat(x + width).isCloseTo(number(report, "//*[@class='tick'][.='8']/@x"), within(0.02));
    }

    @Test
    void showsSetupsBlockedTimeAndLateJobs() {
        Report report = Samples.realLine();
        assertThat(select(report, "//*[@class='setup']/*"))
                .containsExactly("Job A on machine saw: setup 3 to 4", "Job A on machine drill: setup 9.5 to 10.5");
        assertThat(select(report, "//*[@class='blocked']/*"))
                .containsExactly("Job A on machine saw: blocked 9 to 10.5");
        assertThat(select(report, "//*[@class='late']/*[@class='due']"))
                .containsExactly("Job A: due 10, done 12.5, 2.5 late");
        assertThat(select(report, "//*[@class='name']")).contains("B: done 9.5", "A: done 12.5, 2.5 late");
    }

    @Test
    void eachOfAHundredJobsHasItsOwnColourAndLabels() {
        int[] times = new int[100 * 20];
        Arrays.fill(times, 50);
        Report report = Samples.asGiven(Instance.of("large", 100, 20, times));
        assertThat(select(report, "//*[*[@class='work']]/@fill")).hasSize(100).doesNotHaveDuplicates();
        assertThat(select(report, "//*[@class='label']")).hasSize(times.length);
    }

    @Test
    void aBarTooThinForItsLabelHasNone() {
        Report report = Samples.asGiven(Instance.of("uneven", 2, 1, new int[] {1, 1000}));
        assertThat(select(report, "//*[@class='label']")).containsExactly("2");
    }

    @Test
    void timesOfZeroStillGiveAnAxis() {
        assertThat(select(Samples.asGiven(Instance.of("idle", 2, 2, new int[4])), "//*[@class='tick']"))
                .startsWith("0")
                .endsWith("1");
    }

    @Test
    void namesStayText() {
        assertThat(select(Samples.hostile(), "//*[local-name()='b']")).isEmpty();
        assertThat(select(Samples.hostile(), "//*[@class='title']").getFirst())
                .startsWith("=<b>&\"x\"")
                .endsWith("é😀");
    }

    @Test
    void theAxisStartsOnTheLastTickBeforeAnythingHappens() {
        Report report = onOneMachine(job("A", 843, 900), job("B", 845, 930));
        assertThat(select(report, "//*[@class='tick']"))
                .startsWith("840", "850")
                .endsWith("900");
        assertThat(number(report, "//*[@class='tick']/@x")).isEqualTo(number(report, "//*[@class='lane']/@x"));
    }

    @Test
    void aMachineIsGreyOnlyIfItIsBusyOnTheAxis() {
        Report report = Samples.asGiven(Samples.plain()
                .instance()
                .withMachines(List.of(
                        new Machine("saw", BigDecimal.valueOf(600)), new Machine("drill", BigDecimal.valueOf(607)))));
        assertThat(select(report, "//*[@class='tick']")).startsWith("600");
        assertThat(select(report, "//*[@class='busy']/*")).containsExactly("drill is busy until 607");
    }

    @Test
    void aSetupBeforeTheFirstReleaseIsOnTheAxis() {
        Instance instance = onOneMachine(job("A", 840, 900))
                .instance()
                .withSetups(List.of(new Setup(null, "A", BigDecimal.TEN, null)));
        assertThat(select(Samples.asGiven(instance), "//*[@class='tick']")).startsWith("0");
    }

    @Test
    void aDueDateOffTheAxisIsAnArrowheadThatPointsToIt() {
        Report report = onOneMachine(job("past", 0, -3600), job("far", 0, 144000), job("last", 0, 90));
        assertThat(select(report, "//*[@class='due'][contains(@d, 'l-')]"))
                .containsExactly("Job past: due -3600, done 30, 3630 late");
        assertThat(select(report, "//*[@class='due'][@d][not(contains(@d, 'l-'))]"))
                .containsExactly("Job far: due 144000, done 60, 143940 early");
        assertThat(select(report, "//*[@class='due'][@x]")).containsExactly("Job last: due 90, done 90, on time");
        assertThat(select(report, "//*[@class='name']")).contains("due off the axis");
    }

    @Test
    void equalDueDatesAreStacked() {
        Report report = onOneMachine(job("A", 0, 40), job("B", 0, 40), job("C", 0, 80));
        List<String> heights = select(report, "//*[@class='due']/@y");
        assertThat(heights).hasSize(3);
        assertThat(Set.copyOf(heights)).hasSize(2);
    }

    @Test
    void dueDatesThatFindNoRowAreCountedAndLateOnesComeFirst() {
        Report report = onOneMachine(
                IntStream.range(0, 20).mapToObj(at -> job("J" + at, 0, 420)).toArray(Job[]::new));
        assertThat(select(report, "//*[@class='due']")).hasSize(6).allMatch(tooltip -> tooltip.endsWith("late"));
        assertThat(select(report, "//*[@class='count']")).containsExactly("+14");
    }

    @Test
    void aPausedBarIsSplitAtTheEdgesOfTheShadedBreak() {
        Report report = Samples.asGiven(Samples.inShifts());
        String paused = "//*[@class='work'][.='Job B on machine saw: Mon 2027-01-04 13:00 to Tue 2027-01-05 08:00']";
        List<double[]> pieces = edges(select(report, paused + "/@d").getFirst());
        List<double[]> nights = edges(select(report, "//*[@class='break']/@d").getFirst());
        assertThat(pieces).hasSize(2);
        assertThat(nights).hasSize(2);
        assertThat(nights.getFirst()).containsExactly(new double[] {pieces.get(0)[1], pieces.get(1)[0]}, within(0.02));
        assertThat(nights.getFirst()[1])
                .isCloseTo(number(report, "(//*[@class='tick'][.='06:00'])[2]/@x"), within(0.02));
        assertThat(select(report, "//*[@class='setup'][@d]"))
                .containsExactly("Job B on machine drill: setup Mon 2027-01-04 13:00 to Tue 2027-01-05 07:00");
    }

    @ParameterizedTest
    @CsvSource({
        "8, 06:00, 06:30, Mon 4 Jan",
        "104, 06:00, 12:00, Mon 4 Jan",
        "300, Tue 5, Wed 6, Jan 2027",
        "2160, Mon 11, Mon 18, Jan 2027",
        "8760, Feb, Mar, 2027"
    })
    void theCalendarAxisSuitsTheSpan(int hours, String firstTick, String secondTick, String firstPeriod) {
        Report report = Samples.asGiven(Samples.lasting(hours));
        assertThat(select(report, "//*[@class='tick']")).startsWith(firstTick, secondTick);
        assertThat(select(report, "//*[@class='period']")).startsWith(firstPeriod);
    }

    @Test
    void yearsOfShiftsMakeASmallFile() {
        Report report = Samples.asGiven(
                Samples.lasting(30_000).withCalendar(Samples.inShifts().calendar()));
        assertThat(written(out -> GanttWriter.write(report, out)))
                .hasSizeLessThan(10_000)
                .contains("break (the shortest are not drawn)");
    }

    @Test
    void lanesAreGroupedByStage() {
        Report report = Samples.asGiven(Samples.twoSaws());
        assertThat(select(report, "//*[@class='machine']")).containsExactly("saw 1", "saw 2", "drill");
        assertThat(select(report, "//*[@class='stage']")).containsExactly("saw");
        assertThat(number(report, "//*[@class='stage']/@y"))
                .isStrictlyBetween(number(report, "//*[.='saw 1']/@y"), number(report, "//*[.='saw 2']/@y"));
    }

    /** The left and the right edge of each rectangle in a path. */
    private static List<double[]> edges(String path) {
        return Pattern.compile("M([\\d.]+) [\\d.]+h([\\d.]+)")
                .matcher(path)
                .results()
                .map(each -> {
                    double left = Double.parseDouble(each.group(1));
                    return new double[] {left, left + Double.parseDouble(each.group(2))};
                })
                .toList();
    }

    private static Job job(String name, int release, int due) {
        return new Job(name, BigDecimal.valueOf(release), BigDecimal.valueOf(due), BigDecimal.ONE, name);
    }

    /** Each job takes 30. */
    private static Report onOneMachine(Job... jobs) {
        Decimals times = new Decimals();
        Arrays.stream(jobs).forEach(_ -> times.add(30));
        return Samples.asGiven(Instance.of("saw", List.of(jobs), List.of(Machine.named("saw")), times));
    }

    private static double number(Report report, String path) {
        return Double.parseDouble(select(report, path).getFirst());
    }

    private static List<String> select(Report report, String path) {
        InputSource svg = new InputSource(new StringReader(written(out -> GanttWriter.write(report, out))));
        try {
            NodeList nodes =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(at -> nodes.item(at).getTextContent())
                    .toList();
        } catch (XPathExpressionException e) {
            throw new AssertionError(e);
        }
    }
}
