package flowshop.model;

import flowshop.model.shop.Limit;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Translates an instance and an objective into a {@link Shop}, and the shop's orders and bounds back. A bound comes back
 * less whatever the {@link Precision} may have added to it.
 */
public final class Encoding {
    private final Instance instance;
    private final Objective objective;
    private final FreeJobs free;
    private final TimeAxis axis;
    private final Precision precision;
    private final Resolution time;
    private final Resolution weight;
    private final Shop shop;

    /** The most by which rounding can change the value of an order. */
    private final BigDecimal slack;

    public Encoding(Instance instance, Objective objective) {
        this(instance, objective, List.of());
    }

    /** With stages, the fixed jobs keep their places in these earlier orders of the machines. */
    public Encoding(Instance instance, Objective objective, List<List<Integer>> earlier) {
        this.instance = instance;
        this.objective = objective;
        free = new FreeJobs(instance.timing(), objective, earlier);
        axis = new TimeAxis(free);
        precision = new Precision(free, axis);
        time = precision.time();
        weight = precision.weight();
        shop = new ShopBuilder(free, axis, precision).build();
        slack = slack();
    }

    public Shop shop() {
        return shop;
    }

    /** Whether the shop ranks all orders as the instance does, because nothing was rounded or capped. */
    public boolean exact() {
        return precision.cap() == null && !precision.rounded();
    }

    /**
     * Whether the shop's bounds say anything of the instance. They do not where a time that is rounded by a hair may
     * miss a due date that is counted, or the end of a shift; or, with stages, leave a plan without a timing.
     */
    public boolean bounds() {
        return time.error().signum() == 0
                || !(precision.tabled() || objective == Objective.LATE_JOBS || (free.staged() && free.timing.coupled));
    }

    /** Tells the user which numbers the search sees less precisely than they were given. */
    public void noteRounding(Consumer<String> notes) {
        precision.noteRounding(notes);
    }

    /** The shop's numbers of these jobs, in their order; fixed jobs and repeats are left out. */
    public int[] encode(List<Integer> jobs) {
        return jobs.stream()
                .mapToInt(job -> Arrays.binarySearch(free.numbers, job))
                .filter(job -> job >= 0)
                .distinct()
                .toArray();
    }

    /** A schedule as an order of the shop's jobs, or with stages as a flat {@link Plan}. */
    public int[] encode(Schedule schedule) {
        return free.staged()
                ? new PlanEncoding(instance, free)
                        .encode(free.machines().mapToObj(schedule::order).toArray(int[][]::new))
                : encode(Arrays.stream(schedule.order()).boxed().toList());
    }

    /** The flat plan that keeps earlier orders of the machines where it can, and dispatches the others in this order. */
    public int[] plan(List<List<Integer>> earlier, int[] order) {
        return new PlanEncoding(instance, free)
                .complete(
                        earlier,
                        Arrays.stream(order).map(job -> free.numbers[job]).toArray());
    }

    /** The fixed jobs and then this order of the shop's jobs, or this flat plan, timed exactly. */
    public Schedule decode(int[] order) {
        if (order.length > shop.jobs) {
            return new PlanEncoding(instance, free).decode(order);
        }
        IntStream rest = Arrays.stream(order).map(job -> free.numbers[job]);
        return new Schedule(
                instance, IntStream.concat(Arrays.stream(free.fixed), rest).toArray());
    }

    /**
     * The least that the exact value of an order can be, if its value in the shop is this or more. So it is the exact
     * value where nothing was rounded, and it turns a bound of the shop into a bound of the instance.
     */
    public BigDecimal atLeast(long value) {
        BigDecimal least = BigDecimal.ZERO;
        if (bounds()) {
            long own = value / shop.cost.grain() - madeUpWork();
            least = scaled(own).subtract(slack).max(BigDecimal.ZERO).add(beyondCap(value));
            least = objective == Objective.MAKESPAN && !precision.tabled()
                    ? axis.back(least)
                    : least.add(precision.dueShift());
        }
        return free.timing.seconds.back(objective.combine(free.constant, least), objective);
    }

    /** The limit that keeps later searches to orders as good as one with this value in the shop, and this exact value. */
    public Limit limit(long value, BigDecimal exactValue) {
        long grain = shop.cost.grain();
        long most = value / grain * grain + grain - 1;
        // Where the fixed jobs decide the value, worse orders of the others are as good.
        for (long step = 1L << Integer.SIZE; !objective.isSum() && exact() && step > 0; step /= 2) {
            most += most + step <= Integer.MAX_VALUE && atLeast(most + step).compareTo(exactValue) <= 0 ? step : 0;
        }
        return new Limit(shop, most);
    }

    /** The times that were given to the jobs of a shop that only adds up setups. */
    private long madeUpWork() {
        return objective == Objective.SETUP_TIME && !shop.has(Rule.SETUP_SUM) ? shop.loads[0] : 0;
    }

    /** A value that no ordinary times reach takes some capped setups, each of which is in truth longer. */
    private BigDecimal beyondCap(long value) {
        SetupCap cap = precision.cap();
        int capSteps = precision.capSteps();
        if (cap == null
                || weight.error().signum() != 0
                || precision.tabled()
                || objective == Objective.LATE_JOBS
                || free.staged()) {
            return BigDecimal.ZERO;
        }
        long ordinary = objective == Objective.SETUP_TIME
                ? madeUpWork() + (long) shop.jobs * instance.machines().size() * time.steps(cap.ordinary())
                : (shop.longest - (long) shop.jobs * Math.max(shop.setups.longest() - time.steps(cap.ordinary()), 0))
                        * shop.cost.delayCost(shop.cost.totalWeight());
        long count = Math.ceilDiv(Math.max(value - ordinary, 0), capSteps);
        BigDecimal each = cap.prohibitive().subtract(time.size().multiply(BigDecimal.valueOf(capSteps)));
        return weighted(each.max(BigDecimal.ZERO).multiply(BigDecimal.valueOf(count)));
    }

    /** Whether an order with the one value in the shop must be better than one with the other, rounding or not. */
    public boolean surelyBetter(long value, long other) {
        // A late job with a capped setup before it costs at least the cap less its due date.
        if (!bounds()
                || (precision.cap() != null
                        && value + Arrays.stream(shop.cost.due).max().orElse(0) >= precision.capSteps())) {
            return false;
        }
        if (!objective.isSum() && free.fixed.length > 0 && atLeast(value).compareTo(atLeast(other)) == 0) {
            return false;
        }
        long gain = other / shop.cost.grain() - value / shop.cost.grain();
        return precision.rounded() ? scaled(gain).compareTo(slack.add(slack)) > 0 : gain > 0;
    }

    private BigDecimal scaled(long value) {
        return weighted(
                objective.isTime() ? time.size().multiply(BigDecimal.valueOf(value)) : BigDecimal.valueOf(value));
    }

    private BigDecimal weighted(BigDecimal value) {
        return objective.isSum() && objective != Objective.SETUP_TIME ? value.multiply(weight.size()) : value;
    }

    private BigDecimal slack() {
        BigDecimal weightsOff = weight.error().multiply(BigDecimal.valueOf(shop.jobs));
        return switch (objective) {
            case MAKESPAN, MAX_TARDINESS -> drift();
            case FLOWTIME, TARDINESS ->
                precision
                        .totalWeight()
                        .multiply(drift())
                        .add(weightsOff.multiply(
                                precision.latest(shop.stages == null ? shop.longest : shop.stages.horizon)));
            case LATE_JOBS -> weightsOff;
            case SETUP_TIME ->
                time.error()
                        .multiply(BigDecimal.valueOf(2L * instance.parts().times.size()));
        };
    }

    /**
     * How far rounding can move a completion, less its due date: the error of one number times the most numbers in
     * a critical path. Where waits are limited, or a blocked job skips machines, a path may run up and down all
     * machines between any two jobs.
     */
    private BigDecimal drift() {
        boolean climbs = free.staged() || free.timing.limitsWaits || (shop.has(Rule.BLOCKING) && shop.has(Rule.SKIPS));
        long perJob = (climbs ? 2L * shop.machines + 1 : 2) + (instance.hasJobSetups() ? 1 : 0);
        long numbers = (perJob * shop.jobs + shop.machines + 2) * (free.timing.hasWaits ? 2 : 1);
        return time.error().multiply(BigDecimal.valueOf(numbers));
    }
}
