package flowshop.io.write.workbook;

import flowshop.io.write.Extras;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The operations machine by machine, each machine on printed pages of its own. Machines that would pass a
 * spreadsheet's last row go on a further sheet.
 */
final class TimetableSheets {
    /** A schedule gives its operations job by job. It is walked once for each such number, to bound the memory. */
    private static final int MOST_HELD_OPERATIONS = 200_000;

    /** A column of points in time or of lengths, and what it shows of an operation. */
    private record Field(String label, boolean isMoment, Function<Operation, @Nullable BigDecimal> value) {}

    private final Schedule schedule;
    private final Instance instance;
    private final ScheduleTotals totals;
    private final TimeCells times;
    private final boolean hasFamilies;
    private final boolean hasStages;
    private final List<Field> fields = new ArrayList<>();

    TimetableSheets(Schedule schedule, ScheduleTotals totals, TimeCells times) {
        this.schedule = schedule;
        this.totals = totals;
        this.times = times;
        instance = schedule.instance();
        hasFamilies = JobsSheet.hasFamilies(instance.jobs());
        Extras extras = Extras.of(instance);
        hasStages = extras.stages();
        if (extras.setups()) {
            fields.add(new Field("Setup start", true, ifSetUp(Operation::setupStart)));
            if (extras.setupEnds()) {
                fields.add(new Field("Setup end", true, ifSetUp(each -> Extras.setupEnd(instance, each))));
            }
            fields.add(new Field("Setup", false, ifSetUp(Operation::setup)));
        }
        fields.add(new Field("Start", true, Operation::start));
        fields.add(new Field("End", true, Operation::end));
        fields.add(new Field("Duration", false, each -> ScheduleTotals.duration(instance, each)));
        if (extras.breaks()) {
            fields.add(new Field("Paused", false, each -> unlessZero(paused(each))));
        }
        if (extras.blocking()) {
            fields.add(new Field("Blocked", false, each -> unlessZero(Extras.blocked(instance, each))));
        }
    }

    private static Function<Operation, @Nullable BigDecimal> ifSetUp(Function<Operation, BigDecimal> value) {
        return operation -> operation.setup().signum() == 0 ? null : value.apply(operation);
    }

    private BigDecimal paused(Operation operation) {
        return instance.hours(operation.machine()).breaks(operation.start(), operation.end()).stream()
                .map(pause -> instance.sum(pause.to(), pause.from().negate()))
                .reduce(BigDecimal.ZERO, instance::sum);
    }

    void addTo(XlsxFile file) {
        List<Column> columns = JobsSheet.leadingColumns(instance.jobs());
        if (hasStages) {
            columns.addFirst(stageColumn(instance));
        }
        columns.addFirst(Column.ofText("Machine", instance.machines().stream().map(Machine::name)));
        fields.forEach(
                field -> columns.add(field.isMoment ? times.momentColumn(field.label) : times.column(field.label)));
        for (int next = 0, number = 1; next < totals.operations.length; number++) {
            int first = next;
            int end = endOfGroup(first, totals.operations.length, SheetWriter.MOST_ROWS - 1);
            String name = number == 1 ? "Timetable" : "Timetable " + number;
            file.addSheet(name, SheetWriter.Layout.FILTERED_TABLE, columns, sheet -> write(first, end, sheet));
            next = end;
        }
    }

    static Column stageColumn(Instance instance) {
        return Column.ofText(
                "Stage", IntStream.range(0, instance.stages().count()).mapToObj(instance.stages()::name));
    }

    /** The end of the machines from the first on that have at most so many operations together. One always fits. */
    private int endOfGroup(int first, int limit, int mostOperations) {
        int end = first + 1;
        for (int sum = totals.operations[first]; end < limit && sum + totals.operations[end] <= mostOperations; end++) {
            sum += totals.operations[end];
        }
        return end;
    }

    private void write(int first, int end, SheetWriter sheet) {
        boolean anyWritten = false;
        for (int machine = first; machine < end; ) {
            for (Decimals rows : collect(machine, endOfGroup(machine, end, MOST_HELD_OPERATIONS))) {
                if (anyWritten && rows.size() > 0) {
                    sheet.breakPage();
                }
                anyWritten |= rows.size() > 0;
                writeMachine(machine++, rows, sheet);
            }
        }
    }

    /** For each of these machines, its operations in any order: the job's number, and then the fields. */
    private List<Decimals> collect(int first, int end) {
        List<Decimals> byMachine = new ArrayList<>();
        for (int machine = first; machine < end; machine++) {
            byMachine.add(new Decimals());
        }
        schedule.forEachOperation(operation -> {
            if (operation.machine() >= first && operation.machine() < end) {
                Decimals rows = byMachine.get(operation.machine() - first);
                rows.add(operation.job());
                for (Field field : fields) {
                    BigDecimal value = field.value.apply(operation);
                    if (value == null) {
                        rows.add(null);
                    } else {
                        rows.addUnchecked(value);
                    }
                }
            }
        });
        return byMachine;
    }

    private void writeMachine(int machine, Decimals rows, SheetWriter sheet) {
        int[] firstField = new int[instance.jobs().size()];
        for (int at = 0; at < rows.size(); at += 1 + fields.size()) {
            firstField[Objects.requireNonNull(rows.get(at)).intValue()] = at + 1;
        }
        int position = 0;
        for (int number : schedule.order(machine)) {
            Job job = instance.jobs().get(number);
            sheet.row().text(instance.machines().get(machine).name(), position == 0 ? Style.STRONG_TEXT : Style.TEXT);
            if (hasStages) {
                sheet.text(Extras.stage(instance, machine), Style.TEXT);
            }
            sheet.count(++position).text(job.name(), Style.TEXT);
            if (hasFamilies) {
                sheet.text(job.family(), Style.TEXT);
            }
            int at = firstField[number];
            for (Field field : fields) {
                if (field.isMoment) {
                    times.moment(rows.get(at++), sheet);
                } else {
                    sheet.number(rows.get(at++), Style.TIME);
                }
            }
        }
    }

    private static @Nullable BigDecimal unlessZero(BigDecimal length) {
        return length.signum() == 0 ? null : length;
    }
}
