package flowshop.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules of an instance as they bear on each operation: its machine's working time, and the waits after it. */
final class Timing {
    /** The instance that is timed, which is the user's unless that needs {@link Seconds}. */
    final Instance instance;

    final Seconds seconds;

    /** Whether some machine ever stops. */
    final boolean hasBreaks;

    final boolean hasSetups;

    /** Whether some wait has an effect. */
    final boolean hasWaits;

    /** Whether some job may wait only so long. */
    final boolean limitsWaits;

    /** Whether when a job can start or leave a machine may depend on the machines after it. */
    final boolean coupled;

    private final WorkingTime[] workingTimes;

    /** Per job, the first machine of the last stage that it visits. Waits after that have no effect. */
    private final int[] lastStage;

    private Timing(Instance instance, Seconds seconds) {
        this.instance = instance;
        this.seconds = seconds;
        Parts parts = instance.parts();
        hasSetups = instance.hasJobSetups() || !instance.setups().isEmpty();
        Clock clock = instance.clock();
        Map<Calendar, WorkingTime> byOwnCalendar = new HashMap<>();
        Map<Calendar, WorkingTime> byCalendar = new HashMap<>();
        workingTimes = parts.rules.stream()
                .map(rules -> byOwnCalendar.computeIfAbsent(
                        rules.calendar(),
                        own -> byCalendar.computeIfAbsent(own.on(parts.calendar), all -> WorkingTime.of(all, clock))))
                .toArray(WorkingTime[]::new);
        hasBreaks = !byCalendar.values().stream().allMatch(WorkingTime::always);
        lastStage = new int[parts.jobs.size()];
        for (int job = 0; job < lastStage.length; job++) {
            int machine = parts.machines.size() - 1;
            while (!instance.visits(job, machine)) {
                machine--;
            }
            lastStage[job] = instance.stages().first(instance.stages().of(machine));
        }
        boolean anyLimit = parts.maxWaits.size() > 0 || parts.rules.stream().anyMatch(own -> own.maxWait() != null);
        boolean anyWait = parts.minWaits.size() > 0
                || parts.rules.stream().anyMatch(own -> own.minWait().signum() > 0);
        boolean limited = anyLimit && anyOperation((job, machine) -> statedMaxWait(job, machine) != null);
        hasWaits = limited
                || (anyWait
                        && anyOperation((job, machine) -> minWait(job, machine).signum() > 0));
        limitsWaits = limited || parts.buffers == Buffers.NO_WAIT;
        coupled = limited || parts.buffers != Buffers.UNLIMITED;
    }

    private boolean anyOperation(BiPredicate<Integer, Integer> test) {
        int machines = workingTimes.length;
        return IntStream.range(0, lastStage.length * machines)
                .anyMatch(
                        at -> instance.visits(at / machines, at % machines) && test.test(at / machines, at % machines));
    }

    /** Refuses an instance that no schedule can satisfy. */
    static Timing of(Instance instance) {
        Seconds seconds = Seconds.of(instance);
        Timing timing = new Timing(seconds.twinOf(instance), seconds);
        new Feasibility(timing).check();
        return timing;
    }

    WorkingTime workingTime(int machine) {
        return workingTimes[machine];
    }

    /** Whether a setup on the machine may stop at a break. */
    boolean pauses(int machine) {
        return instance.machineRules().get(machine).pauses();
    }

    /** Whether the job's operation there may. */
    boolean pauses(int job, int machine) {
        return pauses(machine) && maxWait(job, machine) == null;
    }

    /** Whether the job has a time on the machine, and that fits into the machine's shifts. */
    boolean canUse(int job, int machine) {
        if (!hasBreaks) {
            return instance.visits(job, machine);
        }
        BigDecimal time = instance.time(job, machine);
        return time != null && (pauses(job, machine) || workingTimes[machine].holds(time));
    }

    BigDecimal minWait(int job, int machine) {
        if (machine >= lastStage[job]) {
            return BigDecimal.ZERO;
        }
        BigDecimal own = instance.jobMinWait(job, machine);
        return own != null ? own : instance.machineRules().get(machine).minWait();
    }

    /** Null for no limit. */
    @Nullable
    BigDecimal maxWait(int job, int machine) {
        return instance.buffers() == Buffers.NO_WAIT && machine < lastStage[job]
                ? minWait(job, machine)
                : statedMaxWait(job, machine);
    }

    @Nullable
    BigDecimal statedMaxWait(int job, int machine) {
        if (machine >= lastStage[job]) {
            return null;
        }
        BigDecimal own = instance.jobMaxWait(job, machine);
        return own != null ? own : instance.machineRules().get(machine).maxWait();
    }

    /** The whole setup for a job on a machine that last had another, or {@link SetupTable#NO_JOB}. */
    BigDecimal setup(int lastJob, int job, int machine) {
        SetupTable setups = instance.setupTable();
        BigDecimal setup = setups.between(setups.family(lastJob), setups.family(job), machine);
        return instance.hasJobSetups() ? setup.add(instance.jobSetup(job, machine)) : setup;
    }
}
