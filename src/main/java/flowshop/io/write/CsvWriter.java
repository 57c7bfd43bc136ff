package flowshop.io.write;

import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the timetable: one row per operation, with further columns only for the rules that the instance has. */
public final class CsvWriter {
    private final Sink out;
    private final Extras extras;
    private final byte[][] jobs;

    /** By machine, its cell and with stages its stage's. */
    private final byte[][] machines;

    private final List<TimetableColumn> columns;

    /** The columns that come once more at the end, as dates. */
    private final List<TimetableColumn> dates;

    private CsvWriter(Schedule schedule, Sink out) {
        this.out = out;
        Instance instance = schedule.instance();
        extras = Extras.of(instance);
        jobs = Escapes.encodeAll(instance.jobs(), job -> Escapes.csv(job.name()));
        machines = new byte[instance.machines().size()][];
        Arrays.setAll(
                machines,
                machine ->
                        Sink.encode(Escapes.csv(instance.machines().get(machine).name())
                                + (extras.stages() ? "," + Escapes.csv(Extras.stage(instance, machine)) : "")));
        columns = TimetableColumn.of(instance, extras);
        if (extras.dueDates()) {
            columns.add(new TimetableColumn("completion", true, each -> schedule.completion(each.job())));
            columns.add(new TimetableColumn(
                    "due", true, each -> instance.jobs().get(each.job()).due()));
            columns.add(new TimetableColumn("lateness", false, each -> schedule.lateness(each.job())));
        }
        dates = columns.stream()
                .filter(column -> extras.clock() != null && column.isMoment())
                .toList();
    }

    public static void write(Report report, Sink out) {
        CsvWriter writer = new CsvWriter(report.schedule(), out);
        writer.header();
        report.schedule().forEachOperation(writer::row);
    }

    /** The same bytes after a byte-order mark, which tells Excel that they are UTF-8. */
    public static void writeForExcel(Report report, Sink out) {
        write(report, out.put("\uFEFF"));
    }

    /** Whether Excel would garble a name without that mark. */
    public static boolean hasNamesOutsideAscii(Instance instance) {
        return Stream.of(
                        instance.jobs().stream().map(Job::name),
                        instance.machines().stream().map(Machine::name),
                        IntStream.range(
                                        0,
                                        instance.stages().parallel()
                                                ? instance.stages().count()
                                                : 0)
                                .mapToObj(instance.stages()::name))
                .flatMap(names -> names)
                .anyMatch(name -> Sink.encode(name).length > name.length());
    }

    /** Writes a row of any other table. Cells that are not decimals count as text. */
    public static void writeRow(List<Object> cells, Sink out) {
        StringJoiner row = new StringJoiner(",");
        for (Object cell : cells) {
            row.add(cell instanceof BigDecimal number ? Figures.plain(number) : Escapes.csv(cell.toString()));
        }
        out.line(row.toString());
    }

    private void header() {
        out.put("job,machine").put(extras.stages() ? ",stage" : "");
        columns.forEach(column -> out.put(',').put(column.name()));
        dates.forEach(column -> out.put(',').put(column.dateName()));
        out.put('\n');
    }

    private void row(Operation operation) {
        out.put(jobs[operation.job()]).put(',').put(machines[operation.machine()]);
        for (TimetableColumn column : columns) {
            cell(column.value().apply(operation));
        }
        Clock clock = extras.clock();
        if (clock != null) {
            for (TimetableColumn column : dates) {
                LocalDateTime date = Dates.ifAny(clock, column.value().apply(operation));
                out.put(',').put(date == null ? "" : Dates.cell(date));
            }
        }
        out.put('\n');
    }

    private void cell(@Nullable BigDecimal number) {
        out.put(',');
        if (number != null) {
            out.put(number);
        }
    }
}
