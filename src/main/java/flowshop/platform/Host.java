package flowshop.platform;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;

/** The calls about the process that differ between the native image and the JVM. Those on files are in {@link FileAccess}. */
interface Host {
    /** Known while the image is built, which leaves the JVM's classes out of the binary. */
    boolean IS_IMAGE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;

    Host CURRENT = IS_IMAGE ? new ImageHost() : new JvmHost();

    /** The {@link System#nanoTime} from which time limits count. It is asked once, as {@code main} begins. */
    long startNanos();

    /** How many seconds the computer's local time is ahead of UTC at this moment. */
    int localOffset(long epochSecond);

    /** The arguments of {@code main}, with any bytes that decoding lost put back as {@link FileNames} escapes them. */
    String[] exactArguments(String[] decoded);

    /** The width of the terminal behind a file descriptor, 0 if it does not say, or empty if there is no terminal. */
    OptionalInt terminalColumns(int descriptor);

    /**
     * From now on, passes the number of the first SIGINT or SIGTERM to {@code handler}, on a daemon thread, and ends the
     * process at the second. Call it once.
     */
    void catchStopSignals(IntConsumer handler);

    /** Makes an allocation fail that would take the heap past this many bytes. */
    void limitHeap(long bytes);

    /** The most memory that the process can get, if that was fixed when it started. */
    Optional<Heap.Ceiling> memoryCeiling();

    /** The present address of the first element of a primitive array. */
    long address(Object array);
}
