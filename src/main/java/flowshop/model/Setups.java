package flowshop.model;

import java.util.Arrays;

/** The setup times of a {@link Shop}, in steps. As there, nobody writes to the arrays. */
public final class Setups {
    /** Per job, its family. */
    public final int[] family;

    /** Per machine, the family that it is set up for at the start. */
    public final int[] initial;

    /** The setups between two families begin at {@link #row}; a machine's is {@link #stride} x its number further. */
    public final int[] times;

    /** 1, or 0 where all machines have the same setups. */
    public final int stride;

    /** How many families there are, not counting that of a machine that has had no job. */
    public final int families;

    private final int rowLength;
    private final int longest;

    Setups(int[] family, int[] initial, int[] times, int families, int rowLength) {
        this.family = family;
        this.initial = initial;
        this.times = times;
        this.families = families;
        this.rowLength = rowLength;
        stride = rowLength > 1 ? 1 : 0;
        longest = Arrays.stream(times).max().orElse(0);
    }

    /** Whether any setup takes time. */
    public boolean any() {
        return longest > 0;
    }

    public int longest() {
        return longest;
    }

    public int row(int fromFamily, int toFamily) {
        return (fromFamily * families + toFamily) * rowLength;
    }

    public int between(int fromFamily, int toFamily, int machine) {
        return times[row(fromFamily, toFamily) + machine * stride];
    }
}
