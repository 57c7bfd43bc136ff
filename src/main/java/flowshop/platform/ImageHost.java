package flowshop.platform;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.graalvm.nativeimage.PinnedObject;
import org.graalvm.nativeimage.c.function.CFunction;
import org.graalvm.nativeimage.c.type.CCharPointer;

/** The process in the native image, through the functions of {@code native-config/platform.c}. */
final class ImageHost implements Host {
    @Override
    public long startNanos() {
        return cStartNanos();
    }

    @Override
    public int localOffset(long epochSecond) {
        return cLocalOffset(epochSecond);
    }

    @Override
    public String[] exactArguments(String[] decoded) {
        String[] exact = decoded.clone();
        for (int index = 0; index < exact.length; index++) {
            if (exact[index].indexOf(FileNames.REPLACEMENT) >= 0) {
                CCharPointer argument = cArgument(index + 1);
                byte[] bytes = new byte[(int) cLength(argument)];
                for (int at = 0; at < bytes.length; at++) {
                    bytes[at] = argument.read(at);
                }
                exact[index] = FileNames.decode(bytes);
            }
        }
        return exact;
    }

    @Override
    public OptionalInt terminalColumns(int descriptor) {
        int columns = cTerminalColumns(descriptor);
        return columns < 0 ? OptionalInt.empty() : OptionalInt.of(columns);
    }

    @Override
    public void catchStopSignals(IntConsumer handler) {
        cCatchStopSignals();
        Thread waiter = new Thread(() -> handler.accept(cAwaitStopSignal()), "signals");
        waiter.setDaemon(true);
        waiter.start();
    }

    @Override
    public void limitHeap(long bytes) {
        HeapCap.BUDGET.setCap(bytes);
    }

    /** Half of the heap's address space: large arrays cannot be moved, and leave gaps between them when they are freed. */
    @Override
    public Optional<Heap.Ceiling> memoryCeiling() {
        long bytes = HeapCap.addressSpace().rawValue();
        return bytes == 0 ? Optional.empty() : Optional.of(new Heap.Ceiling(bytes / 2, "ulimit"));
    }

    @Override
    public long address(Object array) {
        try (PinnedObject pinned = PinnedObject.create(array)) {
            return pinned.addressOfArrayElement(0).rawValue();
        }
    }

    @CFunction("flowshop_start_nanos")
    private static native long cStartNanos();

    @CFunction("flowshop_local_offset")
    private static native int cLocalOffset(long epochSecond);

    @CFunction("flowshop_terminal_columns")
    private static native int cTerminalColumns(int descriptor);

    @CFunction("flowshop_catch_stop_signals")
    private static native void cCatchStopSignals();

    @CFunction("flowshop_await_stop_signal")
    private static native int cAwaitStopSignal();

    @CFunction("flowshop_argument")
    private static native CCharPointer cArgument(int index);

    @CFunction("strlen")
    private static native long cLength(CCharPointer text);
}
