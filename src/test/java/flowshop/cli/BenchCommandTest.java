package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BenchCommandTest extends CommandTest {
    @Test
    void nehOnTheFirstInstanceIsAsFarAboveTheOptimumAsPublished() {
        // 1286 against 1278.
        assertThat(run("bench ta001 --algorithm neh --time-limit 600").out())
                .containsPattern("20x5 +1 +0 +1286.0 +0.626\n");
    }

    @Test
    void itsOwnRowsCanBeComparedWithLater() {
        run("bench ta011,ta001-ta002 --algorithm neh --time-limit 600 --runs 2 --seed 5 --output @runs.csv");
        assertThat(read("runs.csv")
                        .lines()
                        .skip(1)
                        .map(row -> row.split(",", -1))
                        .map(row -> row[1] + "/" + row[7]))
                .containsExactly("ta001/5", "ta001/6", "ta002/5", "ta002/6", "ta011/5", "ta011/6");
        assertThat(run("bench ta001-ta002,ta011 --algorithm neh --time-limit 600 --compare @runs.csv")
                        .out())
                .contains("flowshop-neh")
                .containsPattern("All +3 .* (\\d+\\.\\d{3}) +\\1\n");
    }

    @Test
    void filesAreMatchedToTheirReferenceAndRunWithoutOne() {
        write("VFR1_2_1_Gap.txt", "[[100, 10]]");
        write("other.json", "[[1], [2]]");
        write("best.csv", "name,best\nVFR1_2_1,100\n");
        Outcome outcome =
                run("bench @other.json @VFR1_2_1_Gap.txt --reference @best.csv --algorithm neh --time-limit 600");
        assertThat(outcome.out()).containsPattern("1x2 .* 110.0 +10.000\n2x1 .* 3.0 +-\nAll .* 10.000\n");
        assertThat(outcome.err()).contains("other: makespan 3, with no best known value");
    }

    @Test
    void aLineWithStagesIsSizedByThemAndFoundByItsFile() {
        write("7.txt", "1 3\n2 3 1\n50\n40\n20\n");
        write("best.csv", "name,file,best\nhybrid7,set/7.txt,100\n");
        Outcome outcome = run("bench @7.txt --reference @best.csv --algorithm neh --time-limit 600 --output @runs.csv");
        assertThat(outcome.out()).containsPattern("1x3 .* 110.0 +10.000\n");
        assertThat(read("runs.csv")).contains(",hybrid7,");
    }

    @Test
    void theShippedTablesServeAsTheyAre() {
        assertThat(run("bench ta001-ta010 --algorithm neh --time-limit 600"
                                + " --reference instances/taillard.csv --compare instances/peers.csv")
                        .out())
                .contains("emili", "igbob")
                .doesNotContain("dogs-alpha", " -");
    }

    @Test
    void aBadFileIsFoundBeforeAnyRun() {
        run("bench ta001 @missing").assertRefused("No such file");
        run("bench ta001 --runs 0").assertRefused("--runs is 0");
        run("bench ta001 --time-limit 1 --ms-per-operation 1").assertRefused("use one");
    }

    @Test
    void refusesAnOutputNamedForAnotherFormat() {
        Outcome outcome = run("bench ta001 --output @runs.json");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("runs.json", "end the name in .csv");
    }
}
