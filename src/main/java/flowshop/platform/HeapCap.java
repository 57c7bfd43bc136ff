package flowshop.platform;

import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import com.oracle.svm.core.genscavenge.GCImpl;
import com.oracle.svm.core.genscavenge.HeapImpl;
import com.oracle.svm.core.heap.GCCause;
import com.oracle.svm.core.heap.OutOfMemoryUtil;
import org.graalvm.word.UnsignedWord;

/**
 * A hard cap on the native image's heap.
 *
 * <p>The collector's own maximum is tested only after a collection, and without the allocation that is under way, so
 * one large array can take the process far past it. In a container that is a kill with no message. This class replaces
 * that test with one made before the memory is taken.
 */
final class HeapCap {
    /** A full collection must leave this much room, or the program would do little else than collect. */
    private static final long BREATHING_ROOM = 1 << 20;

    private static volatile long cap = Long.MAX_VALUE;

    private HeapCap() {}

    static void set(long bytes) {
        cap = bytes;
    }

    private static boolean fits(long bytes) {
        return HeapImpl.getAccounting().getUsedBytes().rawValue() + bytes <= cap;
    }

    @TargetClass(GCImpl.class)
    static final class Collector {
        /** Called before each large array and each new chunk for small objects. It must not allocate. */
        @Substitute
        void maybeCollectOnAllocation(UnsignedWord size) {
            if (!fits(size.rawValue())) {
                GCImpl.getGCImpl().collectCompletely(GCCause.JavaLangSystemGC);
                if (!fits(size.rawValue() + BREATHING_ROOM)) {
                    throw OutOfMemoryUtil.heapSizeExceeded();
                }
            } else if (GCImpl.getPolicy().shouldCollectOnAllocation()) {
                GCImpl.getGCImpl().collect(GCCause.JavaLangSystemGC);
            }
        }
    }
}
