package comparison;

import comparison.Line.Buffers;
import comparison.Line.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The earliest starts for an order of some or all jobs, by the plain recurrence; indexed by job and machine. */
record Timetable(Line line, List<Integer> order, long[][] starts) {
    static Timetable of(Line line, List<Integer> order) {
        int machines = line.machines();
        long[][] starts = new long[line.size()][machines];
        long[] free = new long[machines];
        int previous = line.idle();
        for (int job : order) {
            long[] start = starts[job];
            long arrival = 0;
            for (int k = 0; k < machines; k++) {
                start[k] = Math.max(arrival, free[k] + line.setup(k, previous, job));
                arrival = start[k] + line.time(job, k);
            }
            for (int k = machines - 2; k >= 0 && line.buffers() == Buffers.NO_WAIT; k--) {
                start[k] = start[k + 1] - line.time(job, k);
            }
            for (int k = 0; k < machines; k++) {
                free[k] = line.isHeld(k) ? start[k + 1] : start[k] + line.time(job, k);
            }
            previous = job;
        }
        return new Timetable(line, List.copyOf(order), starts);
    }

    static Timetable inFileOrder(Line line) {
        return of(line, IntStream.range(0, line.size()).boxed().toList());
    }

    /** NEH: inserts each job where it costs least, taking them by due date, longest first or shortest first. */
    static Timetable byInsertion(Line line, Objective objective) {
        Comparator<Integer> priority = Comparator.comparingLong(job -> switch (objective) {
            case MAKESPAN -> -line.work(job, 0, line.machines());
            case FLOWTIME -> line.work(job, 0, line.machines());
            case TARDINESS -> line.jobs().get(job).due();
        });
        Timetable best = of(line, List.of());
        for (int job : inFileOrder(line).order().stream().sorted(priority).toList()) {
            best = best.withBestInsertion(job, objective);
        }
        return best;
    }

    private Timetable withBestInsertion(int job, Objective objective) {
        List<Timetable> candidates = new ArrayList<>();
        for (int position = order.size(); position >= 0; position--) {
            List<Integer> longer = new ArrayList<>(order);
            longer.add(position, job);
            candidates.add(of(line, longer));
        }
        return candidates.stream()
                .min(Comparator.comparingLong(candidate -> candidate.value(objective)))
                .orElseThrow();
    }

    /** A time by which every order that is at least as good as this one has ended. */
    long horizon(Objective objective) {
        return objective == Objective.MAKESPAN ? value(objective) : line.longestMakespan();
    }

    long completion(int job) {
        int last = line.machines() - 1;
        return starts[job][last] + line.time(job, last);
    }

    long tardiness(int job) {
        return Math.max(0, completion(job) - line.jobs().get(job).due());
    }

    long value(Objective objective) {
        long value = 0;
        for (int index : order) {
            Job job = line.jobs().get(index);
            value = switch (objective) {
                case MAKESPAN -> Math.max(value, completion(index));
                case FLOWTIME -> value + job.weight() * completion(index);
                case TARDINESS -> value + job.weight() * tardiness(index);
            };
        }
        return value;
    }
}
