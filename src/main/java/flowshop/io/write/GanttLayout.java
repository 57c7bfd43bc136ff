package flowshop.io.write;

import flowshop.io.write.Svg.Box;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Where things stand on a Gantt chart, in pixels: a lane per machine, and time from left to right. */
final class GanttLayout {
    static final double MARGIN = 24;
    static final double FONT = 13;
    static final double NAME_WIDTH = 220;
    static final double NAME_GAP = 10;
    static final double TOP = 84;

    private static final double LANE = 44;
    private static final double BAR = 34;
    private static final double WIDTH_PER_JOB = 17;
    private static final double LEAST_WIDTH = 840;
    private static final double MOST_WIDTH = 4000;
    private static final double TICK_SPACE = 48;
    private static final int[] ROUND_STEPS = {1, 2, 5, 10};

    private final double left;
    private final double timeWidth;
    private final int lanes;
    private final BigDecimal horizon;
    private final double pixelsPerUnit;

    GanttLayout(Schedule schedule, int lanes) {
        this.lanes = lanes;
        double names = Svg.textWidth("due", FONT);
        for (Machine machine : schedule.instance().machines()) {
            names = Math.max(names, Svg.textWidth(Svg.fitted(machine.name(), FONT, NAME_WIDTH), FONT));
        }
        left = MARGIN + names + NAME_GAP;
        // A job enters every machine in turn, so the line is about jobs + machines operations long.
        timeWidth = Math.clamp(WIDTH_PER_JOB * (schedule.instance().jobs().size() + lanes), LEAST_WIDTH, MOST_WIDTH);
        BigDecimal makespan = schedule.value(Objective.MAKESPAN);
        horizon = makespan.signum() == 0 ? BigDecimal.ONE : makespan;
        pixelsPerUnit = timeWidth / horizon.doubleValue();
    }

    double left() {
        return left;
    }

    double right() {
        return left + timeWidth;
    }

    /** The page's width, with room for the half of a tick's label that overhangs the axis. */
    double width() {
        return right() + Math.max(MARGIN, labelWidth(horizon) / 2);
    }

    /** Where the lanes end and the axis stands. */
    double bottom() {
        return TOP + lanes * LANE;
    }

    double middle(int lane) {
        return TOP + (lane + 0.5) * LANE;
    }

    /** Times outside the chart stand at its edges. */
    double x(BigDecimal time) {
        return left + Math.clamp(time.doubleValue() * pixelsPerUnit, 0, timeWidth);
    }

    Box lane(int lane) {
        return new Box(left, TOP + lane * LANE, timeWidth, LANE);
    }

    Box bar(int lane, BigDecimal from, BigDecimal to) {
        double x = x(from);
        return new Box(x, middle(lane) - BAR / 2, x(to) - x, BAR);
    }

    /** Times from 0 in the least step of 1, 2 or 5 times a power of ten that leaves room for the labels. */
    List<BigDecimal> ticks() {
        double space = TICK_SPACE + labelWidth(horizon.setScale(0, RoundingMode.UP));
        BigDecimal least = BigDecimal.valueOf(space / pixelsPerUnit);
        BigDecimal step = least;
        for (int round : ROUND_STEPS) {
            step = BigDecimal.valueOf(round).scaleByPowerOfTen(least.precision() - least.scale() - 1);
            if (step.compareTo(least) >= 0) {
                break;
            }
        }
        List<BigDecimal> ticks = new ArrayList<>();
        for (BigDecimal time = BigDecimal.ZERO; time.compareTo(horizon) <= 0; time = time.add(step)) {
            ticks.add(time);
        }
        return ticks;
    }

    private static double labelWidth(BigDecimal time) {
        return Svg.textWidth(Figures.plain(time.setScale(2, RoundingMode.UP)), FONT);
    }
}
