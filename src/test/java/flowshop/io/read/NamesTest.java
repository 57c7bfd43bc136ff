package flowshop.io.read;

import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void splitsAtCommasOutsideQuotesAndKeepsRepeats() {
        assertThat(Names.parse("A, \"b, \"\"c\"\"\" ,#1 🪑,A", "--fixed"))
                .containsExactly("A", "b, \"c\"", "#1 🪑", "A");
    }

    @Test
    void noTextIsNoNames() {
        assertThat(Names.parse("", "--fixed")).isEmpty();
    }

    @Test
    void refusesAGap() {
        assertThat(refusal(() -> Names.parse("A,,B", "--fixed"))).startsWith("--fixed: name 2 of \"A,,B\" is empty");
    }
}
