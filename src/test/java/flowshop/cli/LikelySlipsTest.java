package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of dates, waits and stages that probably do not mean what the planner thinks. */
class LikelySlipsTest extends CommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw,due / A,5,2027-01-05 00:00:00 / B,3,2027-01-06 00:00 | `` | due as its day begins
            job,saw,due / A,5,2027-01-05 00:00:00 / B,3,2027-01-06 14:00 | `` | ``
            job,saw,due / A,5,05.01 / B,3,14.01 | `` | if they are dates
            job,saw,due / A,5,15.01 / B,3,14.25 | `` | ``
            job,saw,pack / Shifts,1,3 / A,5,2 | `` | (Shifts) was read as a job
            job,P1,P2,P3 / A,5,6,1 / B,4,0,1 | --stage p=P1,P2 | job "B" has the time 0 on "P2"
            job,P1,P2,P3 / A,5,,1 / B,0,0,0 | --stage p=P1,P2 | ``
            job,saw,pack / A,5,2 | --min-wait pack=3 | a wait after "pack" has no effect
            job,saw,pack / A,5,2 | --min-wait 3 --max-wait saw=4 | ``
            job,saw,pack / A,5,2 | --break 2027-01-05T00:00..2027-01-05T00:00 | ends as it begins
            """)
    void aNoteSaysHowItWasRead(String table, String options, String note) {
        Outcome outcome = evaluate(table, "--start 2027-01-04T06:00 " + options);

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains(note).hasLineCount(note.isEmpty() ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job,saw,due / A,5,5 Jan | --start 2027-01-04 | a date with its year
            job,saw,due / A,5,2027-01-05 | --start 01/04/2027 | standard input: --start: "01/04/2027" could be
            job,saw,max wait,pack / A,5,none,1 / B,3,4,1 | -q | leave the cell empty for no limit
            job,saw / A,5 | --break 12:00-12:30 | leave a daily break out of the shifts
            job,saw / A,5 | --start 2027-01-04 --break 2027-01-04T22:00..06:00 | give the date on which it ends
            """)
    void aRefusalNamesTheFix(String table, String options, String message) {
        evaluate(table, options).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job,machine,time / A,P1,5 / A,P2,6 / A,pack,1 / B,P2,3 / B,P1,4 / B,pack,1 | 6
            job,machine,time / A,P1,5 / A,pack,1 / B,saw,4 / B,P2,3 / B,pack,1 | 8
            job,step,machine,time / A,10,P1,5 / A,10,P2,6 / A,20,pack,1 / B,10,P2,3 / B,20,pack,1 | 6
            """)
    void theRowsOfAGivenStageMayComeInAnyOrder(String table, int makespan) {
        Outcome outcome = evaluate(table, "--format json --stage p=P1,P2");

        assertThat(outcome.json()).containsEntry("makespan", makespan);
        assertThat(outcome.err()).doesNotContain("in turn");
    }

    @Test
    void thirdsOfAnHourAddUpWithoutTheirRounding() {
        String table = "job,saw (min),pack (min) / A,10,20 / B,10,10";

        // A is sawn at 0.166666667 and leaves at 0.333333333.
        assertThat(evaluate(
                                table,
                                "--start 2027-01-04T06:00 --buffers blocking --ready pack=2027-01-04T06:20 --format json")
                        .out())
                .contains("\"blocked\":0.166666667")
                .doesNotContain("0.166666666");
    }

    private Outcome evaluate(String table, String options) {
        return run(("evaluate --unit h " + options).strip(), table.replace(" / ", "\n"));
    }
}
