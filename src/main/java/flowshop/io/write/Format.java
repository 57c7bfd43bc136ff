package flowshop.io.write;

import java.util.Locale;

/** The forms in which a result or an instance is printed. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    /** The name that users type and read. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
