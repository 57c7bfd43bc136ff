package flowshop.model.shop;

import com.oracle.svm.core.AlwaysInline;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The sequence-dependent setup times of a {@link Shop}, in steps. As there, nobody writes to the arrays. Families are
 * numbered from 0, and the number {@link #families} stands for no job: before a machine's first, and after its last.
 */
public final class SetupTimes {
    /** Gives a setup. */
    public interface Lookup {
        int between(int fromFamily, int toFamily, int machine);
    }

    /** Per job, its family. */
    public final int[] family;

    /** Per machine, the family that it is set up for at the start. */
    public final int[] initial;

    /** The setups between two families begin at {@link #row}; a machine's is {@link #stride} x its number further. */
    public final int[] times;

    /** 0 where all machines have the same setups; else 1, or -1 in a mirror image. */
    public final int stride;

    public final int families;

    private final int origin;
    private final int fromStride;
    private final int toStride;
    private final int longest;

    /**
     * @param times the setup at [(from x (families + 1) + to) x tables + machine]; 0 where {@code to} is no job
     * @param tables the number of machines, or 1 if all have the same setups
     */
    public SetupTimes(int[] family, int[] initial, int[] times, int families, int tables) {
        this.family = family;
        this.initial = initial;
        this.times = times;
        this.families = families;
        stride = tables > 1 ? 1 : 0;
        origin = 0;
        fromStride = (families + 1) * tables;
        toStride = tables;
        longest = Arrays.stream(times).max().orElse(0);
    }

    private SetupTimes(SetupTimes original) {
        family = original.family;
        times = original.times;
        families = original.families;
        longest = original.longest;
        initial = new int[original.initial.length];
        Arrays.fill(initial, families);
        stride = -original.stride;
        origin = original.origin + original.stride * (initial.length - 1);
        fromStride = original.toStride;
        toStride = original.fromStride;
    }

    /** No setups, for this many jobs and machines. */
    public static SetupTimes none(int jobs, int machines) {
        return new SetupTimes(new int[jobs], new int[machines], new int[4], 1, 1);
    }

    /** The setups of other machines, as a function gives them. Each machine starts from no job. */
    public SetupTimes derive(int machines, boolean alike, Lookup lookup) {
        int tables = alike ? 1 : machines;
        int[] derived = new int[(families + 1) * (families + 1) * tables];
        for (int from = 0; from <= families; from++) {
            for (int to = 0; to < families; to++) {
                for (int machine = 0; machine < tables; machine++) {
                    derived[(from * (families + 1) + to) * tables + machine] = lookup.between(from, to, machine);
                }
            }
        }
        int[] noJob = new int[machines];
        Arrays.fill(noJob, families);
        return new SetupTimes(family, noJob, derived, families, tables);
    }

    /** Per family, the shortest setup to it on a machine that these jobs use. */
    public int[] least(int machine, IntPredicate uses) {
        int[] members = new int[families];
        for (int job = 0; job < family.length; job++) {
            members[family[job]] += uses.test(job) ? 1 : 0;
        }
        int[] least = new int[families];
        Arrays.setAll(least, to -> between(initial[machine], to, machine));
        for (int from = 0; from < families; from++) {
            for (int to = 0; members[from] > 0 && to < families; to++) {
                if (from != to || members[from] > 1) {
                    least[to] = Math.min(least[to], between(from, to, machine));
                }
            }
        }
        return least;
    }

    /** The setups of one machine that does those of all. */
    public SetupTimes summed() {
        return derive(1, true, (from, to, _) -> {
            int sum = 0;
            for (int machine = 0; machine < initial.length; machine++) {
                sum += fromStart(from, to, machine);
            }
            return sum;
        });
    }

    /** As {@link #between}, but no job stands for the family that the machine is set up for at the start. */
    public int fromStart(int fromFamily, int toFamily, int machine) {
        return between(fromFamily == families ? initial[machine] : fromFamily, toFamily, machine);
    }

    /** The same table read backward in time, with the machines reversed. */
    SetupTimes mirror() {
        return new SetupTimes(this);
    }

    /** The longest setup; 0 if none takes time. */
    public int longest() {
        return longest;
    }

    @AlwaysInline("called once per machine and job")
    public int row(int fromFamily, int toFamily) {
        return origin + fromFamily * fromStride + toFamily * toStride;
    }

    @AlwaysInline("called once per machine and job")
    public int between(int fromFamily, int toFamily, int machine) {
        return times[row(fromFamily, toFamily) + machine * stride];
    }
}
