package flowshop.platform;

import java.io.File;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.graalvm.nativeimage.PinnedObject;
import org.graalvm.nativeimage.StackValue;
import org.graalvm.nativeimage.c.function.CFunction;
import org.graalvm.nativeimage.c.type.CCharPointer;
import org.graalvm.nativeimage.c.type.CTypeConversion;
import org.graalvm.nativeimage.c.type.CTypeConversion.CCharPointerHolder;

/** The host as the native image sees it, through the functions of {@code native-config/platform.c}. */
final class ImageHost implements Host {
    private static final int PATH_MAX = 4096;

    @Override
    public long startNanos() {
        return cStartNanos();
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
        HeapCap.set(bytes);
    }

    @Override
    public long address(Object array) {
        try (PinnedObject pinned = PinnedObject.create(array)) {
            return pinned.addressOfArrayElement(0).rawValue();
        }
    }

    @Override
    public Optional<String> readLink(File file) {
        CCharPointer target = StackValue.get(PATH_MAX);
        try (CCharPointerHolder path = CTypeConversion.toCString(file.getPath())) {
            return cReadLink(path.get(), target, PATH_MAX)
                    ? Optional.of(CTypeConversion.toJavaString(target))
                    : Optional.empty();
        }
    }

    @Override
    public void copyPermissions(File from, File to) {
        try (CCharPointerHolder source = CTypeConversion.toCString(from.getPath());
                CCharPointerHolder target = CTypeConversion.toCString(to.getPath())) {
            cCopyPermissions(source.get(), target.get());
        }
    }

    @CFunction("flowshop_start_nanos")
    private static native long cStartNanos();

    @CFunction("flowshop_terminal_columns")
    private static native int cTerminalColumns(int descriptor);

    @CFunction("flowshop_catch_stop_signals")
    private static native void cCatchStopSignals();

    @CFunction("flowshop_await_stop_signal")
    private static native int cAwaitStopSignal();

    @CFunction("flowshop_read_link")
    private static native boolean cReadLink(CCharPointer path, CCharPointer target, int capacity);

    @CFunction("flowshop_copy_permissions")
    private static native void cCopyPermissions(CCharPointer from, CCharPointer to);
}
