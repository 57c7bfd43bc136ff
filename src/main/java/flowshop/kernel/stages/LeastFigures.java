package flowshop.kernel.stages;

import flowshop.model.shop.StageLine;
import java.util.function.IntPredicate;

/** What holds of each operation of a line with stages whichever machine it takes, at [job x stages + stage]. */
public final class LeastFigures {
    /** Its shortest setup, the least wait after it, and the least time from its end to the job's completion. */
    public final int[] setups;

    public final int[] waits;
    public final int[] tails;

    /** Where the job's operations before and after it are; -1 for none. */
    final int[] before;

    final int[] after;
    private final int[] last;

    /** At [family x machines + machine], the shortest setup to the family there. */
    private final int[] familySetups;

    private final StageLine line;

    public LeastFigures(StageLine line) {
        this.line = line;
        setups = new int[line.leastTimes.length];
        waits = new int[setups.length];
        tails = new int[setups.length];
        before = new int[setups.length];
        after = new int[setups.length];
        last = new int[line.jobs];
        familySetups = new int[line.setups.families * line.machines];
        for (int machine = 0; line.hasSetups && machine < line.machines; machine++) {
            int[] least = line.setups.least(machine, usersOf(machine));
            for (int family = 0; family < least.length; family++) {
                familySetups[family * line.machines + machine] = least[family];
            }
        }
        for (int job = 0; job < line.jobs; job++) {
            describe(job);
        }
    }

    private IntPredicate usersOf(int machine) {
        return job -> line.canUse(job, machine);
    }

    /** Where the job's last operation is. */
    public int last(int job) {
        return last[job];
    }

    /** The job's shortest setup on one machine. */
    public int setup(int job, int machine) {
        return familySetups[line.setups.family[job] * line.machines + machine]
                + line.operations.ownSetup(job * line.machines + machine);
    }

    private void describe(int job) {
        int next = -1;
        for (int stage = line.stages - 1, cell = job * line.stages + stage; stage >= 0; stage--, cell--) {
            after[cell] = next;
            if (line.visits(job, stage)) {
                setups[cell] = Integer.MAX_VALUE;
                waits[cell] = Integer.MAX_VALUE;
                for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
                    if (line.canUse(job, machine)) {
                        setups[cell] = Math.min(setups[cell], setup(job, machine));
                        waits[cell] = Math.min(waits[cell], line.operations.minWait(job * line.machines + machine));
                    }
                }
                tails[cell] = next < 0 ? 0 : waits[cell] + line.leastTimes[next] + tails[next];
                next = cell;
            }
        }
        last[job] = -1;
        for (int stage = 0, cell = job * line.stages; stage < line.stages; stage++, cell++) {
            before[cell] = last[job];
            last[job] = line.visits(job, stage) ? cell : last[job];
        }
    }
}
