package flowshop.model;

import flowshop.model.shop.WorkingHours;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How the search deals with breaks. Where all machines keep the same hours and may pause, and no wait is stated, it
 * counts working time, in which the line never stops. Otherwise it counts clock time and looks up each operation in a
 * table of working hours. A table ends at some time, and work never stops after that. This only makes orders better,
 * so bounds hold; and the tables are made long enough for it not to matter.
 */
final class TimeAxis {
    /** A table reaches past the work's end by a week for each machine, but by no more than this many. */
    private static final int NEEDED_WEEKS = 12;

    /** If there is room, by two weeks for each operation, which is the most that it can lose; but again no more. */
    private static final int WANTED_WEEKS = 200;

    /** If there is room, it holds the breaks up to this many times as far off as the work's end. */
    private static final int WANTED_BREAKS = 1000;

    /** All tables together have about this many stretches at most. */
    private static final int MOST_STRETCHES = 400_000;

    private final Timing timing;
    private final List<WorkingTime> calendars;
    private final boolean working;

    TimeAxis(FreeJobs free) {
        timing = free.timing;
        Instance instance = timing.instance;
        calendars = !timing.hasBreaks || free.onlySetups()
                ? List.of()
                : machines().mapToObj(timing::workingTime).distinct().toList();
        working = calendars.size() == 1
                && !timing.hasWaits
                && instance.buffers() != Buffers.NO_WAIT
                && machines().allMatch(timing::pauses)
                && !(free.staged() && hasZeroTimes());
    }

    /** With stages, whether a job ends with such an operation may depend on the machine that it takes. */
    private boolean hasZeroTimes() {
        Decimals times = timing.instance.parts().times;
        return IntStream.range(0, times.size()).anyMatch(at -> !times.isAbsent(at) && times.approximate(at) == 0);
    }

    private IntStream machines() {
        return IntStream.range(0, timing.instance.machines().size());
    }

    /** Whether the search counts working time. */
    boolean working() {
        return working;
    }

    /** Whether it counts clock time, and machines stop. */
    boolean stops() {
        return !working && !calendars.isEmpty();
    }

    /** A time by the clock as the search counts it. */
    BigDecimal of(BigDecimal time) {
        return working ? calendars.getFirst().worked(time) : time;
    }

    /** The first time by the clock that the search counts so. */
    BigDecimal back(BigDecimal time) {
        return working ? calendars.getFirst().reached(time) : time;
    }

    /** Where the tables must end, for work that takes this long from this time by the clock. */
    double neededEnd(BigDecimal from, double work) {
        double end = 0;
        for (WorkingTime hours : calendars) {
            int weeks = working ? 1 : Math.min(timing.instance.machines().size() + 2, NEEDED_WEEKS);
            BigDecimal done = hours.next(hours.end(hours.next(from), BigDecimal.valueOf(work)));
            end = Math.max(end, done.doubleValue() + weeks * hours.period().doubleValue());
        }
        Clock clock = timing.instance.clock();
        return clock == null ? end : Math.min(end, clock.horizon().doubleValue());
    }

    /** Where they should end if there is room. */
    double wantedEnd(double needed) {
        double end = needed;
        for (WorkingTime hours : stops() ? calendars : List.<WorkingTime>of()) {
            double breaks = Math.min(hours.lastBreakEnd().doubleValue(), WANTED_BREAKS * needed);
            int weeks = Math.min(2 * timing.instance.parts().times.size(), WANTED_WEEKS);
            end = Math.max(
                    end, Math.max(needed, breaks) + weeks * hours.period().doubleValue());
        }
        return end;
    }

    void addNumbers(Decimals numbers) {
        calendars.forEach(hours -> hours.addNumbers(numbers));
    }

    /** Per machine, its table up to a time. */
    List<WorkingHours> tables(Resolution time, BigDecimal end) {
        Map<WorkingTime, WorkingHours> tables = new HashMap<>();
        calendars.forEach(hours -> tables.put(hours, table(hours, time, end)));
        return machines()
                .mapToObj(machine -> tables.getOrDefault(timing.workingTime(machine), WorkingHours.ALWAYS))
                .toList();
    }

    private WorkingHours table(WorkingTime hours, Resolution time, BigDecimal end) {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        BigDecimal begin = hours.next(BigDecimal.ZERO).min(end);
        for (int count = 0; count < MOST_STRETCHES / calendars.size(); count++) {
            BigDecimal stop = begin.compareTo(end) < 0 ? hours.stop(begin) : null;
            if (stop == null || stop.compareTo(end) >= 0) {
                break;
            }
            if (time.steps(begin) < time.steps(stop)) {
                from.add(time.steps(begin));
                to.add(time.steps(stop));
            }
            begin = hours.next(stop).min(end);
        }
        return new WorkingHours(
                from.add(time.steps(begin)).build().toArray(),
                to.add(Integer.MAX_VALUE).build().toArray(),
                time.steps(hours.lastBreakEnd().min(end)),
                time.steps(hours.period().min(end)));
    }
}
