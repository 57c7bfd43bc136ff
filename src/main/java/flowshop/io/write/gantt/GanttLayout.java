package flowshop.io.write.gantt;

import flowshop.io.write.gantt.Svg.Box;
import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.model.Stages;
import java.math.BigDecimal;

/** Where things stand on a Gantt chart, in pixels: a lane per machine, and time from left to right. */
final class GanttLayout {
    static final double MARGIN = 24;
    static final double FONT = 13;
    static final double NAME_WIDTH = 220;
    static final double TOP = 84;

    /** The height of the axis's second row of labels. */
    static final double PERIOD_ROW = 20;

    private static final double NAME_GAP = 14;
    private static final double LANE = 44;
    private static final double BAR = 34;
    private static final double WIDTH_PER_JOB = 17;
    private static final double LEAST_WIDTH = 840;
    private static final double MOST_WIDTH = 4000;

    /** Breaks widen a chart up to this, which still fits a screen. */
    private static final double SCREEN_WIDTH = 1300;

    /** Bold letters are this much wider. */
    private static final double BOLD = 1.1;

    private final double left;
    private final double timeWidth;
    private final int lanes;
    private final TimeScale scale;

    GanttLayout(Schedule schedule) {
        Instance instance = schedule.instance();
        lanes = instance.machines().size();
        double names = Svg.textWidth("due", FONT);
        for (Machine machine : instance.machines()) {
            names = Math.max(names, Svg.textWidth(Svg.fitted(machine.name(), FONT, NAME_WIDTH), FONT));
        }
        double stageNames = 0;
        for (int stage = 0; stage < instance.stages().count(); stage++) {
            String name = stageName(instance, stage);
            stageNames = Math.max(stageNames, name.isEmpty() ? 0 : BOLD * Svg.textWidth(name, FONT) + NAME_GAP);
        }
        // A job enters every machine in turn, so the line is about jobs + machines operations long.
        double forBars = Math.clamp(WIDTH_PER_JOB * (instance.jobs().size() + lanes), LEAST_WIDTH, MOST_WIDTH);
        timeWidth = Math.max(forBars, Math.min(forBars / workingShare(schedule), SCREEN_WIDTH));
        scale = new TimeScale(schedule, timeWidth);
        left = Math.max(MARGIN + stageNames + names + NAME_GAP, overhang());
    }

    /** As it is shown beside its machines. Empty where that would add nothing. */
    static String stageName(Instance instance, int stage) {
        Stages stages = instance.stages();
        boolean isLoneMachine = stages.end(stage) - stages.first(stage) == 1
                && stages.name(stage)
                        .equals(instance.machines().get(stages.first(stage)).name());
        return !stages.parallel() || isLoneMachine ? "" : Svg.fitted(stages.name(stage), FONT, NAME_WIDTH);
    }

    /** The share of the makespan that is working time, on the machine that has the least. */
    private static double workingShare(Schedule schedule) {
        BigDecimal makespan = schedule.value(Objective.MAKESPAN);
        double share = 1;
        for (int machine = 0;
                makespan.signum() > 0
                        && machine < schedule.instance().machines().size();
                machine++) {
            BigDecimal worked = schedule.instance().hours(machine).worked(BigDecimal.ZERO, makespan);
            share = Math.min(share, worked.doubleValue() / makespan.doubleValue());
        }
        return share;
    }

    TimeScale scale() {
        return scale;
    }

    /** Where the names of the lanes end. */
    double nameEnd() {
        return left - NAME_GAP;
    }

    double left() {
        return left;
    }

    double right() {
        return left + timeWidth;
    }

    /** The page's width. */
    double width() {
        return right() + overhang();
    }

    /** Where the machines' lanes end. */
    double bottom() {
        return TOP + lanes * LANE;
    }

    double middle(int lane) {
        return TOP + (lane + 0.5) * LANE;
    }

    /** Times outside the chart stand at its edges. */
    double x(BigDecimal time) {
        return left + scale.offset(time);
    }

    /** Whether the machine is still busy with earlier work when the chart begins. */
    boolean startsBusy(Machine machine) {
        return machine.ready().compareTo(scale.start()) > 0;
    }

    /** From the first of some lanes up to their end. */
    Box lanes(int first, int end) {
        return new Box(left, TOP + first * LANE, timeWidth, (end - first) * LANE);
    }

    Box bar(int lane, BigDecimal from, BigDecimal to) {
        double x = x(from);
        return new Box(x, middle(lane) - BAR / 2, x(to) - x, BAR);
    }

    /** Room beside the axis for the half of a tick's label. */
    private double overhang() {
        return Math.max(MARGIN, scale.ticks().labelWidth() / 2);
    }
}
