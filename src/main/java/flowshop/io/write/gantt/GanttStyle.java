package flowshop.io.write.gantt;

import flowshop.io.write.Extras;
import flowshop.model.Schedule;

/** The look of a Gantt chart. Every rule is under the chart's own class, so a page that embeds it is left alone. */
final class GanttStyle {
    /** Hues this far apart never repeat, and neighbours in the order always differ clearly. */
    private static final double GOLDEN_ANGLE = 137.508;

    private static final int FIRST_HUE = 208;

    /** In per cent; all light enough for black labels, also in print. */
    private static final int[] LIGHTNESS = {78, 85, 73};

    static final String DEFINITIONS = """
            <style>
            .gantt { font: 13px Helvetica, Arial, sans-serif; max-width: 100%; height: auto; }
            .gantt text { fill: #1b1f24; }
            .gantt .page { fill: #fff; }
            .gantt .title { font-size: 20px; font-weight: bold; }
            .gantt .quiet, .gantt .tick { fill: #555d66; }
            .gantt .tick, .gantt .label, .gantt .count { text-anchor: middle; }
            .gantt .machine { text-anchor: end; }
            .gantt .label, .gantt .count { font-size: 11px; pointer-events: none; }
            .gantt .lane { fill: #f3f4f6; }
            .gantt .grid { fill: #d5d9de; }
            .gantt .axis { fill: #555d66; }
            .gantt .work, .gantt .due, .gantt .swatch { stroke: #39414a; stroke-width: .5; }
            .gantt .dense .work { stroke: none; }
            .gantt .late .work, .gantt .late .due, .gantt .late .swatch { stroke: #c4001a; stroke-width: 2; }
            .gantt .late .name { fill: #c4001a; font-weight: bold; }
            .gantt .setup { fill: url(#gantt-setup); stroke: #6b737c; stroke-width: .5; }
            .gantt .blocked { fill-opacity: .45; stroke: #39414a; stroke-width: .75; stroke-dasharray: 2 2; }
            .gantt .busy { fill: #8b929a; }
            .gantt .break { fill: #5a6b82; fill-opacity: .2; }
            .gantt .pause { stroke: #39414a; stroke-width: .4; }
            .gantt .rule { fill: #a9b0b8; }
            .gantt .stage { font-weight: bold; }
            </style>
            <defs><pattern id="gantt-setup" width="4" height="4" patternUnits="userSpaceOnUse" \
            patternTransform="rotate(45)"><path d="M0 0h4v4H0z" fill="#fff"/><path d="M0 0h1.5v4H0z" fill="#6b737c"/>\
            </pattern></defs>
            """;

    private GanttStyle() {}

    /** Opens a group whose shapes take the colour of the job at this place in the order, and show if it is late. */
    static String openJob(Schedule schedule, int job, int place) {
        long hue = Math.round(FIRST_HUE + place * GOLDEN_ANGLE) % 360;
        return "<g fill=\"hsl(" + hue + ",62%," + LIGHTNESS[place % LIGHTNESS.length] + "%)\""
                + (Extras.isLate(schedule, job) ? " class=\"late\">" : ">");
    }
}
