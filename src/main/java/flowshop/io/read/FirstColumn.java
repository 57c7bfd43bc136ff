package flowshop.io.read;

/** What the first column of a table holds. */
public enum FirstColumn {
    NAMES,
    TIMES;

    /** The name that users type and read. */
    @Override
    public String toString() {
        return this == NAMES ? "names" : "times";
    }
}
