package flowshop.io.write.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.workbook.Sheet;
import flowshop.io.read.workbook.TestWorkbook;
import flowshop.io.write.Report;
import flowshop.io.write.Samples;
import flowshop.io.write.Sink;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.UnitOfTime;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.helpers.DefaultHandler;

/** The content of the sheets. test_workbook.py reads them with openpyxl too. */
class WorkbookWriterTest {
    @Test
    void aRealLineHasItsSetupsBlockingAndDueDates() {
        List<Sheet> sheets = TestWorkbook.read(bytes(Samples.realLine()));
        assertThat(rows(sheets.get(0)))
                .contains("Tardiness|5", "Status|not proved optimal", "Lower bound|4", "Late jobs|1", "saw|2|8|1|0.72");
        assertThat(rows(sheets.get(1)))
                .containsExactly("Position|Job|Start|Completion|Due|Lateness", "1|B|0|9.5", "2|A|4|12.5|10|2.5");
        assertThat(rows(sheets.get(2)))
                .containsExactly(
                        "Machine|Position|Job|Setup start|Setup|Start|End|Duration|Blocked",
                        "saw|1|B|||0|3|3",
                        "saw|2|A|3|1|4|9|5|1.5",
                        "drill|1|B|||3|9.5|6.5",
                        "drill|2|A|9.5|1|10.5|12.5|2");
    }

    @Test
    void headingsNameTheUnit() {
        Report report = Samples.asGiven(Samples.plain().instance().withUnit(UnitOfTime.MINUTE));
        assertThat(rows(TestWorkbook.read(bytes(report)).get(1)))
                .startsWith("Position|Job|Start (min)|Completion (min)");
    }

    @Test
    void underShiftsOnlyWorkingTimeCounts() {
        List<Sheet> sheets = TestWorkbook.read(bytes(Samples.asGiven(Samples.inShifts())));
        assertThat(rows(sheets.get(0)))
                .contains("Machine|Jobs|Work (h)|Setups (h)|Working time (h)|Busy", "drill|2|8.5|2|16.5|0.6363636");
        assertThat(rows(sheets.get(2)).getFirst())
                .isEqualTo("Machine|Position|Job|Setup start|Setup end|Setup (h)|Start|End|Duration (h)|Paused (h)");
        assertThat(rows(sheets.get(2)).getLast()).endsWith("|6.5|16");
    }

    @Test
    void withStagesEachMachineListsItsOwnOrder() {
        assertThat(rows(TestWorkbook.read(bytes(Samples.asGiven(Samples.twoSaws())))
                        .get(2)))
                .containsExactly(
                        "Machine|Stage|Position|Job|Start|End|Duration",
                        "saw 1|saw|1|A|0|5|5",
                        "saw 2|saw|1|B|0|3|3",
                        "drill|drill|1|B|3|9.5|6.5",
                        "drill|drill|2|A|9.5|11.5|2");
    }

    @Test
    void eachObjectiveOfAListHasItsSaving() {
        Report report = Samples.asGiven(Samples.inShifts(), Objective.LATE_JOBS, Objective.SETUP_TIME);
        assertThat(rows(TestWorkbook.read(bytes(report)).getFirst()))
                .containsSequence(
                        "Objective|late-jobs, setup-time",
                        "Weighted late jobs|2",
                        "Status|not proved optimal",
                        "Lower bound|0",
                        "In the file's order|2",
                        "Saving|0",
                        "Setup time (h)|4",
                        "In the file's order, setup-time (h)|4",
                        "Saving, setup-time (h)|0")
                .contains("Late jobs|1");
    }

    @Test
    void hostileNamesLeaveEveryPartWellFormed() throws Exception {
        byte[] workbook = bytes(Samples.hostile());
        assertThat(TestWorkbook.read(workbook).get(1).text(2, 1)).isEqualTo(Samples.HOSTILE);
        assertThat(wellFormedParts(workbook)).isEqualTo(9);
    }

    @Test
    void machinesThatPassTheLastRowGoOnAFurtherSheet() {
        int[] times = new int[20_000 * 53];
        Arrays.fill(times, 1);
        byte[] workbook = bytes(Samples.asGiven(Instance.of("long", 20_000, 53, times)));
        Sheet last = TestWorkbook.read(workbook).getLast();
        assertThat(last.name()).isEqualTo("Timetable 2");
        assertThat(rows(last)).hasSize(20_001).endsWith("53|20000|20000|20051|20052|1");
    }

    private static byte[] bytes(Report report) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Sink sink = new Sink(bytes);
        WorkbookWriter.write(report, sink);
        sink.flush();
        return bytes.toByteArray();
    }

    private static List<String> rows(Sheet sheet) {
        return IntStream.range(0, sheet.rows())
                .mapToObj(row -> String.join(
                        "|",
                        IntStream.range(0, sheet.width(row))
                                .mapToObj(column -> sheet.text(row, column))
                                .toList()))
                .toList();
    }

    /** Parses each part with the JDK, and returns how many there are. */
    private static int wellFormedParts(byte[] workbook) throws Exception {
        int parts = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (; zip.getNextEntry() != null; parts++) {
                SAXParserFactory.newInstance()
                        .newSAXParser()
                        .parse(new ByteArrayInputStream(zip.readAllBytes()), new DefaultHandler());
            }
        }
        return parts;
    }
}
