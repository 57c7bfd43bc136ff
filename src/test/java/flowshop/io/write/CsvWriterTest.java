package flowshop.io.write;

import static flowshop.io.write.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void aPlainTimetableHasFourColumns() {
        assertThat(written(out -> CsvWriter.write(Samples.plain(), out))).isEqualTo("""
                job,machine,start,end
                B,saw,0,3
                B,drill,3,9.5
                A,saw,3,8
                A,drill,9.5,11.5
                """);
    }

    @Test
    void eachRuleAddsItsColumns() {
        assertThat(written(out -> CsvWriter.write(Samples.realLine(), out))).isEqualTo("""
                job,machine,start,end,setup_start,setup,blocked,completion,due,lateness
                B,saw,0,3,0,0,0,9.5,,
                B,drill,3,9.5,0,0,0,9.5,,
                A,saw,4,9,3,1,1.5,12.5,10,2.5
                A,drill,10.5,12.5,9.5,1,0,12.5,10,2.5
                """);
    }

    @Test
    void withAStartTheDatesFollowTheNumbers() {
        assertThat(written(out -> CsvWriter.write(Samples.asGiven(Samples.inShifts()), out)))
                .startsWith("""
                        job,machine,start,end,setup_start,setup,setup_end,completion,due,lateness,\
                        start_at,end_at,setup_start_at,setup_end_at,completion_at,due_at
                        """)
                .endsWith("""
                        B,drill,26,48.5,7,2,25,48.5,,,2027-01-05 08:00:00,2027-01-06 06:30:00,\
                        2027-01-04 13:00:00,2027-01-05 07:00:00,2027-01-06 06:30:00,
                        """);
    }

    @Test
    void withStagesEachRowNamesItsMachineAndItsStage() {
        assertThat(written(out -> CsvWriter.write(Samples.asGiven(Samples.twoSaws()), out)))
                .isEqualTo("""
                        job,machine,stage,start,end
                        A,saw 1,saw,0,5
                        A,drill,drill,9.5,11.5
                        B,saw 2,saw,0,3
                        B,drill,drill,3,9.5
                        """);
    }

    @Test
    void namesAreNeitherFormulasNorTerminalCommands() {
        assertThat(written(out -> CsvWriter.write(Samples.hostile(), out)))
                .contains("\nB,\"'=<b>&\"\"x\"\", ", "\n\"'=<b>")
                .doesNotContain("\033");
    }
}
