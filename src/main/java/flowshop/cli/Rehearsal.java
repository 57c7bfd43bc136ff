package flowshop.cli;

import flowshop.io.write.Report;
import flowshop.io.write.Sink;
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

/**
 * Foresees how long a result takes to print, which the search must leave of the time limit. It writes the first few
 * jobs to nowhere and scales the time up, so the figure follows the machine, the names, the numbers and the formats.
 */
final class Rehearsal {
    /** Smaller instances print in a millisecond or two, which is not worth measuring. */
    private static final int LEAST_OPERATIONS = 10_000;

    private static final int SAMPLE_OPERATIONS = 2_000;

    /** More jobs than get a timetable as text, which a large instance would not pay for. */
    private static final int LEAST_SAMPLE_JOBS = 32;

    /** The quickest counts: the first pays for cold pages, and any may lose the processor. */
    private static final int TAKES = 3;

    /** What the sample does not pay: copying to a pipe or a file, and forcing it to the disk. */
    private static final double NANOS_PER_BYTE = 1.5;

    /** The real result misses the cache, and the machine may be busy. */
    private static final double MARGIN = 2;

    /**
     * All jobs of the sample but the first start this many of its lengths late, so it has long numbers and thin bars,
     * like the real one.
     */
    private static final BigDecimal LATE_START = BigDecimal.valueOf(100);

    /** Within what an instance may hold. */
    private static final BigDecimal LATEST_START = BigDecimal.TEN.pow(17);

    private Rehearsal() {}

    static Duration estimate(Instance instance, BiConsumer<Report, Sink> writer) {
        int jobs = instance.jobs().size();
        int machines = instance.machines().size();
        int sampled = Math.max(LEAST_SAMPLE_JOBS, SAMPLE_OPERATIONS / machines);
        if (jobs * machines < LEAST_OPERATIONS || jobs < TAKES * sampled) {
            return Duration.ZERO;
        }
        Schedule sample = sample(instance, sampled);
        Report report =
                Report.ofGivenOrder(new Result(sample, Objective.MAKESPAN, BigDecimal.ZERO, StopReason.FINISHED), 0);
        double quickest = Double.MAX_VALUE;
        for (int take = 0; take < TAKES; take++) {
            Counter counter = new Counter();
            long start = System.nanoTime();
            Sink out = new Sink(counter);
            writer.accept(report, out);
            out.flush();
            quickest = Math.min(quickest, (double) (System.nanoTime() - start) + counter.bytes * NANOS_PER_BYTE);
        }
        return Duration.ofNanos((long) (quickest * MARGIN * jobs / sampled));
    }

    private static Schedule sample(Instance instance, int size) {
        List<Job> jobs = new ArrayList<>(instance.jobs().subList(0, size));
        BigDecimal late = timed(instance, jobs)
                .value(Objective.MAKESPAN)
                .multiply(LATE_START)
                .min(LATEST_START);
        jobs.subList(1, size).replaceAll(job -> new Job(job.name(), late, job.due(), job.weight(), job.family()));
        return timed(instance, jobs);
    }

    /** Times these jobs in place of the instance's first ones. */
    private static Schedule timed(Instance instance, List<Job> jobs) {
        Decimals times = new Decimals();
        for (int job = 0; job < jobs.size(); job++) {
            for (int machine = 0; machine < instance.machines().size(); machine++) {
                times.add(instance.time(job, machine));
            }
        }
        return Schedule.asGiven(Instance.of(instance.name(), jobs, instance.machines(), times)
                .withBuffers(instance.buffers())
                .withSetups(instance.setups().stream().limit(1).toList()));
    }

    private static final class Counter extends OutputStream {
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
