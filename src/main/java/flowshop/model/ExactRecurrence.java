package flowshop.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The recurrence of completion times in exact numbers: jobs pass the line one after another, each on its {@link Route}. */
final class ExactRecurrence {
    /** At most this many steps are tried in search of machines on which a job keeps its longest waits. */
    private static final int MOST_TRIES = 20_000;

    private record Choice(int machine, BigDecimal end) {}

    private final Timing timing;
    private final Instance instance;
    private final Route route;

    // Per machine: when it is next free, and the last job on it.
    private final BigDecimal[] free;
    private final int[] lastJob;

    private int tries;

    ExactRecurrence(Timing timing) {
        this.timing = timing;
        instance = timing.instance;
        route = new Route(timing);
        free = instance.machines().stream().map(Machine::ready).toArray(BigDecimal[]::new);
        lastJob = new int[free.length];
        Arrays.fill(lastJob, SetupTable.NO_JOB);
    }

    BigDecimal free(int machine) {
        return free[machine];
    }

    /** Per machine, the last job on it or {@link SetupTable#NO_JOB}. */
    int[] lastJobs() {
        return lastJob.clone();
    }

    /** Sends a job down the line. The route holds until the next call. */
    Route pass(int job) {
        if (!plan(job)) {
            throw new IllegalStateException("a job that was found feasible has no route");
        }
        return commit(job, route);
    }

    /** Finds the job's route, and leaves the line as it is. Returns false if it has none. */
    boolean plan(int job) {
        route.begin(job);
        if (instance.stages().parallel()) {
            tries = 0;
            return choose(job, 0);
        }
        for (int machine = 0; machine < free.length; machine++) {
            if (instance.visits(job, machine)) {
                route.add(machine, free[machine], lastJob[machine]);
            }
        }
        return route.time(instance.jobs().get(job).release());
    }

    /** Takes the machine that ends the job soonest, or the next best if no timing goes on from there. */
    private boolean choose(int job, int stage) {
        BigDecimal release = instance.jobs().get(job).release();
        if (stage == instance.stages().count()) {
            return route.time(release);
        }
        boolean visits = false;
        List<Choice> choices = new ArrayList<>();
        for (int machine = instance.stages().first(stage);
                machine < instance.stages().end(stage);
                machine++) {
            if (timing.canUse(job, machine)) {
                visits = true;
                route.add(machine, free[machine], lastJob[machine]);
                if (tries++ < MOST_TRIES && route.time(release)) {
                    choices.add(new Choice(machine, route.completion()));
                }
                route.removeLast();
            }
        }
        choices.sort(Comparator.comparing(Choice::end));
        for (Choice choice : choices) {
            route.add(choice.machine(), free[choice.machine()], lastJob[choice.machine()]);
            if (choose(job, stage + 1)) {
                return true;
            }
            route.removeLast();
        }
        return !visits && choose(job, stage + 1);
    }

    /** Puts one operation of a job that is there from this time on the machine of the stage that ends it soonest. */
    Route passStage(int job, int stage, BigDecimal arrival) {
        Choice best = null;
        for (int machine = instance.stages().first(stage);
                machine < instance.stages().end(stage);
                machine++) {
            if (timing.canUse(job, machine)) {
                BigDecimal end = endOn(job, machine, arrival);
                best = best == null || end.compareTo(best.end()) < 0 ? new Choice(machine, end) : best;
            }
        }
        if (best == null) {
            throw new IllegalArgumentException("the job skips the stage");
        }
        return passMachine(job, best.machine(), arrival);
    }

    /** Puts one operation of a job that is there from this time on a machine. */
    Route passMachine(int job, int machine, BigDecimal arrival) {
        return commit(job, timeOn(job, machine, arrival));
    }

    /** Where no machine stops, that takes no route. */
    private BigDecimal endOn(int job, int machine, BigDecimal arrival) {
        return timing.hasBreaks
                ? timeOn(job, machine, arrival).completion()
                : free[machine]
                        .add(timing.setup(lastJob[machine], job, machine))
                        .max(arrival)
                        .add(instance.time(job, machine));
    }

    private Route timeOn(int job, int machine, BigDecimal arrival) {
        route.begin(job);
        route.add(machine, free[machine], lastJob[machine]);
        route.time(arrival);
        return route;
    }

    /** Makes a timed route the last on its machines. */
    private Route commit(int job, Route timed) {
        for (int step = 0; step < timed.steps(); step++) {
            occupy(timed.machine(step), job, timed.departure(step));
        }
        return timed;
    }

    void occupy(int machine, int job, BigDecimal until) {
        free[machine] = until;
        lastJob[machine] = job;
    }
}
