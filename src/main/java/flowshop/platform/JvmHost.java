package flowshop.platform;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The process on a JVM, on any operating system: the jar and the tests. */
final class JvmHost implements Host {
    private static final int SIGTERM = 15;

    /** {@code timeout} signals its child and then the child's group, so a repeat this soon is not a second signal. */
    private static final long REPEAT_NANOS = 50_000_000;

    private static final long POLL_NANOS = 20_000_000;

    private final AtomicReference<@Nullable Long> firstSignalNanos = new AtomicReference<>();

    private final AtomicBoolean stopping = new AtomicBoolean();

    JvmHost() {
        // The Python package sets this, so that an interpreter that is killed leaves no search running.
        if (System.getenv("FLOWSHOP_END_WITH_PARENT") != null) {
            ProcessHandle.current()
                    .parent()
                    .ifPresent(parent -> when(
                            () -> hasLost(parent), () -> Runtime.getRuntime().halt(1)));
        }
    }

    /** The present. Java takes up to a second to get here, which would be all of a small instance's default limit. */
    @Override
    public long startNanos() {
        return System.nanoTime();
    }

    @Override
    public int localOffset(long epochSecond) {
        return ZoneId.systemDefault()
                .getRules()
                .getOffset(Instant.ofEpochSecond(epochSecond))
                .getTotalSeconds();
    }

    /**
     * A JVM keeps no other copy. So the Python package passes the arguments in a file instead, in UTF-8 with a zero byte
     * between them.
     */
    @Override
    public String[] exactArguments(String[] decoded) {
        String file = System.getenv("FLOWSHOP_ARGUMENTS_FILE");
        if (file == null) {
            return decoded;
        }
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public OptionalInt terminalColumns(int descriptor) {
        String columns = System.getenv().getOrDefault("COLUMNS", "");
        return isTerminal(descriptor)
                ? OptionalInt.of(columns.matches("[0-9]{1,4}") ? Integer.parseInt(columns) : 0)
                : OptionalInt.empty();
    }

    @Override
    public void catchStopSignals(IntConsumer handler) {
        for (String name : List.of("INT", "TERM")) {
            handle(name, number -> onSignal(number, handler));
        }
        // On Windows one process cannot send another a signal. The Python package creates this file instead.
        String stopFile = System.getenv("FLOWSHOP_STOP_FILE");
        if (stopFile != null) {
            when(new File(stopFile)::exists, () -> passIfFirst(SIGTERM, handler));
        }
    }

    @Override
    public void limitHeap(long bytes) {
        // A JVM's heap is fixed when it starts.
    }

    /** The serial and parallel collectors keep a third of the heap for young objects. */
    @Override
    public Optional<Heap.Ceiling> memoryCeiling() {
        return Optional.of(new Heap.Ceiling(Runtime.getRuntime().maxMemory() / 3 * 2, "java -Xmx"));
    }

    /** A JVM does not tell. The kernels are right at any address, and this one lets the tests meet every alignment. */
    @Override
    public long address(Object array) {
        return (long) Long.BYTES * System.identityHashCode(array);
    }

    private void onSignal(int number, IntConsumer handler) {
        long now = System.nanoTime();
        Long first = firstSignalNanos.compareAndExchange(null, now);
        if (first != null && now - first > REPEAT_NANOS) {
            Runtime.getRuntime().halt(StopSignals.exitCode(number));
        }
        passIfFirst(number, handler);
    }

    private void passIfFirst(int number, IntConsumer handler) {
        if (!stopping.getAndSet(true)) {
            handler.accept(number);
        }
    }

    /** On Unix an orphan gets a new parent at once, while the old one counts as alive until it is reaped. */
    private static boolean hasLost(ProcessHandle parent) {
        return !parent.isAlive() || !ProcessHandle.current().parent().equals(Optional.of(parent));
    }

    /** Runs the action, on a daemon thread, once the condition holds. */
    private static void when(BooleanSupplier condition, Runnable action) {
        Thread.ofPlatform().daemon().start(() -> {
            while (!condition.getAsBoolean()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            action.run();
        });
    }

    /**
     * The JDK knows this of each stream, in a method that the jar's manifest opens to us. Its public API tells only
     * whether both input and output are a terminal, which is the fallback.
     */
    private static boolean isTerminal(int descriptor) {
        try {
            Method status = java.io.Console.class.getDeclaredMethod("ttyStatus");
            status.setAccessible(true);
            return ((int) status.invoke(null) & (1 << descriptor)) != 0;
        } catch (ReflectiveOperationException | InaccessibleObjectException _) {
            return descriptor != StandardStream.ERROR.descriptor()
                    && Optional.ofNullable(System.console())
                            .filter(java.io.Console::isTerminal)
                            .isPresent();
        }
    }

    /** Uses reflection because javac's warning about {@code sun.misc.Signal} cannot be turned off. */
    private static void handle(String name, IntConsumer handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> signalHandler = Class.forName("sun.misc.SignalHandler");
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            MethodHandle passNumber = MethodHandles.filterReturnValue(
                    lookup.findVirtual(signal, "getNumber", MethodType.methodType(int.class)),
                    lookup.findVirtual(IntConsumer.class, "accept", MethodType.methodType(void.class, int.class))
                            .bindTo(handler));
            Object proxy = MethodHandleProxies.asInterfaceInstance(signalHandler, passNumber);
            Object stop = signal.getConstructor(String.class).newInstance(name);
            signal.getMethod("handle", signal, signalHandler).invoke(null, stop, proxy);
        } catch (ReflectiveOperationException _) {
            // This JVM leaves the signal to the system, as under -Xrs. It then ends the process without a result.
        }
    }
}
