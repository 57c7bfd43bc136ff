package flowshop.io.write;

import flowshop.model.Buffers;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a result for a person. It holds no clock time, so the same result reads the same every time. */
public final class TextWriter {
    private static final int LEAST_LABEL_WIDTH = 11;
    private static final int LABEL_GAP = 2;

    private final Report report;
    private final Schedule schedule;
    private final Instance instance;
    private final Extras extras;
    private final Sink out;
    private final int labelWidth;

    private TextWriter(Report report, Sink out) {
        this.report = report;
        this.out = out;
        schedule = report.schedule();
        instance = report.instance();
        extras = Extras.of(instance);
        labelWidth = report.figures().stream()
                .mapToInt(figure -> Figures.label(figure, instance).length() + LABEL_GAP)
                .reduce(LEAST_LABEL_WIDTH, Math::max);
    }

    /** The timetable has a column per stage if that fits the given number of columns. */
    public static void write(Report report, int columns, Sink out) {
        TextWriter writer = new TextWriter(report, out);
        writer.heading();
        writer.summary();
        writer.machines();
        TextTimetable.fitting(report.schedule(), columns).forEach(out::line);
    }

    private void heading() {
        int fixed = instance.fixed().length;
        boolean shifts = !instance.calendar().shifts().isEmpty()
                || instance.machineRules().stream()
                        .anyMatch(rules -> !rules.calendar().shifts().isEmpty());
        out.line(Escapes.terminal(instance.name()) + ": " + Figures.size(instance)
                + (extras.setups() ? ", setups" : "")
                + (instance.buffers() == Buffers.UNLIMITED ? "" : ", " + instance.buffers())
                + (shifts ? ", shifts" : extras.breaks() ? ", breaks" : "")
                + (Extras.hasWaits(instance) ? ", waits" : "")
                + (fixed == 0 ? "" : ", " + Figures.count(fixed, "job") + " fixed")
                + (extras.clock() == null ? "" : ", times in " + instance.unit()));
        out.line("");
    }

    private void summary() {
        Result result = report.result();
        Schedule given = Schedule.asGiven(instance);
        field("Order", names(schedule.order()));
        for (Objective figure : report.figures()) {
            String label = Figures.label(figure, instance);
            String value = Figures.plain(schedule.value(figure));
            if (figure == result.objective()) {
                field(label, Figures.verdict(result));
            } else if (result.tieBreakers().contains(figure)) {
                field(label, value + " (breaks ties; " + (result.optimal() ? "optimal)" : "not proved optimal)"));
            } else {
                field(label, value);
            }
            if (result.objectives().contains(figure)) {
                saving(given.value(figure), schedule.value(figure), figure == result.objective());
            }
        }
        if (extras.dueDates()) {
            field("Late", Extras.lateShare(schedule));
        }
        Clock clock = extras.clock();
        if (clock != null) {
            field("Start", Dates.full(clock.date(BigDecimal.ZERO)));
            field("End", Dates.full(clock.date(schedule.value(Objective.MAKESPAN))));
        }
        if (report.searched() && !result.optimal()) {
            field("Stopped", stop(report));
        }
    }

    /** With stages, a table of each machine's order; else their names, if they have any. */
    private void machines() {
        List<String> machines = instance.machines().stream().map(Machine::name).toList();
        if (extras.stages()) {
            List<List<String>> rows = new ArrayList<>(List.of(List.of("Stage", "Machine", "Order")));
            for (int machine = 0; machine < machines.size(); machine++) {
                boolean isFirst = instance.stages().first(instance.stages().of(machine)) == machine;
                int[] order = schedule.order(machine);
                rows.add(List.of(
                        isFirst ? Escapes.terminal(Extras.stage(instance, machine)) : "",
                        Escapes.terminal(machines.get(machine)),
                        order.length == 0 ? "-" : names(order)));
            }
            out.line("");
            TerminalCells.align(rows).forEach(out::line);
        } else if (!machines.equals(Instance.numerals(machines.size()))) {
            field("Machines", machines.stream().map(Escapes::listed).collect(Collectors.joining(", ")));
        }
    }

    private String names(int[] jobs) {
        StringJoiner names = new StringJoiner(", ");
        for (int job : jobs) {
            names.add(Escapes.listed(instance.jobs().get(job).name()));
        }
        return names.toString();
    }

    private void saving(BigDecimal given, BigDecimal value, boolean first) {
        BigDecimal saved = instance.sum(given, value.negate());
        String baseline = "the order in the file, which gives " + Figures.plain(given);
        if (saved.signum() > 0) {
            String share = Figures.percent(saved, given, RoundingMode.HALF_UP);
            field("Saving", Figures.plain(saved) + " (" + share + ") over " + baseline);
        } else if (saved.signum() < 0) {
            field(
                    "Saving",
                    "none: " + Figures.plain(saved.negate()) + " worse than " + baseline
                            + (first && movesFixedJobs() ? " with fixed jobs on other machines" : ""));
        } else if (report.searched()) {
            boolean isRanked = !report.result().tieBreakers().isEmpty();
            field("Saving", "none: the order in the file is as good" + (isRanked ? " in this" : ""));
        }
    }

    /** Only so can the file's order beat a proved value: the search had to leave them where an earlier plan had them. */
    private boolean movesFixedJobs() {
        return report.result().optimal() && instance.stages().parallel() && instance.fixed().length > 0;
    }

    private static String stop(Report report) {
        return switch (report.result().stopReason()) {
            case TIME_LIMIT -> "at the time limit";
            case ITERATIONS -> "at the limit of iterations";
            case TARGET -> "at the target";
            case INTERRUPTED -> "by a signal";
            case FINISHED, OPTIMAL -> "when " + report.algorithm() + " had nothing more to try";
        };
    }

    private void field(String label, String text) {
        out.put(label).put(" ".repeat(labelWidth - label.length())).line(text);
    }
}
