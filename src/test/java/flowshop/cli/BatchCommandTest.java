package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest extends CommandTest {
    @Test
    void answersInInputOrderOnManyThreads() {
        String input = IntStream.rangeClosed(1, 200)
                .mapToObj(time -> "[[" + time + "]]\n")
                .collect(Collectors.joining());
        Outcome outcome = run("batch --threads 5", input);
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.jsonLines())
                .map(line -> (Integer) line.get("value"))
                .isEqualTo(IntStream.rangeClosed(1, 200).boxed().toList());
    }

    @Test
    void aBadInstanceGivesAnErrorLineAndTheRestGoOn() {
        Outcome outcome = run("batch", "[[1, 2]]\n{\"name\": \"bad\", \"times\": [[-1]]}\n[[3, 4]]\n");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.jsonLines()).map(line -> line.get("value")).containsExactly(3, null, 7);
        assertThat(outcome.jsonLines().get(1)).containsOnlyKeys("name", "error").containsEntry("name", "bad");
        assertThat(outcome.err()).contains("1 of 3 instances failed");
    }

    @Test
    void readsFilesOfOneOrSeveralInstancesAndGoesOnPastAMissingOne() {
        write("one.json", THREE_JOBS);
        write("two.txt", run("generate ta001-ta002").out());
        run("batch @two.txt @missing @one.json --algorithm neh --output @results.jsonl");
        var lines = read("results.jsonl").lines().map(Outcome::parse).toList();
        assertThat(lines).map(line -> line.get("jobs")).containsExactly(20, 20, null, 3);
        assertThat(lines.get(2)).containsKey("error").containsEntry("file", folder + "/missing");
    }

    @Test
    void rulesApplyToEveryInstance() {
        assertThat(run("batch --ready 10,0", "[[1, 2]]\n[[3, 4]]\n").jsonLines())
                .map(line -> line.get("value"))
                .containsExactly(13, 17);
    }

    @Test
    void noInputIsNoError() {
        assertThat(run("batch")).isEqualTo(new Outcome(0, "", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.csv", "out.XLSX", "out.svg"})
    void refusesAnOutputNamedForAnotherFormat(String name) {
        Outcome outcome = run("batch --output @" + name, THREE_JOBS);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(name, "JSON Lines", ".jsonl");
        assertThat(folder).isEmptyDirectory();
    }
}
