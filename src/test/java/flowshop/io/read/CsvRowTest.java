package flowshop.io.read;

import static flowshop.io.read.Reading.stream;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvRowTest {
    @Test
    void givesEachRowWithItsLineAndLeavesOutComments() {
        assertThat(CsvRow.readAll(stream("\uFEFFname;best\r\n# proved\r\n\r\nta001; 1278\r\n"), "best.csv"))
                .containsExactly(new CsvRow(1, List.of("name", "best")), new CsvRow(4, List.of("ta001", "1278")));
    }
}
