package flowshop.io.write.workbook;

import static java.util.stream.Collectors.joining;

import flowshop.io.write.Extras;
import flowshop.io.write.Figures;
import flowshop.io.write.Report;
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
    private static final String LATE_JOBS = "Late jobs";

    /** A row with a label, and a word, a count, a time, or one of the two below. */
    private record Line(String label, Object value) {}

    private record Moment(BigDecimal time) {}

    /** A sum of weights. */
    private record Weight(BigDecimal sum) {}

    private final Report report;
    private final Result result;
    private final Schedule schedule;
    private final Instance instance;
    private final Extras extras;
    private final ScheduleTotals totals;
    private final TimeCells times;
    private final BigDecimal makespan;

    SummarySheet(Report report, ScheduleTotals totals, TimeCells times) {
        this.report = report;
        this.totals = totals;
        this.times = times;
        result = report.result();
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
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                "Objective",
                result.objectives().stream().map(Objective::toString).collect(joining(", "))));
        Schedule asGiven = Schedule.asGiven(instance);
        for (Objective figure : report.figures()) {
            BigDecimal value = schedule.value(figure);
            lines.add(line(Figures.label(figure, instance), figure, value));
            if (figure == result.objective()) {
                lines.add(new Line("Status", result.optimal() ? "optimal" : "not proved optimal"));
                if (!result.optimal()) {
                    lines.add(line("Lower bound", figure, result.lowerBound()));
                }
            }
            if (result.objectives().contains(figure)) {
                String of = figure == result.objective() ? "" : ", " + figure;
                BigDecimal given = asGiven.value(figure);
                lines.add(line("In the file's order" + of, figure, given));
                lines.add(line("Saving" + of, figure, instance.sum(given, value.negate())));
            }
        }
        if (extras.dueDates() && lines.stream().noneMatch(line -> line.label.equals(LATE_JOBS))) {
            IntStream late = IntStream.of(schedule.order()).filter(job -> Extras.isLate(schedule, job));
            lines.add(new Line(LATE_JOBS, (int) late.count()));
        }
        if (extras.clock() != null) {
            lines.add(new Line("Start", new Moment(BigDecimal.ZERO)));
            lines.add(new Line("End", new Moment(makespan)));
        }
        if (instance.fixed().length > 0) {
            lines.add(new Line("Fixed jobs", instance.fixed().length));
        }
        if (instance.buffers() != Buffers.UNLIMITED) {
            lines.add(new Line("Buffers", instance.buffers().toString()));
        }
        return lines;
    }

    private Line line(String label, Objective objective, BigDecimal value) {
        return objective.isTime() ? new Line(times.withUnit(label), value) : new Line(label, new Weight(value));
    }

    /** The machines' table, whose first two columns must also hold the lines above it. */
    private List<Column> columns(List<Line> lines) {
        Stream<String> labels = Stream.concat(
                lines.stream().map(Line::label), instance.machines().stream().map(Machine::name));
        int longestValue = 0;
        for (Line line : lines) {
            int length = switch (line.value) {
                case BigDecimal time -> times.characters(time);
                case Moment _ -> times.dateCharacters();
                case Weight weight -> Figures.plain(weight.sum).length();
                default -> line.value.toString().length();
            };
            longestValue = Math.max(longestValue, length);
        }
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofText("Machine", labels), Column.ofNumbers("Jobs", longestValue), times.column("Work")));
        if (extras.setups()) {
            columns.add(times.column("Setups"));
        }
        if (extras.breaks()) {
            columns.add(times.column("Working time"));
        }
        columns.add(Column.ofNumbers("Busy", "100%".length()));
        if (extras.stages()) {
            columns.add(TimetableSheets.stageColumn(instance));
        }
        return columns;
    }

    private void write(Line line, SheetWriter row) {
        switch (line.value) {
            case BigDecimal time -> row.number(time, Style.TIME);
            case Moment moment -> times.moment(moment.time, row);
            case Weight weight -> row.number(weight.sum, Style.NUMBER);
            case Integer count -> row.count(count);
            default -> row.text(line.value.toString(), Style.TEXT_VALUE);
        }
    }

    /** A machine is busy for the share of its working time until the makespan that it works or is set up. */
    private void writeMachine(int machine, SheetWriter row) {
        row.text(instance.machines().get(machine).name(), Style.TEXT).count(totals.operations[machine]);
        row.number(totals.work[machine], Style.TIME);
        if (extras.setups()) {
            row.number(totals.setups[machine], Style.TIME);
        }
        BigDecimal available = instance.hours(machine).worked(BigDecimal.ZERO, makespan);
        if (extras.breaks()) {
            row.number(available, Style.TIME);
        }
        BigDecimal busy = totals.work[machine].add(totals.setups[machine]);
        row.number(available.signum() == 0 ? available : busy.divide(available, MathContext.DECIMAL32), Style.SHARE);
        if (extras.stages()) {
            row.text(Extras.stage(instance, machine), Style.TEXT);
        }
    }
}
