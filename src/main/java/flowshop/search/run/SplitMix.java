package flowshop.search.run;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.moves.Moves;

/** Random numbers by SplitMix64 (Steele, Lea and Flood 2014), spelled out so that no JDK can change a seed's run. */
public final class SplitMix {
    private long state;

    public SplitMix(long seed) {
        state = seed;
    }

    @AlwaysInline("called once per move")
    public long next() {
        state += 0x9e3779b97f4a7c15L;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** Uniform in 0 to {@code bound} - 1. */
    @AlwaysInline("called once per move")
    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** Uniform in [0, 1). */
    public double fraction() {
        return (double) (next() >>> 11) * 0x1.0p-53;
    }

    public boolean coin() {
        return next() < 0;
    }

    public void shuffle(int[] numbers, int count) {
        for (int left = count; left > 1; left--) {
            Moves.interchange(numbers, left - 1, below(left));
        }
    }

    /** From the least to the most, with each doubling about as likely as any other. */
    public int logUniform(int least, int most) {
        int doublings = Integer.numberOfLeadingZeros(least) - Integer.numberOfLeadingZeros(Math.max(most, least));
        int low = least << below(doublings + 1);
        return Math.min(low + below(low), Math.max(most, least));
    }
}
