package flowshop.io.write;

import static flowshop.io.write.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flowshop.model.Instance;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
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
