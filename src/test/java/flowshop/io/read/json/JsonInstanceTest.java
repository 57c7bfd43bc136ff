package flowshop.io.read.json;

import static flowshop.io.read.Reading.read;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.Layout;
import flowshop.io.read.Reading;
import flowshop.model.Buffers;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Setup;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInstanceTest {
    /** Apostrophes stand for double quotes, which spares the tests their backslashes. */
    private static String json(String text) {
        return text.replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[5, 2], [3, 6.5]]",
                "\uFEFF\r\n[\r\n[5, 2],\r\n[3, 65e-1]\r\n]\r\n",
                "{'times': [[5, 2.0], [3, 6.5]], 'meta': {'any': [1, {'thing': '}'}]}}",
                "// saved today\n{'jobs': [\n{'times': [5, 2]},\n{'times': [3, 6.5], 'due': null}\n]\n}"
            })
    void readsEachFormAndNumbersWhatHasNoName(String text) {
        Reading reading = read(json(text));

        assertThat(reading.times()).isEqualTo("5 2 / 3 6.5");
        assertThat(reading.jobs()).containsExactly("1", "2");
        assertThat(reading.machines()).containsExactly("1", "2");
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void readsARealLineWhateverTheOrderOfItsKeys() {
        Reading reading = read("""
                {"fixed": [7], "buffers": "no-wait",
                 "setups": [{"from": null, "to": "red", "time": 1},
                            {"from": "red", "to": "7", "time": 2, "machine": "saw"}],
                 "jobs": [{"times": [5, null], "name": "A", "release": 1, "due": -2, "weight": 10, "family": "red"},
                          {"name": 7, "times": [0, 0.30000000000000004]}],
                 "machines": ["saw", {"name": "drill", "ready": 10}], "name": "line 3"}
                """);
        Instance instance = reading.instance();

        assertThat(reading.times()).isEqualTo("5 - / 0 0.30000000000000004");
        assertThat(instance.name()).isEqualTo("line 3");
        assertThat(instance.jobs())
                .containsExactly(
                        new Job("A", BigDecimal.ONE, BigDecimal.valueOf(-2), BigDecimal.TEN, "red"), Job.named("7"));
        assertThat(instance.machines()).containsExactly(Machine.named("saw"), new Machine("drill", BigDecimal.TEN));
        assertThat(instance.setups())
                .containsExactly(
                        new Setup(null, "red", BigDecimal.ONE, null), new Setup("red", "7", BigDecimal.TWO, "saw"));
        assertThat(instance.fixed()).containsExactly(1);
        assertThat(instance.buffers()).isEqualTo(Buffers.NO_WAIT);
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void layoutTurnsAMatrix() {
        assertThat(read("[[5, 3, null], [2, 6, 1]]", Layout.MACHINE_ROWS).times())
                .isEqualTo("5 2 / 3 6 / - 1");
    }

    @Test
    void notesSetupsOfAFamilyThatNoJobHas() {
        String text = json("{'times': [[1], [2]], 'setups': [{'from': 1, 'to': 'rde', 'time': 3}]}");

        assertThat(read(text).told()).contains("no job is of the family \"rde\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'jobs': [{'times': [1], 'relase': 2}]}      | jobs[0].relase: unknown key "relase"; did you mean "release"?
            {'durations': [[1]]}                         | the key for that is "times"
            {'times': [[1]], 'times': [[2]]}             | the key "times" stands twice
            {'times': [[1]], 'jobs': []}                 | both "jobs" and "times"
            {'jobs': [{'name': 'A'}]}                    | job "A" has no "times"
            {'jobs': [{'name': '', 'times': [1]}]}       | jobs[0].name: found the text ""
            {'jobs': [{'times': [1], 'weight': -1}]}     | jobs[0].weight: -1 is negative
            {'times': [[1, 2]], 'machines': ['saw']}     | "machines" names 1, but the jobs have 2 times
            {'times': [[1, 2]], 'machines': ['a', 'a']}  | both named "a"
            {'times': [[1]], 'buffers': 'none'}          | buffers: found the text "none"; write "unlimited"
            {'times': [[1]], 'fixed': ['Z']}             | the fixed job "Z"
            {'times': [[1]], 'setups': [{'to': 1}]}      | setups[0]: the setup has no "from"
            {'times': [[5, 2], [3, -6]]}                 | line 1, times[1][1]: -6 is negative
            [[5, 2], [3]]                                | [1]: the list has 1 time, but the first has 2
            [[5, 'x']]                                   | [0][1]: found the text "x"; write a number
            [[5, '1,250']]                               | [0][1]: "1,250" holds a comma
            {'jobs': [{'times': [1], 'setup': [1, 2]}]}  | has 1 time, but 2 under "setup"
            {'jobs': [{'times': [1], 'quantity': -2}]}   | jobs[0].quantity: -2 is negative
            {'times': [['1:00:00']], 'unit': 'min'}      | put that key first
            {'times': [[1]], 'unit': 'kg'}               | unit: found the text "kg"
            {'times': [[1]], 'colour': 1}                | unknown key "colour"; use one of
            {'times': [[1]], 'working_hours': []}        | working hours are the
            {'times': [[1]], 'max_wait': 2}              | the least and longest wait after
            {'times': [[1]], 'machines': ['a', {'x': 1}]} | machines[1].x: unknown key
            [[5, true]]                                  | [0][1]: found true
            [[5, NaN]]                                   | [0][1]: "NaN" is not a number
            [[1e2000000000]]                             | more than 18 digits
            [[1e-2000000000]]                            | more than 60 decimals
            [[99999999999999999999]]                     | more than 18 digits
            [5, 2]                                       | found 5; write a list of times for each job
            [{'times': [[1]]}]                           | several instances one to a line
            [[]]                                         | the list is empty
            []                                           | there are no jobs
            {}                                           | there are no jobs
            [[5, 2],]                                    | column 9: not valid JSON: unexpected character ']'; check
            {times: [[1]]}                               | not valid JSON: unexpected character 't'; check
            [[5, 2], [3                                  | stops before it is complete
            [[5, 2]] 7                                   | more text follows
            """)
    void refusesAMistakeWithItsFieldAndValue(String text, String complaint) {
        assertThat(refusal(json(text))).startsWith("plans/shop.txt, ").contains(complaint);
    }

    @Test
    void takes32LevelsAndNoMore() {
        IntFunction<String> nested =
                depth -> json("{'times': [[1]], 'meta': " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}");

        assertThat(read(nested.apply(32)).times()).isEqualTo("1");
        assertThat(refusal(nested.apply(33))).contains("limit of 32 levels");
    }

    @Test
    void doesNotPassOverTheRestOfAValueThatWasClosedTooSoon() {
        assertThat(refusal(json("{'times': [[1]]}\n, 'buffers': 'blocking'}"))).contains("line 2");
    }
}
