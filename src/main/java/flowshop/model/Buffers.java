package flowshop.model;

import java.util.Locale;

/** Where a job waits between two machines. */
public enum Buffers {
    /** In a queue of any length. */
    UNLIMITED,
    /** On the machine that finished it, which stays occupied until the job starts on its next machine. */
    BLOCKING,
    /** Nowhere: the job's start is put off until it can pass every machine without a pause. */
    NO_WAIT;

    /** The name that users type and read. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
