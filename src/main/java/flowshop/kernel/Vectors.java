package flowshop.kernel;

import flowshop.model.shop.Makespan;
import flowshop.model.shop.Scope;

/** The vectors of the target processor. In the native image these are constants, fixed by the build's {@code ARCH}. */
public final class Vectors {
    /** False where vector operations would be emulated; the scalar twins then run. */
    public static final boolean AVAILABLE = !"scalar".equals(System.getProperty("flowshop.kernel"));

    /** The width of a vector. A build is told the target's, because its own processor may have another. */
    public static final int BITS = AVAILABLE ? bits() : 0;

    // The scopes of the kernels in lanes, here so that they can be read where those classes cannot be loaded.
    public static final Scope EVALUATOR_SCOPE = Scope.LINEAR.anyCost();
    public static final Scope INSERTION_SCOPE = Scope.LINEAR.only(Makespan.class);

    private Vectors() {}

    private static int bits() {
        int own = jdk.incubator.vector.VectorShape.preferredShape().vectorBitSize();
        return Integer.getInteger("flowshop.vector.bits", Math.min(own, 512));
    }
}
