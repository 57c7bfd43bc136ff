package flowshop.io.write;

import flowshop.model.Buffers;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What an output shows beyond starts and ends. It follows from the instance's rules and not from the order, so every
 * result for one instance has the same keys and columns.
 *
 * @param breaks whether some machine does not work at all hours
 * @param stages whether some stage has several machines
 * @param clock null if the instance has no start
 * @param anyRule whether the instance is more than a table of times
 */
public record Extras(
        boolean setups,
        boolean blocking,
        boolean dueDates,
        boolean breaks,
        boolean stages,
        @Nullable Clock clock,
        boolean anyRule) {
    public static Extras of(Instance instance) {
        boolean setups = !instance.setups().isEmpty() || instance.hasJobSetups();
        boolean dueDates = false;
        boolean others = instance.buffers() != Buffers.UNLIMITED || instance.fixed().length > 0;
        for (Job job : instance.jobs()) {
            dueDates |= job.due() != null;
            others |= job.release().signum() != 0 || job.weight().compareTo(BigDecimal.ONE) != 0;
        }
        for (Machine machine : instance.machines()) {
            others |= machine.ready().signum() != 0;
        }
        boolean breaks = !instance.calendar().always()
                || instance.machineRules().stream()
                        .anyMatch(rules -> !rules.calendar().always());
        boolean stages = instance.stages().parallel();
        Clock clock = instance.clock();
        boolean anyRule = setups || dueDates || others || breaks || stages || clock != null || hasWaits(instance);
        return new Extras(setups, instance.buffers() == Buffers.BLOCKING, dueDates, breaks, stages, clock, anyRule);
    }

    /** Whether a machine or a job states a least or a longest wait. */
    static boolean hasWaits(Instance instance) {
        for (int machine = 0; machine < instance.machines().size(); machine++) {
            MachineRules rules = instance.machineRules().get(machine);
            if (rules.minWait().signum() != 0 || rules.maxWait() != null) {
                return true;
            }
            for (int job = 0; instance.hasJobWaits() && job < instance.jobs().size(); job++) {
                if (instance.jobMinWait(job, machine) != null || instance.jobMaxWait(job, machine) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a break may lie within a setup, so that its end does not follow from its start and its length. */
    public boolean setupEnds() {
        return setups && breaks;
    }

    public static BigDecimal setupEnd(Instance instance, Operation operation) {
        return operation.setup().signum() == 0
                ? operation.setupStart()
                : instance.hours(operation.machine()).end(operation.setupStart(), operation.setup());
    }

    /** The name of a machine's stage. */
    public static String stage(Instance instance, int machine) {
        return instance.stages().name(instance.stages().of(machine));
    }

    /** How long the finished job holds its machine. */
    public static BigDecimal blocked(Instance instance, Operation operation) {
        return instance.sum(operation.departure(), operation.end().negate());
    }

    public static boolean isLate(Schedule schedule, int job) {
        BigDecimal lateness = schedule.lateness(job);
        return lateness != null && lateness.signum() > 0;
    }

    /** "2 of 5 jobs". */
    public static String lateShare(Schedule schedule) {
        int jobs = schedule.instance().jobs().size();
        int late = 0;
        for (int job = 0; job < jobs; job++) {
            late += isLate(schedule, job) ? 1 : 0;
        }
        return late + " of " + Figures.count(jobs, "job");
    }
}
