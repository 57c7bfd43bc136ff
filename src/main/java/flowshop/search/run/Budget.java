package flowshop.search.run;

import java.util.function.BooleanSupplier;

/**
 * The limits of a run. Searches plan in <em>ticks</em>, which are nanoseconds under a time limit alone. Under a limit
 * on work they are units of work, so that the clock may cut such a run short but never steers it.
 */
public final class Budget {
    /** Stands for no limit, and is small enough to add to. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    /** The work of an iteration: a few tenths of a millisecond of one thread. */
    private static final long ITERATION = 100_000;

    private final long start;
    private final long nanos;
    private final long work;
    private final BooleanSupplier interruption;
    private volatile boolean interrupted;
    private volatile boolean timedOut;

    /**
     * @param start when the run began, by {@link System#nanoTime}
     * @param iterations for each thread; 0 for no limit
     */
    public Budget(long start, long nanos, long iterations, BooleanSupplier interruption) {
        this.start = start;
        this.nanos = Math.min(nanos, UNLIMITED);
        this.interruption = interruption;
        work = iterations == 0 ? UNLIMITED : Math.min(iterations, UNLIMITED / ITERATION - 1) * ITERATION;
    }

    /** The limits of a part of the run that begins now, after this much work, and has this share of what is left. */
    public Budget part(double share, long workDone) {
        long now = System.nanoTime();
        long nanosLeft = nanos == UNLIMITED ? nanos : nanos - (now - start);
        if (!repeatable()) {
            return new Budget(now, shareOf(nanosLeft, share), 0, interruption);
        }
        // The clock must not steer such a run, so any part may use all of the time.
        return new Budget(now, nanosLeft, Math.max(shareOf(work - workDone, share) / ITERATION, 1), interruption);
    }

    private static long shareOf(long ticks, double share) {
        return share >= 1 ? ticks : (long) (share * (double) ticks);
    }

    /** Whether ticks are work, so that the run must come out the same each time. */
    public boolean repeatable() {
        return work < UNLIMITED;
    }

    /** The tick at which the run ends. */
    public long end() {
        return repeatable() ? work : nanos;
    }

    /** The time limit in nanoseconds, or {@link #UNLIMITED}. */
    long nanos() {
        return nanos;
    }

    /** Looks whether the run must end, after this much work. */
    public boolean over(long workDone) {
        poll();
        return interrupted || timedOut || workDone >= work;
    }

    public boolean interrupted() {
        return interrupted;
    }

    public boolean timedOut() {
        return timedOut;
    }

    /** Looks at the clock and for an interruption, and returns the nanoseconds since the start. */
    long poll() {
        long elapsed = System.nanoTime() - start;
        if (elapsed >= nanos) {
            timedOut = true;
        }
        if (interruption.getAsBoolean()) {
            interrupted = true;
        }
        return elapsed;
    }
}
