package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.MachineNames;
import flowshop.io.read.label.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sorts the columns of a table with a row per job: which are machines, in what order, and which are their setups. */
final class MachineColumns {
    private final Table table;
    private final LeftOut leftOut;
    private final List<Integer> machines = new ArrayList<>();
    private final List<Integer> setups = new ArrayList<>();
    private final Map<Integer, Integer> setupOfMachine;
    private final List<Integer> all;

    /** {@code used} are columns that the caller has taken. {@code chosen} are the user's machines, if any. */
    MachineColumns(Table table, IntPredicate used, List<String> chosen, boolean hasQuantities) {
        this.table = table;
        leftOut = new LeftOut(table);
        boolean isChosen = !chosen.isEmpty() && !table.labels().isEmpty();
        // Beside times, a rate is one more fact on the job. Alone, rates and quantities give the times.
        boolean byRates = hasQuantities && count(table, -1) == 0;
        for (int column = 0; column < table.columns(); column++) {
            if (byRates
                    && table.meaning(column).unit().isRate()
                    && !table.meaning(column).isGiven()) {
                machines.add(column);
            } else if (!used.test(column) && !WaitColumns.holdsWaits(table, column)) {
                sort(column, isChosen);
            }
        }
        List<Integer> repeats = isChosen ? List.of() : TwinColumns.repeats(table, machines);
        machines.removeAll(repeats);
        repeats.forEach(column -> leftOut.add(column, LeftOut.Reason.REPEATS));
        setupOfMachine = SetupColumns.pair(table, machines, setups, leftOut);
        List<Integer> unchosen = List.copyOf(machines);
        if (isChosen) {
            choose(chosen);
        } else {
            MachineDoubts doubts = new MachineDoubts(table, machines);
            for (int column : List.copyOf(machines)) {
                if (doubts.isNoMachine(column)) {
                    machines.remove(Integer.valueOf(column));
                    leftOut.add(column, LeftOut.Reason.NO_TIMES);
                }
            }
            doubts.note();
            List<String> labels = machines.stream().map(table::label).toList();
            leftOut.withdrawText(column -> RouteColumn.fits(table, column, labels));
        }
        all = isChosen ? unchosen : List.copyOf(machines);
        leftOut.note();
    }

    /** How many columns hold numbers under a label that does not rule out a machine. This makes no notes. */
    static int count(Table table, int names) {
        return (int) IntStream.range(0, table.columns())
                .filter(column ->
                        column != names && (table.role(column) == Role.OTHER || table.role(column) == Role.TIME))
                .filter(column -> !table.holdsWords(column) && !ColumnContent.isEmpty(table, column))
                .count();
    }

    /** The machines' columns: in the user's order, or else in the table's. */
    int[] machines() {
        return machines.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The machines' columns in the table's order, with those that the user did not choose. */
    List<Integer> all() {
        return all;
    }

    /** The column of this machine's setups, or -1. */
    int setupOf(int machineColumn) {
        return setupOfMachine.getOrDefault(machineColumn, -1);
    }

    private void sort(int column, boolean isChosen) {
        Label label = table.meaning(column);
        Role role = label.role();
        if (label.isGiven() && (role == Role.TIME || role == Role.MACHINE)) {
            machines.add(column);
        } else if (label.isGiven() && (role == Role.STAGE || role == Role.COUNT)) {
            throw table.origin()
                    .error(
                            table.columnPlace(column),
                            "it has a cell for each job, but a " + role
                                    + " belongs to a machine; give a row labelled \"" + role + "\", or pass --" + role);
        } else if (label.isGiven() && role != Role.SETUP) {
            leftOut.add(column, LeftOut.Reason.CHOSEN);
        } else if (!table.labels().isEmpty() && ColumnContent.holdsCompactDates(table, column)) {
            leftOut.add(column, isChosen ? LeftOut.Reason.CHOSEN : LeftOut.Reason.DATES);
        } else if (isText(column)) {
            leftOut.add(
                    column,
                    isChosen
                            ? LeftOut.Reason.CHOSEN
                            : ColumnContent.holdsMeasures(table, column)
                                    ? LeftOut.Reason.MEASURES
                                    : leftOut.ofText(column));
        } else if (role == Role.SETUP) {
            setups.add(column);
        } else if (role == Role.IGNORE
                || role == Role.QUANTITY
                || role == Role.BASE_QUANTITY
                || role.isWait()
                || role.describesJob()
                || DisguisedOperations.namesMachineOfNext(table, column)
                || (role.namesJobs() && (label.doubt() == Label.Doubt.NONE || table.holdsWords(column)))) {
            leftOut.add(
                    column,
                    isChosen
                            ? LeftOut.Reason.CHOSEN
                            : table.holdsWords(column) || ColumnContent.isEmpty(table, column)
                                    ? LeftOut.Reason.TEXT
                                    : LeftOut.Reason.NO_TIMES);
        } else {
            machines.add(column);
        }
    }

    /** A stray sign in a table of one row may be a slip, and so are words under a label that promises times. */
    private boolean isText(int column) {
        Label label = table.meaning(column);
        boolean promisesTimes = Label.of(label.text()).unit().time() != null
                || Role.ofNumbered(label.text()) == Role.MACHINE
                || (table.rows() == 1
                        && !table.text(0, column).matches("\\D{3,}")
                        && label.role() == Role.OTHER
                        && label.doubt() == Label.Doubt.NONE);
        return !table.labels().isEmpty() && !promisesTimes && ColumnContent.isText(table, column);
    }

    private void choose(List<String> chosen) {
        MachineNames names =
                new MachineNames(machines.stream().map(table::label).toList());
        List<Integer> listed = table.origin()
                .checked(() -> Arrays.stream(names.choose(chosen))
                        .mapToObj(machines::get)
                        .toList());
        for (int column : machines) {
            if (!listed.contains(column)) {
                leftOut.add(column, LeftOut.Reason.CHOSEN);
                if (setupOf(column) >= 0) {
                    leftOut.add(setupOf(column), LeftOut.Reason.CHOSEN);
                }
            }
        }
        machines.clear();
        machines.addAll(listed);
    }
}
