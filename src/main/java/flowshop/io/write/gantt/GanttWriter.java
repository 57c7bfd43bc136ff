package flowshop.io.write.gantt;

import static flowshop.io.write.gantt.GanttLayout.FONT;
import static flowshop.io.write.gantt.GanttLayout.MARGIN;

import flowshop.io.write.Escapes;
import flowshop.io.write.Extras;
import flowshop.io.write.Figures;
import flowshop.io.write.Moments;
import flowshop.io.write.Report;
import flowshop.io.write.Sink;
import flowshop.io.write.gantt.Svg.Box;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import java.math.BigDecimal;
import java.util.StringJoiner;

/** Writes a Gantt chart as one SVG that needs no other file and runs no script. */
public final class GanttWriter {
    private static final double TITLE_FONT = 20;
    private static final double TITLE_Y = 32;
    private static final double SUBTITLE_Y = 58;

    /** With more jobs than this, most bars are so thin that outlines would hide their colour. */
    private static final int OUTLINED_JOBS = 600;

    private final Result result;
    private final Instance instance;
    private final Extras extras;
    private final Moments moments;
    private final GanttLayout layout;
    private final GanttDueDates dueDates;
    private final Sink out;
    private final Svg svg;

    private GanttWriter(Report report, Sink out) {
        this.out = out;
        result = report.result();
        instance = report.instance();
        extras = Extras.of(instance);
        moments = new Moments(report.schedule());
        layout = new GanttLayout(report.schedule());
        dueDates = new GanttDueDates(report.schedule(), layout, moments);
        svg = new Svg(out);
    }

    public static void write(Report report, Sink out) {
        new GanttWriter(report, out).draw(report.schedule());
    }

    private void draw(Schedule schedule) {
        GanttBreaks breaks = new GanttBreaks(instance, layout);
        GanttLegend legend = new GanttLegend(schedule, layout, extras, dueDates, breaks);
        long width = Math.round(layout.width());
        long height = Math.round(legend.bottom());
        out.line("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"gantt\" role=\"img\" width=\"" + width
                + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height + "\">");
        out.line("<title>" + Escapes.xml(instance.name()) + "</title>");
        out.put(GanttStyle.DEFINITIONS);
        svg.rect("page", new Box(0, 0, width, height));
        heading(schedule);
        GanttLanes lanes = new GanttLanes(instance, layout, svg);
        lanes.lanes(breaks, moments);
        lanes.axis(dueDates.bottom());
        out.line(instance.jobs().size() > OUTLINED_JOBS ? "<g class=\"dense\">" : "<g>");
        new GanttBars(schedule, layout, breaks, out).draw();
        out.line("</g>");
        dueDates.draw(svg, out);
        legend.draw(svg, out);
        out.line("</svg>");
    }

    private void heading(Schedule schedule) {
        BigDecimal makespan = schedule.value(Objective.MAKESPAN);
        StringJoiner ranked = new StringJoiner(", then ", "", result.optimal() ? " (optimal)" : "");
        result.objectives().forEach(objective -> ranked.add(figure(objective)));
        StringJoiner figures =
                new StringJoiner(" · ").add(Figures.size(instance)).add(ranked.toString());
        if (!result.objectives().contains(Objective.MAKESPAN)) {
            figures.add(figure(Objective.MAKESPAN));
        }
        if (extras.dueDates()) {
            figures.add(Extras.lateShare(schedule) + " late");
        }
        double room = layout.right() - MARGIN;
        svg.text("quiet", MARGIN, SUBTITLE_Y, Svg.fitted(figures.toString(), FONT, room));
        if (extras.clock() != null) {
            String dates = moments.full(BigDecimal.ZERO) + " to " + moments.full(makespan);
            svg.text("machine quiet", layout.right(), TITLE_Y, dates);
            room -= Svg.textWidth(dates, FONT) + 2 * MARGIN;
        }
        svg.text("title", MARGIN, TITLE_Y, Svg.fitted(instance.name(), TITLE_FONT, room));
    }

    private String figure(Objective objective) {
        return objective + " " + Figures.plain(result.schedule().value(objective))
                + (extras.clock() != null && objective.isTime() ? " " + instance.unit() : "");
    }
}
