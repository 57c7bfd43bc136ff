package flowshop.kernel.wide;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.Vectors;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** Vectors of 32-bit lanes. The build copies the other classes of this package from {@code narrow}. */
final class Lanes {
    private static final VectorSpecies<Integer> SPECIES =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Vectors.BITS));

    static final int COUNT = SPECIES.length();

    private Lanes() {}

    @AlwaysInline("a vector must not cross a call")
    static IntVector load(int[] array, int at) {
        return IntVector.fromArray(SPECIES, array, at);
    }

    @AlwaysInline("a vector must not cross a call")
    static IntVector all(int value) {
        return IntVector.broadcast(SPECIES, value);
    }
}
