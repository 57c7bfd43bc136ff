package flowshop.rules;

import flowshop.rules.Floor.Machine;
import flowshop.rules.Floor.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** What makes the solver refuse a plant: work that fits no shift. */
record Obstacles(Floor floor) {
    /** Whether the manual calls for a refusal. A setup counts even if some order avoids it. */
    boolean surely() {
        return anyJobIsStuck() || floor.machines.stream().anyMatch(machine -> hasEndlessSetup(machine, false));
    }

    /** Also counts the setups that no order can call for, such as that from a job to itself. */
    boolean possibly() {
        return anyJobIsStuck() || floor.machines.stream().anyMatch(machine -> hasEndlessSetup(machine, true));
    }

    private boolean anyJobIsStuck() {
        return IntStream.range(0, floor.jobs)
                .anyMatch(job -> !new Dispatcher(new ConstraintGraph(floor)).placeWhole(job));
    }

    private boolean hasEndlessSetup(Machine machine, boolean all) {
        if (machine.pauses() || machine.timeline().neverStops()) {
            return false;
        }
        List<Integer> jobs = IntStream.range(Floor.NO_JOB, floor.jobs)
                .filter(job -> all || job == Floor.NO_JOB || canUse(job, machine))
                .boxed()
                .toList();
        return jobs.stream()
                .anyMatch(before -> jobs.stream()
                        .filter(job -> job != Floor.NO_JOB && (all || !job.equals(before)))
                        .anyMatch(job -> !fits(machine, floor.setup(before, job, machine))));
    }

    private boolean canUse(int job, Machine machine) {
        Task task = floor.task(job, machine);
        return task != null && fits(machine, task.time());
    }

    private static boolean fits(Machine machine, BigDecimal length) {
        return machine.timeline().place(BigDecimal.ZERO, length, false) != null;
    }
}
