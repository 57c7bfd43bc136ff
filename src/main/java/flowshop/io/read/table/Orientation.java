package flowshop.io.read.table;

import flowshop.io.read.Layout;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.CountedName;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.MachineNames;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.model.Limits;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Decides which way round a table is. Rows are jobs unless the labels say otherwise. */
final class Orientation {
    private static final int SAMPLE_LABELS = 100;

    private static final int MOST_IN_A_STAGE = 9;

    private Orientation() {}

    /** {@code corner} is the label above the row names, or empty. {@code machines} are the user's, if any. */
    static Layout of(Table table, String corner, List<String> machines) {
        if (!machines.isEmpty() && !table.transposed().labels().isEmpty()) {
            if (new MachineNames(table.labels()).find(machines.getFirst()) >= 0) {
                return Layout.JOB_ROWS;
            }
            if (table.rows() <= Limits.MACHINES
                    && new MachineNames(table.transposed().labels()).find(machines.getFirst()) >= 0) {
                return Layout.MACHINE_ROWS;
            }
        }
        Role rows = kind(table.transposed().labels());
        Role columns = callsColumnsJobs(corner) ? Role.JOB : kind(table.labels());
        Role named = Role.of(corner);
        if (rows == Role.JOB || columns == Role.MACHINE) {
            return Layout.JOB_ROWS;
        }
        boolean saysJobs = named.namesJobs()
                && !List.of("name", "id", "index", "unnamed0", "").contains(Spelling.key(corner));
        if (!saysJobs && (named == Role.MACHINE || rows == Role.MACHINE || columns == Role.JOB)) {
            table.origin().note("going by the labels, " + Layout.MACHINE_ROWS.assumption());
            return Layout.MACHINE_ROWS;
        }
        boolean bare = table.labels().isEmpty() && table.transposed().labels().isEmpty();
        if (bare && table.columns() > 1 && table.rows() <= table.columns()) {
            table.origin()
                    .note("the table has no labels, so " + Layout.JOB_ROWS.assumption()
                            + (mayCountMachines(table)
                                    ? "; the last column was read as times too, so if it counts the machines of each stage, "
                                            + "add a header that labels it \"machines\""
                                    : ""));
        } else if (saysJobs && columns == Role.JOB) {
            table.origin().note("the labels disagree, so " + Layout.JOB_ROWS.assumption());
        }
        return Layout.JOB_ROWS;
    }

    /** Data sets of hybrid flow shops end each stage's row with its number of machines. */
    private static boolean mayCountMachines(Table table) {
        return table.columns() > 2
                && IntStream.range(0, table.rows())
                        .mapToLong(row -> table.whole(row, table.columns() - 1))
                        .allMatch(count -> count >= 1 && count <= MOST_IN_A_STAGE);
    }

    /** The second half of a corner like "step \ job" says what the columns are. */
    private static boolean callsColumnsJobs(String corner) {
        int split = corner.indexOf('\\');
        return split >= 0 && Role.of(corner.substring(split + 1)).namesJobs();
    }

    /** JOB or MACHINE if most labels are like "J1" or like "M1", not counting "due" and its kin; else OTHER. */
    private static Role kind(List<String> labels) {
        List<Role> kinds = labels.stream()
                .limit(SAMPLE_LABELS)
                .filter(label -> !Role.of(label).describesJob()
                        && !Role.of(label).isWait()
                        && !CountedName.labelsCounts(label)
                        && !StageColumns.labelsStages(label))
                .map(Label::nameIn)
                .map(Role::ofNumbered)
                .toList();
        for (Role kind : List.of(Role.JOB, Role.MACHINE)) {
            if (2 * Collections.frequency(kinds, kind) > kinds.size()) {
                return kind;
            }
        }
        return Role.OTHER;
    }
}
