package flowshop.kernel.beam;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.Vectors;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vectors of a beam: 32-bit lanes of ints and of floats. */
final class ScoreLanes {
    private static final VectorSpecies<Integer> INTS =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Vectors.BITS));
    private static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, INTS.vectorShape());
    static final int L = INTS.length();

    private ScoreLanes() {}

    /** Of two floats, one positive, the lesser has the lesser bits; and an int minimum need not look out for NaN. */
    @AlwaysInline("a vector must not cross a call")
    static FloatVector shortfall(FloatVector gap, FloatVector fullGap) {
        return fullGap.sub(
                gap.reinterpretAsInts().min(fullGap.reinterpretAsInts()).reinterpretAsFloats());
    }

    @AlwaysInline("a vector must not cross a call")
    static FloatVector toFloats(IntVector vector) {
        return (FloatVector) vector.convertShape(VectorOperators.I2F, FLOATS, 0);
    }

    @AlwaysInline("a vector must not cross a call")
    static IntVector ints(int[] array, int at) {
        return IntVector.fromArray(INTS, array, at);
    }

    @AlwaysInline("a vector must not cross a call")
    static FloatVector floats(float[] array, int at) {
        return FloatVector.fromArray(FLOATS, array, at);
    }

    @AlwaysInline("a vector must not cross a call")
    static IntVector all(int value) {
        return IntVector.broadcast(INTS, value);
    }

    @AlwaysInline("a vector must not cross a call")
    static FloatVector all(float value) {
        return FloatVector.broadcast(FLOATS, value);
    }
}
