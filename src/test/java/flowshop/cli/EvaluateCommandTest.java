package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest extends CommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -                                       | 18.5
            --sequence C,B,A                        | 13.5
            --sequence C,B,A --objective flowtime   | 30
            --fixed C                               | 15.5
            --ready 2,0                             | 20.5
            --ready drill=10                        | 22.5
            --sequence B,C,A --buffers blocking     | 16.5
            --sequence B,C,A --buffers no-wait      | 16.5
            --sequence B,C,A --buffers unlimited    | 15.5
            --setups @setups.csv                    | 28.5
            """)
    void timesTheOrderUnderTheRules(String arguments, String value) {
        write("setups.csv", "from,to,time\nA,B,10\n");
        assertThat(run("evaluate --format json " + arguments, THREE_JOBS).json().get("value"))
                .hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --sequence A,B                          | --sequence: the order lacks job "C"
            --sequence A,B,B                        | job "B" twice
            --sequence 0,1,2                        | there is no job "0"
            --sequence A,B,C --fixed B              | begin with the fixed jobs
            --sequence A --sequence-file @plan      | use one
            --fixed D                               | --fixed: the fixed job "D"
            --ready 1                               | each of the 2 machines
            --ready 1,drill=2                       | name every entry
            --ready mill=1                          | no machine "mill"
            --ready saw=1,saw=2                     | listed twice
            --ready saw=-1                          | 0 or more
            """)
    void refusesWithTheFix(String arguments, String message) {
        run("evaluate " + arguments, THREE_JOBS).assertRefused(message);
    }
}
