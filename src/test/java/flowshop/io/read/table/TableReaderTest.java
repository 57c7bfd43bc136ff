package flowshop.io.read.table;

import static flowshop.io.read.Reading.read;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import flowshop.io.read.FirstColumn;
import flowshop.io.read.Layout;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.Reading;
import flowshop.io.read.number.DecimalMark;
import flowshop.model.Job;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String TIMES = "5 2 / 3 6.5 / 4 1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,saw,drill\nA,5,2\nB,3,6.5\nC,4,1\n",
                "job;saw;drill\r\nA;5;2\r\nB;3;6,5\r\nC;4;1\r\n",
                "job\tsaw\tdrill\rA\t5\t2\rB\t3\t6,5\rC\t4\t1",
                "job  saw drill\n  A    5     2\n  B    3   6,5\n  C    4     1\n",
                "job|saw|drill\nA|5|2\nB|3|6.5\nC|4|1\n",
                "sep=:\njob:saw:drill\nA:5:2\nB:3:6.5\nC:4:1\n",
                "\"job\",\"saw\",\"drill\"\n\"A\",\"5\",\"2\"\n\"B\",\"3\",\"6,5\"\n\"C\",\"4\",\"1\"\n",
                "job, saw, drill \nA, 5, 2 \nB, 3, 6.5 \nC, 4, 1 \n",
                "job,saw,drill,\nA,5,2,\n,,,\n\nB,3,6.5,\nC,4,1,\n,,,\n",
                ",,,\n,job,saw,drill\n,A,5,2\n,B,3,6.5\n,C,4,1\n",
                ",saw,drill\nA,5.0,2.0\nB,3.0,6.5\nC,4.0,1.0\n",
                ",job,saw,drill\n0,A,5,2\n1,B,3,6.5\n2,C,4,1\n",
                ",thing,saw,drill\n0,A,5,2\n1,B,3,6.5\n2,C,4,1\n",
                "| job | saw | drill |\n| --- | --- | --- |\n| A | 5 | 2 |\n| B | 3 | 6.5 |\n| C | 4 | 1 |\n",
                "saw,drill,job\n5,2,A\n3,6.5,B\n4,1,C\n",
                "machine,saw,drill\njob,,\nA,5,2\nB,3,6.5\nC,4,1\n",
                "     saw  drill\njob\nA      5    2.0\nB      3    6.5\nC      4    1.0\n",
                "Werkstück,saw,drill\nA,5,2\nB,3,65E-1\nC,4,1\n",
                "# today\njob,saw,drill\nA,5,2\n# the rush order\nB,3,6.5\nC,4,1\n",
                "```csv\njob,saw,drill\nA,5,2\nB,3,6.5\nC,4,1\n```\n"
            })
    void readsTheSameTableHoweverItWasSavedAndHasNothingToNote(String text) {
        Reading reading = read(text);

        assertThat(reading.times()).isEqualTo(TIMES);
        assertThat(reading.jobs()).containsExactly("A", "B", "C");
        assertThat(reading.machines()).containsExactly("saw", "drill");
        assertThat(reading.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5,2\n3,6.5\n4,1\n",
                "5;2\n3;6,5\n4;1\n",
                "A,5,2\nB,3,6.5\nC,4,1\n",
                "saw,drill\n5,2\n3,6.5\n4,1\n",
                ",0,1\n0,5,2\n1,3,6.5\n2,4,1\n",
                "job,1,2\n7,5,2\n8,3,6.5\n9,4,1\n",
                "Job 1,5,2\nJob 2,3,6.5\nJob 3,4,1\n",
                "#,M1,M2\n1,5,2\n2,3,6.5\n3,4,1\n",
                "#101,5,2\n#102,3,6.5\n#103,4,1\n",
                "job,Machine (1),Machine (2)\nA,5,2\nB,3,6.5\nC,4,1\n",
                "5.000000000000000000e+00 2.000000000000000000e+00\n3e0 6.500000000000000000e+00\n4e0 1e0\n"
            })
    void needsNeitherHeaderNorNames(String text) {
        assertThat(read(text).times()).isEqualTo(TIMES);
        assertThat(read(text).notes()).isEmpty();
    }

    static Stream<Arguments> assumptions() {
        return Stream.of(
                arguments(
                        "Plan for May\n\njob,saw,drill\nA,5,2\nB,3,6.5\nC,4,1",
                        "line 1, \"Plan for May\", was skipped"),
                arguments("Week,12,\njob,saw,drill\nA,5,2\nB,3,6.5\nC,4,1", "as a title"),
                arguments("Plan for week 12\njob saw drill\nA 5 2\nB 3 6.5\nC 4 1", "as a title"),
                arguments("The plan\n5,2\n3,6.5\n4,1", "as a title"),
                arguments(",Times,Times\njob,saw,drill\n-,-,-\nA,5,2\nB,3,6.5\nC,4,1", "row of units"),
                arguments("5,,2\n3,,6.5\n4,,1", "column 2 is empty and was left out"),
                arguments(",,Times\njob,saw,drill\nA,5,2\nB,3,6.5\nC,4,1", "as a title"),
                arguments("job,saw,drill\n,min,min\nA,5,2\nB,3,6.5\nC,4,1", "row of units"),
                arguments("saw,drill\nA,5,2\nB,3,6.5\nC,4,1", "one cell short"),
                arguments("   0  1\n0  5  2\n1  3  6.5\n2  4  1", "one cell short"),
                arguments("0,1\n5,2\n3,6.5\n4,1", "was read as the header"),
                arguments("# saw drill\n5 2\n3 6.5\n4 1", "comment on line 1 was read as the header"),
                arguments("job,saw,drill\nA,5,2\n# D,9,9\nB,3,6.5\nC,4,1", "line 3 holds numbers"),
                arguments("job,saw,drill,Remarks\nA,5,2,rush\nB,3,6.5,\nC,4,1,ok", "(Remarks) was left out"),
                arguments("job,saw,drill\nA,5,2\nB,3,6.5\nC,4,1\nTotal,12,9.5", "line 5 (Total) was dropped"),
                arguments("saw,drill\n5,2\n3,6.5\n4,1\nTotal,9.5", "line 5 (Total) was dropped"),
                arguments("job,saw,drill\nA,5,2\nB,3,6.5\nC,4,1\n,12,9.5", "line 5 is the sum of the others"),
                arguments("job,saw,drill,Sum\nA,5,2,7\nB,3,6.5,9.5\nC,4,1,5", "column 4 (Sum) was dropped"),
                arguments("job,saw,drill,All\nA,5,2,7\nB,3,6.5,9.5\nC,4,1,5\nAll,12,9.5,21.5", "(All) is the sum"),
                arguments("machine,A,B,C\nsaw,5,3,4\ndrill,2,6.5,1", "--layout job-rows"),
                arguments("step \\ job,A,B,C\nsaw,5,3,4\ndrill,2,6.5,1", "--layout job-rows"),
                arguments("M1,5,3,4\nM2,2,6.5,1", "--layout job-rows"),
                arguments("J1,J2,J3\n5,3,4\n2,6.5,1", "--layout job-rows"),
                arguments("Ding,M1,M2\n1,5,2\n2,3,6.5\n3,4,1", "--first-column times"),
                arguments("saw,drill,lot\n5,2,17\n3,6.5,11\n4,1,12", "(lot) was read as the jobs' names"));
    }

    @ParameterizedTest
    @MethodSource("assumptions")
    void notesWhatItSkipsOrAssumes(String text, String note) {
        assertThat(read(text).times()).isEqualTo(TIMES);
        assertThat(read(text).told()).startsWith("plans/shop.txt: ").contains(note);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments("5,2\n3,6", "5 2 / 3 6", "--layout machine-rows"),
                arguments("1,5\n2,3\n3,9", "1 5 / 2 3 / 3 9", "--first-column names"),
                arguments("1,5\n2,3\n3,9\n4,4", "5 / 3 / 9 / 4", "--first-column times"),
                arguments("1.0 5\n2.0 3\n3.0 9", "1 5 / 2 3 / 3 9", "--first-column names"),
                arguments("ticket,saw\n40712,5\n40233,3", "40712 5 / 40233 3", "--first-column names"),
                arguments("x,1,2,3\nB,4,4,1", "1 2 3 / 4 4 1", "if it is the header"),
                arguments("Widget,10,20,40\nB,4,4,1", "10 20 40 / 4 4 1", "if it is the header"),
                arguments("Ding;0010;0020\nB;4;1", "10 20 / 4 1", "if it is the header"),
                arguments("Model,10,20,30\nA,5,2,1\nB,3,6,1", "5 2 1 / 3 6 1", "was read as the header"),
                arguments("Teil;10;20;30\nA;5;2;1\nB;3;6;1", "5 2 1 / 3 6 1", "was read as the header"),
                arguments("job,saw,drill,Yhteensä\nA,5,2,7\nB,3,6,9", "5 2 7 / 3 6 9", "was kept"),
                arguments("job,saw,quantity\nA,5,2\nB,3,6", "10 / 18", "were taken to be per piece"),
                arguments("job,saw,wieght\nA,5,2\nB,3,6", "5 2 / 3 6", "(wieght) was read as a machine"),
                arguments(
                        "machine,A,ready\nsaw,5,2\ndrill,3,6", "5 3", "(ready) was read as the machines' ready times"),
                arguments("job,saw,drill\nA,5,\nB,,6", "5 - / - 6", "line 2, column 3 (drill) is empty, like 1 more"),
                arguments("5\t2\t\n3\t6\t1", "5 2 - / 3 6 1", "skips that machine"),
                arguments("job;saw\nA;1,250", "1.25", "for 1250, pass --decimal-mark point"),
                arguments("job;saw\nA;1.250\nB;6,5", "1250 / 6.5", "for 1.25, pass --decimal-mark point"),
                arguments("job,saw\nA,\"1,250\"\nB,6.5", "1250 / 6.5", "--decimal-mark comma"),
                arguments("job,saw\nA,1:30:05\nB,0:00:07.5", "5405 / 7.5", "all times are in seconds"),
                arguments("job,saw\nA,1:30", "5400", "read as h:mm, or 5400 seconds"));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void followsConventionWhereAFileIsInDoubtAndSaysHowToChangeIt(String text, String times, String note) {
        assertThat(read(text).times()).isEqualTo(times);
        assertThat(read(text).told()).contains(note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"delivery", "Drawing", "count", "customerID", "LP", "Saw (m)", "d", "r", "w_j"})
    void notesAMachineWhoseLabelSuggestsThatItIsNone(String label) {
        assertThat(read("job,saw," + label + "\nA,5,2\nB,3,6").told())
                .contains("(" + label + ") was read as a machine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Saw time,Machine no 2,No. 3 press,Lead bath", "A,B,C,D", "W,X,Y,Z", "p,q,r,s"})
    void hasNothingToNoteOfOrdinaryMachines(String labels) {
        assertThat(read("job," + labels + "\nA,5,2,4,1\nB,3,6,1,1").notes()).isEmpty();
    }

    @Test
    void optionsSettleTheDoubtsWithoutANote() {
        Reading turned = read("5,2\n3,6", Layout.MACHINE_ROWS);
        Reading named = read("7,5\n8,3", new ReadOptions(null, FirstColumn.NAMES, null));
        Reading timed = read("1,5\n2,3\n3,9\n4,4", new ReadOptions(null, FirstColumn.TIMES, null));
        Reading grouped = read("job;saw\nA;1,250", new ReadOptions(null, null, DecimalMark.POINT));

        assertThat(turned.times()).isEqualTo("5 3 / 2 6");
        assertThat(named.jobs()).containsExactly("7", "8");
        assertThat(timed.times()).isEqualTo("1 5 / 2 3 / 3 9 / 4 4");
        assertThat(grouped.times()).isEqualTo("1250");
        assertThat(List.of(turned, named, timed, grouped))
                .allMatch(reading -> reading.notes().isEmpty());
    }

    @Test
    void dropsAnUnlabelledTotalOnlyWhenChanceCannotExplainIt() {
        assertThat(read("5,2,4\n3,6,1\n4,1,9\n12,9,14").times()).isEqualTo("5 2 4 / 3 6 1 / 4 1 9");
        assertThat(read("5,2\n3,6\n8,8").times()).isEqualTo("5 2 / 3 6 / 8 8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Job,Release,saw,Due date,drill,Weight,Family\nA,1.5,5,-4,2,3,red\nB,,3,,6,,\n",
                "machine,A,B\nrelease,1.5,\nsaw,5,3\ndue,-4,\ndrill,2,6\nweight,3,\nfamily,red,\n",
                "job,machine,time,release,due,weight,family\n"
                        + "A,saw,5,1.5,-4,3,red\nA,drill,2,,-4,,\nB,saw,3,,,,\nB,drill,6,,,,"
            })
    void readsTheColumnsThatDescribeJobsAndLeavesEmptyOnesAtTheirDefault(String text) {
        Job described = new Job("A", new BigDecimal("1.5"), BigDecimal.valueOf(-4), BigDecimal.valueOf(3), "red");

        assertThat(read(text).instance().jobs()).containsExactly(described, Job.named("B"));
        assertThat(read(text).times()).isEqualTo("5 2 / 3 6");
    }

    @Test
    void keepsNamesAsTheyAreWritten() {
        Reading reading = read("job,saw\n\"a, \"\"b\"\"\nc\",1\n5\" pipe,2\n007,3\n=1+1,4\n椅子🪑,5\n");

        assertThat(reading.jobs()).containsExactly("a, \"b\"\nc", "5\" pipe", "007", "=1+1", "椅子🪑");
        assertThat(reading.instance().name()).isEqualTo("shop");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("job,saw,drill\r\n\r\nA,5,2\r\nB,3,-6", "line 4, column 3 (drill): \"-6\" is negative"),
                arguments("job,saw,drill\nA,5,n/a\nB,3,6", "line 2, column 3 (drill): \"n/a\" is not a number"),
                arguments("job,saw,drill\nA,x,y\nB,3,6", "line 2, column 2 (saw): \"x\" is not a number"),
                arguments("machine,A,B\nsaw,5,NaN\ndrill,2,1", "line 2, column 3 (B): \"NaN\" is not a number"),
                arguments("5,2\nx,6\n4,1", "line 2, column 1: \"x\" is not a number"),
                arguments("5,2\n#REF!,#REF!\n4,1", "line 2, column 1: \"#REF!\" is not a number"),
                arguments("5,2\n####,7\n4,1", "line 2, column 1: \"####\" is not a number"),
                arguments("5,x,2\n3,6,1\n4,1,2", "line 1, column 2: \"x\" is not a number"),
                arguments("M1,M2\nx,2\ny,6", "line 2, column 1 (M1): \"x\" is not a number"),
                arguments("job;saw;drill\nA;3;1 234,5\nB;2;4,5", "\"1 234,5\" is not a number"),
                arguments("job,saw,colour\nA,5,red\nB,3,blue\nC,1,7", "--column \"colour=ignore\""),
                arguments("job,saw,drill\nA,5,2\nB,3", "line 3: \"B,3\" has 2 cells, but the header has 3"),
                arguments("job,saw,drill\nA,1,250,2\nB,3,6", "line 2: \"A,1,250,2\" has 4 cells"),
                arguments("job,saw,drill,paint\nA,5,2\nB,3,6", "line 2: \"A,5,2\" has 3 cells"),
                arguments("A,5\nB,3,6\nC,4,1", "line 2: \"B,3,6\" has 3 cells, but line 1 has 2"),
                arguments("5 2 4\n3 6 1\n4 1", "line 3: \"4 1\" has 2 cells"),
                arguments("job,saw\nA,5\nA,3", "line 3: the name \"A\" is already taken by line 2"),
                arguments("job,saw,saw\nA,5,2", "column 3: the name \"saw\" is already taken by column 2"),
                arguments("job,saw\nA,5\n,3", "line 3: the job has no name"),
                arguments("job,saw,drill\nA,5,2\nB,,", "job \"B\" skips every machine"),
                arguments("job,saw,due,deadline\nA,5,2,3", "it repeats column 3 (due)"),
                arguments("job,saw,weight\nA,5,-1", "line 2, column 3 (weight): \"-1\" is negative"),
                arguments(
                        "job,saw (min),due\nA,30,14:30",
                        "line 2, column 3 (due): \"14:30\" can be read in several ways"),
                arguments("job,saw (min)\nA,1:30", "where the times are in \"min\""),
                arguments("job,saw,due\n,min,\nA,30,14:30", "where the times are in \"min\""),
                arguments("job\tsaw\nA\t1,250", "\"1,250\" may be 1.25 or 1250; pass --decimal-mark comma"),
                arguments("job,saw\nA,1e999999999999", "line 2, column 2 (saw): 1E+999999999 has more than 18 digits"),
                arguments("job,saw\nA," + "9".repeat(5000) + "\nB,1", "99...\" is too long for a number"),
                arguments("job,saw,due\nA,5,2026-12-22\nB,3,40", "is a date; say when the plan begins with --start"),
                arguments("job;saw;release\nA;5;22.12.2026 14:30", "is a date; say what the times count with --unit"),
                arguments("job,saw,drill\n", "there are no times"),
                arguments("job,due\nA,5", "there are no times"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void refusesAMistakeWithItsPlaceAndValue(String text, String complaint) {
        assertThat(refusal(text)).startsWith("plans/shop.txt").contains(complaint, "; ");
    }
}
