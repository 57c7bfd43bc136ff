package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Vocabulary;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Joins a column of releases or due dates with the one that holds their hours: "Due date", "Due time". */
final class HourColumns {
    private static final Pattern HOUR =
            Pattern.compile("(?i)[012]?\\d(:\\d\\d(:\\d\\d)?( ?uhr)?|(:\\d\\d){0,2}\\h?[ap]\\.?m\\.?|h\\d\\d)");

    private HourColumns() {}

    /** The table without such columns of hours. */
    static Table join(Table table) {
        Table joined = table;
        Set<Integer> used = new HashSet<>();
        for (int column = 0; column < table.labels().size(); column++) {
            int dates = column;
            Role role = table.role(dates);
            // The next column comes first. Any other must be labelled as the dates are.
            int hours = IntStream.concat(IntStream.range(dates + 1, table.columns()), IntStream.range(0, dates))
                    .limit(role == Role.DUE || role == Role.RELEASE ? table.columns() : 0)
                    .filter(other -> other == dates + 1 || table.role(other) == role)
                    .filter(other -> holdsHours(table, other, dates) && labelsHours(table, other, role))
                    .findFirst()
                    .orElse(-1);
            if (hours >= 0 && used.add(hours)) {
                tell(table, hours, dates);
                joined = joined.withHoursFrom(hours, dates);
            }
        }
        return used.isEmpty() ? table : joined.keepColumns(column -> !used.contains(column));
    }

    private static void tell(Table table, int hours, int dates) {
        table.found(hours, "the hour of " + table.label(dates));
        if (table.role(hours) != table.role(dates)) {
            table.origin()
                    .note(table.columnPlace(hours) + " was read as the hours of the dates beside it; "
                            + "if it holds processing times, pass "
                            + ColumnRoles.option(table.label(hours), Role.TIME));
        }
    }

    private static boolean holdsHours(Table table, int column, int dates) {
        int[] filled = IntStream.range(0, table.rows())
                .filter(row -> !table.isBlank(row, column))
                .toArray();
        return (filled.length > 0
                        || (table.role(column) == table.role(dates) && ColumnContent.holdsDates(table, dates)))
                && IntStream.of(filled)
                        .allMatch(row -> HOUR.matcher(table.text(row, column)).matches()
                                && DateCells.isDate(table, row, dates)
                                && table.day(row, dates).indexOf(':') < 0);
    }

    /** A bare "Time" or "Hour" serves if the processing times stand elsewhere. */
    private static boolean labelsHours(Table table, int column, Role role) {
        Label label = table.meaning(column);
        if (label.role() == role || label.isGiven()) {
            return label.role() == role;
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
