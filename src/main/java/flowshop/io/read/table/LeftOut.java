package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Collects the columns of a table that are not used, and tells of them in one note for each reason. */
final class LeftOut {
    enum Reason {
        /** The user said so, which needs no note. */
        CHOSEN("left out"),
        TEXT("left out: text"),
        DATES("left out: dates"),
        NO_TIMES("left out: no times"),

        /** The cells have a unit, and not one of time. */
        MEASURES("left out: no times"),

        REPEATS("left out: it repeats another"),
        UNUSED("left out");

        private final String finding;

        Reason(String finding) {
            this.finding = finding;
        }
    }

    private final Table table;
    private final Map<Reason, List<Integer>> columns = new EnumMap<>(Reason.class);
    private final Map<Integer, Role> likelyRoles = new HashMap<>();

    LeftOut(Table table) {
        this.table = table;
    }

    void add(int column, Reason reason) {
        columns.computeIfAbsent(reason, _ -> new ArrayList<>()).add(column);
        table.found(column, reason.finding);
    }

    /** Leaves out a column that a table with its times elsewhere has no use for. The note offers its likely role. */
    void addUnused(int column, @Nullable Role likely) {
        if (likely != null) {
            likelyRoles.put(column, likely);
        }
        if (WaitColumns.holdsWaits(table, column)) {
            add(column, Reason.CHOSEN);
            table.origin()
                    .note(table.columnPlace(column)
                            + " was left out, since waits go with the times of the products; move it there");
        } else if (table.role(column) == Role.IGNORE && table.meaning(column).isGiven()) {
            add(column, Reason.CHOSEN);
        } else if (!table.label(column).isEmpty() || column > 0) {
            add(column, ColumnContent.isText(table, column) ? ofText(column) : Reason.UNUSED);
        }
    }

    /** The reason for a column that holds no numbers. */
    Reason ofText(int column) {
        return ColumnContent.holdsDates(table, column) ? Reason.DATES : Reason.TEXT;
    }

    /** The end of a note that offers another role for a column, unless the user has given it one. */
    String ifItIs(int column, String what, Role role) {
        return table.meaning(column).isGiven()
                ? ""
                : "; if it is " + what + ", pass " + ColumnRoles.option(table.label(column), role);
    }

    /** Numbers that no label explains are most often the quantities. */
    boolean mayBeQuantities(int column) {
        return (table.role(column) == Role.OTHER && table.meaning(column).doubt() == Label.Doubt.NONE)
                || Quantities.mayCount(table, column);
    }

    /** Takes back those columns of text that have a use after all. */
    void withdrawText(IntPredicate isUsed) {
        columns.computeIfPresent(Reason.TEXT, (_, texts) -> {
            texts.removeIf(isUsed::test);
            return texts.isEmpty() ? null : texts;
        });
    }

    private String examples(List<Integer> unused) {
        List<String> options = unused.stream()
                .filter(likelyRoles::containsKey)
                .map(column -> ColumnRoles.option(labelOf(column), Objects.requireNonNull(likelyRoles.get(column))))
                .toList();
        return options.isEmpty() ? " with --column" : ", as with " + Words.or(options);
    }

    private Role likelyMoment(int column) {
        return Spelling.key(table.label(column)).contains("start") ? Role.RELEASE : Role.DUE;
    }

    private String labelOf(int column) {
        return table.label(column).isEmpty() ? Integer.toString(column + 1) : table.label(column);
    }

    /** Offers "Net qty" as the quantities, in a table that has none. */
    private String asQuantities(List<Integer> leftOut) {
        int column = table.columnsOf(Role.QUANTITY).length > 0 ? Quantities.NONE : Quantities.likelyColumn(table);
        return leftOut.contains(column)
                ? "; if the times are per piece, pass " + ColumnRoles.option(table.label(column), Role.QUANTITY)
                : "";
    }

    void note() {
        columns.forEach((reason, numbers) -> {
            boolean isOne = numbers.size() == 1;
            String places = Words.and(numbers.stream().map(table::columnPlace).toList()) + (isOne ? " was" : " were")
                    + " left out";

            switch (reason) {
                case TEXT -> table.origin().note(places + (isOne ? ": it holds text" : ": they hold text"));
                case DATES ->
                    table.origin()
                            .note(places + (isOne ? ": it holds dates" : ": they hold dates") + "; to use "
                                    + (isOne ? "it" : "one") + ", give it the role due or release, as with "
                                    + ColumnRoles.option(labelOf(numbers.getLast()), likelyMoment(numbers.getLast())));
                case REPEATS -> table.origin().note(places + ", since another column gives the same times");
                case MEASURES -> table.origin().note(places + ": the cells' unit is no time");
                case NO_TIMES ->
                    table.origin()
                            .note(places + " as no processing times; if " + (isOne ? "it" : "one")
                                    + " is a machine, pass "
                                    + Words.or(numbers.stream()
                                            .map(column -> ColumnRoles.option(table.label(column), Role.TIME))
                                            .toList())
                                    + asQuantities(numbers));
                case UNUSED ->
                    table.origin()
                            .note(places + "; to use " + (isOne ? "it" : "one") + ", give it a role"
                                    + examples(numbers));
                case CHOSEN -> {}
            }
        });
    }
}
