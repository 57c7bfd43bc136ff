package flowshop.io.write.gantt;

import static flowshop.io.write.gantt.GanttLayout.FONT;

import flowshop.io.write.Extras;
import flowshop.io.write.Moments;
import flowshop.io.write.Sink;
import flowshop.io.write.gantt.Svg.Box;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What stands under a Gantt chart: a key to its marks, then the jobs in order, since paper has no tooltips. */
final class GanttLegend {
    /** More jobs than this would dwarf the chart, and are not listed. */
    private static final int MOST_JOBS = 500;

    private static final double AXIS_HEIGHT = 50;
    private static final double ROW = 22;
    private static final double KEY_ROWS = 1.5;
    private static final double SWATCH = 14;
    private static final double INDENT = 20;
    private static final double GAP = 22;

    private static final String OPEN_KEY = "<g fill=\"#c9ced4\"";
    private static final String OFF_AXIS = "due off the axis";

    private final Schedule schedule;
    private final GanttLayout layout;
    private final Extras extras;
    private final Moments moments;
    private final GanttDueDates dueDates;
    private final int[] order;
    private final List<String> entries = new ArrayList<>();
    private final double columnWidth;
    private final int listRows;

    /** The marks that the chart may hold, by their style and their name. */
    private final Map<String, String> marks = new LinkedHashMap<>();

    GanttLegend(Schedule schedule, GanttLayout layout, Extras extras, GanttDueDates dueDates, GanttBreaks breaks) {
        this.schedule = schedule;
        this.layout = layout;
        this.extras = extras;
        this.dueDates = dueDates;
        moments = new Moments(schedule);
        order = schedule.order();
        double widest = 0;
        for (int place = 0; order.length <= MOST_JOBS && place < order.length; place++) {
            entries.add(entry(order[place]));
            widest = Math.max(widest, Svg.textWidth(entries.getLast(), FONT));
        }
        columnWidth = INDENT + widest + GAP;
        int columns = Math.max(1, (int) ((layout.right() - layout.left() + GAP) / columnWidth));
        listRows = Math.ceilDiv(entries.size(), columns);
        if (extras.setups()) {
            marks.put("setup", "setup");
        }
        if (extras.blocking()) {
            marks.put("blocked", "blocked");
        }
        if (schedule.instance().machines().stream().anyMatch(layout::startsBusy)) {
            marks.put("busy", "not ready");
        }
        if (breaks.any()) {
            marks.put("break", breaks.anyLeftOut() ? "break (the shortest are not drawn)" : "break");
        }
        if (extras.dueDates()) {
            marks.put("swatch", "late");
        }
    }

    /** Where the page ends. */
    double bottom() {
        return middle(headingRow() + listRows) + GanttLayout.MARGIN;
    }

    void draw(Svg svg, Sink out) {
        double x = layout.left();
        for (var mark : marks.entrySet()) {
            out.line(OPEN_KEY + (mark.getValue().equals("late") ? " class=\"late\">" : ">"));
            x = item(svg, mark.getKey(), x, 0, mark.getValue());
            out.line("</g>");
        }
        if (dueDates.anyOffAxis()) {
            out.line(OPEN_KEY + ">");
            svg.arrowhead("swatch", swatch(x, 0), true, OFF_AXIS);
            svg.text("name", x + INDENT, middle(0), OFF_AXIS);
            out.line("</g>");
        }
        svg.text("quiet", layout.left(), middle(headingRow()), entries.isEmpty() ? "" : "Jobs in order");
        for (int place = 0; place < entries.size(); place++) {
            int column = place / listRows;
            out.line(GanttStyle.openJob(schedule, order[place], place));
            item(
                    svg,
                    "swatch",
                    layout.left() + column * columnWidth,
                    headingRow() + 1 + place % listRows,
                    entries.get(place));
            out.line("</g>");
        }
    }

    private double headingRow() {
        return marks.isEmpty() ? 0 : KEY_ROWS;
    }

    private String entry(int job) {
        String name = Svg.fitted(schedule.instance().jobs().get(job).name(), FONT, GanttLayout.NAME_WIDTH);
        BigDecimal lateness = schedule.lateness(job);
        return name
                + (extras.anyRule() ? ": done " + moments.end(schedule.completion(job)) : "")
                + (lateness == null ? "" : ", " + moments.punctuality(lateness));
    }

    /** Draws a swatch and its text, and returns where the next can stand. */
    private double item(Svg svg, String style, double x, double row, String text) {
        svg.rect(style, swatch(x, row));
        svg.text("name", x + INDENT, middle(row), text);
        return x + INDENT + Svg.textWidth(text, FONT) + GAP;
    }

    private Box swatch(double x, double row) {
        return new Box(x, middle(row) - SWATCH / 2, SWATCH, SWATCH);
    }

    private double middle(double row) {
        double periods = layout.scale().ticks().periods().isEmpty() ? 0 : GanttLayout.PERIOD_ROW;
        return dueDates.bottom() + AXIS_HEIGHT + periods + row * ROW;
    }
}
