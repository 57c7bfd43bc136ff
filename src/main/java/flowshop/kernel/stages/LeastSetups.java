package flowshop.kernel.stages;

import flowshop.model.shop.StageLine;
import java.util.Arrays;

/** On a line of few jobs, the least sum of setups with which a stage can take those that still wait for it. */
final class LeastSetups {
    static final int MOST_JOBS = 8;

    /** More than any sum of setups, and small enough to add up. */
    private static final long NEVER = 1L << 40;

    private final StageLine line;
    private final Prefixes prefixes;

    /** Per machine, job before (or {@code jobs} for none) and set of jobs: the least setups with which it takes just those. */
    private final long[][][] alone;

    /** Per set of jobs, the same for some machines of a stage together. */
    private final long[] shared;

    LeastSetups(StageLine line, Prefixes prefixes) {
        this.line = line;
        this.prefixes = prefixes;
        shared = new long[1 << line.jobs];
        alone = new long[line.machines][line.jobs + 1][1 << line.jobs];
        for (int machine = 0; machine < line.machines; machine++) {
            for (int set = 1; set < 1 << line.jobs; set++) {
                for (int before = 0; before <= line.jobs; before++) {
                    alone[machine][before][set] = takeOne(machine, before, set);
                }
            }
        }
    }

    private long takeOne(int machine, int before, int set) {
        int family = before == line.jobs ? line.setups.initial[machine] : line.setups.family[before];
        long least = NEVER;
        for (int jobs = set; jobs != 0; jobs &= jobs - 1) {
            int job = Integer.numberOfTrailingZeros(jobs);
            if (line.canUse(job, machine)) {
                least = Math.min(least, line.setup(family, job, machine) + alone[machine][job][set ^ (1 << job)]);
            }
        }
        return least;
    }

    long of(int stage) {
        int set = 0;
        for (int job = 0; job < line.jobs; job++) {
            set |= prefixes.waits(job, stage) ? 1 << job : 0;
        }
        Arrays.fill(shared, NEVER);
        shared[0] = 0;
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            if (prefixes.open[machine]) {
                share(alone[machine][prefixes.last(machine) < 0 ? line.jobs : prefixes.last(machine)], set);
            }
        }
        return shared[set];
    }

    /** Lets one more machine take a part of each subset. */
    private void share(long[] own, int set) {
        for (int subset = set; subset != 0; subset = (subset - 1) & set) {
            for (int part = subset; part != 0; part = (part - 1) & subset) {
                shared[subset] = Math.min(shared[subset], own[part] + shared[subset ^ part]);
            }
        }
    }
}
