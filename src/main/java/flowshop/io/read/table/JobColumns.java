package flowshop.io.read.table;

import flowshop.io.read.ReadOptions;
import flowshop.io.read.date.Moment;
import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Words;
import flowshop.model.Job;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The columns of a table that describe its jobs: release, due, weight and family. */
final class JobColumns {
    private final Table table;
    private final CellNumbers numbers;
    private final DateCells dates;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);

    /** By a job's name, what has been stated of it so far. */
    private final Map<String, Set<Role>> stated = new HashMap<>();

    JobColumns(Table table, CellNumbers numbers, DateCells dates, ReadOptions options) {
        this.dates = dates;
        this.table = table;
        this.numbers = numbers;
        for (int column = 0; column < table.labels().size(); column++) {
            Role role = table.role(column);
            if (role.describesJob() && isChosen(column)) {
                Integer earlier = columns.put(role, column);
                if (earlier != null) {
                    throw table.origin()
                            .error(
                                    table.columnPlace(column),
                                    "it repeats " + table.columnPlace(earlier) + "; keep one, or pass "
                                            + ColumnRoles.option(table.label(column), Role.IGNORE));
                }
                table.found(
                        column,
                        role
                                + (role == Role.DUE || role == Role.RELEASE
                                        ? ColumnContent.holdsDates(table, column)
                                                ? ", as dates"
                                                : table.meaning(column).unit().describe()
                                        : ""));
            }
        }
        addDates(options.needsDueDates());
    }

    private boolean isChosen(int column) {
        boolean isChosen = Arrays.stream(table.columnsOf(table.role(column))).anyMatch(chosen -> chosen == column);
        if (!isChosen) {
            table.found(column, "left out");
        }
        return isChosen;
    }

    /** Due dates change no makespan, so the rest of the table can serve without them if the plan has no start. */
    private void addDates(boolean needsDueDates) {
        Integer release = columns.get(Role.RELEASE);
        if (release != null) {
            dates.add(table, release, Moment.RELEASE);
        }
        Integer due = columns.get(Role.DUE);
        if (due == null) {
            return;
        }
        if (dates.hasStart()
                || needsDueDates
                || !ColumnContent.isText(table, due)
                || !ColumnContent.holdsDates(table, due)) {
            dates.add(table, due, Moment.DUE);
            return;
        }
        columns.remove(Role.DUE);
        table.found(due, "left out: dates, and the plan has no start");
        table.origin()
                .note(table.columnPlace(due) + " holds dates, but the plan has no start, so it was left out "
                        + "and no job counts as late; pass --start, such as --start 2027-01-04T06:00 or --start now");
    }

    /** The job with whatever this row's filled cells add to it. Refuses one that contradicts an earlier row of the job. */
    Job merge(Job job, int row) {
        Job merged = job;
        for (Map.Entry<Role, Integer> entry : columns.entrySet()) {
            int column = entry.getValue();
            if (table.text(row, column).isEmpty() || (entry.getKey() != Role.FAMILY && table.isBlank(row, column))) {
                continue;
            }
            Job next = with(merged, entry.getKey(), row, column);
            boolean isFirst = stated.computeIfAbsent(job.name(), _ -> EnumSet.noneOf(Role.class))
                    .add(entry.getKey());
            if (!isFirst && !next.equals(merged)) {
                throw table.error(
                        row,
                        column,
                        Words.quote(table.text(row, column)) + " differs from an earlier row of job "
                                + Words.quote(job.name()) + "; give each job one value");
            }
            merged = next;
        }
        return merged;
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    private BigDecimal moment(int row, int column, Moment moment) {
        if (DateCells.isDate(table, row, column)) {
            return dates.time(table, row, column, moment);
        }
        return Objects.requireNonNull(
                moment == Moment.DUE ? numbers.signed(table, row, column) : numbers.notNegative(table, row, column));
    }

    private Job with(Job job, Role role, int row, int column) {
        return new Job(
                job.name(),
                role == Role.RELEASE ? moment(row, column, Moment.RELEASE) : job.release(),
                role == Role.DUE ? moment(row, column, Moment.DUE) : job.due(),
                role == Role.WEIGHT ? Objects.requireNonNull(numbers.count(table, row, column)) : job.weight(),
                role == Role.FAMILY ? table.name(row, column) : job.family());
    }
}
