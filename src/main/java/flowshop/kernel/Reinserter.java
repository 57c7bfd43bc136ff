package flowshop.kernel;

/** Finds the best place for a job in an order. One thread uses it. */
public interface Reinserter {
    /** How many jobs are worth asking for at once. It depends on the shop, never on the processor. */
    int batch();

    /**
     * For each of the moves, takes the job at {@code from} out of the first {@code length} jobs, and sets {@code to}
     * and {@code value} to those of the best place to put it back, which may be where it was.
     *
     * @param salt decides between equally good places, by {@link #rank}
     */
    void findPlaces(int[] order, int length, Moves moves, int salt);

    /** Of equally good places, the one of least rank wins, and then the first. Salt 0 ranks all places alike. */
    static int rank(int place, int salt) {
        int mixed = (place + 1) * salt;
        return ((mixed ^ (mixed >>> 15)) * 0x2c1b3c6d) >>> 18;
    }
}
