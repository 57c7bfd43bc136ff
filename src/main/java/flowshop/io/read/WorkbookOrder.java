package flowshop.io.read;

import flowshop.io.read.grid.SheetGrid;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.Words;
import flowshop.io.read.workbook.Sheet;
import flowshop.io.read.workbook.Sheet.Kind;
import flowshop.io.read.workbook.Workbook;
import flowshop.model.Instance;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a job order from a workbook: a plan of ours, or any sheet that lists the jobs from the top down. */
final class WorkbookOrder {
    // As a plan has them.
    private static final String PLAN_SHEET = "Jobs";
    private static final String TIMETABLE_SHEET = "Timetable( \\d+)?";
    private static final String POSITION = "Position";

    /** Titles may stand above the heading. */
    private static final int HEADING_ROWS = 20;

    /** The names are sought this far to the right. */
    private static final int MOST_COLUMNS = 50;

    /** A column from its first name on. A heading, if there is one, stands in the row before. */
    private record Place(int firstRow, int column, long knownJobs) {}

    private final Input input;
    private final Instance instance;
    private final Sheet sheet;

    private WorkbookOrder(Input input, Instance instance, Sheet sheet) {
        this.input = input;
        this.instance = instance;
        this.sheet = sheet;
    }

    /** From the first sheet that names any of the instance's jobs. A plan's own sheet is tried before the others. */
    static EarlierPlan read(Input input, Instance instance) {
        List<Sheet> sheets = new ArrayList<>(Workbook.read(input));
        sheets.sort(Comparator.comparing(Sheet::isHidden)
                .thenComparing(sheet -> !sheet.name().equals(PLAN_SHEET)));
        for (Sheet sheet : sheets) {
            List<String> names = new WorkbookOrder(input, instance, sheet).names();
            if (!names.isEmpty()) {
                return new EarlierPlan(names, machineOrders(sheets, input, instance));
            }
        }
        throw input.error(
                "no sheet names any of the jobs; give an earlier plan, or list the jobs under a heading \"job\"");
    }

    /** From a plan's timetable, which may go on over several sheets. */
    private static Map<String, List<String>> machineOrders(List<Sheet> sheets, Input input, Instance instance) {
        TimetableOrders timetable = new TimetableOrders(instance);
        sheets.stream()
                .filter(sheet -> instance.stages().parallel() && !sheet.isHidden() && sheet.rows() > 0)
                .filter(sheet -> sheets.size() == 1 || sheet.name().matches(TIMETABLE_SHEET))
                .forEach(sheet -> timetable.add(new SheetGrid(sheet, input)));
        return timetable.orders();
    }

    private List<String> names() {
        Place place = underHeading();
        boolean hasHeading = place.knownJobs > 0;
        if (!hasHeading) {
            place = fullestColumn();
        }
        if (place.knownJobs == 0) {
            return List.of();
        }
        List<String> heading = hasHeading ? texts(place.firstRow - 1) : List.of();
        // A timetable names each job once for each machine.
        boolean isTimetable = heading.stream().anyMatch(label -> Role.of(label) == Role.MACHINE);
        Collection<String> names = isTimetable ? new LinkedHashSet<>() : new ArrayList<>();
        for (int row = place.firstRow; row < sheet.rows(); row++) {
            if (sheet.kind(row, place.column) == Kind.FAULT) {
                throw input.error(
                        sheet.name() + "!" + Sheet.columnName(place.column) + sheet.number(row),
                        Words.quote(sheet.text(row, place.column)) + " has no value; write the job's name there");
            }
            if (sheet.kind(row, place.column) != Kind.EMPTY) {
                names.add(name(row, place.column));
                input.checkSize(names.size(), 1);
            }
        }
        if (!isTimetable && heading.contains(POSITION) && !ascends(place.firstRow, heading.indexOf(POSITION))) {
            input.note(
                    "the jobs were taken in the order of the rows of " + Words.quote(sheet.name())
                            + ", which is not that of their numbers under \"Position\"; to follow those, sort the sheet by them");
        }
        return List.copyOf(names);
    }

    /** In each column, below the first label that stands for jobs; and of those columns the best. */
    private Place underHeading() {
        Place best = new Place(0, 0, 0);
        for (int column = 0; column < headingWidth(); column++) {
            int row = 0;
            while (row < headingRows() && !isJobLabel(row, column)) {
                row++;
            }
            best = row < headingRows() ? better(best, place(row + 1, column)) : best;
        }
        return best;
    }

    /** From its first known name on. */
    private Place fullestColumn() {
        Place best = new Place(0, 0, 0);
        for (int column = 0; column < headingWidth(); column++) {
            int row = 0;
            while (row < headingRows() && !isKnown(row, column)) {
                row++;
            }
            best = row < headingRows() ? better(best, place(row, column)) : best;
        }
        return best;
    }

    private Place place(int firstRow, int column) {
        return new Place(
                firstRow,
                column,
                IntStream.range(firstRow, sheet.rows())
                        .filter(row -> isKnown(row, column))
                        .count());
    }

    /** A column that counts 1, 2, 3 matches unnamed jobs too, so it loses a tie. */
    private Place better(Place left, Place right) {
        boolean winsTie = right.knownJobs == left.knownJobs && isNumbering(left);
        return right.knownJobs > left.knownJobs || winsTie ? right : left;
    }

    private boolean isNumbering(Place place) {
        return IntStream.range(place.firstRow, sheet.rows())
                .allMatch(row -> sheet.text(row, place.column).equals(Integer.toString(row - place.firstRow + 1)));
    }

    private boolean ascends(int firstRow, int column) {
        double[] numbers = IntStream.range(firstRow, sheet.rows())
                .filter(row -> sheet.kind(row, column) == Kind.NUMBER)
                .mapToDouble(row -> Double.parseDouble(sheet.text(row, column)))
                .toArray();
        return IntStream.range(1, numbers.length).allMatch(at -> numbers[at - 1] <= numbers[at]);
    }

    private boolean isJobLabel(int row, int column) {
        return sheet.kind(row, column) == Kind.TEXT
                && Role.of(sheet.text(row, column)).namesJobs();
    }

    private boolean isKnown(int row, int column) {
        return sheet.kind(row, column) != Kind.EMPTY && instance.jobNumber(name(row, column)) >= 0;
    }

    /** Without the spaces around it, unless a job has them in its name. */
    private String name(int row, int column) {
        String text = sheet.text(row, column);
        return instance.jobNumber(text) >= 0 ? text : Words.strip(text);
    }

    private List<String> texts(int row) {
        return IntStream.range(0, sheet.width(row))
                .mapToObj(column -> sheet.text(row, column))
                .toList();
    }

    private int headingRows() {
        return Math.min(HEADING_ROWS, sheet.rows());
    }

    private int headingWidth() {
        return Math.min(
                MOST_COLUMNS,
                IntStream.range(0, headingRows()).map(sheet::width).max().orElse(0));
    }
}
