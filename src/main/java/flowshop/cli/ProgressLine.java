package flowshop.cli;

import flowshop.platform.StandardStream;

/** One line on a terminal that is written over and over. It needs only a carriage return, which any terminal has. */
final class ProgressLine {
    private final Session session;
    private int shown;

    ProgressLine(Session session) {
        this.session = session;
    }

    /** Shows the text, cut to the terminal's width since a wrapped line cannot be written over. */
    void show(String text) {
        String line = text.substring(0, Math.min(text.length(), StandardStream.ERROR.columns() - 1));
        session.tell("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        shown = line.length();
    }

    void clear() {
        if (shown > 0) {
            // Two more, for the ^C that a terminal echoes.
            session.tell("\r" + " ".repeat(Math.min(shown + 2, StandardStream.ERROR.columns() - 1)) + "\r");
            shown = 0;
        }
    }
}
