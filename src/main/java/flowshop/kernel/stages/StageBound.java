package flowshop.kernel.stages;

import flowshop.model.shop.Cost;
import flowshop.model.shop.LateJobs;
import java.util.Arrays;

/**
 * Bounds some jobs that have yet to pass one stage, as if all other stages had room for any number, and each job took
 * its least time on any machine of this one. The caller adds the machines and the jobs. One thread uses it.
 */
public final class StageBound {
    private final Cost cost;
    private final long[] free;
    private int machines;

    // Per job added. A tail is less the job's due date.
    private final long[] heads;
    private final long[] works;
    private final long[] tails;
    private final int[] jobs;
    private final int[] completions;
    private int count;

    public StageBound(Cost cost, int mostMachines) {
        this.cost = cost.withoutClock();
        free = new long[mostMachines];
        heads = new long[cost.due.length];
        works = new long[heads.length];
        tails = new long[heads.length];
        jobs = new int[heads.length];
        completions = new int[heads.length];
    }

    public void clear() {
        machines = 0;
        count = 0;
    }

    public void addMachine(int freeFrom) {
        free[machines++] = freeFrom;
    }

    /**
     * Adds a job that waits for the stage.
     *
     * @param head the job cannot take up a machine earlier, for its setup either
     * @param work its least time with its setup
     * @param tail the least time from its end here to its completion
     * @param completion what is known of that already
     */
    public void addJob(int job, int head, int work, int tail, int completion) {
        if (cost.isSum() ? cost.weight[job] > 0 : cost.due[job] < Integer.MAX_VALUE) {
            jobs[count] = job;
            heads[count] = head;
            works[count] = work;
            completions[count] = completion;
            tails[count++] = (long) tail - cost.due[job];
        }
    }

    /** For a greatest cost, a bound on it. For a sum, how much more the jobs cost together than their completions say. */
    public long bound() {
        if (count < 2 || machines == 0 || cost instanceof LateJobs) {
            return 0;
        }
        Arrays.sort(free, 0, machines);
        Arrays.sort(heads, 0, count);
        machines = Math.min(machines, count);
        for (int machine = 0; machine < machines; machine++) {
            free[machine] = Math.max(free[machine], heads[machine]);
        }
        return cost.isSum() ? Math.max(sum(), 0) : greatest();
    }

    /** Each machine in use begins with a head and ends with a tail, and together they do the work (Carlier 1987). */
    private long greatest() {
        Arrays.sort(tails, 0, count);
        long total = 0;
        for (int index = 0; index < count; index++) {
            total += works[index];
        }
        long least = Long.MAX_VALUE;
        for (int used = 1; used <= machines; used++) {
            total += free[used - 1] + tails[used - 1];
            least = Math.min(least, Math.ceilDiv(total, used));
        }
        return least;
    }

    /** The shortest job first, on the machine that is free first, makes the sum of the ends least. The least weight counts. */
    private long sum() {
        long lightest = Long.MAX_VALUE;
        long lateness = 0;
        for (int index = 0; index < count; index++) {
            lightest = Math.min(lightest, cost.weight[jobs[index]]);
            lateness += tails[index] - Math.max(completions[index] - cost.due[jobs[index]], 0);
        }
        Arrays.sort(works, 0, count);
        for (int index = 0; index < count; index++) {
            long end = free[0] + works[index];
            lateness += end;
            int at = 0;
            for (; at + 1 < machines && free[at + 1] < end; at++) {
                free[at] = free[at + 1];
            }
            free[at] = end;
        }
        return lateness <= 0 ? 0 : lightest * lateness;
    }
}
