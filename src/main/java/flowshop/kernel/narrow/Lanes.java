package flowshop.kernel.narrow;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.Vectors;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** Vectors of 16-bit lanes. The build copies the other classes of this package to {@code wide}, with int for short. */
final class Lanes {
    private static final VectorSpecies<Short> SPECIES =
            VectorSpecies.of(short.class, VectorShape.forBitSize(Vectors.BITS));

    static final int COUNT = SPECIES.length();

    private Lanes() {}

    @AlwaysInline("a vector must not cross a call")
    static ShortVector load(short[] array, int at) {
        return ShortVector.fromArray(SPECIES, array, at);
    }

    @AlwaysInline("a vector must not cross a call")
    static ShortVector all(int value) {
        return ShortVector.broadcast(SPECIES, (short) value);
    }
}
