package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.EarlierPlan;
import flowshop.io.read.Reading;
import flowshop.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stages with several machines, as keys and as options, and their plans read back. */
class StagesCommandTest extends CommandTest {
    /** With one oven the makespan is 26.5, with two 18, and with three 12. */
    private static final String OVEN = "job,mix,oven\nA,1,8\nB,1,8.5\n=C,1,9\n";

    private static final String TWO_OVENS = """
            {"machines": ["mix", {"name": "oven", "count": 2}], "jobs": [{"name": "A", "times": [1, 8]},
             {"name": "B", "times": [1, 8.5]}, {"name": "=C", "times": [1, 9]}]}""";

    /** No sequence alone gives this plan: one oven takes all, and =C overtakes. */
    private static final String PLAN = """
            {"sequence": ["A", "B", "=C"], "stages": [
             {"name": "mix", "machines": [{"name": "mix", "sequence": ["A", "B", "=C"]}]},
             {"name": "oven", "machines": [{"name": "oven 1", "sequence": []},
                                           {"name": "oven 2", "sequence": ["=C", "A", "B"]}]}]}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --count oven=2                              | 18
            --count Oven=3,mix=1                        | 12
            --count oven=2 --ready oven=4               | 21
            --count oven=2 --ready 0,4                  | 21
            --count oven=2 --ready 0,0,30               | 26.5
            --count oven=2 --break oven~2=0..30         | 26.5
            --count oven=3 --break oven=5..6            | 13
            --stage all=mix,oven                        | 3
            --stage all=mix,oven --count mix=3 --ready mix=1 | 2
            """)
    void optionsMakeStagesAndNameThem(String options, String makespan) {
        assertThat(makespan(options, OVEN)).isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --ready oven=4       | 21
            --break oven~2=0..30 | 26.5
            """)
    void copiesOfAMachineAreNamedWithoutItsUnit(String options, String makespan) {
        assertThat(makespan("--count oven=2 " + options, OVEN.replace("mix,oven", "mix (h),oven (h)")))
                .isEqualTo(makespan);
    }

    @Test
    void aCountReplacesThatOfTheFile() {
        assertThat(makespan("-q", TWO_OVENS)).isEqualTo("18");
        assertThat(makespan("--count oven=3", TWO_OVENS)).isEqualTo("12");
        assertThat(makespan("--count oven=1", TWO_OVENS)).isEqualTo("26.5");
        assertThat(makespan("--machines oven", TWO_OVENS)).isEqualTo("17");
    }

    @Test
    void aSetupForAStageHoldsOnItsMachinesUnlessOneHasItsOwn() {
        String setups = """
                [{"from": "A", "to": "B", "time": 3, "machine": "oven 2"},
                 {"from": "A", "to": "B", "time": 5, "machine": "oven"}]""";
        String spread = """
                "setups":[{"from":"A","to":"B","time":3,"machine":"oven 2"},\
                {"from":"A","to":"B","time":5,"machine":"oven 1"}]""";
        write("setups.json", setups);
        assertThat(run("inspect --format json --count oven=2 --setups @setups.json", OVEN)
                        .out())
                .contains(spread);
        assertThat(run("inspect --format json", "{\"setups\": " + setups + ", " + TWO_OVENS.substring(1))
                        .out())
                .contains(spread);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --count 2                            | --count: "2" names no machine
            --count oven=0                       | give a whole number from 1 to 1000
            --count ofen=2                       | did you mean "oven"?
            --count oven=2,oven=3                | listed twice
            --stage mix,oven                     | --stage: "mix,oven" is no stage
            --stage a=mix --stage b=mix          | listed twice
            --stage all=mix,oven --count all=3   | are not alike
            """)
    void refusesABadOption(String options, String complaint) {
        run("inspect " + options, OVEN).assertRefused(complaint);
    }

    @ParameterizedTest
    @CsvSource({
        "json, -q",
        "csv, -q",
        "xlsx, -q",
        "txt, -q",
        "csv, --unit=h --start=2027-01-04",
        "xlsx, --unit=h --start=2027-01-04"
    })
    void aPlanInAnyFormatKeepsItsMachinesAndTheirOrders(String extension, String options) {
        write("given.json", PLAN);
        String evaluate = "evaluate " + options + " --sequence-file ";
        assertThat(run(evaluate + "@given.json -o @plan." + extension, TWO_OVENS)
                        .exitCode())
                .isZero();
        Outcome again = run(evaluate + "@plan." + extension + " --format json", TWO_OVENS);
        assertThat(again.json())
                .containsEntry("makespan", 28.5)
                .containsEntry("stages", Outcome.parse(PLAN).get("stages"));
    }

    @Test
    void aPlanForOtherMachinesIsNotEvaluatedInSilence() {
        write("plan.json", PLAN);
        assertThat(run("evaluate --sequence-file @plan.json", OVEN).err()).contains("only its sequence was taken");
        run("evaluate --count mix=2 --sequence-file @plan.json", TWO_OVENS).assertRefused("the plan uses \"mix\"");
        write("sorted.json", PLAN.replaceFirst("\"A\", \"B\"", "\"B\", \"A\""));
        assertThat(run("evaluate --sequence-file @sorted.json", TWO_OVENS).err())
                .contains("own orders were taken");
    }

    @Test
    void fixedJobsKeepTheMachinesOfTheInitialPlan() {
        write("plan.json", PLAN);
        String changed = TWO_OVENS.replace("\"B\"", "\"new\"");
        Outcome outcome = run("solve --fixed A --initial @plan.json --iterations 10 --format csv", changed);
        assertThat(outcome.out()).contains("A,oven 2,oven,1,9", "new,mix");
        assertThat(outcome.err()).contains("dropped 1 job that the instance lacks: \"B\"");
    }

    @Test
    void itIsSaidWhyAFixedJobWaitsForItsMachine() {
        write("plan.json", PLAN);
        Outcome outcome =
                run("solve --fixed A --initial @plan.json --break oven~2=0..500 --iterations 1000", TWO_OVENS);
        assertThat(outcome.err()).contains("fixed jobs keep their machines");
        assertThat(outcome.out()).contains("508 (optimal)", "with fixed jobs on other machines");
    }

    @Test
    void aPlanFromBeforeTheStagesGivesItsSequence() {
        run("evaluate --sequence =C,B,A -o @plan.csv", OVEN);
        assertThat(makespan("--sequence-file @plan.csv", TWO_OVENS)).isEqualTo("18");
    }

    @Test
    void replanningKeepsOnlyTheJobsThatStillHaveTheirMachines() {
        Instance instance = Reading.read(TWO_OVENS).instance();
        List<String> all = List.of("gone", "B", "A");
        EarlierPlan plan =
                new EarlierPlan(all, Map.of("mix", all, "oven 2", List.of("gone", "A"), "oven 3", List.of("B")));
        List<String> notes = new ArrayList<>();
        assertThat(plan.keptSequence(instance, notes::add)).containsExactly(1, 0);
        assertThat(plan.keptOrders(instance, notes::add)).containsExactly(List.of(0), List.of(), List.of(0));
        assertThat(notes)
                .containsExactly(
                        "dropped 1 job that the instance lacks: \"gone\"",
                        "1 job cannot keep the plan's machines, and will be placed anew: \"B\"");
    }

    private String makespan(String options, String input) {
        return String.valueOf(
                run("evaluate --format json " + options, input).json().get("makespan"));
    }
}
