package flowshop.io.write.gantt;

import flowshop.io.write.gantt.Svg.Box;
import flowshop.model.Break;
import flowshop.model.Calendar;
import flowshop.model.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each machine does not work. Breaks too short to see are left out, so a lane has no more of them than pixels
 * however long the plan is.
 */
final class GanttBreaks {
    private static final double LEAST_WIDTH = 1;

    /** A lane is crowded if it has a break in every so many pixels, as with the nights of a quarter. */
    private static final double CROWDED_PITCH = 24;

    /** In a crowded lane only breaks this wide split a bar, or there would be nothing left of it to read. */
    private static final double LEAST_CROWDED_SPLIT = 12;

    /** Pixels are written to two decimals. */
    private static final double ROUNDING = 0.005;

    private final GanttLayout layout;

    /** By lane, the left and the right edge of each break in turn. */
    private final double[][] edges;

    private boolean anyLeftOut;

    GanttBreaks(Instance instance, GanttLayout layout) {
        this.layout = layout;
        edges = new double[instance.machines().size()][];
        Map<Calendar, double[]> known = new HashMap<>();
        for (int lane = 0; lane < edges.length; lane++) {
            Calendar own = instance.machineRules().get(lane).calendar();
            if (!known.containsKey(own)) {
                TimeScale scale = layout.scale();
                known.put(own, edges(instance.hours(lane).breaks(scale.start(), scale.end())));
            }
            edges[lane] = known.get(own);
        }
    }

    private double[] edges(List<Break> breaks) {
        double[] found = new double[2 * breaks.size()];
        int size = 0;
        for (Break each : breaks) {
            found[size] = layout.x(each.from());
            found[size + 1] = layout.x(each.to());
            if (found[size + 1] - found[size] >= LEAST_WIDTH) {
                size += 2;
            } else {
                anyLeftOut = true;
            }
        }
        return Arrays.copyOf(found, size);
    }

    boolean any() {
        return anyLeftOut || Arrays.stream(edges).anyMatch(lane -> lane.length > 0);
    }

    boolean anyLeftOut() {
        return anyLeftOut;
    }

    /** Neighbouring lanes with the same breaks are shaded as one. */
    void draw(Svg svg) {
        for (int first = 0, end = 1; first < edges.length; first = end++) {
            while (end < edges.length && Arrays.equals(edges[first], edges[end])) {
                end++;
            }
            Box lanes = layout.lanes(first, end);
            List<Box> shades = new ArrayList<>();
            for (int at = 0; at < edges[first].length; at += 2) {
                shades.add(lanes.between(edges[first][at], edges[first][at + 1]));
            }
            if (!shades.isEmpty()) {
                svg.rects("break", shades);
            }
        }
    }

    /** The parts of a bar that lie between the breaks of its lane: the bar itself, if it does not pause. */
    List<Box> pieces(int lane, Box bar) {
        double[] own = edges[lane];
        if (own.length == 0) {
            return List.of(bar);
        }
        double right = bar.x() + bar.width();
        int found = Arrays.binarySearch(own, bar.x() - ROUNDING);
        int at = found < 0 ? -found - 1 : found;
        boolean isCrowded = own.length * CROWDED_PITCH > 2 * (layout.right() - layout.left());
        List<Box> pieces = new ArrayList<>();
        double left = bar.x();
        for (at += at % 2; at < own.length && own[at + 1] <= right + ROUNDING; at += 2) {
            if (!isCrowded || own[at + 1] - own[at] >= LEAST_CROWDED_SPLIT) {
                pieces.add(bar.between(left, own[at]));
                left = own[at + 1];
            }
        }
        pieces.add(pieces.isEmpty() ? bar : bar.between(left, right));
        return pieces;
    }
}
