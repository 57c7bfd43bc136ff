package flowshop.platform;

import java.io.File;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;

/** The few calls that differ between the native image and the JVM. */
interface Host {
    /** Chosen while the image is built, which leaves the JVM's side out of the binary. */
    Host CURRENT = System.getProperty("org.graalvm.nativeimage.imagecode") == null ? new JvmHost() : new ImageHost();

    /** What {@link System#nanoTime} was when the process started. */
    long startNanos();

    /** The width of the terminal behind a file descriptor, 0 if it does not say, or empty if there is no terminal. */
    OptionalInt terminalColumns(int descriptor);

    /** From now on, passes the number of a SIGINT or SIGTERM to {@code handler}, on a daemon thread. Call it once. */
    void catchStopSignals(IntConsumer handler);

    /** Makes an allocation fail that would take the heap past this size. */
    void limitHeap(long bytes);

    /** Where the first element of a primitive array lies for now. */
    long address(Object array);

    /** What a symbolic link holds, or empty if the file is no link. */
    Optional<String> readLink(File file);

    /** Gives {@code to} the permissions of {@code from}, as far as the file system has any. */
    void copyPermissions(File from, File to);
}
