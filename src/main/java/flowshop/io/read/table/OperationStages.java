package flowshop.io.read.table;

import flowshop.io.read.NamedStage;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.MachineNames;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Groups the machines of a table with one row per operation by its column of stages, and finds the route through those. */
final class OperationStages {
    private final Table table;
    private final OperationRows rows;
    private final OperationColumns columns;

    /** That of the stages, or {@link OperationColumns#NONE} if the user gives them. */
    private final int column;

    private final List<String> names;
    private final int[] stageOf;

    private OperationStages(
            Table table, OperationRows rows, OperationColumns columns, int column, List<String> names, int[] stageOf) {
        this.column = column;
        this.table = table;
        this.rows = rows;
        this.columns = columns;
        this.names = names;
        this.stageOf = stageOf;
    }

    /** Null if no stage has two machines, or the column only seems to give stages. */
    static @Nullable OperationStages find(Table table, OperationRows rows, OperationColumns columns) {
        int column = columns.stage();
        if (column < 0) {
            return null;
        }
        NamesInRows names = new NamesInRows(Spelling::fold);
        List<String> machines = rows.machines();
        int[] stageOf = new int[machines.size()];
        for (int machine = 0; machine < stageOf.length; machine++) {
            int[] filled = rows.rowsOn(machine)
                    .filter(row -> !table.isBlank(row, column))
                    .toArray();
            stageOf[machine] = names.number(filled.length == 0 ? machines.get(machine) : table.name(filled[0], column));
            for (int row : filled) {
                if (names.number(table.name(row, column)) != stageOf[machine]) {
                    return refuseIfGiven(table, row, column, Words.quote(machines.get(machine)), filled[0]);
                }
            }
        }
        names.note(table.origin(), "stage");
        OperationStages stages = new OperationStages(table, rows, columns, column, names.names(), stageOf);
        return names.size() < machines.size() && !stages.areInSeries() ? stages : null;
    }

    /** The stages of {@code --stage}, which serve only to find the route. Null if they join no machines. */
    static @Nullable OperationStages given(
            Table table, OperationRows rows, OperationColumns columns, List<NamedStage> given) {
        MachineNames machines = new MachineNames(rows.machines());
        List<String> stages = new ArrayList<>(rows.machines());
        for (NamedStage stage : given) {
            stage.machines().stream()
                    .mapToInt(machines::find)
                    .filter(machine -> machine >= 0)
                    .forEach(machine -> stages.set(machine, stage.name()));
        }
        List<String> names = stages.stream().distinct().toList();
        int[] stageOf = stages.stream().mapToInt(names::indexOf).toArray();
        return names.size() < stages.size()
                ? new OperationStages(table, rows, columns, OperationColumns.NONE, names, stageOf)
                : null;
    }

    /** A column "Stage" may just count through each job, so that a machine's number depends on the job's skips. */
    private static @Nullable OperationStages refuseIfGiven(
            Table table, int row, int column, String machine, int first) {
        String clash = machine + " is in the stage " + Words.quote(table.text(row, column)) + " here, and in "
                + Words.quote(table.text(first, column)) + " in " + table.rowPlace(first);
        if (table.meaning(column).isGiven()) {
            throw table.error(row, column, clash + "; give each machine one stage");
        }
        if (table.holdsWords(column)) {
            table.origin().note(table.place(row, column) + ": " + clash + ", so no stages were read");
        }
        return null;
    }

    /** Where a job has two steps in one stage, that is a department, whose machines it passes in turn. */
    private boolean areInSeries() {
        int step = columns.step();
        if (step < 0
                || step == columns.stage()
                || table.meaning(columns.stage()).isGiven()) {
            return false;
        }
        for (int job = 0; job < rows.jobCount(); job++) {
            for (int machine = 0; machine < stageOf.length; machine++) {
                int row = rows.row(job, machine);
                int first = row == OperationRows.NO_ROW ? row : firstRow(job, stageOf[machine]);
                if (row != first && !table.text(row, step).equals(table.text(first, step))) {
                    table.origin()
                            .note("the machines that share a stage in " + table.columnPlace(columns.stage())
                                    + " have different steps, so a job passes them in turn; if it takes just one, pass "
                                    + ColumnRoles.option(table.label(columns.stage()), Role.STAGE));
                    return true;
                }
            }
        }
        return false;
    }

    /** The machines' numbers stage by stage, or as the user lists them. */
    int[] route(List<String> chosen) {
        if (!chosen.isEmpty()) {
            return RouteFinder.find(table, rows, OperationColumns.NONE, chosen);
        }
        boolean areNumbers =
                column >= 0 && IntStream.range(0, table.rows()).allMatch(row -> table.whole(row, column) >= 0);
        int step = columns.step() < 0 && areNumbers ? column : columns.step();
        return Arrays.stream(RouteFinder.ofStages(table, rows, step, names, this::firstRow))
                .flatMap(this::machinesOf)
                .toArray();
    }

    /** Gives the machines of this route their stages. */
    void applyTo(Line line, int[] route) {
        List<String> stages = new ArrayList<>();
        Arrays.stream(route).forEach(machine -> stages.add(names.get(stageOf[machine])));
        line.setStages(stages);
        StageColumns.noteStages(
                line, table, columns.stage(), StageColumns.orIgnore(table, columns.stage(), "it passes them all"));
    }

    private IntStream machinesOf(int stage) {
        return IntStream.range(0, stageOf.length).filter(machine -> stageOf[machine] == stage);
    }

    private int firstRow(int job, int stage) {
        int first = OperationRows.NO_ROW;
        for (int machine = 0; machine < stageOf.length; machine++) {
            int row = stageOf[machine] == stage ? rows.row(job, machine) : OperationRows.NO_ROW;
            first = first == OperationRows.NO_ROW || (row != OperationRows.NO_ROW && row < first) ? row : first;
        }
        return first;
    }
}
