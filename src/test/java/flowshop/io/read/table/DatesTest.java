package flowshop.io.read.table;

import static flowshop.io.read.Reading.lines;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.Reading;
import flowshop.io.read.workbook.TestWorkbook;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
    private static final String[] MONDAY = {"--start", "2027-01-04T06:00", "--unit", "h"};

    /** Each job's release and due date, like "0..18". */
    private static String moments(Reading reading) {
        return reading.instance().jobs().stream()
                .map(job -> job.release().toPlainString() + ".."
                        + (job.due() == null ? "" : job.due().toPlainString()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw,due / A,5,2027-01-04 / B,3,2027-01-05 14:30 / C,1, | 0..18 0..32.5 0..
            job;saw;Freigabedatum;Termin / A;5;01.01.2027;04.01.2027 / B;3;05.01.2027;6.1.27 | 0..18 18..66
            job,saw,due / A,5,1/5/2027 2:30 PM / B,3,1/13/2027 | 0..32.5 0..234
            job,saw,due / A,5,"Jan 4, 2027" / B,3,5 janvier 2027 | 0..18 0..42
            job,saw,release,due / A,5,0,2027-01-04 / B,3,2027-01-04T08:00,40 | 0..18 2..40
            job,saw,Due date,Due time / A,5,2027-01-04,14:30 / B,3,2027-01-04, | 0..8.5 0..18
            job,Due time,saw,Due date / A,14:30,5,2027-01-04 | 0..8.5
            job,saw,Due date,Due time / A,5,2027-01-04, | 0..18
            job,saw,Release,Time,Due,Time / A,5,2027-01-04,8:00,2027-01-05 00:00:00,2:00 PM | 2..32
            job,machine,due,time / A,saw,2027-01-04,1:30 / A,drill,2027-01-04,2:00 | 0..18
            machine,J1,J2 / saw,5,3 / due,2027-01-04,2027-01-05 | 0..18 0..42
            """)
    void countsDatesFromTheStart(String text, String moments) {
        Reading reading = lines(text, MONDAY);

        assertThat(moments(reading)).isEqualTo(moments);
        assertThat(reading.machines()).first().isEqualTo("saw");
        assertThat(reading.instance().clock().start()).hasToString("2027-01-04T06:00");
    }

    @Test
    void theEarliestReleaseIsTheStartAndTheLabelsGiveTheUnit() {
        Reading reading =
                lines("job,Due day,saw (min),release / A,2027-01-04,5,2027-01-04 09:00 / B,,3,2027-01-04 08:00");

        assertThat(moments(reading)).isEqualTo("60..960 0..");
        assertThat(reading.told()).contains("the plan starts at the earliest release, 2027-01-04T08:00");
    }

    @Test
    void ordersHaveDatesAndProductsTheUnit() {
        Reading reading = lines(
                "order,product,due / S1,foil,2027-01-04",
                "--times",
                "product,coat (h),slit (min) / foil,4,30 / ready,2027-01-04 07:00,120",
                "--start",
                "2027-01-04T06:00");

        assertThat(moments(reading)).isEqualTo("0..18");
        assertThat(reading.instance().machines())
                .extracting(machine -> machine.ready().toPlainString())
                .containsExactly("1", "2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2027-01-04 | 2027-01-05
            4 Jan 2027 | Jan 5 2027
            20270104   | 20270105
            04.01.27   | ``
            """)
    void aDateWithoutARoleIsNoTime(String first, String second) {
        Reading reading = lines("job,saw,promised,drill / A,5," + first + ",2 / B,3," + second + ",6", MONDAY);

        assertThat(reading.times()).isEqualTo("5 2 / 3 6");
        assertThat(reading.told()).contains("it holds dates", "--column \"promised=due\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw,due / A,5,03/04/2027 | line 2, column 3 (due): "03/04/2027" could be 2027-04-03 or 2027-03-04
            job,saw,due / A,5,13/01/2027 / B,3,01/14/2027 | line 3, column 3 (due): "01/14/2027" has the month first
            job,saw,due / A,5,2027-02-30 | a day that the calendar lacks
            job,saw,due / A,5,2027-01-04 / B,3,46392 | "46392" stands among dates
            job,saw,due / A,5,2027-01-04 / B,3,asap | "asap" stands among dates
            job,saw,due / A,5,14:30 | may be a time of day
            job,saw,drill / A,5,2027-01-04 / B,3,6 / C,1,2 | line 2, column 3 (drill): "2027-01-04" is a date
            """)
    void refuses(String text, String complaint) {
        assertThat(refusal(() -> lines(text, MONDAY))).contains(complaint);
    }

    @Test
    void readsTheDateAndTimeCellsOfAWorkbook() {
        String header = Stream.of("job", "saw", "release", "due", "due time", "entered")
                .map(label -> "<c t='inlineStr'><is><t>" + label + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
        String row = "<row><c s='0'><v>%d</v></c><c s='0'><v>5</v></c><c s='2'><v>%s</v></c>"
                + "<c s='1'><v>46392</v></c>%s<c s='1'><v>46380</v></c></row>";
        byte[] workbook = new TestWorkbook()
                .formats("id0", "id14", "id22", "id20")
                .sheet(
                        "Plan",
                        header
                                + row.formatted(1, "46391.5", "<c s='3'><v>0.375</v></c>")
                                + row.formatted(2, "46391", "<c/>"))
                .bytes();
        Reading reading = Reading.read(workbook, MONDAY);

        assertThat(moments(reading)).isEqualTo("6..27 0..42");
        assertThat(reading.machines()).containsExactly("saw");
    }

    @Test
    void datesNeedAUnit() {
        assertThat(refusal(() -> lines("job,saw,release / A,5,2027-01-04"))).contains("--unit");
    }
}
