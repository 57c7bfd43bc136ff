package flowshop.model;

import java.math.BigDecimal;
import java.util.stream.Stream;

/**
 * The completions on a line where jobs only queue, in whole numbers of the last decimal place. They are those that
 * {@link ExactRecurrence} gives, without an object for each operation.
 */
final class QueueCompletions {
    /** A line is timed here if no completion can have more digits than this. A long has room for the estimate's error. */
    private static final int MOST_DIGITS = 17;

    private final Instance instance;
    private final Decimals times;
    private final int decimals;

    private QueueCompletions(Instance instance) {
        this.instance = instance;
        times = instance.parts().times;
        decimals = starts().mapToInt(BigDecimal::scale).reduce(times.mostDecimals(), Math::max);
    }

    /** Fills in each job's completion in this order, or returns false if the line has other rules or too long numbers. */
    static boolean fill(Timing timing, int[] order, BigDecimal[] completions) {
        boolean queues = !timing.hasBreaks && !timing.hasSetups && !timing.hasWaits && !timing.coupled;
        return queues
                && !timing.instance.stages().parallel()
                && new QueueCompletions(timing.instance).fill(order, completions);
    }

    private boolean fill(int[] order, BigDecimal[] completions) {
        double start =
                starts().mapToDouble(time -> Math.abs(time.doubleValue())).max().orElse(0);
        if (1 + start + times.approximateSum() > Math.pow(10, MOST_DIGITS - decimals)) {
            return false;
        }
        long[] free = instance.machines().stream()
                .mapToLong(machine -> steps(machine.ready()))
                .toArray();
        for (int job : order) {
            long time = steps(instance.jobs().get(job).release());
            for (int machine = 0, at = job * free.length; machine < free.length; machine++, at++) {
                if (!times.isAbsent(at)) {
                    time = Math.max(time, free[machine]) + times.steps(at, decimals);
                    free[machine] = time;
                }
            }
            completions[job] = BigDecimal.valueOf(time, decimals);
        }
        return true;
    }

    private Stream<BigDecimal> starts() {
        return Stream.concat(
                instance.machines().stream().map(Machine::ready),
                instance.jobs().stream().map(Job::release));
    }

    private long steps(BigDecimal time) {
        return time.scaleByPowerOfTen(decimals).longValueExact();
    }
}
