package flowshop.io.write.gantt;

import flowshop.io.write.Dates;
import flowshop.io.write.Escapes;
import flowshop.io.write.Extras;
import flowshop.io.write.Sink;
import flowshop.io.write.gantt.Svg.Box;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the jobs of a Gantt chart, each as one group: its operations, setups and blocked time. */
final class GanttBars {
    private static final double LABEL_FONT = 11;
    private static final double LABEL_PADDING = 2;

    /** An operation that takes no time is still drawn this wide, so that it can be seen and pointed at. */
    private static final double LEAST_WIDTH = 0.5;

    /** A name is cut to fit a bar only if about this much of it stays. */
    private static final double LEAST_CUT_LABEL = 44;

    private static final double THREAD = 3;

    private static final byte[] TO = Sink.encode(" to ");
    private static final byte[] WORK = Sink.encode(": ");
    private static final byte[] SETUP = Sink.encode(": setup ");
    private static final byte[] BLOCKED = Sink.encode(": blocked ");

    private final Schedule schedule;
    private final Instance instance;
    private final @Nullable Clock clock;
    private final GanttLayout layout;
    private final GanttBreaks breaks;
    private final Sink out;
    private final Svg svg;
    private final byte[][] onMachine;

    // The job being drawn.
    private int job = -1;
    private int place = -1;
    private String label = "";
    private double labelWidth;
    private byte[] name = {};

    GanttBars(Schedule schedule, GanttLayout layout, GanttBreaks breaks, Sink out) {
        this.schedule = schedule;
        this.layout = layout;
        this.breaks = breaks;
        this.out = out;
        instance = schedule.instance();
        clock = instance.clock();
        svg = new Svg(out);
        onMachine = Escapes.encodeAll(instance.machines(), machine -> " on machine " + Escapes.xml(machine.name()));
    }

    void draw() {
        schedule.forEachOperation(operation -> {
            if (operation.job() != job) {
                beginJob(operation.job());
            }
            bars(operation);
        });
        out.line("</g>");
    }

    private void beginJob(int next) {
        if (place >= 0) {
            out.line("</g>");
        }
        job = next;
        place++;
        label = Escapes.terminal(instance.jobs().get(job).name());
        labelWidth = Svg.textWidth(label, LABEL_FONT) + LABEL_PADDING;
        name = Sink.encode("Job " + Escapes.xml(label));
        out.line(GanttStyle.openJob(schedule, job, place));
    }

    private void bars(Operation operation) {
        int lane = operation.machine();
        if (operation.setup().signum() > 0) {
            BigDecimal end = Extras.setupEnd(instance, operation);
            List<Box> pieces = pieces(lane, idleBar(lane, operation.setupStart(), end));
            shape("setup", SETUP, lane, pieces, operation.setupStart(), end);
        }
        if (operation.departure().compareTo(operation.end()) > 0) {
            List<Box> whole = List.of(idleBar(lane, operation.end(), operation.departure()));
            shape("blocked", BLOCKED, lane, whole, operation.end(), operation.departure());
        }
        Box bar = layout.bar(lane, operation.start(), operation.end());
        List<Box> pieces = pieces(lane, bar.width() < LEAST_WIDTH ? bar.between(bar.x(), bar.x() + LEAST_WIDTH) : bar);
        shape("work", WORK, lane, pieces, operation.start(), operation.end());
        pieces.forEach(this::label);
    }

    /** Time in which the job holds a machine that does no work: a bar of half the height. */
    private Box idleBar(int lane, BigDecimal from, BigDecimal to) {
        Box bar = layout.bar(lane, from, to);
        return bar.withHeight(bar.height() / 2);
    }

    /** Splits a bar where it pauses, and draws the thread that joins its pieces. */
    private List<Box> pieces(int lane, Box bar) {
        List<Box> pieces = breaks.pieces(lane, bar);
        if (pieces.size() > 1) {
            svg.rect("pause", bar.withHeight(THREAD));
        }
        return pieces;
    }

    private void shape(String style, byte[] what, int lane, List<Box> pieces, BigDecimal from, BigDecimal to) {
        svg.openShape(style, pieces).put(name).put(onMachine[lane]).put(what);
        if (clock == null) {
            out.put(from).put(TO).put(to);
        } else {
            out.put(Dates.full(clock.date(from))).put(TO).put(Dates.full(clock.date(to)));
        }
        svg.closeShape(pieces);
    }

    private void label(Box bar) {
        double x = bar.x() + bar.width() / 2;
        double y = bar.y() + bar.height() / 2;
        if (labelWidth <= bar.width()) {
            svg.text("label", x, y, label);
        } else if (LABEL_FONT <= bar.width() + 1 && labelWidth <= bar.height()) {
            svg.uprightText("label", x, y, label);
        } else if (bar.width() >= LEAST_CUT_LABEL) {
            svg.text("label", x, y, Svg.fitted(label, LABEL_FONT, bar.width() - LABEL_PADDING));
        }
    }
}
