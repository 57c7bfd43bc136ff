package flowshop.platform;

/** The moment from which time limits count. */
public final class ProcessClock {
    private ProcessClock() {}

    /** What {@link System#nanoTime} was when the process started. */
    public static long startNanos() {
        return Host.CURRENT.startNanos();
    }
}
