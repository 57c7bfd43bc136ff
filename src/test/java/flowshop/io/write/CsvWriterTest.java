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
    void namesAreNeitherFormulasNorTerminalCommands() {
        assertThat(written(out -> CsvWriter.write(Samples.hostile(), out)))
                .contains("\nB,\"'=<b>&\"\"x\"\", ", "\n\"'=<b>")
                .doesNotContain("\033");
    }
}
