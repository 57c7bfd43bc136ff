package flowshop.io.read.table;

import static flowshop.io.read.Reading.lines;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.ReadOptions;
import flowshop.io.read.Reading;
import flowshop.io.read.SetupReader;
import flowshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StagesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,saw,oven x2 / A,5,9 / B,3,8",
                "job,saw,oven (×2) / A,5,9 / B,3,8",
                "job,saw,2 x oven / A,5,9 / B,3,8",
                "job,saw,oven x2 (min) / A,5,9 / B,3,8",
                "job,saw,oven (2 machines) / A,5,9 / B,3,8",
                "job,saw,oven / machines,1,2 / A,5,9 / B,3,8",
                "job,saw,oven / A,5,9 / B,3,8 / Count,1,2",
                "job;saw;oven / A;5;9 / B;3;8 / Anzahl Maschinen;;2",
                "job,saw,oven,due / No. of machines,1.0,2.0, / A,5,9,4 / B,3,8,4",
                "stage,machines,A,B / saw,1,5,3 / oven,2,9,8",
                "machine,A,B,count / saw,5,3,1 / oven,9,8,2",
                "machine,A,B / saw,5,3 / oven x2,9,8",
                "job,machine,time / A,saw,5 / A,oven x2,9 / B,saw,3 / B,oven x2,8",
                "job,work centre,machines,time / A,saw,1,5 / A,oven,2,9 / B,saw,1,3 / B,oven,,8",
                "job,stage,machine count,hours / A,saw,1,5 / A,oven,2,9 / B,saw,1,3 / B,oven,2,8"
            })
    void countsMachinesAlike(String text) {
        Reading reading = lines(text);

        assertThat(reading.stages()).isEqualTo("saw > oven: oven 1, oven 2");
        assertThat(reading.times()).isEqualTo("5 9 9 / 3 8 8");
        assertThat(reading.told()).contains("machines alike");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Press X2,Box 2", "Axis x1,Axis x2", "Plate 10 x 20,M6x20", "2x4 saw,Flux2", "x1,x2"})
    void keepsANameThatOnlyLooksLikeACount(String labels) {
        assertThat(lines("job," + labels + " / A,5,2").machines()).containsExactly(labels.split(",", -1));
    }

    @Test
    void aCountOfTheJobsIsNoneOfMachines() {
        Reading reading = lines("job,saw,oven / A,5,9 / B,3, / C,4,7 / Count,3,2");

        assertThat(reading.times()).isEqualTo("5 9 / 3 - / 4 7");
        assertThat(reading.told()).contains("it counts the jobs above it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "job,m,n,cast / stage,melt,melt, / A,4,5,2 / B,,6,3",
                "machine,stage,A,B / m,melt,4, / n,melt,5,6 / cast,cast,2,3",
                "stage,machine,A,B / melt,m,4, / melt,n,5,6 / cast,cast,2,3",
                "job,stage,machine,time / A,melt,m,4 / A,melt,n,5 / A,pour,cast,2 / B,melt,n,6 / B,pour,cast,3",
                "job,stage,machine,time / A,melt,m,4 / A,melt,n,5 / A,,cast,2 / B,,n,6 / B,,cast,3",
                "job,step,Maschinengruppe,machine,time / A,2,x,cast,2 / A,1,melt,m,4 / A,1,melt,n,5 / B,1,melt,n,6 / B,2,x,cast,3"
            })
    void groupsUnlikeMachines(String text) {
        Reading reading = lines(text);

        assertThat(reading.stages()).isEqualTo("melt: m, n > cast");
        assertThat(reading.times()).isEqualTo("4 5 2 / - 6 3");
        assertThat(reading.told())
                .contains("a job takes one machine of the stage \"melt\"")
                .doesNotContain("skips that machine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,stage,machine,time / A,2,c,2 / A,1,a,4 / A,1,b,5 / B,1,b,6 / B,1,a,1 / B,2,c,3 | 1: a, b > c | ``
            job,stage,machine,time / A,1,a,4 / A,2,c,2 / B,1,b,6 / B,2,c,3 | 1: a, b > c | ``
            job,stage,machine,time / A,1,1,4 / A,1,2,5 / A,2,3,2 / A,3,4,2 / A,3,5,1 | 1: 1, 2 > 3 > 3: 4, 5 | ``
            job,stage,machine,time / A,S1,M1,4 / A,S1,M2,5 / A,S2,M1,2 | S1: S1 M1, S1 M2 > S2 M1 | named after their stages
            job,stage,machine,time / A,1,a,4 / A,2,b,2 / A,3,c,1 / B,1,b,6 / B,2,c,3 | a > b > c | ``
            job,step,stage,machine,time / A,10,prep,a,4 / A,20,prep,b,2 / A,30,end,c,1 | a > b > c | --column "stage=stage"
            job,a,b,pack x2 / stage,m,m, / A,1,2,3 | m: a, b > pack: pack 1, pack 2 | ``
            job,stage,machine,time / A,melt.,a,4 / A,melt,b,2 | a > b | "melt." and "melt" were read as two stages
            job,step,machine,time / A,1,a,5 / A,2,b,2 / A,2,c,3 | a > b > c | --column "step=stage"
            job,Melt-1,Melt-2,Roll,Cast A,Cast B / A,1,2,3,4,5 | Melt-1 > Melt-2 > Roll > Cast A > Cast B | \
            pass --stage "Melt=Melt-1,Melt-2" --stage "Cast=Cast A,Cast B"
            """)
    void groupsOnlyWhatIsSureAndOffersTheRest(String text, String stages, String note) {
        Reading reading = lines(text);

        assertThat(reading.stages()).isEqualTo(stages);
        assertThat(reading.told()).contains(note);
    }

    @Test
    void stepsServeAsStagesIfTheUserSaysSo() {
        assertThat(lines("job,step,machine,time / A,20,b,2 / A,10,a,5 / A,20,c,3", "--column", "step=stage")
                        .stages())
                .isEqualTo("a > 20: b, c");
    }

    @Test
    void aMachineWithACountKeepsItsSetupsAndAnswersToItsName() {
        Reading reading = lines("job,saw,oven x2,oven setup,pack / A,5,9,4,1", "--machines", "oven,saw");

        assertThat(reading.stages()).isEqualTo("oven: oven 1, oven 2 > saw");
        assertThat(reading.setups()).isEqualTo("4 4 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"machine", "stage", "Machine group"})
    void aSetupOfAStageHoldsOnEachMachineThatHasNoneOfItsOwn(String label) {
        String setups = "from,to,time," + label + "\nA,B,7,Oven\nA,B,9,oven 2\n";
        Instance instance = SetupReader.read(Reading.stream(setups), "setups.csv", ReadOptions.DETECT, _ -> {})
                .applyTo(lines("job,saw,oven x3 / A,5,9 / B,3,8").instance(), _ -> {});

        assertThat(instance.setups())
                .extracting(setup -> setup.machine() + ": " + setup.time())
                .containsExactlyInAnyOrder("oven 1: 7", "oven 2: 9", "oven 3: 7");
    }

    @Test
    void ordersRunOnTheStagesOfTheirProducts() {
        Reading reading = lines(
                "order,product,qty / S1,foil,3",
                "--times",
                "product,oven x2 (min/batch),slit (min/pc) / film,2,1 / foil,4,2");

        assertThat(reading.stages()).isEqualTo("oven: oven 1, oven 2 > slit (min/pc)");
        assertThat(reading.times()).isEqualTo("4 4 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw,oven / machines,1,1.5 / A,5,9 | line 2, column 3 (oven): "1.5" is no number of machines
            job,saw,oven / machines,0,2 / A,5,9 | "0" is no number of machines
            job,saw,oven x3 / machines,1,2 / A,5,9 | has 3 machines elsewhere, and 2 here
            job,a,b,c / stage,x,y,x / A,5,9,1 | the machines of the stage "x" are not neighbours
            """)
    void refuses(String text, String complaint) {
        assertThat(refusal(() -> lines(text))).contains(complaint);
    }
}
