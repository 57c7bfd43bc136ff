package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.CountedName;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Term;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.number.Durations;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Weighs the columns that would be read as machines, where a label or its difference from the others speaks against that. */
final class MachineDoubts {
    /** Due date, release and weight as textbooks write them. */
    private static final Pattern SYMBOL = Pattern.compile("[drw][ij]?");

    /** Length, width, height and depth. */
    private static final Pattern DIMENSION = Pattern.compile("[lwbht]");

    private static final Pattern WORD_IN_BRACKETS = Pattern.compile("[(\\[（]\\p{L}{1,20}\\.?[)\\]）]$");

    /** The size of a column's numbers is compared with that of so many machines. */
    private static final int COMPARED = 8;

    private final Table table;
    private final List<Integer> machines;

    /** {@code machines} are the caller's list of columns, from which it may remove some. */
    MachineDoubts(Table table, List<Integer> machines) {
        this.table = table;
        this.machines = machines;
    }

    /** A doubtful label settles it, if the column also differs from the others. So do dates that have lost their format. */
    boolean isNoMachine(int column) {
        return (isDoubtful(column) && differs(column)) || holdsDays(column);
    }

    private boolean holdsDays(int column) {
        return !table.label(column).isEmpty()
                && !table.meaning(column).isGiven()
                && !promisesTimes(column)
                && IntStream.range(0, table.rows()).allMatch(row -> DateCells.looksLikeDate(table, row, column))
                && machines.stream().anyMatch(other -> ColumnContent.holdsCodes(table, column, other));
    }

    /** Tells of the machines that may be none. Refuses one whose cells are mostly no numbers. */
    void note() {
        IntPredicate lacksTheirForm = lacksTheirForm();
        List<Integer> doubted = new ArrayList<>();
        for (int column : machines) {
            Label label = table.meaning(column);
            if (label.text().isEmpty() || label.isGiven() || label.unit().isRate()) {
                continue;
            }
            refuseWords(column);
            if (label.doubt() == Label.Doubt.PASSIVE && CountedName.of(label.text()) == null) {
                table.origin()
                        .note(table.columnPlace(column) + " was read as a machine, so it is timed one job at a time; "
                                + "if any number of jobs can be there at once, pass "
                                + ColumnRoles.option(label.text(), liesBetween(column) ? Role.MIN_WAIT : Role.IGNORE));
            } else if (isDoubtful(column)
                    || isSymbol(column)
                    || describesAnother(column)
                    || (!promisesTimes(column) && (lacksTheirForm.test(column) || standsOut(column)))) {
                doubted.add(column);
            }
        }
        if (!doubted.isEmpty()) {
            table.origin()
                    .note(Words.and(doubted.stream().map(table::columnPlace).toList())
                            + (doubted.size() == 1 ? " was read as a machine; if it" : " were read as machines; if one")
                            + " is none, pass "
                            + Words.or(doubted.stream().map(this::ignore).toList()) + ", or give it another role");
        }
        noteMissingUnits();
    }

    /** A wait counts only between two machines. */
    private boolean liesBetween(int column) {
        return machines.getFirst() < column && column < machines.getLast();
    }

    /** "Oven (shifts)" beside "Saw (min)" would count in minutes. */
    private void noteMissingUnits() {
        List<String> places = machines.stream()
                .filter(column -> !statesUnit(column) && endsInBrackets(column))
                .map(table::columnPlace)
                .toList();
        if (!places.isEmpty() && machines.stream().anyMatch(this::statesUnit)) {
            table.origin()
                    .note("the brackets of " + Words.and(places)
                            + " hold no known unit of time, so nothing there was converted; write s, min, h or d");
        }
    }

    private void refuseWords(int column) {
        if (table.rows() > 1 && table.holdsWords(column)) {
            int row = IntStream.range(0, table.rows())
                    .filter(each -> !table.isBlank(each, column) && !table.isNumber(each, column))
                    .findFirst()
                    .orElseThrow();
            table.refuseFault(row, column);
            throw table.error(
                    row,
                    column,
                    Words.quote(table.text(row, column))
                            + " is not a number, nor are most cells there; write times like 12 or 6.5, "
                            + "leave a cell empty to skip the machine, or pass " + ignore(column));
        }
    }

    private String ignore(int column) {
        return ColumnRoles.option(table.label(column), Role.IGNORE);
    }

    private boolean statesUnit(int column) {
        return table.meaning(column).unit().time() != null;
    }

    private boolean endsInBrackets(int column) {
        return WORD_IN_BRACKETS.matcher(table.label(column)).find();
    }

    private boolean promisesTimes(int column) {
        Label label = table.meaning(column);
        return Role.ofNumbered(label.text()) != Role.OTHER
                || label.saysTime()
                || Label.of(label.text()).unit().time() != null;
    }

    /** Where two or more labels, and at least half, have a unit, a word for time or a form like "M1": those that do not. */
    private IntPredicate lacksTheirForm() {
        long promising = machines.stream()
                .filter(column -> promisesTimes(column) || statesUnit(column))
                .count();
        return column ->
                promising > 1 && 2 * promising >= machines.size() && !statesUnit(column) && !endsInBrackets(column);
    }

    /** Whether the column differs from the others, or its numbers are far above those of most. */
    private boolean standsOut(int column) {
        List<Integer> others = machines.stream()
                .filter(other -> other != column)
                .limit(COMPARED)
                .toList();
        long below = others.stream()
                .filter(other -> ColumnContent.towersOver(table, column, other))
                .count();
        return differs(column) || (below > 1 && 2 * below >= others.size());
    }

    /** Like "Saw scrap" beside "Saw time", or "Saw start" beside "Saw end". "Wire drawing" alone is a station. */
    private boolean describesAnother(int column) {
        List<Term> terms = Vocabulary.terms(table.meaning(column).name());
        return terms.size() > 1
                && terms.getLast().is(Meaning.DOUBTFUL)
                && machines.stream()
                        .anyMatch(other -> other != column
                                && table.meaning(other)
                                        .subject()
                                        .startsWith(terms.getFirst().key()));
    }

    private boolean isSymbol(int column) {
        boolean isSymbol = SYMBOL.matcher(Spelling.key(table.label(column))).matches()
                || (isDimension(column) && (isDimension(column - 1) || isDimension(column + 1)));
        return isSymbol && !isLettered(column) && !isLettered(column + 1);
    }

    private boolean isDimension(int column) {
        return column >= 0
                && column < table.columns()
                && DIMENSION.matcher(Spelling.key(table.label(column))).matches();
    }

    private boolean isDoubtful(int column) {
        return table.meaning(column).doubt() == Label.Doubt.OTHER_NUMBERS
                || (table.role(column) == Role.MACHINE
                        && !table.meaning(column).isGiven()
                        && table.columnsOf(Role.MACHINE).length == 1);
    }

    /** Whether two or more other machines state a unit, known or just in brackets, and only doubtful ones do not. */
    private boolean lacksTheirUnit(int column) {
        IntPredicate states = each -> table.label(each).endsWith(")")
                || Label.of(table.label(each)).unit().time() != null;
        return !states.test(column)
                && !statesUnit(column)
                && machines.stream().allMatch(other -> other == column || isDoubtful(other) || states.test(other))
                && machines.stream().filter(states::test).count() > 1;
    }

    /** Whether it has order numbers or row numbers, or is alone in having times of the clock or no unit. */
    private boolean differs(int column) {
        return holdsCodes(column) || countsRows(column) || aloneHasClockTimes(column) || lacksTheirUnit(column);
    }

    private boolean aloneHasClockTimes(int column) {
        IntPredicate isClock = each -> Durations.isWrittenAsOne(table.text(0, each));
        return machines.size() > 2
                && table.rows() > 0
                && isClock.test(column)
                && machines.stream().filter(isClock::test).count() == 1;
    }

    private boolean countsRows(int column) {
        return machines.size() > 1
                && table.rows() >= NameColumn.CONVINCING_COUNT
                && Numbers.countUp(table.rows(), row -> table.whole(row, column));
    }

    private boolean holdsCodes(int column) {
        return machines.size() > 1
                && machines.stream()
                        .allMatch(other -> other == column || ColumnContent.holdsCodes(table, column, other));
    }

    /** Whether this column and the one before it are labelled with letters in a row, like C and D. */
    private boolean isLettered(int column) {
        if (column == 0 || column == table.columns()) {
            return false;
        }
        String before = Spelling.key(table.label(column - 1));
        return before.length() == 1
                && Spelling.key(table.label(column)).equals(Character.toString(before.charAt(0) + 1));
    }
}
