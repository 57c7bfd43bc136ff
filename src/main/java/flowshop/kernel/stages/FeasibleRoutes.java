package flowshop.kernel.stages;

import flowshop.kernel.line.IntRoute;
import flowshop.model.shop.StageLine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each job, machines whose shifts have room for its longest waits. They are looked for when first needed. */
final class FeasibleRoutes {
    private static final int MOST_TRIES = 100_000;

    private final StageLine line;
    private final int[] @Nullable [] routes;
    private final int[] machines;
    private final IntRoute route;
    private int tries;

    FeasibleRoutes(StageLine line) {
        this.line = line;
        routes = new int[line.jobs][];
        machines = new int[line.stages];
        route = new IntRoute(line.operations);
    }

    /** Where rounding has left the job no such machines, any that it can use. */
    int[] of(int job) {
        int[] known = routes[job];
        if (known == null) {
            tries = MOST_TRIES;
            int steps = extend(job, 0, 0);
            tries = 0;
            known = Arrays.copyOf(machines, steps < 0 ? extend(job, 0, 0) : steps);
            routes[job] = known;
        }
        return known;
    }

    /** Returns the number of steps of a whole route, or -1. Without tries left, all machines pass. */
    private int extend(int job, int stage, int steps) {
        if (stage == line.stages || !line.visits(job, stage)) {
            return stage == line.stages ? steps : extend(job, stage + 1, steps);
        }
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            machines[steps] = machine;
            int whole = line.canUse(job, machine) && (tries-- <= 0 || fits(job, steps + 1))
                    ? extend(job, stage + 1, steps + 1)
                    : -1;
            if (whole >= 0) {
                return whole;
            }
        }
        return -1;
    }

    private boolean fits(int job, int steps) {
        route.steps = 0;
        for (int step = 0; step < steps; step++) {
            route.add(job, machines[step], 0);
        }
        return route.timeIfPossible(0) != IntRoute.NEVER;
    }
}
