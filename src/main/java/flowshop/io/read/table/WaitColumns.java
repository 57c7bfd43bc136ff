package flowshop.io.read.table;

import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Term;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Words;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the waits of a table with a row per job. A column belongs to the machine or stage that its label names, or else
 * to the stage before it.
 */
final class WaitColumns {
    private static final int NONE = -1;

    /** A machine's column. A wait that names a machine with alternatives is for that one alone. */
    private record Anchor(int column, boolean isWholeStage, boolean isBefore) {}

    private final Table table;
    private final Line line;
    private final List<Integer> route;
    private final List<Integer> machines;
    private final int[] columns;

    /** By the words that name a machine or a stage. */
    private final Map<String, Anchor> named = new HashMap<>();

    /** {@code machines} are the columns of all, in the table's order; {@code route} has those that are planned. */
    WaitColumns(Table table, Line line, int[] route, List<Integer> machines) {
        this.table = table;
        this.line = line;
        this.route = Arrays.stream(route).boxed().toList();
        this.machines = machines;
        columns = of(table);
        if (columns.length > 0) {
            machines.forEach(column -> named.put(table.meaning(column).subject(), new Anchor(column, false, false)));
            for (int machine = 0; machine < route.length; machine++) {
                String stage = line.stage(machine);
                if (stage != null) {
                    named.putIfAbsent(Spelling.key(stage), new Anchor(route[machine], true, false));
                }
            }
        }
    }

    /** The columns that hold waits, in a table of any shape. */
    static int[] of(Table table) {
        return IntStream.range(0, table.labels().size())
                .filter(column -> holdsWaits(table, column))
                .toArray();
    }

    static boolean holdsWaits(Table table, int column) {
        return table.role(column).isWait() && (table.meaning(column).isGiven() || !ColumnContent.isText(table, column));
    }

    /** Like "Queue time" or "Wait before paint". */
    static boolean comesBefore(Label label) {
        return Vocabulary.mentions(label.text(), Meaning.BEFORE);
    }

    /** Says how a column was read, for {@code inspect} and in a note. {@code where} is like "after each operation". */
    static void tell(Table table, int column, String where, CellNumbers numbers) {
        Label label = table.meaning(column);
        refuseMinimumAsMinutes(table, column, numbers.units().shownUnit());
        table.found(column, label.role() + " " + where + label.unit().describe());
        table.origin()
                .note(table.columnPlace(column) + " was read as " + Waits.kind(label.role()) + " " + where
                        + (label.role() == Role.MIN_WAIT ? ", in which a job needs no machine" : "")
                        + (label.isGiven()
                                ? ""
                                : "; if it is none, pass " + ColumnRoles.option(label.text(), Role.IGNORE)
                                        + ", or give it another role"));
    }

    /** Beside "Wait max", the "min" of "Wait min" is hardly a unit. That matters unless all times are in minutes. */
    private static void refuseMinimumAsMinutes(Table table, int column, @Nullable UnitOfTime unit) {
        String label = Spelling.fold(table.label(column));
        if (unit != UnitOfTime.MINUTE
                && table.meaning(column).unit().time() == UnitOfTime.MINUTE
                && table.labels().stream()
                        .map(Spelling::fold)
                        .anyMatch(other -> !other.equals(label) && other.equals(label.replace("min", "max")))) {
            throw table.origin()
                    .error(
                            table.columnPlace(column),
                            "\"min\" may be the minimum or minutes; label the waits like \"min wait (" + unit
                                    + ")\" and \"max wait (" + unit + ")\"");
        }
    }

    void read(int jobs, CellNumbers numbers, Waits waits) {
        for (int column : columns) {
            Anchor anchor = anchor(column);
            int machine = anchor == null ? NONE : route.indexOf(anchor.column());
            if (anchor != null && machine == NONE) {
                table.found(column, "left out");
            } else if (anchor == null
                    || line.stageOf(machine).anyMatch(each -> each == (anchor.isBefore() ? 0 : line.size() - 1))) {
                leaveOut(column);
            } else {
                String name = anchor.isWholeStage()
                        ? line.stageName(machine)
                        : table.meaning(anchor.column()).name();
                tell(table, column, (anchor.isBefore() ? "before " : "after ") + Words.quote(name), numbers);
                read(column, anchor, jobs, numbers, waits);
            }
        }
    }

    private void read(int column, Anchor anchor, int jobs, CellNumbers numbers, Waits waits) {
        int machine = route.indexOf(anchor.column());
        int[] owners = anchor.isWholeStage() ? line.stageOf(machine).toArray() : new int[] {machine};
        boolean noted = false;
        for (int row = 0; row < jobs; row++) {
            int job = row;
            BigDecimal wait = table.isBlank(job, column) ? null : numbers.notNegative(table, job, column);
            if (wait == null) {
                continue;
            }
            if (Arrays.stream(owners).noneMatch(owner -> waits.canUse(job, owner))) {
                if (wait.signum() > 0 && !noted) {
                    noted = true;
                    table.origin()
                            .note(table.place(job, column) + " has no effect, since that job skips "
                                    + Words.quote(table.meaning(anchor.column()).name()) + "; nor has any such wait");
                }
            } else if (anchor.isBefore()) {
                waits.addBefore(job, machine, table.role(column), wait);
            } else {
                Arrays.stream(owners).forEach(owner -> waits.addAfter(job, owner, table.role(column), wait));
            }
        }
    }

    private void leaveOut(int column) {
        Role role = table.role(column);
        table.found(column, "left out: a wait that is not between two machines");
        table.origin()
                .note(table.columnPlace(column) + " was left out, since a wait counts only between two machines; "
                        + "put it after the machine that it follows, or label it like "
                        + Words.quote((role == Role.MAX_WAIT ? "max " : "") + "wait after " + line.stageName(0))
                        + (table.meaning(column).isGiven()
                                ? ""
                                : "; if it is a machine, pass " + ColumnRoles.option(table.label(column), Role.TIME)));
    }

    /** Null if the column names no machine and has none on that side. */
    private @Nullable Anchor anchor(int column) {
        boolean isBefore = comesBefore(table.meaning(column));
        List<Anchor> names = namesIn(column);
        if (!names.isEmpty()) {
            // Of "Wait prime to coat", the first tells.
            Anchor first = names.getFirst();
            return new Anchor(first.column(), first.isWholeStage(), isBefore && names.size() == 1);
        }
        int numbered = byNumber(column);
        List<Integer> side = machines.stream()
                .filter(machine -> isBefore ? machine > column : machine < column)
                .toList();
        if (numbered != NONE) {
            return new Anchor(numbered, false, isBefore);
        }
        if (side.isEmpty()) {
            return null;
        }
        int neighbour = isBefore ? side.getFirst() : side.getLast();
        return new Anchor(neighbour, !hasWaitsWithin(neighbour, table.role(column)), isBefore);
    }

    /** Where such waits stand between the machines of a stage, each machine has its own. */
    private boolean hasWaitsWithin(int machineColumn, Role role) {
        int machine = route.indexOf(machineColumn);
        if (machine == NONE) {
            return false;
        }
        IntSummaryStatistics stage = line.stageOf(machine).map(route::get).summaryStatistics();
        return Arrays.stream(columns)
                .anyMatch(column -> table.role(column) == role && column > stage.getMin() && column < stage.getMax());
    }

    /** The machines and stages in a label, each by as many of its words as can be. */
    private List<Anchor> namesIn(int column) {
        List<String> words = Vocabulary.terms(table.label(column)).stream()
                .filter(term -> !term.is(Meaning.WAIT) && !(term.isAside() && term.unit() != null))
                .map(Term::key)
                .toList();
        List<Anchor> found = new ArrayList<>();
        int first = 0;
        while (first < words.size()) {
            int end = words.size();
            while (end > first && !named.containsKey(String.join("", words.subList(first, end)))) {
                end--;
            }
            if (end > first) {
                found.add(named.get(String.join("", words.subList(first, end))));
            }
            first = Math.max(end, first + 1);
        }
        return found;
    }

    /** Where all waits stand apart from the machines, "Wait 2" is that of "M2". */
    private int byNumber(int column) {
        boolean standApart =
                Arrays.stream(columns).allMatch(each -> each > machines.getLast() || each < machines.getFirst());
        String number = Vocabulary.terms(table.label(column)).stream()
                .filter(Term::isNumeral)
                .map(Term::key)
                .limit(1)
                .collect(Collectors.joining());
        List<Integer> fitting = machines.stream()
                .filter(machine ->
                        SetupColumns.numberOf(table.meaning(machine).subject()).equals(number))
                .toList();
        return standApart && !number.isEmpty() && fitting.size() == 1 && !SetupColumns.isRepeat(table.label(column))
                ? fitting.getFirst()
                : NONE;
    }
}
