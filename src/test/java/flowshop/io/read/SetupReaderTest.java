package flowshop.io.read;

import static flowshop.io.read.Reading.read;
import static flowshop.io.read.Reading.refusal;
import static flowshop.io.read.Reading.stream;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.setup.SetupFile;
import flowshop.model.Instance;
import flowshop.model.Setup;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupReaderTest {
    private final List<String> notes = new ArrayList<>();

    private SetupFile file(String text) {
        return SetupReader.read(stream(text), "setups.csv", ReadOptions.DETECT, notes::add);
    }

    private List<Setup> setups(String text) {
        return file(text).setups();
    }

    private Instance applied(String setups, String machine) {
        return file(setups).applyTo(read("job," + machine + "\nA,5\nB,3\n").instance(), notes::add);
    }

    private Instance applied(byte[] setups, String jobs) {
        return SetupReader.read(new ByteArrayInputStream(setups), "setups.xlsx", ReadOptions.DETECT, notes::add)
                .applyTo(read(jobs).instance(), notes::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,time\n,red,1\nred,white,10\nwhite,red,2\n",
                "Changeovers\nMinutes;To family;From family\n1;red;\n10;white;red\n2,0;red;white\n",
                ",red,1\nred,white,10\nwhite,red,2\n",
                "Von;Nach;Rüstzeit\n;red;1\nred;white;10\nwhite;red;2\n",
                "from,to,time\nstart,red,1\nred,white,10\nwhite,red,2\n",
                ",from,red,white\n0,start,1,\n1,red,,10\n2,white,2,\n",
                "from\\to,red,white\nstart,1,\nred,-,10\nwhite,2,\n",
                "to,start,red,white\nred,1,,2\nwhite,,10,\n",
                """
        [{"from": null, "to": "red", "time": 1},
         {"from": "red", "to": "white", "time": 10}, {"from": "white", "to": "red", "time": 2}]
        """
            })
    void readsAListOrAMatrix(String text) {
        assertThat(setups(text))
                .containsExactlyInAnyOrder(
                        new Setup(null, "red", BigDecimal.ONE, null),
                        new Setup("red", "white", BigDecimal.TEN, null),
                        new Setup("white", "red", BigDecimal.TWO, null));
        assertThat(notes).isEmpty();
    }

    @Test
    void anEmptyMachineMeansAll() {
        assertThat(setups("from,to,time,machine\na,b,1,oven\na,b,2,\n"))
                .extracting(Setup::machine)
                .containsExactly("oven", null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paint,A,B/A,,4                 | Paint (min)
            Paint (min),A,B/A,,4           | Paint (min)
            Paint setup,A,B/A,,4           | Paint (min)
            from,to,paint/A,B,4            | Paint (min)
            from,to,paint time (min)/A,B,4 | Paint (min)
            oven,A,B/A,,4                  | oven 1, oven 2
            from,to,Setup/A,B,4            | null
            from,A,B/A,,4                  | null
            from,to,paint,machine/A,B,4,   | null
            """)
    void theCornerOrTheLabelOfTheTimesMayNameTheMachine(String lines, String machines) {
        Instance line =
                read("job,Setup,Paint (min),oven x2\nA,5,1,2\nB,3,1,2\n").instance();

        assertThat(file(lines.replace('/', '\n')).applyTo(line, notes::add).setups())
                .extracting(Setup::machine)
                .hasToString("[" + machines + "]");
    }

    @Test
    void notesThatASheetHoldsOnEveryMachineAndThatAnotherWasNotRead() {
        String matrix = "from,A,B / A,0,4 / B,9,0";

        Instance instance = applied(Sheets.of("Paint", matrix, "Saw", matrix).bytes(), "job,saw,paint\nA,5,1\nB,3,1\n");

        assertThat(instance.setups()).extracting(Setup::machine).containsOnlyNulls();
        assertThat(String.join("\n", notes))
                .contains("hold on every machine; if they are for one, write its name in the corner")
                .contains("\"Saw\" looks like changeover times too, and was not read");
    }

    @Test
    void aFamilyMayBeCalledStart() {
        assertThat(setups("from,to,time\nstart,red,1\nred,start,2\n"))
                .extracting(Setup::from)
                .containsExactly("start", "red");
    }

    @Test
    void aMachineMayBeNamedWithoutItsUnit() {
        assertThat(applied("from,to,minutes,machine\nA,B,1,saw\n", "saw (min)").setups())
                .extracting(Setup::machine)
                .containsExactly("saw (min)");
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,time (min)\nA,B,30",
                "from (min),A,B\nA,0,30",
                "Changeover times in minutes\nfrom,A,B\nA,0,30",
                "Colour change (min)\nWeek 2\n\nfrom,to,time\nA,B,30",
                "Minutes\nfrom,A,B\nA,0,30",
                "Setups in seconds\nfrom,to,time (min)\nA,B,30",
                "from,to,time\nA,B,0:30:00",
                "[{\"from\": \"A\", \"to\": \"B\", \"time\": \"0:30:00\"}]"
            })
    void convertsAnotherUnitToThatOfTheJobs(String text) {
        assertThat(applied(text, "saw (h)").setups()).contains(new Setup("A", "B", new BigDecimal("0.5"), null));
        assertThat(String.join("\n", notes)).contains("were converted to h");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Changes       | Colour change (min) / from,A,B / A,0,30 / B,6,0             | 0.5
            Changes       | Week,12 / All in minutes / from,A,B / A,0,30 / B,6,0        | 0.5
            Changes (min) | from,A,B / A,0,30 / B,6,0                                   | 0.5
            Changes (s)   | Times in minutes / from,to,time / A,B,30 / B,A,6            | 0.5
            Line D        | Day shift / Second line / from,A,B / A,0,30 / B,6,0         | 30
            Changes       | Changeovers per hour / Times in days / from,A,B / A,0,30    | 720
            Changes       | Open 24 hours / Cleanings per minute / from,A,B / A,0,30    | 30
            Changes       | Week 2 (min) / from,A,B / A,0,30 / B,6,0                    | 0.5
            Changes       | Changeovers by day / Hall H / from,A,B / A,0,30 / B,6,0     | 30
            Changes       | Plan for 5 days / 24 h line / from,A,B / A,0,30 / B,6,0     | 30
            """)
    void aSheetsTitleOrNameMayStateTheUnit(String name, String cells, BigDecimal hours) {
        assertThat(applied(Sheets.of(name, cells).bytes(), "job,saw (h)\nA,5\nB,3\n")
                        .setups())
                .contains(new Setup("A", "B", hours, null));
    }

    @Test
    void notesAUnitThatTheJobsDoNotState() {
        applied("from,to,time (min)\nA,B,30", "saw");

        assertThat(notes).singleElement().asString().contains("the jobs' times were taken to be so too");
    }

    @Test
    void notesWhichWayAMatrixWithoutACornerWasRead() {
        assertThat(setups(",1,2\n1,,10\n2,,\n")).containsExactly(new Setup("1", "2", BigDecimal.TEN, null));
        assertThat(notes).singleElement().asString().contains("from its row's family to its column's");
    }

    @Test
    void notesAFamilyThatOnlyOneSideKnows() {
        Instance instance = read("job,saw,family\nA,5,red\nB,3,white\n").instance();

        Instance changed = file("from,to,time\nred,whiet,4\n").applyTo(instance, notes::add);

        assertThat(changed.setups()).hasSize(1);
        assertThat(String.join("\n", notes))
                .contains("no job is of the family \"whiet\"", "no setup names the family \"white\"")
                .doesNotContain("--column");

        file("from,to,time\nbig,small,4\n").applyTo(instance, notes::add);
        assertThat(String.join("\n", notes)).contains("--column LABEL=family");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,time/red,white,-1       | line 2, column 3 (time): "-1" is negative
            from,to,time/red,white,         | give the setup a time
            from,to,time/red,,3             | name the family
            from,to,time,cost/red,white,1,2 | a list of setups has the columns
            alt,neu,zeit/red,white,1       | is neither from,to,time nor
            0,5/3,0                         | the setups have no header
            ,red,white/red,0,5/white,3      | has 2 cells
            /                               | the file is empty
            """)
    void refusesAMistakeWithItsPlace(String lines, String complaint) {
        assertThat(refusal(() -> setups(lines.replace('/', '\n'))))
                .startsWith("setups.csv")
                .contains(complaint);
    }
}
