package flowshop.cli;

import flowshop.io.write.Figures;
import flowshop.io.write.JsonWriter;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Observer;
import flowshop.search.Result;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows a search while it runs, as a progress line, a stream of improvements or both, and stops it at a signal.
 *
 * <p>Timing an order exactly costs a pass over all operations, and improvements can come by the thousand. So only the
 * latest is kept, and it is shown when showing has had less than its share of the time. The search's own polls drive
 * this; there is no thread.
 */
final class Monitor implements Observer {
    private static final long REDRAW_NANOS = 200_000_000;
    private static final long NANOS_PER_TENTH = 100_000_000;

    /** Showing takes at most one part in this many of the time, once the grace is spent. */
    private static final int TIME_SHARE = 20;

    private static final long GRACE_NANOS = 5_000_000;

    private final Session session;
    private final Objective objective;
    private final boolean streamed;
    private final @Nullable ProgressLine progress;

    /** Guards the fields below. The volatile ones are read without it. */
    private final ReentrantLock lock = new ReentrantLock();

    private @Nullable Supplier<Schedule> unseen;
    private @Nullable BigDecimal value;
    private BigDecimal lowerBound = BigDecimal.ZERO;
    private long spentNanos;
    private long nextRedrawNanos = REDRAW_NANOS;
    private volatile long nextUpdateNanos = Long.MAX_VALUE;
    private volatile boolean streamFailed;

    Monitor(Session session, Objective objective, boolean streamed, boolean showsProgress) {
        this.session = session;
        this.objective = objective;
        this.streamed = streamed;
        progress = showsProgress ? new ProgressLine(session) : null;
    }

    /** Shows nothing, and only stops the search at a signal. */
    static Observer silent(Session session) {
        return new Observer() {
            @Override
            public boolean interrupted() {
                return session.interrupted();
            }
        };
    }

    @Override
    public void improved(Supplier<Schedule> schedule, BigDecimal bound) {
        lock.lock();
        try {
            unseen = schedule;
            lowerBound = bound;
            planUpdate();
            updateIfDue();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public boolean interrupted() {
        if (nextUpdateNanos != Long.MAX_VALUE && session.nanosSinceStart() >= nextUpdateNanos && lock.tryLock()) {
            try {
                updateIfDue();
            } finally {
                lock.unlock();
            }
        }
        return streamFailed || session.interrupted();
    }

    /** Ends the stream's improvements on the result's value. Call it when the search has returned. */
    void finish(Result result) {
        if (streamed) {
            lowerBound = result.lowerBound();
            accept(result.schedule());
        }
    }

    void clearProgress() {
        if (progress != null) {
            progress.clear();
        }
    }

    private void planUpdate() {
        long wanted = progress == null ? Long.MAX_VALUE : nextRedrawNanos;
        long affordable = (spentNanos - GRACE_NANOS) * TIME_SHARE;
        nextUpdateNanos = Math.max(affordable, streamed && unseen != null ? 0 : wanted);
    }

    private void updateIfDue() {
        long now = session.nanosSinceStart();
        if (now < nextUpdateNanos) {
            return;
        }
        if (unseen != null) {
            accept(unseen.get());
            unseen = null;
        }
        if (progress != null && value != null && now >= nextRedrawNanos) {
            progress.show(BigDecimal.valueOf(now / NANOS_PER_TENTH, 1) + " s  " + objective + " "
                    + Figures.verdict(value, lowerBound));
            nextRedrawNanos = now + REDRAW_NANOS;
        }
        spentNanos += session.nanosSinceStart() - now;
        planUpdate();
    }

    /** A search on rounded times may report an order that is no better in exact ones; that is passed over. */
    private void accept(Schedule schedule) {
        BigDecimal found = schedule.value(objective);
        if (value != null && found.compareTo(value) >= 0) {
            return;
        }
        value = found;
        if (streamed && !streamFailed) {
            try {
                Destination.standardOutput(session)
                        .write(out -> new JsonWriter(out)
                                .improvement(schedule.order(), found, lowerBound, session.nanosSinceStart()));
            } catch (UncheckedIOException _) {
                // The result's line will fail in the same way and be reported, after any files have been written.
                streamFailed = true;
            }
        }
    }
}
