package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files in the shapes that planners have. Their least makespans come from trying every order. */
class PlannersFilesTest extends CommandTest {
    private static final String FOLDER = "src/test/resources/planners/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            alternative-machines.csv | 301 | "Melt-1", "Melt-2" and "Cast-1", "Cast-2" look like alternative machines
            alternative-machines-wide.csv | 301 | look like alternative machines
            columns-sorted-as-text.csv | 152 | "Machine10" stands before "Machine2"
            curing-time.csv | 86 | was read as the least wait after "coat"
            due-date-blocks.txt | 116 | ParadisEO
            encoding-cp1251.csv | 30 | --encoding windows-1251
            encoding-cp932.csv | 30 | --encoding Shift_JIS
            encoding-gbk.csv | 30 | --encoding GBK
            erp-routing.csv | 363 | a setup may run before its job arrives
            headerless-operations.tsv --column 3=job --column 1=machine --column 5=time | 285 | were left out
            machine-name-case.csv | 26 | "saw" as "Saw" and "DRILL" as "Drill"
            machine-name-unicode.csv | 26 | read as one machine
            machines-first.txt | 148 | --layout machine-rows
            machines-per-stage.txt | 77 | if it counts the machines of each stage
            maximum-wait.csv | 41 | was read as the longest wait after "prime"
            orders-and-products.xlsx | 214 | "Orders" were joined to the times on "Times"
            plain-matrix.xlsx | 92 | ``
            quantity.csv | 7875 | ``
            route-m1-m10-m2.csv | 34 | --machines M1,M2,M10
            routing-without-quantity.csv | 12 | need a quantity
            setup-column.csv | 53 | (Tempo Setup) is a setup and no machine
            setup-column.xlsx | 53 | (Tempo Setup) is a setup and no machine
            step-column.csv | 36 | (sequence)
            step-column-rows-unsorted.csv | 36 | (step)
            stray-byte.json | 30 | byte 53 of line 3
            temperature-column.csv | 149 | (temp_c) was left out
            text-columns.csv | 110 | (Designação), column 3 (Estado) and column 4 (Unidade) were left out
            """)
    void givesTheRightValueOrSaysWhatItCannotPlan(String file, int makespan, String note) {
        Outcome solved = run("solve --format json --time-limit 60 " + FOLDER + file);
        String instance = run("inspect --format json " + FOLDER + file).out();

        assertThat(solved.json()).containsEntry("value", makespan);
        assertThat(solved.err()).contains(note);
        assertThat(run("inspect --format json", instance).out()).isEqualTo(instance);
        assertThat(run("batch --time-limit 60", instance).json()).containsEntry("value", makespan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job-shop.csv | this is a job shop, since by column 2 (sequence) job "0" passes "0" before "2", and job "1" after it
            headerless-operations.tsv | looks like a row per operation
            machines-per-stage.json | asks for several machines in a stage
            shift-pauses.json | times without work are the "breaks"
            """)
    void refusesWhatIsNoFlowShop(String file, String complaint) {
        run("solve " + FOLDER + file).assertRefused(complaint);
    }

    @Test
    void dueDatesOnTheCalendarAreLeftOutOnlyIfTheObjectiveNeedsNone() {
        String table = "job,saw,due\nA,5,2027-01-04\n";

        assertThat(run("solve --format json", table).json()).containsEntry("value", 5);
        run("solve --objective tardiness", table).assertRefused("line 2, column 3 (due)", "is a date");
    }

    @Test
    void refusesItsOwnPlanAsAnInstance() {
        run("solve --output @plan.xlsx " + FOLDER + "quantity.csv");

        run("solve @plan.xlsx").assertRefused("this is a plan", "--initial");
    }
}
