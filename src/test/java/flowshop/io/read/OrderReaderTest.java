package flowshop.io.read;

import static flowshop.io.read.Reading.read;
import static flowshop.io.read.Reading.refusal;
import static flowshop.io.read.Reading.stream;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Instance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderReaderTest {
    private static final Instance SHOP =
            read("job,saw\nA,1\n\"b, c\",2\n=D,3\n").instance();

    private static List<String> order(String text) {
        return OrderReader.read(stream(text), "plan.json", SHOP, _ -> {}).sequence();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=D,A,\"b, c\"",
                "=D\r\nA\r\nb, c\r\n",
                "=D A \"b, c\"\n",
                "job\n=D\nA\n\"b, c\"\n",
                "job,machine,start,end\n'=D,saw,0,3\n'=D,drill,3,4\nA,saw,3,4\n\"b, c\",saw,4,6\n",
                "shop: 3 jobs, 1 machine\n\nOrder      =D, A, \"b, c\"\nMakespan   6\n",
                "[\"=D\", \"A\", \"b, c\"]",
                "{\"order\": [0, 1, 2], \"schedule\": [{\"job\": \"A\"}],\n\"sequence\": [\"=D\", \"A\", \"b, c\"]}",
                "{\"order\": [0, 1, 2]}\n{\"order\": [2, 0, 1]}\n{\"type\": \"result\", \"sequence\": [\"A",
                "{\"name\": \"shop\", \"order\": [2, 0, 1]}\n{\"name\": \"other\", \"sequence\": [\"X\"]}\n"
            })
    void findsTheOrderInEveryFormThatAResultTakes(String text) {
        assertThat(order(text)).containsExactly("=D", "A", "b, c");
    }

    @Test
    void keepsTheNamesOfJobsThatHaveVanished() {
        assertThat(order("old order\nA\n")).containsExactly("old order", "A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,=D,A              | job "A" twice
            {"times": [[1]]}    | no "sequence"
            {"order": [0, 1]}   | does not number this instance's 3 jobs
            [["A"]]             | item 1 of the order is no job name
            {"sequence": ["A"   | broken or cut short
            ''                  | there is no order
            """)
    void refusesWhatHoldsNoOrder(String text, String complaint) {
        assertThat(refusal(() -> order(text))).startsWith("plan.json").contains(complaint);
    }
}
