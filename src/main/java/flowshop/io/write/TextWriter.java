package flowshop.io.write;

import flowshop.model.Buffers;
import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a result for a person. It holds no clock time, so the same result reads the same every time. */
public final class TextWriter {
    private static final int LABEL_WIDTH = 11;

    private final Sink out;

    private TextWriter(Sink out) {
        this.out = out;
    }

    /** Adds a timetable if one fits the given number of columns. */
    public static void write(Report report, int columns, Sink out) {
        out.line(Escapes.terminal(report.instance().name()) + ": " + Figures.size(report.instance())
                + rules(report.instance()));
        out.line("");
        new TextWriter(out).summary(report);
        TextTimetable.fitting(report.schedule(), columns).forEach(out::line);
    }

    private static String rules(Instance instance) {
        int fixed = instance.fixed().length;
        return (Extras.of(instance).setups() ? ", setups" : "")
                + (instance.buffers() == Buffers.UNLIMITED ? "" : ", " + instance.buffers())
                + (fixed == 0 ? "" : ", " + Figures.count(fixed, "job") + " fixed");
    }

    private void summary(Report report) {
        Result result = report.result();
        Schedule schedule = result.schedule();
        boolean dueDates = Extras.of(report.instance()).dueDates();
        StringJoiner order = new StringJoiner(", ");
        for (int job : schedule.order()) {
            order.add(Escapes.listed(report.instance().jobs().get(job).name()));
        }
        field("Order", order.toString());
        field(Figures.capitalized(result.objective()), Figures.verdict(result));
        saving(report);
        for (Objective other : java.util.List.of(Objective.MAKESPAN, Objective.FLOWTIME, Objective.TARDINESS)) {
            if (other != result.objective() && (other != Objective.TARDINESS || dueDates)) {
                field(Figures.capitalized(other), Figures.plain(schedule.value(other)));
            }
        }
        if (dueDates) {
            field("Late", Extras.lateShare(schedule));
        }
        if (report.searched() && !result.optimal()) {
            field("Stopped", stop(report));
        }
        List<String> machines =
                report.instance().machines().stream().map(Machine::name).toList();
        if (!machines.equals(Instance.numerals(machines.size()))) {
            field("Machines", machines.stream().map(Escapes::listed).collect(Collectors.joining(", ")));
        }
    }

    private void saving(Report report) {
        BigDecimal given =
                Schedule.asGiven(report.instance()).value(report.result().objective());
        BigDecimal saved = given.subtract(report.result().value());
        String baseline = "the order in the file, which gives " + Figures.plain(given);
        if (saved.signum() > 0) {
            String share = Figures.percent(saved, given, RoundingMode.HALF_UP);
            field("Saving", Figures.plain(saved) + " (" + share + ") over " + baseline);
        } else if (saved.signum() < 0) {
            field("Saving", "none: " + Figures.plain(saved.negate()) + " worse than " + baseline);
        } else if (report.searched()) {
            field("Saving", "none: the order in the file is as good");
        }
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
        out.put(label).put(" ".repeat(LABEL_WIDTH - label.length())).line(text);
    }
}
