package flowshop.io.read.table;

import flowshop.io.read.grid.Grid;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Vocabulary;
import flowshop.model.Limits;
import flowshop.model.UnitOfTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Takes out of a table what is there for the spreadsheet's sake: row numbers, unused rows of a form, columns of units and hours. */
final class TableCleaner {
    private static final int SAMPLE_ROWS = 200;

    private TableCleaner() {}

    /** The table with the user's roles. Under no header, those go by the columns' numbers. */
    static Table clean(Table body, ColumnRoles roles) {
        boolean needsLabels = body.labels().isEmpty() && !roles.isEmpty();
        Table table = (needsLabels ? body.numbered() : body).withRoles(roles);
        return table.labels().size() <= 2
                ? table
                : withoutUnitColumns(HourColumns.join(withoutUnusedRows(withoutIndex(table))));
    }

    /** pandas numbers the rows in an unlabelled first column, also where the next one names them. */
    private static Table withoutIndex(Table table) {
        boolean hasIndex = table.label(0).isEmpty()
                && table.whole(0, 0) != Grid.NOT_WHOLE
                && table.role(1) == Role.OTHER
                && Role.ofNumbered(table.label(1)) == Role.OTHER
                && IntStream.range(0, Math.min(table.rows(), Limits.JOBS))
                        .noneMatch(row -> table.isEmpty(row, 1) || table.isNumber(row, 1));
        return hasIndex ? table.keepColumns(column -> column > 0) : table;
    }

    /** A form's last rows may have only a running number, and formulas that give 0. */
    private static Table withoutUnusedRows(Table table) {
        int end = table.rows();
        while (end > 1 && isUnused(table, end - 1)) {
            end--;
        }
        if (end == table.rows()) {
            return table;
        }
        int used = end;
        table.origin().note("from " + table.rowPlace(used) + " on there are no jobs, so those rows were skipped");
        return table.keepRows(row -> row < used);
    }

    private static boolean isUnused(Table table, int row) {
        boolean lacksName = IntStream.range(0, table.columns())
                .anyMatch(column -> table.role(column).namesJobs() && table.isEmpty(row, column));
        boolean isNumbered = table.isEmpty(row, 0)
                || (table.whole(row, 0) > 0 && table.whole(row, 0) == table.whole(row - 1, 0) + 1);
        return lacksName
                && isNumbered
                && IntStream.range(1, table.columns())
                        .allMatch(column -> table.isEmpty(row, column) || table.whole(row, column) == 0);
    }

    /** A column of units serves the times on its left, up to another such column; if there are none, those on its right. */
    private static Table withoutUnitColumns(Table table) {
        int[] units = IntStream.range(0, table.columns())
                .filter(column -> holdsUnits(table, column))
                .toArray();
        Table served = table;
        for (int place = 0; place < units.length; place++) {
            int unit = units[place];
            int first = place == 0 ? 0 : units[place - 1];
            boolean hasLeft = IntStream.range(first, unit).anyMatch(column -> holdsTimes(table, column));
            served = served.withUnitsFrom(
                    unit,
                    column ->
                            holdsTimes(table, column) && (hasLeft ? column >= first && column < unit : column > unit));
            table.found(unit, "the unit of the times beside it");
        }
        return units.length == 0 ? table : served.keepColumns(column -> Arrays.binarySearch(units, column) < 0);
    }

    private static boolean holdsTimes(Table table, int column) {
        Role role = table.role(column);
        return (role == Role.TIME || role == Role.SETUP || role == Role.OTHER || role.isWait())
                && !StageColumns.holdsCounts(table, column)
                && !table.holdsWords(column)
                && Label.of(table.label(column)).unit().time() == null;
    }

    private static boolean holdsUnits(Table table, int column) {
        if (table.meaning(column).isGiven()
                || table.role(column).namesRows()
                || table.role(column) == Role.FAMILY
                || table.isNumber(0, column)) {
            return false;
        }
        List<String> cells = IntStream.range(0, Math.min(table.rows(), SAMPLE_ROWS))
                .mapToObj(row -> table.text(row, column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        boolean isLabelled = Vocabulary.mentions(table.label(column), Meaning.UNIT);
        // Without such a label or any minutes, "S", "H" and "day" may be sizes, grades or shifts.
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> LabelUnit.ofWhole(cell).time() != null)
                && (isLabelled
                        || cells.stream()
                                .anyMatch(cell -> LabelUnit.ofWhole(cell).time() == UnitOfTime.MINUTE));
    }
}
