package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Generator;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest extends CommandTest {
    @ParameterizedTest
    @CsvSource({"text,6,6", "json,6,6", "csv,6,6", "text,1,1", "csv,1,1", "text,3,7", "json,3,7", "csv,3,7"})
    void everyFormReadsBackRightAndWithoutANote(String format, int jobs, int machines) {
        String printed = run("generate --seed 99999 --jobs " + jobs + " --machines " + machines + " --format " + format)
                .out();
        Outcome outcome = run("evaluate --format json", printed);
        Schedule expected = Schedule.asGiven(new Generator("", jobs, machines, 99999).instance());
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.json())
                .containsEntry("jobs", jobs)
                .containsEntry("flowtime", expected.value(Objective.FLOWTIME).intValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --jobs 5                            | both --jobs and --machines
            --jobs 0 --machines 2               | 1 or more
            --jobs 20000 --machines 1000        | past the limit
            --jobs 5 --machines 2 --seed 0      | 1 to 2147483646
            ta001 --seed 3                      | its own size and seed
            ta121                               | ta001 to ta120
            ta001-ta002 --format csv            | one instance
            """)
    void refusesWithTheFix(String arguments, String message) {
        run("generate " + arguments).assertRefused(message);
    }
}
