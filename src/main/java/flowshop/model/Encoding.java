package flowshop.model;

import flowshop.model.shop.Cost;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import flowshop.model.shop.WeightedTardiness;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Translates an instance and an objective into a {@link Shop}, and the shop's orders and bounds back. A bound comes back
 * less whatever the {@link Precision} may have added to it.
 */
public final class Encoding {
    private final Instance instance;
    private final Objective objective;
    private final int[] fixed;

    /** The instance's number of each of the shop's jobs. */
    private final int[] free;

    private final ExactRecurrence afterFixed;

    private final Precision precision;
    private final Resolution time;
    private final Resolution weight;
    private final Shop shop;

    /** The most by which rounding can change the value of an order. */
    private final BigDecimal slack;

    /** The part of the value that no order changes: the fixed jobs, and lateness before time 0. */
    private BigDecimal constant = BigDecimal.ZERO;

    public Encoding(Instance instance, Objective objective) {
        this.instance = instance;
        this.objective = objective;
        fixed = instance.fixed();
        int[] given = Schedule.givenOrder(instance);
        free = Arrays.copyOfRange(given, fixed.length, given.length);
        afterFixed = new ExactRecurrence(instance.timing());
        for (int job : fixed) {
            constant = objective.include(
                    constant, instance.jobs().get(job), afterFixed.pass(job).completion(), BigDecimal.ZERO);
        }
        for (int job : free) {
            constant = objective.include(constant, instance.jobs().get(job), BigDecimal.ZERO, BigDecimal.ZERO);
        }
        precision = new Precision(instance, objective, free, afterFixed);
        time = precision.time();
        weight = precision.weight();
        shop = encode();
        slack = slack();
    }

    public Shop shop() {
        return shop;
    }

    /** Whether the shop ranks all orders as the instance does, because nothing was rounded or capped. */
    public boolean exact() {
        return precision.cap() == null && !precision.rounded();
    }

    /** Tells the user which numbers the search sees less precisely than they were given. */
    public void noteRounding(Consumer<String> notes) {
        precision.noteRounding(notes);
    }

    /** The shop's numbers of these jobs, in their order; fixed jobs and repeats are left out. */
    public int[] encode(List<Integer> jobs) {
        return jobs.stream()
                .mapToInt(job -> Arrays.binarySearch(free, job))
                .filter(job -> job >= 0)
                .distinct()
                .toArray();
    }

    /** The fixed jobs and then this order of the shop's jobs, timed exactly. */
    public Schedule decode(int[] order) {
        IntStream rest = Arrays.stream(order).map(job -> free[job]);
        return new Schedule(
                instance, IntStream.concat(Arrays.stream(fixed), rest).toArray());
    }

    /**
     * The least that the exact value of an order can be, if its value in the shop is this or more. So it is the exact
     * value where nothing was rounded, and it turns a bound of the shop into a bound of the instance.
     */
    public BigDecimal atLeast(long value) {
        BigDecimal least = scaled(value).subtract(slack);
        return objective.combine(constant, least.max(BigDecimal.ZERO).add(beyondCap(value)));
    }

    /** A value that no ordinary times reach takes some capped setups, each of which is in truth longer. */
    private BigDecimal beyondCap(long value) {
        SetupCap cap = precision.cap();
        int capSteps = precision.capSteps();
        if (cap == null || weight.error().signum() != 0) {
            return BigDecimal.ZERO;
        }
        long ordinary =
                shop.longest - (long) shop.jobs * Math.max(shop.setups.longest() - time.steps(cap.ordinary()), 0);
        long count =
                Math.ceilDiv(Math.max(value - ordinary * shop.cost.delayCost(shop.cost.totalWeight()), 0), capSteps);
        BigDecimal each = cap.prohibitive().subtract(time.size().multiply(BigDecimal.valueOf(capSteps)));
        return weighted(each.max(BigDecimal.ZERO).multiply(BigDecimal.valueOf(count)));
    }

    /** Whether an order with the one value in the shop must be better than one with the other, rounding or not. */
    public boolean surelyBetter(long value, long other) {
        // A late job with a capped setup before it costs at least the cap less its due date.
        if (precision.cap() != null
                && value + Arrays.stream(shop.cost.due).max().orElse(0) >= precision.capSteps()) {
            return false;
        }
        return precision.rounded() ? scaled(other - value).compareTo(slack.add(slack)) > 0 : value < other;
    }

    private BigDecimal scaled(long value) {
        return weighted(time.size().multiply(BigDecimal.valueOf(value)));
    }

    private BigDecimal weighted(BigDecimal value) {
        return shop.cost.isSum() ? value.multiply(weight.size()) : value;
    }

    private BigDecimal slack() {
        if (!precision.rounded() || !shop.cost.isSum()) {
            return drift();
        }
        BigDecimal weightsOff = weight.error().multiply(BigDecimal.valueOf((long) free.length * shop.longest));
        return precision.totalWeight().multiply(drift()).add(weightsOff.multiply(time.size()));
    }

    /**
     * How far rounding can move a completion, less its due date: the error of one number times the most numbers in
     * a critical path. Without waiting, or where a blocked job skips machines, a path may run up and down all
     * machines between any two jobs.
     */
    private BigDecimal drift() {
        boolean climbs = shop.has(Rule.NO_WAIT) || (shop.has(Rule.BLOCKING) && shop.has(Rule.SKIPS));
        long perJob = (climbs ? 2L * shop.machines + 1 : 2) + (instance.hasJobSetups() ? 1 : 0);
        return time.error().multiply(BigDecimal.valueOf(perJob * shop.jobs + shop.machines + 2));
    }

    private Shop encode() {
        int machines = instance.machines().size();
        Decimals exact = instance.parts().times;
        int[] times = new int[free.length * machines];
        int[] lags = new int[instance.hasJobSetups() ? times.length : 0];
        int[] ready = new int[machines];
        boolean[] visited = new boolean[machines];
        for (int job = 0; job < free.length; job++) {
            for (int machine = 0; machine < machines; machine++) {
                int index = free[job] * machines + machine;
                visited[machine] |= !exact.isAbsent(index);
                times[job * machines + machine] = exact.isAbsent(index) ? Shop.SKIP : time.steps(exact, index);
                if (lags.length > 0 && !exact.isAbsent(index)) {
                    lags[job * machines + machine] = -time.steps(instance.parts().jobSetups, index);
                    times[job * machines + machine] -= lags[job * machines + machine];
                }
            }
        }
        Arrays.setAll(ready, machine -> visited[machine] ? time.steps(afterFixed.free(machine)) : 0);
        SetupTimes setups = instance.setupTable().encode(precision::setupSteps, free, afterFixed.lastJobs());
        Set<Rule> buffers = switch (instance.buffers()) {
            case UNLIMITED -> Set.of();
            case BLOCKING -> Set.of(Rule.BLOCKING);
            case NO_WAIT -> Set.of(Rule.NO_WAIT);
        };
        return new Shop(times, lags, ready, column(job -> time.steps(job.release())), setups, cost(), buffers);
    }

    private Cost cost() {
        return switch (objective) {
            case MAKESPAN -> new Makespan(free.length);
            case FLOWTIME, TARDINESS, LATE_JOBS, MAX_TARDINESS, SETUP_TIME ->
                new WeightedTardiness(
                        column(job -> time.steps(precision.dueOf(job))),
                        Arrays.stream(free)
                                .mapToLong(job -> weight.longSteps(
                                        precision.weightOf(instance.jobs().get(job))))
                                .toArray());
        };
    }

    private int[] column(ToIntFunction<Job> figure) {
        return Arrays.stream(free)
                .map(job -> figure.applyAsInt(instance.jobs().get(job)))
                .toArray();
    }
}
