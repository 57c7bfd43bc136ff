package flowshop.cli.limits;

import flowshop.io.write.Report;
import flowshop.io.write.Sink;
import flowshop.model.Clock;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import flowshop.search.StopReason;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how long a result will take to write. The time limit includes writing, so the search stops that much sooner.
 * It writes a sample of the jobs to a stream that discards them and scales the time up to all jobs, so the estimate
 * follows the computer, the lengths of names and numbers, and the formats.
 */
public final class OutputTimeEstimate {
    /** Smaller instances print in a millisecond or two, which is not worth measuring. */
    private static final int LEAST_OPERATIONS = 10_000;

    private static final int SAMPLE_OPERATIONS = 2_000;

    /** The text format adds a timetable for few jobs. A sample must be too large to get one, as the real result is. */
    private static final int LEAST_SAMPLE_JOBS = 32;

    /** The sample is written this often and the quickest counts: the first has page faults, and any may be preempted. */
    private static final int REPEATS = 3;

    /** The cost of real output, which the sample lacks: copying to a pipe or a file, and syncing it to the disk. */
    private static final double NANOS_PER_BYTE = 1.5;

    /** A safety factor: the real result does not fit the cache, and the computer may be busy. */
    private static final double MARGIN = 2;

    /**
     * All jobs of the sample but the first are released at this multiple of its makespan. That gives it numbers as long,
     * and bars in the chart as thin, as those of the real result.
     */
    private static final BigDecimal LATE_START = BigDecimal.valueOf(100);

    /** Keeps that release within the largest time that an instance accepts. */
    private static final BigDecimal LATEST_START = BigDecimal.TEN.pow(17);

    private OutputTimeEstimate() {}

    public static Duration estimate(Instance instance, BiConsumer<Report, Sink> writer) {
        return estimate(instance, writer, System::nanoTime);
    }

    static Duration estimate(Instance instance, BiConsumer<Report, Sink> writer, LongSupplier clock) {
        int jobs = instance.jobs().size();
        int machines = instance.machines().size();
        int sampled = Math.max(LEAST_SAMPLE_JOBS, SAMPLE_OPERATIONS / machines);
        if (jobs * machines < LEAST_OPERATIONS || jobs < REPEATS * sampled) {
            return Duration.ZERO;
        }
        Schedule sample = sample(instance, sampled);
        Report report =
                Report.ofGivenOrder(new Result(sample, Objective.MAKESPAN, BigDecimal.ZERO, StopReason.FINISHED), 0);
        double quickest = Double.MAX_VALUE;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            ByteCounter counter = new ByteCounter();
            long start = clock.getAsLong();
            Sink out = new Sink(counter);
            writer.accept(report, out);
            out.flush();
            quickest = Math.min(quickest, (double) (clock.getAsLong() - start) + counter.bytes * NANOS_PER_BYTE);
        }
        return Duration.ofNanos((long) (quickest * MARGIN * jobs / sampled));
    }

    private static Schedule sample(Instance instance, int size) {
        List<Job> jobs = new ArrayList<>(instance.jobs().subList(0, size));
        Schedule early = schedule(instance, jobs);
        // Dates are all of one length, and a late start would bring more breaks than the sample's share.
        if (instance.clock() != null) {
            return early;
        }
        BigDecimal late = early.value(Objective.MAKESPAN).multiply(LATE_START).min(LATEST_START);
        jobs.subList(1, size).replaceAll(job -> new Job(job.name(), late, job.due(), job.weight(), job.family()));
        return schedule(instance, jobs);
    }

    /** Schedules these jobs in their given order, with the times and waits of the instance's first jobs. */
    private static Schedule schedule(Instance instance, List<Job> jobs) {
        Clock clock = instance.clock();
        return Schedule.asGiven(Instance.of(
                        instance.name(), jobs, instance.machines(), table(instance, jobs, instance::time))
                .withMachineRules(instance.machineRules())
                .withJobWaits(table(instance, jobs, instance::jobMinWait), table(instance, jobs, instance::jobMaxWait))
                .withBuffers(instance.buffers())
                .withCalendar(instance.calendar())
                .withUnit(instance.unit())
                .withStart(clock == null ? null : clock.start())
                .withSetups(instance.setups().stream().limit(1).toList()));
    }

    /** Empty if it would have no entry. */
    private static Decimals table(
            Instance instance, List<Job> jobs, BiFunction<Integer, Integer, @Nullable BigDecimal> entry) {
        Decimals table = new Decimals();
        for (int job = 0; job < jobs.size(); job++) {
            for (int machine = 0; machine < instance.machines().size(); machine++) {
                table.add(entry.apply(job, machine));
            }
        }
        return IntStream.range(0, table.size()).allMatch(table::isAbsent) ? new Decimals() : table;
    }

    private static final class ByteCounter extends OutputStream {
        private long bytes;

        @Override
        public void write(int octet) {
            bytes++;
        }

        @Override
        public void write(byte[] buffer, int offset, int length) {
            bytes += length;
        }
    }
}
