package flowshop.io.read.table;

import flowshop.io.read.date.Moment;
import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.CountedName;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Term;
import flowshop.io.read.label.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table of jobs that are about its machines: their counts, stages, waits and ready times. */
final class MachineRows {
    private final Table table;

    /** The same with those rows as its columns. */
    private final Table across;

    /** By role, its row. Ready times have that of releases, and a count of the jobs that of a total. */
    private final Map<Role, Integer> rows = new EnumMap<>(Role.class);

    MachineRows(Table table) {
        this.table = table;
        across = table.transposed();
        for (int row = 0; row < across.labels().size() && table.rows() > 1; row++) {
            Role role = roleOf(row);
            Integer earlier = role == null ? null : rows.put(role, row);
            if (earlier != null) {
                throw table.origin()
                        .error(across.columnPlace(row), "it repeats " + across.columnPlace(earlier) + "; keep one");
            }
        }
    }

    /** Most rows are jobs, and theirs may have any words among others: "Wait 2", "Ready mix". */
    private @Nullable Role roleOf(int row) {
        String name = across.label(row);
        Role given = table.givenRole(name);
        if (given != null) {
            return given == Role.COUNT || given == Role.STAGE || given.isWait() ? given : null;
        }
        if (name.isEmpty() || Character.isDigit(name.charAt(name.length() - 1))) {
            return null;
        }
        List<Term> words =
                Vocabulary.terms(name).stream().filter(term -> !term.isAside()).toList();
        if (CountedName.labelsCounts(name)) {
            return Role.COUNT;
        }
        if (Spelling.key(name).equals("count")) {
            return countsJobs(row) ? Role.TOTAL : Role.COUNT;
        }
        if (words.size() == 1 && words.getFirst().isAny(Meaning.STAGE, Meaning.READY)) {
            return words.getFirst().is(Meaning.STAGE) ? Role.STAGE : Role.RELEASE;
        }
        boolean isWait = words.stream().anyMatch(term -> term.is(Meaning.WAIT))
                && words.stream()
                        .allMatch(
                                term -> term.isAny(Meaning.WAIT, Meaning.MOST, Meaning.MIN, Meaning.TIME, Meaning.LEAST)
                                        && !term.is(Meaning.BEFORE));
        return isWait ? Label.of(name).role() : null;
    }

    /** Under the jobs, a spreadsheet's "Count" says how many times stand above it. */
    private boolean countsJobs(int row) {
        return row > 1
                && IntStream.range(0, table.columns())
                        .filter(column -> !table.isBlank(row, column))
                        .allMatch(column -> table.whole(row, column)
                                == IntStream.range(0, row)
                                        .filter(job -> !table.isBlank(job, column))
                                        .count());
    }

    /** The table without these rows. */
    Table jobs() {
        return rows.isEmpty() ? table : table.keepRows(row -> !rows.containsValue(row));
    }

    /** The machines in these columns, with their counts and stages. */
    Line line(List<String> labels, int[] route) {
        Line line = new Line(labels, table.origin());
        Integer total = rows.get(Role.TOTAL);
        if (total != null) {
            table.origin()
                    .note(across.columnPlace(total) + " was dropped, since it counts the jobs above it; "
                            + "if it counts the machines of each stage, label it \"machines\"");
        }
        Integer counts = rows.get(Role.COUNT);
        if (counts != null) {
            for (int machine = 0; machine < route.length; machine++) {
                StageColumns.count(line, machine, table, counts, route[machine]);
            }
            StageColumns.noteCounts(line, across, counts, "; if it is a job, rename it");
        }
        Integer stages = rows.get(Role.STAGE);
        if (stages != null) {
            List<String> names = new ArrayList<>();
            for (int machine = 0; machine < route.length; machine++) {
                names.add(
                        table.isBlank(stages, route[machine])
                                ? labels.get(machine)
                                : table.name(stages, route[machine]));
            }
            line.setStages(names);
            StageColumns.noteStages(line, across, stages, "; if a job passes them all, remove it");
        }
        return line;
    }

    /** Takes in the ready times that are dates. */
    void addDates(int[] route, DateCells dates) {
        Integer row = rows.get(Role.RELEASE);
        if (row != null) {
            dates.add(across.keepRows(column -> IntStream.of(route).anyMatch(own -> own == column)), row, Moment.READY);
        }
    }

    /** Gives the machines their waits and ready times. Those count in the row's unit, or else in the machine's. */
    void readTimes(Line line, int[] route, CellNumbers numbers, DateCells dates) {
        rows.forEach((role, fact) -> {
            if (role != Role.RELEASE && !role.isWait()) {
                return;
            }
            boolean hasUnit = across.meaning(fact).unit().time() != null;
            numbers.units().state(across.unitsOf(fact).toList());
            for (int machine = 0; machine < route.length; machine++) {
                int own = route[machine];
                if (table.isBlank(fact, own)) {
                    continue;
                }
                BigDecimal time = role == Role.RELEASE && DateCells.isDate(across, own, fact)
                        ? dates.time(across, own, fact, Moment.READY)
                        : hasUnit || table.meaning(own).unit().isRate()
                                ? numbers.notNegative(across, own, fact)
                                : numbers.notNegative(table, fact, own);
                set(line, machine, role, time == null ? BigDecimal.ZERO : time);
            }
            table.origin()
                    .note(across.columnPlace(fact) + " was read as "
                            + (role.isWait() ? Waits.kind(role) + " after each machine" : "the machines' ready times")
                            + "; if it is a job, rename it");
        });
    }

    private static void set(Line line, int machine, Role role, BigDecimal time) {
        switch (role) {
            case MIN_WAIT -> line.change(machine, rules -> rules.withMinWait(time));
            case MAX_WAIT -> line.change(machine, rules -> rules.withMaxWait(time));
            default -> line.setReady(machine, time);
        }
    }
}
