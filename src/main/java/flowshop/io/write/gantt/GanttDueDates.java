package flowshop.io.write.gantt;

import flowshop.io.write.Extras;
import flowshop.io.write.Moments;
import flowshop.io.write.Sink;
import flowshop.io.write.gantt.Svg.Box;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * The lane of due dates, under the machines. A date is a mark in its job's colour, or an arrowhead if it lies off the
 * axis. Marks that would touch are stacked, and those past the last row are counted under it.
 */
final class GanttDueDates {
    private static final int MOST_ROWS = 6;
    private static final double ROW = 15;
    private static final double PADDING = 10;
    private static final double MARK_WIDTH = 8;
    private static final double MARK_HEIGHT = 11;
    private static final double MARK_PITCH = MARK_WIDTH + 3;
    private static final double COUNT_PITCH = 44;

    /** The due date of the job at this place in the order, and where the middle of its mark stands. */
    private record Mark(int job, int place, BigDecimal due, double x) {}

    private final Schedule schedule;
    private final GanttLayout layout;
    private final Moments moments;

    /** Each from left to right. */
    private final List<List<Mark>> rows = new ArrayList<>();

    /** The marks that found no row, in groups of neighbours. */
    private final List<List<Mark>> overflow = new ArrayList<>();

    GanttDueDates(Schedule schedule, GanttLayout layout, Moments moments) {
        this.moments = moments;
        this.schedule = schedule;
        this.layout = layout;
        List<Mark> marks = new ArrayList<>();
        int[] order = schedule.order();
        for (int place = 0; place < order.length; place++) {
            BigDecimal due = schedule.instance().jobs().get(order[place]).due();
            if (due != null) {
                marks.add(new Mark(order[place], place, due, layout.x(due) + side(due) * MARK_WIDTH / 2));
            }
        }
        // Of jobs that are due together, the late ones get a row first.
        marks.sort(Comparator.comparingDouble(Mark::x).thenComparing(mark -> !Extras.isLate(schedule, mark.job())));
        marks.forEach(this::stack);
    }

    /** Where the lane ends. Without due dates it has no height. */
    double bottom() {
        return layout.bottom()
                + (rows.isEmpty() ? 0 : 2 * PADDING + ROW * (rows.size() + (overflow.isEmpty() ? 0 : 1)));
    }

    boolean anyOffAxis() {
        return rows.stream().flatMap(List::stream).anyMatch(mark -> side(mark.due()) != 0);
    }

    void draw(Svg svg, Sink out) {
        if (!rows.isEmpty()) {
            svg.text("machine quiet", layout.nameEnd(), middle(0), "due");
        }
        for (int row = 0; row < rows.size(); row++) {
            for (Mark mark : rows.get(row)) {
                out.line(GanttStyle.openJob(schedule, mark.job(), mark.place()));
                draw(svg, mark, middle(row));
                out.line("</g>");
            }
        }
        for (List<Mark> group : overflow) {
            svg.text("count", group.getFirst().x(), middle(rows.size()), "+" + group.size());
        }
    }

    private void stack(Mark mark) {
        for (List<Mark> row : rows) {
            if (mark.x() - row.getLast().x() >= MARK_PITCH) {
                row.add(mark);
                return;
            }
        }
        if (rows.size() < MOST_ROWS) {
            rows.add(new ArrayList<>(List.of(mark)));
        } else if (overflow.isEmpty()
                || mark.x() - overflow.getLast().getFirst().x() >= COUNT_PITCH) {
            overflow.add(new ArrayList<>(List.of(mark)));
        } else {
            overflow.getLast().add(mark);
        }
    }

    private void draw(Svg svg, Mark mark, double y) {
        BigDecimal completion = schedule.completion(mark.job());
        String tooltip = "Job " + schedule.instance().jobs().get(mark.job()).name() + ": due "
                + moments.full(mark.due()) + ", done " + moments.full(completion) + ", "
                + moments.punctuality(Objects.requireNonNull(schedule.lateness(mark.job())));
        Box box = new Box(mark.x() - MARK_WIDTH / 2, y - MARK_HEIGHT / 2, MARK_WIDTH, MARK_HEIGHT);
        int side = side(mark.due());
        if (side == 0) {
            svg.rect("due", box, tooltip);
        } else {
            svg.arrowhead("due", box, side > 0, tooltip);
        }
    }

    /** -1 before the axis, 0 on it, and 1 after it. */
    private int side(BigDecimal due) {
        return layout.scale().holds(due) ? 0 : due.compareTo(layout.scale().start());
    }

    private double middle(int row) {
        return layout.bottom() + PADDING + (row + 0.5) * ROW;
    }
}
