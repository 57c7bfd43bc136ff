package flowshop.model.shop;

import com.oracle.svm.core.AlwaysInline;
import java.util.Arrays;

/**
 * An order of jobs for each machine of a {@link StageLine}. Where searches hand orders around, a plan is <em>flat</em>:
 * the machines' orders in turn, each closed by {@link #END}. So it is longer than any order of the jobs.
 */
public final class Plan {
    public static final int END = -1;

    /** Per machine, its jobs, of which the first {@link #counts} are in use. */
    public final int[][] jobs;

    public final int[] counts;

    public Plan(StageLine line) {
        jobs = new int[line.machines][line.jobs];
        counts = new int[line.machines];
    }

    @AlwaysInline("called once per operation")
    public void add(int machine, int job) {
        jobs[machine][counts[machine]++] = job;
    }

    public void insert(int machine, int place, int job) {
        System.arraycopy(jobs[machine], place, jobs[machine], place + 1, counts[machine]++ - place);
        jobs[machine][place] = job;
    }

    /** Takes out the job at a place, and returns it. */
    public int remove(int machine, int place) {
        int job = jobs[machine][place];
        System.arraycopy(jobs[machine], place + 1, jobs[machine], place, --counts[machine] - place);
        return job;
    }

    /** Two machines exchange their jobs from a place of each on. */
    public void exchangeEnds(int machine, int place, int other, int otherPlace) {
        int length = counts[machine] - place;
        int otherLength = counts[other] - otherPlace;
        int both = Math.min(length, otherLength);
        for (int offset = 0; offset < both; offset++) {
            int job = jobs[machine][place + offset];
            jobs[machine][place + offset] = jobs[other][otherPlace + offset];
            jobs[other][otherPlace + offset] = job;
        }
        System.arraycopy(jobs[machine], place + both, jobs[other], otherPlace + both, length - both);
        System.arraycopy(jobs[other], otherPlace + both, jobs[machine], place + both, otherLength - both);
        counts[machine] = place + otherLength;
        counts[other] = otherPlace + length;
    }

    /** Takes another plan's orders for the machines from this one on. */
    public void copy(Plan other, int firstMachine) {
        for (int machine = firstMachine; machine < counts.length; machine++) {
            counts[machine] = other.counts[machine];
            System.arraycopy(other.jobs[machine], 0, jobs[machine], 0, counts[machine]);
        }
    }

    public Plan load(int[] flat) {
        Arrays.fill(counts, 0);
        for (int at = 0, machine = 0; at < flat.length; at++) {
            if (flat[at] == END) {
                machine++;
            } else {
                add(machine, flat[at]);
            }
        }
        return this;
    }

    public int[] flat() {
        int[] flat = new int[Arrays.stream(counts).sum() + counts.length];
        for (int machine = 0, at = 0; machine < counts.length; machine++) {
            System.arraycopy(jobs[machine], 0, flat, at, counts[machine]);
            at += counts[machine];
            flat[at++] = END;
        }
        return flat;
    }

    /** A flat plan as the mirror of its line has it. */
    public static int[] mirror(int[] flat) {
        int[] mirror = new int[flat.length];
        Arrays.setAll(mirror, at -> at + 1 == flat.length ? END : flat[flat.length - 2 - at]);
        return mirror;
    }
}
