package flowshop.io.write.gantt;

import flowshop.io.write.Escapes;
import flowshop.io.write.Sink;
import flowshop.io.write.TerminalCells;
import java.util.List;

/** Writes SVG elements. Lengths are pixels, to two decimals. */
final class Svg {
    // Widths of sans-serif characters, as shares of the font size: an estimate, since the viewer chooses the font.
    private static final double NARROW_WIDTH = 0.35;
    private static final double SMALL_WIDTH = 0.57;
    private static final double CAPITAL_WIDTH = 0.74;
    private static final double FULL_WIDTH = 1.1;

    private static final String NARROW = "fijlrt .,:-";
    private static final String ELLIPSIS = "…";

    private static final byte[] RECT = Sink.encode("<rect class=\"");
    private static final byte[] X = Sink.encode("\" x=\"");
    private static final byte[] Y = Sink.encode("\" y=\"");
    private static final byte[] WIDTH = Sink.encode("\" width=\"");
    private static final byte[] HEIGHT = Sink.encode("\" height=\"");
    private static final byte[] TITLE = Sink.encode("\"><title>");
    private static final byte[] RECT_END = Sink.encode("</title></rect>\n");
    private static final byte[] PATH_END = Sink.encode("</title></path>\n");

    private final Sink out;

    Svg(Sink out) {
        this.out = out;
    }

    /** A place on the page, by its top left corner. */
    record Box(double x, double y, double width, double height) {
        /** At the same height, from one edge to another. */
        Box between(double left, double right) {
            return new Box(left, y, right - left, height);
        }

        /** About the same middle line. */
        Box withHeight(double newHeight) {
            return new Box(x, y + (height - newHeight) / 2, width, newHeight);
        }
    }

    static double textWidth(String text, double fontSize) {
        double width = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            width += width(text.codePointAt(at));
        }
        return width * fontSize;
    }

    /** The text as it is shown. One that is too wide loses its middle, since order numbers differ at the end. */
    static String fitted(String text, double fontSize, double width) {
        String shown = Escapes.terminal(text);
        if (textWidth(shown, fontSize) <= width) {
            return shown;
        }
        double room = width / fontSize - FULL_WIDTH;
        int head = 0;
        int tail = shown.length();
        for (boolean atHead = true; ; atHead = !atHead) {
            int point = atHead ? shown.codePointAt(head) : shown.codePointBefore(tail);
            room -= width(point);
            if (room < 0) {
                return shown.substring(0, head) + ELLIPSIS + shown.substring(tail);
            }
            head += atHead ? Character.charCount(point) : 0;
            tail -= atHead ? 0 : Character.charCount(point);
        }
    }

    private static double width(int point) {
        if (TerminalCells.width(point) > 1 || point == ELLIPSIS.charAt(0)) {
            return FULL_WIDTH;
        }
        if (NARROW.indexOf(point) >= 0) {
            return NARROW_WIDTH;
        }
        boolean broad = Character.isUpperCase(point) || point == 'm' || point == 'w';
        return broad ? CAPITAL_WIDTH : SMALL_WIDTH * TerminalCells.width(point);
    }

    void rect(String style, Box box) {
        openRect(style, box).line("\"/>");
    }

    /** A rectangle with a tooltip. */
    void rect(String style, Box box, String tooltip) {
        openRect(style, box).put(TITLE).put(Escapes.xml(tooltip)).put(RECT_END);
    }

    /** Rectangles as one shape. */
    void rects(String style, List<Box> boxes) {
        openRects(style, boxes).line("\"/>");
    }

    /** Opens a shape of one or more rectangles. The caller writes its tooltip, escaped, and calls {@link #closeShape}. */
    Sink openShape(String style, List<Box> boxes) {
        return (boxes.size() == 1 ? openRect(style, boxes.getFirst()) : openRects(style, boxes)).put(TITLE);
    }

    void closeShape(List<Box> boxes) {
        out.put(boxes.size() == 1 ? RECT_END : PATH_END);
    }

    /** A triangle that fills the box and points to the right or the left, with a tooltip. */
    void arrowhead(String style, Box box, boolean rightward, String tooltip) {
        double base = rightward ? box.x() : box.x() + box.width();
        out.put("<path class=\"").put(style).put("\" d=\"M");
        pixels(base).put(' ');
        pixels(box.y()).put('v');
        pixels(box.height()).put('l');
        pixels(rightward ? box.width() : -box.width()).put(' ');
        pixels(-box.height() / 2).put('z');
        out.put(TITLE).put(Escapes.xml(tooltip)).put(PATH_END);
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

    private Sink openRects(String style, List<Box> boxes) {
        out.put("<path class=\"").put(style).put("\" d=\"");
        for (Box box : boxes) {
            out.put('M');
            pixels(box.x()).put(' ');
            pixels(box.y()).put('h');
            pixels(box.width()).put('v');
            pixels(box.height()).put('h');
            pixels(-box.width()).put('z');
        }
        return out;
    }

    private Sink pixels(double length) {
        return out.fixedPoint(Math.round(length * 100), 2);
    }
}
