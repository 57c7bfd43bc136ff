package flowshop.io.write.workbook;

import flowshop.io.write.Dates;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the sheets need to know of all operations before they write their first row. */
final class ScheduleTotals {
    // By machine.
    final int[] operations;
    final BigDecimal[] work;
    final BigDecimal[] setups;

    /** By job, when its first operation starts. */
    final BigDecimal[] starts;

    private final Instance instance;
    private final @Nullable Clock clock;
    private boolean anySeconds;
    private BigDecimal greatest = BigDecimal.ZERO;
    private int decimals;

    ScheduleTotals(Schedule schedule) {
        instance = schedule.instance();
        clock = instance.clock();
        operations = new int[instance.machines().size()];
        work = new BigDecimal[operations.length];
        setups = new BigDecimal[operations.length];
        starts = new BigDecimal[instance.jobs().size()];
        Arrays.fill(work, BigDecimal.ZERO);
        Arrays.fill(setups, BigDecimal.ZERO);
        schedule.forEachOperation(this::add);
        for (Job job : instance.jobs()) {
            includeMoment(job.release());
            includeMoment(job.due() == null ? BigDecimal.ZERO : job.due());
        }
    }

    /** The greatest time, without its sign. */
    BigDecimal greatestTime() {
        return greatest;
    }

    /** The most decimals of any time. */
    int decimals() {
        return decimals;
    }

    /** Whether some date lies between two whole minutes. */
    boolean anySeconds() {
        return anySeconds;
    }

    /** The working time that an operation takes, without its pauses. */
    static BigDecimal duration(Instance instance, Operation operation) {
        return Objects.requireNonNull(instance.time(operation.job(), operation.machine()));
    }

    private void add(Operation operation) {
        int machine = operation.machine();
        operations[machine]++;
        work[machine] = instance.sum(work[machine], duration(instance, operation));
        setups[machine] = instance.sum(setups[machine], operation.setup());
        if (starts[operation.job()] == null) {
            starts[operation.job()] = operation.start();
        }
        include(operation.setup());
        includeMoment(operation.start());
        includeMoment(operation.end());
    }

    private void includeMoment(BigDecimal time) {
        include(time);
        LocalDateTime date = clock == null || anySeconds ? null : Dates.ifAny(clock, time);
        anySeconds |= date != null && date.getSecond() != 0;
    }

    private void include(BigDecimal time) {
        greatest = greatest.max(time.abs());
        if (time.scale() > decimals) {
            decimals = Math.max(decimals, time.stripTrailingZeros().scale());
        }
    }
}
