package flowshop.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapesTest {
    @Property(seed = "1")
    void anyTextSurvivesJson(@ForAll String text) throws IOException {
        assertThat(JSON.std.anyFrom(Sink.encode(Escapes.json(text)))).isEqualTo(text);
    }

    @Property(seed = "1")
    void noControlCodeReachesATerminal(@ForAll String text) {
        assertThat(Escapes.terminal(text) + Escapes.json(text)).doesNotContainPattern("\\p{Cc}");
    }

    @Test
    void halfASurrogatePairSurvivesJson() {
        assertThat(Escapes.json("a" + (char) 0xd83d)).isEqualTo("\"a\\ud83d\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+2", "@SUM(A1)", " =1", "\t=1"})
    void formulasAreDisarmed(String formula) {
        assertThat(Escapes.csv(formula).replace("\"", "")).isEqualTo("'" + formula);
    }

    @Test
    void cellsAreQuotedWhereAnyLocaleWouldSplitThem() {
        assertThat(Escapes.csv("a;=1")).isEqualTo("\"a;=1\"");
        assertThat(Escapes.csv("5\" pipe, red")).isEqualTo("\"5\"\" pipe, red\"");
        assertThat(Escapes.csv("Tür-7 😀")).isEqualTo("Tür-7 😀");
    }
}
