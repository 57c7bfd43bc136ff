package flowshop.io.read.table;

import static flowshop.io.read.Reading.read;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.InstanceReader;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.Reading;
import flowshop.io.read.SetupReader;
import flowshop.io.read.Sheets;
import flowshop.io.read.workbook.TestWorkbook;
import flowshop.model.Setup;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookSheetsTest {
    private static final String COVER = "Production plan / Week,12 / Version,3";
    private static final String MONDAY = "job,saw,drill / A,5,2 / B,3,6";
    private static final String TUESDAY = "job,saw,drill / A,1,1.125 / B,2,2";
    private static final String ORDERS = "Order,Product,Qty,Sale / S1,film,10,7 / S2,foil,2,8";
    private static final String TIMES = "Product,coat,slit / foil,4,1 / film,2,3 / tape,1,1";

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    @Test
    void passesOverCoversAndNotes() {
        Reading reading = read(
                Sheets.of("Cover", COVER, "Notes", "Read me", "Line", MONDAY).bytes());

        assertThat(reading.times()).isEqualTo("5 2 / 3 6");
        assertThat(reading.instance().name()).isEqualTo("shop");
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void takesTheFirstOfSeveralLinesAndNamesTheOthersOrGivesAll() {
        byte[] workbook =
                Sheets.of("Cover", COVER, "Mon", MONDAY, "Tue", TUESDAY).bytes();
        List<String> names = new ArrayList<>();
        new InstanceReader(ReadOptions.DETECT, _ -> {})
                .readAll(new ByteArrayInputStream(workbook), "f")
                .forEachRemaining(each -> names.add(each.instance().name()));

        assertThat(read(workbook).told()).contains("the sheet \"Mon\" was read, and not \"Tue\"", "--sheet");
        assertThat(names).containsExactly("Mon", "Tue");
        assertThat(read(workbook, "--sheet", "tue").times()).isEqualTo("1 1.125 / 2 2");
        assertThat(read(workbook, "--sheet", "3").notes()).isEmpty();
        assertThat(refusal(() -> read(workbook, "--sheet", "Tues"))).contains("did you mean \"Tue\"");
    }

    @Test
    void joinsOrdersToTimesInEitherOrderOfTheSheets() {
        for (TestWorkbook workbook :
                List.of(Sheets.of("O", ORDERS, "T", TIMES), Sheets.of("T", TIMES, "Cover", COVER, "O", ORDERS))) {
            assertThat(read(workbook.bytes()).times()).isEqualTo("20 30 / 8 2");
            assertThat(read(workbook.bytes(), "--sheet", "O").told()).contains("joined to the times on \"T\"");
            assertThat(read(workbook.bytes(), "--sheet", "T").jobs()).containsExactly("foil", "film", "tape");
        }
        assertThat(read(Sheets.of("Cover", COVER, "O", ORDERS).bytes(), "--times", TIMES)
                        .times())
                .isEqualTo("20 30 / 8 2");
    }

    @Test
    void joinsOrdersAndTimesThatShareASheet() {
        Reading reading =
                read(Sheets.of("Plan", ORDERS + " / , / Times / " + TIMES).bytes());

        assertThat(reading.times()).isEqualTo("20 30 / 8 2");
        assertThat(reading.told()).doesNotContain("another table");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Order,Item,Qty / 1,film,10 / 2,foil,5 | ,film,foil / saw,1,3 / drill,2,4
            Order,Item,Qty / 1,film,10 / 2,foil,5 | Machine,film,foil / saw,1,3 / drill,2,4
            Order,Product,Amount / 1,film,10 / 2,foil,5 | Product,saw,drill / film,1,2 / foil,3,4
            Order,Code,Qty / 1,100,10 / 2,200,5 | Code,saw,drill / 100,1,2 / 200,3,4
            """)
    void joinsOrdersToTimesOfAnyShape(String orders, String times) {
        assertThat(read(Sheets.of("T", times, "O", orders).bytes()).times()).isEqualTo("10 20 / 15 20");
    }

    @Test
    void doesNotTakeStockOrABillOfMaterialsForOrders() {
        Reading reading = read(Sheets.of(
                        "Stock",
                        "Product,Qty / film,99",
                        "BOM",
                        "Product,Component,Qty / film,core,2",
                        "T",
                        "Product,saw,drill / film,1,2 / foil,3,4",
                        "O",
                        "Order,Product,Qty / 1,film,10")
                .bytes());

        assertThat(reading.times()).isEqualTo("10 20");
        assertThat(reading.told()).contains("\"Stock\" and \"BOM\" were not read");
    }

    @Test
    void passesOverASheetThatIsNamedForSetups() {
        Reading reading = read(
                Sheets.of("Setup times", "job,M1,M2 / A,1,1 / B,2,1", "Processing times", "job,M1,M2 / A,5,2 / B,3,6")
                        .bytes());

        assertThat(reading.times()).isEqualTo("5 2 / 3 6");
        assertThat(reading.told()).contains("\"Setup times\" was not read");
    }

    @Test
    void saysThatASheetOfWorkingTimeIsNotRead() {
        assertThat(read(Sheets.of("Line", MONDAY, "Holidays", "Day / 2027-01-06")
                                .bytes())
                        .told())
                .contains("\"Holidays\" was not read; working time counts only with --shifts and --break");
    }

    @Test
    void namesASheetOfOrdersThatIsStillEmpty() {
        assertThat(read(Sheets.of("O", "Order,Product,Qty", "T", TIMES).bytes()).told())
                .contains("\"O\" has a header but no orders");
    }

    @Test
    void twoLinesWithTheSameJobsAndQuantitiesAreNotJoined() {
        String line = "job,qty,saw,drill / A,2,5,2 / B,1,3,6";

        assertThat(read(Sheets.of("Mon", line, "Tue", line).bytes()).times()).isEqualTo("10 4 / 3 6");
    }

    @Test
    void aMistakeIsRefusedWithItsCellAndNoOtherSheetIsTakenInstead() {
        assertThat(refusal(() -> read(Sheets.of("Week 1", ", / ,job,saw,drill / ,A,5,2 / ,B,x,6", "Tue", TUESDAY)
                        .bytes())))
                .startsWith("plans/shop.txt, 'Week 1'!C4 (saw): \"x\" is not a number");
        assertThat(refusal(() -> read(Sheets.of("Orders", ORDERS + " / S3,flm,1,1", "T", TIMES)
                        .bytes())))
                .contains("Orders!B4 (Product)", "did you mean \"film\"");
        assertThat(refusal(() -> read(Sheets.of("O", ORDERS, "Times", TIMES.replace("2,3", "2,-3"))
                        .bytes())))
                .contains("Times!C3 (slit)");
        assertThat(refusal(() -> read(Sheets.of("Line", MONDAY + " / A,1,1").bytes())))
                .contains("Line!A4");
    }

    @Test
    void aColumnOfFormulasWithoutValuesIsRefusedAndNotLeftOutAsText() {
        String row = "<c><v>5</v></c><c><f>B2*2</f></c></row>";
        String rows = "<row>" + text("job") + text("saw") + text("drill") + "</row><row>" + text("A") + row + "<row>"
                + text("B") + row;

        assertThat(refusal(() -> read(new TestWorkbook().sheet("Line", rows).bytes())))
                .contains("Line!C2 (drill): the formula \"=B2*2\" was saved without its value");
    }

    @Test
    void aCellsFormatTellsItsUnit() {
        String cells = "<c s='1'><v>5</v></c><c s='2'><v>0.0625</v></c><c s='3'><v>0.5</v></c></row>";
        String rows = "<row>" + text("job") + text("saw") + text("oven") + text("x") + "</row><row>" + text("A") + cells
                + "<row>" + text("B") + cells;

        Reading reading = read(new TestWorkbook()
                .formats("General", "0 \"min\"", "[h]:mm", "0%")
                .sheet("Line", rows)
                .bytes());

        assertThat(reading.times()).isEqualTo("5 90 / 5 90");
        assertThat(reading.told()).contains("column D (x) was left out");
    }

    @Test
    void aCellThatIsMergedDownwardServesEachOfItsRows() {
        String xml = "<worksheet><sheetData><row>" + text("Order") + text("Machine") + text("Time") + "</row><row>"
                + text("A") + text("saw")
                + "<c><v>5</v></c></row><row><c/>" + text("drill") + "<c><v>2</v></c></row></sheetData>"
                + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells></worksheet>";

        assertThat(read(new TestWorkbook().sheet("Line", "", xml).bytes()).times())
                .isEqualTo("5 2");
    }

    @Test
    void changeoversOnASheetAreNoLineAndServeAsSetups() {
        byte[] workbook = Sheets.of("Changes", "Minutes / from,A,B / A,0,4 / B,9,0", "Line", MONDAY)
                .bytes();

        assertThat(read(workbook).times()).isEqualTo("5 2 / 3 6");
        assertThat(read(workbook).told()).contains("\"Changes\" looks like changeover times");
        assertThat(SetupReader.read(new ByteArrayInputStream(workbook), "f", ReadOptions.DETECT, _ -> {})
                        .setups())
                .contains(new Setup("B", "A", BigDecimal.valueOf(9), null));
    }
}
