package flowshop.search;

import java.util.Locale;

/** Why a run ended. */
public enum StopReason {
    OPTIMAL,
    TIME_LIMIT,
    ITERATIONS,
    TARGET,
    INTERRUPTED,
    /** The algorithm had nothing more to try. */
    FINISHED;

    /** The name that users read. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
