package flowshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowshop.io.write.Escapes;
import flowshop.platform.ProcessClock;
import flowshop.platform.StandardStream;
import flowshop.platform.StopSignals;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/** One run's surroundings: its streams, its clock and its signals. Commands reach them only through here. */
final class Session {
    private static final int COLUMNS_WITHOUT_TERMINAL = 80;

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final Predicate<StandardStream> terminals;
    private final Consumer<IntConsumer> signals;
    private final long startNanos;

    /** The exit code that a signal has asked for; 0 until one comes. */
    private volatile int signalCode;

    private boolean quiet;

    /**
     * Joins a command to the given surroundings.
     *
     * @param signals takes the handler to call, with an exit code, at the first signal
     */
    Session(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Predicate<StandardStream> terminals,
            Consumer<IntConsumer> signals,
            long startNanos) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.terminals = terminals;
        this.signals = signals;
        this.startNanos = startNanos;
    }

    /** Uses the descriptors themselves, since {@code System.out} would swallow a full disk or a closed pipe. */
    static Session ofProcess() {
        return new Session(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                StandardStream::isTerminal,
                StopSignals::onFirst,
                ProcessClock.startNanos());
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    boolean isTerminal(StandardStream stream) {
        return terminals.test(stream);
    }

    int outputColumns() {
        return isTerminal(StandardStream.OUTPUT) ? StandardStream.OUTPUT.columns() : COLUMNS_WITHOUT_TERMINAL;
    }

    long nanosSinceStart() {
        return System.nanoTime() - startNanos;
    }

    /** From now on the first signal does not end the process: it sets {@link #signal} and runs the action. */
    void catchSignals(Runnable action) {
        signals.accept(exitCode -> {
            signalCode = exitCode;
            action.run();
        });
    }

    boolean interrupted() {
        return signalCode != 0;
    }

    OptionalInt signal() {
        return interrupted() ? OptionalInt.of(signalCode) : OptionalInt.empty();
    }

    void setQuiet(boolean value) {
        quiet = value;
    }

    boolean showsProgress() {
        return !quiet && isTerminal(StandardStream.ERROR);
    }

    void print(String text) {
        Destination.standardOutput(this).write(sink -> sink.put(text));
    }

    void note(String message) {
        if (!quiet) {
            tell("note: " + Escapes.terminal(message) + "\n");
        }
    }

    void error(String message) {
        tell("flowshop: " + Escapes.terminal(message) + "\n");
    }

    /** Writes to standard error as it is. */
    synchronized void tell(String text) {
        try {
            err.write(text.getBytes(UTF_8));
        } catch (IOException _) {
            // There is nowhere left to complain, and the result may still get through.
        }
    }
}
