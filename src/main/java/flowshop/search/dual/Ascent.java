package flowshop.search.dual;

/** A Lagrangian bound. It holds for any multipliers, and each step looks for better ones. */
interface Ascent {
    void step();

    /** No order has a value under this, whatever rounding did to it. It may take as long as several steps. */
    long bound();

    /** A better bound that takes too long to work out more than once. */
    default long finish() {
        return 0;
    }

    /** The work of {@link #finish}, which counts it by itself. */
    default long finishWork() {
        return 0;
    }

    /** Rounds a bound up to a whole value, short of what rounding may have added to sums of this magnitude. */
    static long whole(double bound, double magnitude) {
        return (long) Math.ceil(bound - 1e-10 * magnitude);
    }
}
