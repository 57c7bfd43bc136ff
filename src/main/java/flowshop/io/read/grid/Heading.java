package flowshop.io.read.grid;

import flowshop.io.read.label.Label;
import org.jspecify.annotations.Nullable;

/** A label as it is written. What it says is worked out when first asked for, since most labels only name a job. */
final class Heading {
    static final int NO_COLUMN = -1;
    static final Heading NONE = new Heading("");

    final String text;

    /** The grid's column whose cells give the unit of this one's, or {@link #NO_COLUMN}. */
    final int unitColumn;

    /** The grid's column whose cells give the hours of this one's dates, or {@link #NO_COLUMN}. */
    final int hourColumn;

    private final String unitText;
    private @Nullable Label label;

    Heading(String text) {
        this(text, "", NO_COLUMN, NO_COLUMN);
    }

    private Heading(String text, String unitText, int unitColumn, int hourColumn) {
        this.hourColumn = hourColumn;
        this.text = text;
        this.unitText = unitText;
        this.unitColumn = unitColumn;
    }

    Heading withUnitText(String unit) {
        return new Heading(text, unit, unitColumn, hourColumn);
    }

    Heading withUnitColumn(int column) {
        return new Heading(text, unitText, column, hourColumn);
    }

    Heading withHourColumn(int column) {
        return new Heading(text, unitText, unitColumn, column);
    }

    Label label() {
        if (label == null) {
            label = Label.of(text, unitText);
        }
        return label;
    }
}
