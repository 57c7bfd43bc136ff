package comparison;

import java.util.List;
import java.util.Map;

/**
 * A line under any of the rules, in whole numbers.
 *
 * @param fixed for each machine, the fixed jobs that it takes first; without stages, those that skip it too
 */
record Plant(
        String name,
        List<Machine> machines,
        List<Job> jobs,
        Map<Changeover, Long> changeovers,
        List<List<Integer>> fixed,
        boolean blocking) {
    static final long UNLIMITED = Long.MAX_VALUE;
    static final int NO_JOB = -1;

    /** Alike machines share the name of their {@code entry} in the file. */
    record Machine(String name, String entry, int stage, long ready, boolean pauses, OpenHours hours) {}

    /** The {@code route} has the choices for each operation. A job without a due date has {@link #UNLIMITED}. */
    record Job(String family, long release, long due, long weight, List<List<Task>> route) {}

    /** An operation on one machine, and the least and longest wait after it. */
    record Task(int job, int step, int machine, long time, long ownSetup, long leastWait, long mostWait) {}

    /** A null {@code machine} stands for all, and a null {@code from} for the empty machine. */
    record Changeover(String machine, String from, String to) {}

    boolean hasStages() {
        return machines.get(machines.size() - 1).stage() < machines.size() - 1;
    }

    boolean hasCalendar() {
        return machines.stream().anyMatch(machine -> !machine.hours().always());
    }

    List<Task> tasksOn(int machine) {
        return jobs.stream()
                .flatMap(job -> job.route().stream())
                .flatMap(List::stream)
                .filter(task -> task.machine() == machine)
                .toList();
    }

    long setup(int jobBefore, Task task) {
        String from = jobBefore == NO_JOB ? null : jobs.get(jobBefore).family();
        String to = jobs.get(task.job()).family();
        long shared = changeovers.getOrDefault(new Changeover(null, from, to), 0L);
        String entry = machines.get(task.machine()).entry();
        return task.ownSetup() + changeovers.getOrDefault(new Changeover(entry, from, to), shared);
    }

    /** Without calendars, no order ends later: it is the time for all operations one after the other. */
    long longestMakespan() {
        long longestChangeover = changeovers.values().stream().reduce(0L, Math::max);
        long sum = Math.max(
                jobs.stream().map(Job::release).reduce(0L, Math::max),
                machines.stream().map(Machine::ready).reduce(0L, Math::max));
        for (Job job : jobs) {
            for (List<Task> choices : job.route()) {
                sum += longestChangeover
                        + choices.stream()
                                .map(task -> task.ownSetup() + task.time() + task.leastWait())
                                .reduce(0L, Math::max);
            }
        }
        return sum;
    }
}
