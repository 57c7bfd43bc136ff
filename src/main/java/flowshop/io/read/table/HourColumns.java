package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Vocabulary;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Joins a column of releases or due dates with the one after it, where that holds their hours: "Due date", "Due time". */
final class HourColumns {
    private static final Pattern HOUR =
            Pattern.compile("(?i)[012]?\\d(:\\d\\d(:\\d\\d)?( ?uhr)?|(:\\d\\d){0,2}\\h?[ap]\\.?m\\.?|h\\d\\d)");

    private HourColumns() {}

    /** The table without such columns of hours. */
    static Table join(Table table) {
        Table joined = table;
        for (int hours = table.labels().size() - 1; hours > 0; hours--) {
            int column = hours;
            Role role = table.role(column - 1);
            if ((role == Role.DUE || role == Role.RELEASE) && holdsHours(table, column) && labelsHours(table, column)) {
                Label label = table.meaning(column);
                table.found(column, "the hour of " + table.label(column - 1));
                if (label.role() != role) {
                    table.origin()
                            .note(table.columnPlace(column) + " was read as the hours of the dates beside it; "
                                    + "if it holds processing times, pass "
                                    + ColumnRoles.option(label.text(), Role.TIME));
                }
                joined = joined.withHoursFrom(column, column - 1).keepColumns(kept -> kept != column);
            }
        }
        return joined;
    }

    private static boolean holdsHours(Table table, int column) {
        return !ColumnContent.isEmpty(table, column)
                && IntStream.range(0, table.rows())
                        .filter(row -> !table.isBlank(row, column))
                        .allMatch(row -> HOUR.matcher(table.text(row, column)).matches()
                                && DateCells.isDate(table, row, column - 1)
                                && table.day(row, column - 1).indexOf(':') < 0);
    }

    /** A bare "Time" or "Hour" serves if the processing times stand elsewhere. */
    private static boolean labelsHours(Table table, int column) {
        Label label = table.meaning(column);
        if (label.role() == table.role(column - 1) || label.isGiven()) {
            return label.role() == table.role(column - 1);
        }
        if (Vocabulary.mentions(label.text(), Meaning.MOMENT)) {
            return true;
        }
        boolean isBare = label.text().isEmpty()
                || Vocabulary.terms(label.text()).stream()
                        .allMatch(term -> term.is(Meaning.HOUR_OF_DAY) || term.isNumeral());
        boolean hasOtherTimes = table.columnsOf(Role.MACHINE).length > 0
                ? IntStream.of(table.columnsOf(Role.TIME)).anyMatch(other -> other != column)
                : MachineColumns.count(table, column) > 0 || table.columnsOf(Role.PRODUCT).length > 0;
        return isBare && hasOtherTimes;
    }
}
