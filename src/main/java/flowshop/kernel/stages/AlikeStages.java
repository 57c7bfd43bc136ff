package flowshop.kernel.stages;

import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines that can be dispatched in lanes: every job takes some time in every stage, whose machines are alike. */
public final class AlikeStages {
    static final int MOST_MACHINES = 8;

    private AlikeStages() {}

    public static boolean describe(Shop shop) {
        StageLine line = shop.stages;
        return line != null
                && !shop.has(Rule.LIMITS)
                && !shop.has(Rule.SETUP_SUM)
                && !line.coupled
                && !line.hasBreaks
                && !line.hasSetups
                && line.operations.onlyTimes()
                && Arrays.stream(line.leastTimes).allMatch(time -> time > 0)
                && IntStream.range(0, line.stages).allMatch(stage -> line.size(stage) <= MOST_MACHINES)
                && IntStream.range(0, line.machines)
                        .allMatch(machine -> machine == line.first[line.stageOf[machine]] || line.isLikeLast(machine))
                && latestEnd(shop, line) < Integer.MAX_VALUE >> jobBits(line);
    }

    /** The bits that hold any job's number, and one number more. */
    static int jobBits(StageLine line) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(line.jobs);
    }

    /** Once all jobs have arrived, a stage takes at most its mean load and its longest job (Graham 1966). */
    private static long latestEnd(Shop shop, StageLine line) {
        long end = Math.max(
                Arrays.stream(shop.release).max().orElse(0),
                Arrays.stream(line.ready).max().orElse(0));
        for (int stage = 0; stage < line.stages; stage++) {
            int own = stage;
            var times = IntStream.range(0, line.jobs)
                    .map(job -> line.leastTimes[job * line.stages + own])
                    .summaryStatistics();
            end += times.getSum() / line.size(stage) + Math.max(times.getMax(), 0) + 1;
        }
        return end;
    }
}
