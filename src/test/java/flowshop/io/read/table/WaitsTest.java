package flowshop.io.read.table;

import static flowshop.io.read.Reading.lines;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.Reading;
import flowshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,a1,max wait,b,c / A,5,9,2,1 / B,3,,6,1 | ..9 - - / - - - | as the longest wait after "a1"
            job,coat,curing (no machine),slit / A,5,40,2 | 40 - | as the least wait after "coat"
            Auftrag;Sägen;Wartezeit;Bohren / A;5;1,5;2 | 1.5 - | (Wartezeit) was read as the least wait
            job,saw,min wait,max wait,drill / A,5,3,9,2 | 3..9 - | ``
            job,saw,Move time,Wait time,drill / A,5,3,4,2 | 7 - | ``
            job,saw,wait,drill,wait.1,pack / A,5,3,2,4,1 | 3 4 - | ``
            job,coat,top coat,pack,Top coat pot life,Wait (coat) / A,5,2,1,30,4 | 4 ..30 - | after "top coat"
            job,prime,coat,pack,max wait prime to coat / A,5,2,1,7 | ..7 - - | after "prime"
            job,saw,drill,pack,Wait before pack / A,5,2,1,7 / B,5,,1,8 | - 7 - / 8 - - | before "pack"
            job,M1,M2,M3,Wait 2,Wait 1 / A,5,2,1,7,8 | 8 7 - | after "M2"
            job,qty,saw (min/pc),wait (h),drill (min/pc) / A,10,5,2,1 | 120 - | converted to min
            job,saw_min,wait_h,drill_min / A,5,2,1 | 120 - | ``
            Times per piece in minutes,,,, / job,qty,saw (h),wait,drill / A,2,1,30,60 | 0.5 - | ``
            job,saw,drill,Waiting time / A,5,2,9 | - - | a wait counts only between two machines
            job,saw,drill,wait,pack / A,5,,4,1 | - - - | has no effect, since that job skips "drill"
            job,saw,Waiting,drill / A,5,yes,2 / B,3,no,6 | - - / - - | it holds text
            machine,J1,J2 / saw,5,3 / max wait,4,0 / drill,2,6 | ..4 - / ..0 - | line 3 (max wait) was read as
            job,Melt-1,Melt-2,wait,cast / A,5,6,4,1 | - 4 - | --stage "Melt=Melt-1,Melt-2"
            job,oven x2,wait,pack / A,5,4,1 | 4 4 - | after "oven"
            job,m,n,wait,pack / stage,melt,melt,, / A,5,6,4,1 | 4 4 - | after "melt"
            job,m,wait,n,wait.1,pack / stage,melt,,melt,, / A,5,3,6,4,1 | 3 4 - | after "n"
            job,m,n,pack,wait n / stage,melt,melt,, / A,5,6,1,4 | - 4 - | after "n"
            job,machine,time,max wait (h) / A,saw,5,2 / A,drill,2, / B,saw,3, / B,drill,6, | ..2 - / - - | after each operation
            job,machine,Queue time,Run time,Move time / A,saw,9,5,2 / A,drill,4,2, | 6 - | before each operation
            job,coat,drying,slit / A,5,40,2 | - - - | --column "drying=min-wait"
            job,machine,time / A,coat,5 / A,wait,9 / A,slit,2 | - - - | "wait" was read as a machine
            """)
    void readsAWaitAndSaysHow(String text, String waits, String note) {
        Reading reading = lines(text);

        assertThat(reading.waits()).isEqualTo(waits);
        assertThat(reading.told()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job,Melt-1,Melt-2,wait,cast / A,5,6,4,1 | 4 4 -
            job,Melt-1 (h),Melt-2 (h),cast,wait after melt / A,5,6,1,4 | 4 4 -
            job,Melt-1,wait,Melt-2,wait.1,cast / A,5,3,6,4,1 | 3 4 -
            job,machine,queue time,time / A,Melt-1,,5 / A,Melt-2,,6 / A,cast,4,1 | 4 4 -
            """)
    void aStageThatTheUserGivesCountsAsTheTablesWould(String text, String waits) {
        Reading reading = lines(text, "--stage", "melt=Melt-1,melt-2");

        assertThat(reading.waits()).isEqualTo(waits);
        assertThat(reading.told()).doesNotContain("look like alternative");
    }

    @Test
    void theUserMakesAWaitOfAnyColumnOrRow() {
        assertThat(lines("job,coat,curing,slit / A,5,40,2", "--column", "curing=min-wait")
                        .waits())
                .isEqualTo("40 -");
        assertThat(lines("machine,J1 / coat,5 / curing,40 / slit,2", "--column", "curing=max-wait")
                        .waits())
                .isEqualTo("..40 -");
    }

    @Test
    void aWaitGoesWithItsMachine() {
        String table = "job,saw,wait,drill,max wait,pack / A,5,3,2,4,1";

        assertThat(lines(table, "--machines", "drill,saw,pack").waits()).isEqualTo("..4 3 -");
        assertThat(lines(table, "--machines", "saw,pack").waits()).isEqualTo("3 -");
    }

    @Test
    void aRowGivesEachMachineItsWaits() {
        Instance instance = lines("job,saw (min),glue (min),pack (min) / A,5,2,1 / min wait,,30, / max wait (h),1,2,")
                .instance();

        assertThat(instance.jobs()).hasSize(1);
        assertThat(instance.machineRules())
                .extracting(rules -> rules.minWait() + ".." + rules.maxWait())
                .containsExactly("0..60", "30..120", "0..null");
    }

    @Test
    void anOrderHasTheWaitsOfItsProductWhateverItsQuantity() {
        Reading reading = lines(
                "order,product,qty / S1,foil,3 / S2,film,2",
                "--times",
                "product,coat (min/pc),wait (h),slit (s/pc) / film,2,1,30 / foil,4,,60 / max wait,90,,");

        assertThat(reading.waits()).isEqualTo("- - / 60 -");
        assertThat(reading.instance().machineRules().getFirst().maxWait()).isEqualByComparingTo("90");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw,wait,drill / A,5,-1,2 | line 2, column 3 (wait): "-1" is negative
            job,saw (h),wait min,wait max,drill (h) / A,5,1,2,2 | "min" may be the minimum or minutes
            """)
    void refuses(String text, String complaint) {
        assertThat(refusal(() -> lines(text))).contains(complaint);
    }
}
