package flowshop.io.read.date;

import java.util.Locale;

/** Whether 03/04/2027 has its day first, or its month. */
public enum DateOrder {
    DMY,
    MDY;

    String describe() {
        return this == DMY ? "the day first" : "the month first";
    }

    /** The name that users type and read. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
