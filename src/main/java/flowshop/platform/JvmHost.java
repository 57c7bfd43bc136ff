package flowshop.platform;

import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** The host as the JVM sees it, which is enough for tests and debugging. */
final class JvmHost implements Host {
    @Override
    public long startNanos() {
        long uptime = ManagementFactory.getRuntimeMXBean().getUptime();
        return System.nanoTime() - TimeUnit.MILLISECONDS.toNanos(uptime);
    }

    @Override
    public OptionalInt terminalColumns(int descriptor) {
        String device = readLink(new File("/proc/self/fd/" + descriptor)).orElse("");
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty")
                ? OptionalInt.of(0)
                : OptionalInt.empty();
    }

    /** Uses reflection because javac's warning about {@code sun.misc.Signal} cannot be turned off. */
    @Override
    public void catchStopSignals(IntConsumer handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> signalHandler = Class.forName("sun.misc.SignalHandler");
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            MethodHandle passNumber = MethodHandles.filterReturnValue(
                    lookup.findVirtual(signal, "getNumber", MethodType.methodType(int.class)),
                    lookup.findVirtual(IntConsumer.class, "accept", MethodType.methodType(void.class, int.class))
                            .bindTo(handler));
            Object proxy = MethodHandleProxies.asInterfaceInstance(signalHandler, passNumber);
            for (String name : List.of("INT", "TERM")) {
                Object stop = signal.getConstructor(String.class).newInstance(name);
                signal.getMethod("handle", signal, signalHandler).invoke(null, stop, proxy);
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JVM cannot catch signals", e);
        }
    }

    @Override
    public void limitHeap(long bytes) {
        // A JVM's heap is fixed when it starts.
    }

    /** A JVM does not tell. Any answer must do, and this one lets the tests meet every alignment. */
    @Override
    public long address(Object array) {
        return (long) Long.BYTES * System.identityHashCode(array);
    }

    @Override
    public Optional<String> readLink(File file) {
        try {
            return Optional.of(Files.readSymbolicLink(file.toPath()).toString());
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    @Override
    public void copyPermissions(File from, File to) {
        try {
            Files.setPosixFilePermissions(to.toPath(), Files.getPosixFilePermissions(from.toPath()));
        } catch (IOException | UnsupportedOperationException _) {
            // A file system without permissions has none to lose.
        }
    }
}
