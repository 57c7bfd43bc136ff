package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.Sheets;
import flowshop.io.read.workbook.TestWorkbook;
import flowshop.platform.StandardStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Results for spreadsheets, and orders from them. */
class WorkbookCommandTest extends CommandTest {
    private static final String UNNAMED = "[[5, 2], [3, 6.5], [1, 4]]";

    @Test
    void aPlanServesAsAnOrderAndMayBeWrittenOverItself() {
        assertThat(run("solve -o @plan.XLSX", THREE_JOBS).exitCode()).isZero();
        assertThat(run("solve --initial @plan.XLSX -o @plan.XLSX", THREE_JOBS).err())
                .isEmpty();
        assertThat(run("evaluate --sequence-file @plan.XLSX --format json", THREE_JOBS)
                        .json())
                .containsEntry("sequence", List.of("C", "B", "A"));
    }

    @Test
    void jobsNamedByNumbersAreNotTakenForTheirPositions() throws IOException {
        assertThat(run("solve -o @plan.xlsx", UNNAMED).exitCode()).isZero();
        assertThat(run("evaluate --sequence-file @plan.xlsx --format json", UNNAMED)
                        .json())
                .containsEntry("sequence", List.of("3", "2", "1"));
        TestWorkbook own = new TestWorkbook().table("Plan", row("No.", "Job"), row(1, 2), row(2, 3), row(3, 1));
        assertThat(evaluate(own, UNNAMED).json()).containsEntry("sequence", List.of("2", "3", "1"));
    }

    @Test
    void anySheetThatListsTheJobsServes() throws IOException {
        TestWorkbook titled = new TestWorkbook()
                .table("Cover", row("Jobs", 3))
                .table(
                        "Week 2",
                        row("Plan"),
                        row(null, "Lfd.", "Los"),
                        row(null, 1, " B "),
                        row(),
                        row(null, 2, "C"),
                        row(null, 3, "A"));
        assertThat(evaluate(titled, THREE_JOBS).json()).containsEntry("sequence", List.of("B", "C", "A"));
    }

    @Test
    void aListThatIsNoOrderIsRefused() throws IOException {
        evaluate(new TestWorkbook().table("s", row("job"), row("X")), THREE_JOBS)
                .assertRefused("no sheet names any");
        evaluate(new TestWorkbook().table("s", row("job"), row("A"), row("B"), row("A")), THREE_JOBS)
                .assertRefused("twice");
        String rows = "<row><c t='str'><v>A</v></c></row><row><c t='e'><v>#REF!</v></c></row>";
        evaluate(new TestWorkbook().sheet("s", rows), THREE_JOBS).assertRefused("s!A2", "#REF!");
    }

    @Test
    void setupsAreAskedForOnlyIfNoneAreGiven() throws IOException {
        Files.write(
                folder.resolve("week.xlsx"),
                Sheets.of("Line", "job,saw / A,5 / B,3", "Changes", "from,A,B / A,0,4 / B,9,0")
                        .bytes());

        assertThat(run("evaluate @week.xlsx").err()).contains("count only with --setups");
        Outcome given = run("evaluate @week.xlsx --setups @week.xlsx --format json");
        assertThat(given.json()).containsEntry("makespan", 12);
        assertThat(given.err()).doesNotContain("count only with --setups");
    }

    @Test
    void aWorkbookGoesOnlyWhereItCanBeUsed() {
        run("batch -o @plan.xlsx", THREE_JOBS).assertRefused(".jsonl");
        run("generate ta001 -o @plan.xlsx").assertRefused(".csv");
        run("solve -o @plan.ods", THREE_JOBS).assertRefused(".xlsx");
        terminals.add(StandardStream.OUTPUT);
        run("solve --format xlsx", THREE_JOBS).assertRefused("--output plan.xlsx");
    }

    @Test
    void aCsvFileWithNamesOutsideAsciiGetsANoteAndKeepsItsBytes() {
        String table = "job,Säge\nA,5\n";
        assertThat(run("solve -o @plan.csv", table).err()).contains("--format excel-csv");
        assertThat(read("plan.csv")).isEqualTo("job,machine,start,end\nA,Säge,0,5\n");
        assertThat(run("solve -o @excel.csv --format excel-csv", table).err()).isEmpty();
        assertThat(read("excel.csv")).isEqualTo("\uFEFF" + read("plan.csv"));
        assertThat(run("solve -o @plan.csv", THREE_JOBS).err()).isEmpty();
    }

    @Test
    void aSolvedBoundCountsOnlyForTheValueThatItCameWith() {
        assertThat(run("evaluate --format json --as-solved 18.5,15", THREE_JOBS).json())
                .containsEntry("lower_bound", 15);
        assertThat(run("evaluate --format json --as-solved 20,20", THREE_JOBS).json())
                .containsEntry("status", "feasible");
    }

    @Test
    void aSolvedListStaysProvedOnlyWithAllItsValues() {
        String evaluate = "evaluate --format json --objective makespan,flowtime --as-solved ";
        String jobs = "[[5, 2], [3, 6]]";
        assertThat(run(evaluate + "14,21,14", jobs).json()).containsEntry("status", "optimal");
        for (String solved : List.of("14,14", "14,20,14", "14,21,13")) {
            assertThat(run(evaluate + solved, jobs).json()).containsEntry("status", "feasible");
        }
    }

    private Outcome evaluate(TestWorkbook order, String instance) throws IOException {
        Files.write(folder.resolve("order.xlsx"), order.bytes());
        return run("evaluate --sequence-file @order.xlsx --format json", instance);
    }

    private static Object[] row(Object... cells) {
        return cells;
    }
}
