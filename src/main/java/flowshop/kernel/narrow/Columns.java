package flowshop.kernel.narrow;

/** Scalar access to one lane of consecutive vectors. */
final class Columns {
    private Columns() {}

    /** Copies numbers into one lane of as many vectors, the first to {@code vectors[at]}. */
    static void write(int[] numbers, int first, int count, short[] vectors, int at) {
        for (int index = 0; index < count; index++) {
            vectors[at + index * Lanes.COUNT] = (short) numbers[first + index];
        }
    }
}
