package comparison;

import comparison.Plant.Job;
import comparison.Plant.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Machines' orders for CP-SAT to start from. Each job in turn takes the machines that end it soonest. The value is
 * only an estimate, since it ignores calendars, blocking and longest waits.
 */
record RoughPlan(List<Integer> sequence, List<List<Integer>> orders, long value) {
    /** NEH: inserts each job where it costs least, taking them longest first, shortest first or by due date. */
    static RoughPlan byInsertion(Plant plant, Goal goal) {
        Comparator<Job> priority = Comparator.comparingLong(job -> switch (goal) {
            case MAKESPAN, SETUP_TIME -> -work(job);
            case FLOWTIME -> work(job);
            case TARDINESS, LATE_JOBS, MAX_TARDINESS -> job.due();
        });
        List<Integer> jobs = IntStream.range(0, plant.jobs().size())
                .boxed()
                .sorted(Comparator.comparing(plant.jobs()::get, priority))
                .toList();
        RoughPlan best = of(plant, List.of(), goal);
        for (int job : jobs) {
            List<RoughPlan> candidates = new ArrayList<>();
            for (int position = best.sequence().size(); position >= 0; position--) {
                List<Integer> longer = new ArrayList<>(best.sequence());
                longer.add(position, job);
                candidates.add(of(plant, longer, goal));
            }
            best = candidates.stream()
                    .min(Comparator.comparingLong(RoughPlan::value))
                    .orElseThrow();
        }
        return best;
    }

    private static long work(Job job) {
        return job.route().stream().mapToLong(choices -> choices.get(0).time()).sum();
    }

    private static RoughPlan of(Plant plant, List<Integer> sequence, Goal goal) {
        long[] free = plant.machines().stream().mapToLong(Plant.Machine::ready).toArray();
        int[] last = new int[free.length];
        Arrays.fill(last, Plant.NO_JOB);
        List<List<Integer>> orders = new ArrayList<>();
        plant.machines().forEach(machine -> orders.add(new ArrayList<>()));
        long value = 0;
        for (int number : sequence) {
            Job job = plant.jobs().get(number);
            long now = job.release();
            long setups = 0;
            for (List<Task> choices : job.route()) {
                Task best = choices.get(0);
                long soonest = Long.MAX_VALUE;
                for (Task task : choices) {
                    long end =
                            Math.max(now, free[task.machine()] + plant.setup(last[task.machine()], task)) + task.time();
                    if (end < soonest) {
                        best = task;
                        soonest = end;
                    }
                }
                setups += plant.setup(last[best.machine()], best);
                free[best.machine()] = soonest;
                last[best.machine()] = number;
                orders.get(best.machine()).add(number);
                now = soonest + best.leastWait();
            }
            long late = Math.max(0, now - job.due());
            value = switch (goal) {
                case MAKESPAN -> Math.max(value, now);
                case FLOWTIME -> value + job.weight() * now;
                case TARDINESS -> value + job.weight() * late;
                case LATE_JOBS -> value + job.weight() * Long.signum(late);
                case MAX_TARDINESS -> Math.max(value, late);
                case SETUP_TIME -> value + setups;
            };
        }
        return new RoughPlan(sequence, orders, value);
    }
}
