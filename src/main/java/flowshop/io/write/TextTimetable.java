package flowshop.io.write;

import flowshop.model.Instance;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import flowshop.model.Stages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A timetable for a terminal: a row per job, with a column per stage if those fit, else with the job's totals. */
final class TextTimetable {
    private static final int MOST_JOBS = 30;

    private final Schedule schedule;
    private final Instance instance;
    private final Extras extras;
    private final Moments moments;

    /** The operations of each job, by job number. */
    private final List<List<Operation>> routes = new ArrayList<>();

    private TextTimetable(Schedule schedule) {
        this.schedule = schedule;
        instance = schedule.instance();
        extras = Extras.of(instance);
        moments = new Moments(schedule);
        instance.jobs().forEach(_ -> routes.add(new ArrayList<>()));
        schedule.forEachOperation(operation -> routes.get(operation.job()).add(operation));
    }

    /** The lines of the table, led by an empty one. The totals may be too wide, since nothing else names the late jobs. */
    static List<String> fitting(Schedule schedule, int columns) {
        if (schedule.instance().jobs().size() > MOST_JOBS) {
            return List.of();
        }
        TextTimetable timetable = new TextTimetable(schedule);
        if (schedule.instance().stages().count() < columns) {
            List<String> full = timetable.byStage();
            if (fits(full, columns)) {
                return full;
            }
        }
        return timetable.totals();
    }

    private static boolean fits(List<String> lines, int columns) {
        for (String line : lines) {
            if (TerminalCells.width(line) > columns) {
                return false;
            }
        }
        return true;
    }

    private List<String> byStage() {
        Stages stages = instance.stages();
        List<String> headings = new ArrayList<>();
        for (int stage = 0; stage < stages.count(); stage++) {
            String name = extras.stages()
                    ? stages.name(stage)
                    : instance.machines().get(stage).name();
            headings.add(Escapes.terminal(name));
        }
        List<String> lines = table(headings, route -> {
            List<String> cells = new ArrayList<>(Collections.nCopies(headings.size(), "-"));
            BigDecimal endBefore = null;
            for (Operation operation : route) {
                cells.set(stages.of(operation.machine()), cell(operation, endBefore));
                endBefore = operation.end();
            }
            return cells;
        });
        if (extras.setups() || extras.blocking()) {
            lines.add("");
            lines.add("Cells read: " + (extras.setups() ? "[setup] " : "") + "start-end"
                    + (extras.blocking() ? " (time blocked)" : ""));
        }
        return lines;
    }

    private String cell(Operation operation, @Nullable BigDecimal endBefore) {
        Stages stages = instance.stages();
        int stage = stages.of(operation.machine());
        String machine =
                Escapes.terminal(instance.machines().get(operation.machine()).name());
        BigDecimal blocked = Extras.blocked(instance, operation);
        return (operation.setup().signum() == 0 ? "" : "[" + Figures.plain(operation.setup()) + "] ")
                + moments.span(operation.start(), operation.end(), endBefore)
                + (blocked.signum() == 0 ? "" : " (" + Figures.plain(blocked) + ")")
                + (stages.end(stage) - stages.first(stage) > 1 ? " on " + machine : "");
    }

    private List<String> totals() {
        return table(
                shown("Start", "End", "Setups", "Blocked"),
                route -> shown(
                        moments.start(route.getFirst().start()),
                        moments.end(route.getLast().end()),
                        sum(route, Operation::setup),
                        sum(route, operation -> Extras.blocked(instance, operation))));
    }

    private List<String> shown(String start, String end, String setups, String blocked) {
        List<String> cells = new ArrayList<>(List.of(start, end));
        if (extras.setups()) {
            cells.add(setups);
        }
        if (extras.blocking()) {
            cells.add(blocked);
        }
        return cells;
    }

    private String sum(List<Operation> route, Function<Operation, BigDecimal> part) {
        return Figures.plain(route.stream().map(part).reduce(BigDecimal.ZERO, instance::sum));
    }

    private List<String> table(List<String> headings, Function<List<Operation>, List<String>> cells) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Job", headings, "Due", ""));
        for (int job : schedule.order()) {
            BigDecimal due = instance.jobs().get(job).due();
            BigDecimal lateness = schedule.lateness(job);
            rows.add(row(
                    Escapes.terminal(instance.jobs().get(job).name()),
                    cells.apply(routes.get(job)),
                    due == null ? "-" : moments.end(due),
                    lateness == null ? "" : moments.punctuality(lateness)));
        }
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(TerminalCells.align(rows));
        return lines;
    }

    private List<String> row(String job, List<String> cells, String due, String punctuality) {
        List<String> row = new ArrayList<>(List.of(job));
        row.addAll(cells);
        if (extras.dueDates()) {
            row.addAll(List.of(due, punctuality));
        }
        return row;
    }
}
