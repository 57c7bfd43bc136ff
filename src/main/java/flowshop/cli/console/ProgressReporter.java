package flowshop.cli.console;

import flowshop.io.write.Figures;
import flowshop.io.write.JsonWriter;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Observer;
import flowshop.search.Result;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reports a running search, as a progress line, as the JSON Lines of {@code --stream} or both, and stops it at a signal.
 *
 * <p>Evaluating an order exactly costs a pass over all operations, and improvements can come by the thousand. So only
 * the latest is kept, and it is reported only while reporting has taken under 5% of the time. There is no thread for
 * this: the work is done when the search reports an improvement or asks whether it is interrupted.
 */
public final class ProgressReporter implements Observer {
    private static final long REDRAW_NANOS = 200_000_000;
    private static final long NANOS_PER_TENTH = 100_000_000;

    /** Reporting may take one part in this many of the elapsed time, plus {@link #FREE_NANOS}. */
    private static final int TIME_SHARE = 20;

    private static final long FREE_NANOS = 5_000_000;

    private final Console console;
    private final List<Objective> objectives;
    private final boolean streamed;
    private final @Nullable ProgressLine progress;

    /** Guards the fields below. The volatile ones are read without it. */
    private final ReentrantLock lock = new ReentrantLock();

    private @Nullable Supplier<Schedule> unreported;

    /** The best so far, by each objective. */
    private BigDecimal[] values = {};

    private BigDecimal lowerBound = BigDecimal.ZERO;
    private long spentNanos;
    private long nextRedrawNanos = REDRAW_NANOS;
    private volatile long nextUpdateNanos = Long.MAX_VALUE;
    private volatile boolean streamFailed;

    public ProgressReporter(Console console, List<Objective> objectives, boolean streamed, boolean showsProgress) {
        this.console = console;
        this.objectives = objectives;
        this.streamed = streamed;
        progress = showsProgress ? new ProgressLine(console) : null;
    }

    /** Shows only notes, and stops the search at a signal. */
    public static Observer silent(Console console) {
        return new Observer() {
            @Override
            public void note(String text) {
                console.note(text);
            }

            @Override
            public boolean interrupted() {
                return console.interrupted();
            }
        };
    }

    @Override
    public void note(String text) {
        console.note(text);
    }

    @Override
    public void improved(Supplier<Schedule> schedule, BigDecimal bound) {
        lock.lock();
        try {
            unreported = schedule;
            lowerBound = bound;
            scheduleNextUpdate();
            updateIfDue();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public boolean interrupted() {
        if (nextUpdateNanos != Long.MAX_VALUE && console.nanosSinceStart() >= nextUpdateNanos && lock.tryLock()) {
            try {
                updateIfDue();
            } finally {
                lock.unlock();
            }
        }
        return streamFailed || console.interrupted();
    }

    /** Streams the result as the last improvement, unless its value is out already. Call it after the search. */
    public void finish(Result result) {
        if (streamed) {
            lowerBound = result.lowerBound();
            accept(result.schedule());
        }
    }

    public void clearProgress() {
        if (progress != null) {
            progress.clear();
        }
    }

    private void scheduleNextUpdate() {
        long wanted = progress == null ? Long.MAX_VALUE : nextRedrawNanos;
        long affordable = (spentNanos - FREE_NANOS) * TIME_SHARE;
        nextUpdateNanos = Math.max(affordable, streamed && unreported != null ? 0 : wanted);
    }

    private void updateIfDue() {
        long now = console.nanosSinceStart();
        if (now < nextUpdateNanos) {
            return;
        }
        if (unreported != null) {
            accept(unreported.get());
            unreported = null;
        }
        if (progress != null && values.length > 0 && now >= nextRedrawNanos) {
            progress.show(BigDecimal.valueOf(now / NANOS_PER_TENTH, 1) + " s  " + figures());
            nextRedrawNanos = now + REDRAW_NANOS;
        }
        spentNanos += console.nanosSinceStart() - now;
        scheduleNextUpdate();
    }

    /** With tie-breakers, the first objective may be at its bound while the order is not yet the best. */
    private String figures() {
        if (values.length == 1) {
            return objectives.getFirst() + " " + Figures.verdict(values[0], lowerBound);
        }
        return IntStream.range(0, values.length)
                .mapToObj(rank -> objectives.get(rank) + " " + Figures.plain(values[rank])
                        + (rank == 0 ? " (bound " + Figures.plain(lowerBound.min(values[0])) + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    /** A search on rounded times may report an order that is no better in exact times; it is skipped. */
    private void accept(Schedule schedule) {
        BigDecimal[] found = objectives.stream().map(schedule::value).toArray(BigDecimal[]::new);
        if (values.length > 0 && Arrays.compare(found, values) >= 0) {
            return;
        }
        values = found;
        if (streamed && !streamFailed) {
            Map<String, BigDecimal> byName = new LinkedHashMap<>();
            objectives.forEach(objective -> byName.put(objective.toString(), found[byName.size()]));
            try {
                console.print(out -> new JsonWriter(out)
                        .improvement(schedule.order(), byName, lowerBound, console.nanosSinceStart()));
            } catch (UncheckedIOException _) {
                // The result's line will fail in the same way and be reported, after any files have been written.
                streamFailed = true;
            }
        }
    }
}
