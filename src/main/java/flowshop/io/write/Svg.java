package flowshop.io.write;

import java.math.BigDecimal;

/** Writes SVG elements. Lengths are pixels, to two decimals. */
final class Svg {
    /** The width of one terminal cell of text, as a share of the font size: a little over a sans-serif digit. */
    private static final double CELL_WIDTH = 0.6;

    private static final byte[] RECT = Sink.encode("<rect class=\"");
    private static final byte[] X = Sink.encode("\" x=\"");
    private static final byte[] Y = Sink.encode("\" y=\"");
    private static final byte[] WIDTH = Sink.encode("\" width=\"");
    private static final byte[] HEIGHT = Sink.encode("\" height=\"");
    private static final byte[] TITLE = Sink.encode("\"><title>");
    private static final byte[] RECT_END = Sink.encode("</title></rect>\n");
    private static final byte[] TO = Sink.encode(" to ");

    private final Sink out;

    Svg(Sink out) {
        this.out = out;
    }

    /** A place on the page, by its top left corner. */
    record Box(double x, double y, double width, double height) {}

    /** An estimate, since the viewer chooses the font. */
    static double textWidth(String text, double fontSize) {
        return Columns.width(text) * CELL_WIDTH * fontSize;
    }

    /** The text as it will be shown, cut to about this width. */
    static String fitted(String text, double fontSize, double width) {
        return Columns.shortened(Escapes.terminal(text), (int) (width / (CELL_WIDTH * fontSize)));
    }

    void rect(String style, Box box) {
        openRect(style, box).line("\"/>");
    }

    /** A rectangle with a tooltip. */
    void rect(String style, Box box, String tooltip) {
        openRect(style, box).put(TITLE).put(Escapes.xml(tooltip)).put(RECT_END);
    }

    /** A rectangle whose tooltip is the parts, already escaped, and then a span of time. */
    void span(String style, Box box, BigDecimal from, BigDecimal to, byte[]... parts) {
        openRect(style, box).put(TITLE);
        for (byte[] part : parts) {
            out.put(part);
        }
        out.put(from).put(TO).put(to).put(RECT_END);
    }

    /** Text whose middle height is at y. */
    void text(String style, double x, double y, String text) {
        out.put("<text class=\"").put(style).put(X);
        pixels(x).put(Y);
        closeText(pixels(y), text);
    }

    /** Text that reads upward, turned about its anchor. */
    void uprightText(String style, double x, double y, String text) {
        out.put("<text class=\"").put(style).put("\" transform=\"translate(");
        pixels(x).put(' ');
        closeText(pixels(y).put(") rotate(-90)"), text);
    }

    private static void closeText(Sink out, String text) {
        out.put("\" dy=\".35em\">").put(Escapes.xml(text)).line("</text>");
    }

    private Sink openRect(String style, Box box) {
        out.put(RECT).put(style).put(X);
        pixels(box.x()).put(Y);
        pixels(box.y()).put(WIDTH);
        pixels(box.width()).put(HEIGHT);
        return pixels(box.height());
    }

    private Sink pixels(double length) {
        return out.fixedPoint(Math.round(length * 100), 2);
    }
}
