package flowshop.io.write;

import static flowshop.io.write.GanttLayout.FONT;

import flowshop.io.write.Svg.Box;
import flowshop.model.Instance;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What stands under a Gantt chart: a key to its marks, then the jobs in order, since paper has no tooltips. */
final class GanttLegend {
    /** More jobs than this would dwarf the chart, and are not listed. */
    private static final int MOST_JOBS = 500;

    private static final double AXIS_HEIGHT = 50;
    private static final double ROW = 22;
    private static final double SWATCH = 14;
    private static final double INDENT = 20;
    private static final double GAP = 22;

    private final Schedule schedule;
    private final GanttLayout layout;
    private final Extras extras;
    private final int[] order;
    private final List<String> entries = new ArrayList<>();
    private final double columnWidth;
    private final int columns;

    GanttLegend(Schedule schedule, GanttLayout layout, Extras extras) {
        this.schedule = schedule;
        this.layout = layout;
        this.extras = extras;
        order = schedule.order();
        double widest = 0;
        for (int place = 0; order.length <= MOST_JOBS && place < order.length; place++) {
            entries.add(entry(order[place]));
            widest = Math.max(widest, Svg.textWidth(entries.getLast(), FONT));
        }
        columnWidth = INDENT + widest + GAP;
        columns = Math.max(1, (int) ((layout.right() - layout.left() + GAP) / columnWidth));
    }

    /** Where the page ends. */
    double bottom() {
        return middle(1 + Math.ceilDiv(entries.size(), columns)) + GanttLayout.MARGIN / 2;
    }

    void draw(Svg svg, Sink out) {
        key(svg, out);
        for (int place = 0; place < entries.size(); place++) {
            out.line(GanttStyle.openJob(schedule, order[place], place));
            item(svg, "swatch", layout.left() + place % columns * columnWidth, 1 + place / columns, entries.get(place));
            out.line("</g>");
        }
    }

    private String entry(int job) {
        String name = Svg.fitted(schedule.instance().jobs().get(job).name(), FONT, GanttLayout.NAME_WIDTH);
        BigDecimal lateness = schedule.lateness(job);
        return name
                + (extras.anyRule() ? ": done " + Figures.plain(schedule.completion(job)) : "")
                + (lateness == null ? "" : ", " + Figures.punctuality(lateness));
    }

    private void key(Svg svg, Sink out) {
        Instance instance = schedule.instance();
        String heading = entries.isEmpty() ? "" : "Jobs in order";
        svg.text("quiet", layout.left(), middle(0), heading);
        double x = layout.left() + Svg.textWidth(heading, FONT) + 2 * GAP;
        out.line("<g fill=\"#c9ced4\">");
        if (extras.setups()) {
            x = item(svg, "setup", x, 0, "setup");
        }
        if (extras.blocking()) {
            x = item(svg, "blocked", x, 0, "blocked");
        }
        if (instance.machines().stream().anyMatch(machine -> machine.ready().signum() > 0)) {
            x = item(svg, "busy", x, 0, "not ready");
        }
        if (extras.dueDates()) {
            out.line("<g class=\"late\">");
            item(svg, "swatch", x, 0, "late");
            out.line("</g>");
        }
        out.line("</g>");
    }

    /** Draws a swatch and its text, and returns where the next can stand. */
    private double item(Svg svg, String style, double x, int row, String text) {
        svg.rect(style, new Box(x, middle(row) - SWATCH / 2, SWATCH, SWATCH));
        svg.text("name", x + INDENT, middle(row), text);
        return x + INDENT + Svg.textWidth(text, FONT) + GAP;
    }

    private double middle(int row) {
        return layout.bottom() + AXIS_HEIGHT + row * ROW;
    }
}
