package flowshop.io.read.benchmark;

import static flowshop.io.read.Reading.lines;
import static flowshop.io.read.Reading.read;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.Layout;
import flowshop.io.read.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StageCountsTest {
    private static final String SQUARE = "1 2 1 1 1\n11 12 13 14 15\n" + "21 22 23 24 25\n".repeat(4);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5 2\n2 1\n5 3 4 8 9\n2 6 1 7 7\n",
                "5\t2\r\n2\t1\t\r\n5\t3\t4\t8\t9\t\r\n2\t6\t1\t7\t7\t\r\n",
                "5\n2\n2 1\n5 2\n3 6\n4 1\n8 7\n9 7\n"
            })
    void bothLayoutsGiveTheSameLine(String text) {
        Reading reading = read(text);
        assertThat(reading.machines()).containsExactly("S1 1", "S1 2", "S2");
        assertThat(reading.times()).isEqualTo("5 5 2 / 3 3 6 / 4 4 1 / 8 8 7 / 9 9 7");
        assertThat(reading.instance().stages().count()).isEqualTo(2);
    }

    @Test
    void aSquareMatrixHasARowPerStageAndSaysSo() {
        Reading reading = read("5 5\n" + SQUARE);
        assertThat(reading.times()).startsWith("11 21 21 21 21 21 / ");
        assertThat(reading.told()).contains("line 2 was read as the number of machines", "--layout job-rows");
        assertThat(read("5 5\n" + SQUARE, Layout.JOB_ROWS).times()).startsWith("11 12 12 13 14 15 / ");
    }

    @Test
    void aSquareMatrixUnderTwoLinesHasDueDatesAndOffersTheStages() {
        Reading reading = read("5\n5\n" + SQUARE);
        assertThat(reading.instance().stages().parallel()).isFalse();
        assertThat(reading.told()).contains("due dates; if line 3 counts the machines of each stage");
    }

    @Test
    void aRowTooManyIsNotTakenForCounts() {
        assertThat(refusal(() -> lines("5 / 2 / 31 12 / 5 2 / 3 6 / 4 1 / 8 7 / 9 7")))
                .endsWith("remove the lines from here on");
        assertThat(refusal(() -> lines("5 3 / 2 1 1 / 5 2 1 / 3 6 1 / 4 1 1 / 8 7 1 / 9 7 1")))
                .contains("more numbers follow", "if line 2 counts the machines of each stage");
    }
}
