package flowshop.kernel;

/** The vectors of the target processor. In the native image these are constants, fixed by the build's {@code ARCH}. */
public final class Vectors {
    /** False where vector operations would be emulated; the scalar twins then run. */
    public static final boolean AVAILABLE = !"scalar".equals(System.getProperty("flowshop.kernel"));

    /** The width of a vector. A build is told the target's, because its own processor may have another. */
    public static final int BITS = AVAILABLE ? bits() : 0;

    private Vectors() {}

    private static int bits() {
        int own = jdk.incubator.vector.VectorShape.preferredShape().vectorBitSize();
        return Integer.getInteger("flowshop.vector.bits", Math.min(own, 512));
    }
}
