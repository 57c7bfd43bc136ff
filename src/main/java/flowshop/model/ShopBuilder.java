package flowshop.model;

import flowshop.model.shop.Clocked;
import flowshop.model.shop.Cost;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.MaxTardiness;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Passages;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.model.shop.WeightedTardiness;
import flowshop.model.shop.WorkingHours;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Counts the free jobs of an instance in the steps of a {@link Precision}, and makes a {@link Shop} of them. */
final class ShopBuilder {
    /** For {@link LateJobs}, a job is near its due date within this many mean times of an operation. */
    private static final double NEAR_DUE_DATE = 4;

    private final FreeJobs free;
    private final Instance instance;
    private final Timing timing;
    private final TimeAxis axis;
    private final Precision precision;
    private final Resolution time;
    private final int machines;
    private final SetupTimes setups;
    private final List<WorkingHours> tables;

    ShopBuilder(FreeJobs free, TimeAxis axis, Precision precision) {
        this.free = free;
        this.axis = axis;
        this.precision = precision;
        instance = free.instance;
        timing = free.timing;
        time = precision.time();
        machines = instance.machines().size();
        setups = instance.setupTable().encode(precision::setupSteps, free.numbers, free.afterFixed.lastJobs());
        tables = precision.tabled() ? axis.tables(time, precision.tableEnd()) : List.of();
    }

    Shop build() {
        if (free.onlySetups()) {
            return setupShop();
        }
        Operations operations = operations();
        int[] ready = free.machines()
                .map(machine -> isVisited(machine) ? time.steps(axis.of(free.afterFixed.free(machine))) : 0)
                .toArray();
        int[] release =
                free.jobs().mapToInt(job -> time.steps(axis.of(job.release()))).toArray();
        if (free.staged()) {
            Stages stages = instance.stages();
            int[] first =
                    IntStream.rangeClosed(0, stages.count()).map(stages::first).toArray();
            Shop shop = Shop.of(new StageLine(first, ready, operations, setups, precision.lastStep()), release, cost());
            return free.objective == Objective.SETUP_TIME ? shop.withSetupSum() : shop;
        }
        return new Shop(Passages.of(operations), ready, release, setups, cost()).withBreaks(operations);
    }

    private boolean isVisited(int machine) {
        return Arrays.stream(free.numbers).anyMatch(job -> instance.visits(job, machine));
    }

    private Operations operations() {
        Parts parts = instance.parts();
        boolean[] pauses = new boolean[machines];
        free.machines().forEach(machine -> pauses[machine] = timing.pauses(machine));
        return new Operations(
                table(true, Shop.SKIP, (job, machine) -> time.steps(parts.times, job * machines + machine)),
                table(
                        instance.hasJobSetups(),
                        0,
                        (job, machine) -> time.steps(parts.jobSetups, job * machines + machine)),
                table(timing.hasWaits, 0, (job, machine) -> time.steps(timing.minWait(job, machine))),
                table(timing.limitsWaits, Operations.NO_LIMIT, this::maxWait),
                axis.stops() ? tables : Collections.nCopies(machines, WorkingHours.ALWAYS),
                pauses,
                instance.buffers() == Buffers.BLOCKING);
    }

    private int maxWait(int job, int machine) {
        BigDecimal most = timing.maxWait(job, machine);
        return most == null ? Operations.NO_LIMIT : precision.withinHorizon(most) ? time.steps(most) : Operations.AMPLE;
    }

    /** A figure for each free job on each machine, by their numbers in the instance; empty unless it is needed. */
    private int[] table(boolean needed, int ofSkip, IntBinaryOperator figure) {
        int[] table = new int[needed ? free.count() * machines : 0];
        for (int at = 0, index = 0; at < table.length; index++) {
            int job = free.numbers[index];
            for (int machine = 0; machine < machines; machine++) {
                table[at++] = timing.canUse(job, machine) ? figure.applyAsInt(job, machine) : ofSkip;
            }
        }
        return table;
    }

    private Cost cost() {
        Cost byClock = switch (free.objective) {
            case MAKESPAN -> new Makespan(free.count());
            case SETUP_TIME ->
                new WeightedTardiness(
                        new int[free.count()],
                        LongStream.generate(() -> 1).limit(free.count()).toArray());
            case FLOWTIME, TARDINESS -> new WeightedTardiness(dues(0), weights());
            case LATE_JOBS -> new LateJobs(dues(0), weights(), margin());
            case MAX_TARDINESS -> new MaxTardiness(dues(Integer.MAX_VALUE));
        };
        if (!axis.working() || !precision.tabled()) {
            return byClock;
        }
        boolean[] endsAtOnce = new boolean[free.count()];
        IntStream.range(0, free.count()).forEach(job -> endsAtOnce[job] = free.endsAtOnce(job));
        return new Clocked(byClock, tables.getFirst(), endsAtOnce);
    }

    private int margin() {
        double mean =
                instance.parts().times.approximateSum() / instance.parts().times.size();
        return (int) Math.min(NEAR_DUE_DATE * mean / time.size().doubleValue(), Integer.MAX_VALUE);
    }

    private int[] dues(int ofNone) {
        return free.jobs()
                .map(precision::dueOf)
                .mapToInt(due -> due == null ? ofNone : time.steps(due))
                .toArray();
    }

    private long[] weights() {
        return free.jobs()
                .mapToLong(job -> precision.weight().longSteps(precision.weightOf(job)))
                .toArray();
    }

    /**
     * Where no job skips a machine, the sum of the setups is the makespan of one machine that does them all, which is a
     * tour. Each job is given a time of the size of a setup, since the searches take their scale from the times.
     */
    private Shop setupShop() {
        int jobs = free.count();
        int[] times = table(true, Shop.SKIP, (_, _) -> setupScale());
        if (Arrays.stream(times).anyMatch(own -> own == Shop.SKIP)) {
            return new Shop(Passages.of(times, null), new int[machines], new int[jobs], setups, cost()).withSetupSum();
        }
        return Shop.oneMachine(jobs, setupScale() * machines, setups);
    }

    private int setupScale() {
        SetupCap cap = precision.cap();
        return (cap == null ? setups.longest() : time.steps(cap.ordinary())) / 4;
    }
}
