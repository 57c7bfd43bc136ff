package flowshop.io.write.gantt;

import static flowshop.io.write.gantt.GanttLayout.FONT;
import static flowshop.io.write.gantt.GanttLayout.MARGIN;
import static flowshop.io.write.gantt.GanttLayout.NAME_WIDTH;
import static flowshop.io.write.gantt.GanttLayout.TOP;

import flowshop.io.write.Moments;
import flowshop.io.write.gantt.Svg.Box;
import flowshop.io.write.gantt.Ticks.Tick;
import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.Stages;
import java.math.BigDecimal;
import java.util.List;

/** Draws what lies behind the bars: the machines' lanes, stage by stage, their breaks, and the time axis. */
final class GanttLanes {
    private static final double TICK_LENGTH = 5;
    private static final double TICK_LABEL_DROP = 16;
    private static final double PERIOD_INDENT = 5;

    private final Instance instance;
    private final GanttLayout layout;
    private final Svg svg;

    GanttLanes(Instance instance, GanttLayout layout, Svg svg) {
        this.instance = instance;
        this.layout = layout;
        this.svg = svg;
    }

    void lanes(GanttBreaks breaks, Moments moments) {
        Stages stages = instance.stages();
        for (int stage = 0; stage < stages.count(); stage += 2) {
            svg.rect("lane", layout.lanes(stages.first(stage), stages.end(stage)));
        }
        breaks.draw(svg);
        for (int stage = 0; stages.parallel() && stage < stages.count(); stage++) {
            Box lanes = layout.lanes(stages.first(stage), stages.end(stage));
            svg.rect("rule", new Box(MARGIN, lanes.y() - 0.5, layout.right() - MARGIN, 1));
            String name = GanttLayout.stageName(instance, stage);
            if (!name.isEmpty()) {
                svg.text("stage", MARGIN, lanes.y() + lanes.height() / 2, name);
            }
        }
        int lane = 0;
        for (Machine machine : instance.machines()) {
            svg.text("machine", layout.nameEnd(), layout.middle(lane), Svg.fitted(machine.name(), FONT, NAME_WIDTH));
            if (layout.startsBusy(machine)) {
                String tooltip = machine.name() + " is busy until " + moments.full(machine.ready());
                svg.rect("busy", layout.bar(lane, BigDecimal.ZERO, machine.ready()), tooltip);
            }
            lane++;
        }
    }

    /** The axis stands at this height, and its grid reaches up through the lanes. */
    void axis(double y) {
        Ticks ticks = layout.scale().ticks();
        for (Tick tick : ticks.ticks()) {
            svg.rect("grid", new Box(layout.x(tick.time()) - 0.5, TOP, 1, y - TOP + TICK_LENGTH));
            svg.text("tick", layout.x(tick.time()), y + TICK_LABEL_DROP, tick.label());
        }
        svg.rect("axis", new Box(layout.left(), y, layout.right() - layout.left(), 1));
        periods(ticks.periods(), y + TICK_LABEL_DROP + GanttLayout.PERIOD_ROW);
    }

    /** Each is named at its beginning, if there is room. The first may reach into the margin. */
    private void periods(List<Tick> periods, double y) {
        for (int at = 0; at < periods.size(); at++) {
            String label = periods.get(at).label();
            double left = layout.x(periods.get(at).time());
            double right =
                    at + 1 < periods.size() ? layout.x(periods.get(at + 1).time()) : layout.width();
            double latest = right - PERIOD_INDENT - Svg.textWidth(label, FONT);
            if (at > 0 && left < layout.right()) {
                svg.rect("rule", new Box(left - 0.5, y - FONT / 2 - 2, 1, FONT + 4));
            }
            if (at == 0 ? latest >= 0 : left + PERIOD_INDENT <= latest && left < layout.right()) {
                svg.text("period", at == 0 ? Math.min(left, latest) : left + PERIOD_INDENT, y, label);
            }
        }
    }
}
