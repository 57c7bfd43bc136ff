package flowshop.io.write.workbook;

import flowshop.io.write.Extras;
import flowshop.io.write.Figures;
import flowshop.model.Buffers;
import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first sheet: how good the plan is, and the machines in their order, each with its load. */
final class SummarySheet {
    /** A row with a label, and a word, a count or a time. */
    private record Line(String label, Object value) {}

    private final Result result;
    private final Schedule schedule;
    private final Instance instance;
    private final Extras extras;
    private final ScheduleTotals totals;
    private final TimeCells times;
    private final BigDecimal makespan;

    SummarySheet(Result result, ScheduleTotals totals, TimeCells times) {
        this.result = result;
        this.totals = totals;
        this.times = times;
        schedule = result.schedule();
        instance = schedule.instance();
        extras = Extras.of(instance);
        makespan = schedule.value(Objective.MAKESPAN);
    }

    void addTo(XlsxFile file) {
        List<Line> lines = lines();
        file.addSheet("Summary", SheetWriter.Layout.FREE, columns(lines), sheet -> {
            sheet.row().text(instance.name(), Style.TITLE);
            sheet.row().text(Figures.size(instance), Style.REMARK);
            sheet.row();
            lines.forEach(line -> write(line, sheet.row().text(line.label, Style.TEXT)));
            sheet.row();
            sheet.headings();
            for (int machine = 0; machine < instance.machines().size(); machine++) {
                writeMachine(machine, sheet.row());
            }
        });
    }

    private List<Line> lines() {
        BigDecimal given = Schedule.asGiven(instance).value(result.objective());
        List<Line> lines = new ArrayList<>();
        lines.add(new Line("Objective", result.objective().toString()));
        lines.add(figure(result.objective()));
        lines.add(new Line("Status", result.optimal() ? "optimal" : "not proved optimal"));
        if (!result.optimal()) {
            lines.add(new Line(times.withUnit("Lower bound"), result.lowerBound()));
        }
        lines.add(new Line(times.withUnit("In the file's order"), given));
        lines.add(new Line(times.withUnit("Saving"), given.subtract(result.value())));
        for (Objective other : java.util.List.of(Objective.MAKESPAN, Objective.FLOWTIME, Objective.TARDINESS)) {
            if (other != result.objective() && (other != Objective.TARDINESS || extras.dueDates())) {
                lines.add(figure(other));
            }
        }
        if (extras.dueDates()) {
            IntStream late = IntStream.of(schedule.order()).filter(job -> Extras.isLate(schedule, job));
            lines.add(new Line("Late jobs", (int) late.count()));
        }
        if (instance.fixed().length > 0) {
            lines.add(new Line("Fixed jobs", instance.fixed().length));
        }
        if (instance.buffers() != Buffers.UNLIMITED) {
            lines.add(new Line("Buffers", instance.buffers().toString()));
        }
        return lines;
    }

    private Line figure(Objective objective) {
        return new Line(times.withUnit(Figures.capitalized(objective)), schedule.value(objective));
    }

    /** The machines' table, whose first two columns must also hold the lines above it. */
    private List<Column> columns(List<Line> lines) {
        Stream<String> labels = Stream.concat(
                lines.stream().map(Line::label), instance.machines().stream().map(Machine::name));
        int longestValue = 0;
        for (Line line : lines) {
            int length = line.value instanceof BigDecimal time
                    ? times.characters(time)
                    : line.value.toString().length();
            longestValue = Math.max(longestValue, length);
        }
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofText("Machine", labels), Column.ofNumbers("Jobs", longestValue), times.column("Work")));
        if (extras.setups()) {
            columns.add(times.column("Setups"));
        }
        columns.add(Column.ofNumbers("Busy", "100%".length()));
        return columns;
    }

    private static void write(Line line, SheetWriter row) {
        switch (line.value) {
            case BigDecimal time -> row.number(time, Style.TIME);
            case Integer count -> row.count(count);
            default -> row.text(line.value.toString(), Style.TEXT_VALUE);
        }
    }

    /** A machine is busy for the share of the makespan that it works or is set up. */
    private void writeMachine(int machine, SheetWriter row) {
        row.text(instance.machines().get(machine).name(), Style.TEXT).count(totals.operations[machine]);
        row.number(totals.work[machine], Style.TIME);
        if (extras.setups()) {
            row.number(totals.setups[machine], Style.TIME);
        }
        BigDecimal busy = totals.work[machine].add(totals.setups[machine]);
        row.number(busy.signum() == 0 ? busy : busy.divide(makespan, MathContext.DECIMAL32), Style.SHARE);
    }
}
