package flowshop.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the steps in which the search counts times and weights, and the setups that it caps, so that all sums fit. */
final class Precision {
    /** A little under 2^31, which leaves room for two million times that were each rounded up. */
    private static final double MOST_TIME_STEPS = 2.13e9;

    /** The weights times the last completion come to at most this, so that sums of a few values fit a {@code long}. */
    private static final double MOST_VALUE_STEPS = 2e18;

    /** Covers the error of adding up the horizon in doubles. */
    private static final double SAFETY = 1 + 1e-6;

    /** On up to this many jobs, a makespan in working time is put on the clock if it may differ there. */
    private static final int FEW_JOBS = 12;

    private final FreeJobs free;
    private final Instance instance;
    private final Objective objective;
    private final TimeAxis axis;

    /** Whether the search needs tables of working hours. */
    private final boolean tabled;

    /** How many setups one job can add to a value. */
    private final int setupsPerJob;

    /** Is added to each due date, so that none of a greatest tardiness is negative. */
    private final BigDecimal dueShift;

    private double tableEnd;

    /** No completion is later, in an order without prohibitive setups. */
    private BigDecimal horizon = BigDecimal.ZERO;

    private Resolution time;
    private final @Nullable SetupCap cap;
    private final int capSteps;
    private final Resolution weight;
    private final BigDecimal totalWeight;

    Precision(FreeJobs free, TimeAxis axis) {
        this.free = free;
        this.axis = axis;
        instance = free.instance;
        objective = free.objective;
        tabled = axis.stops()
                || (axis.working()
                        && objective != Objective.SETUP_TIME
                        && (objective != Objective.MAKESPAN || fewEndAtOnce()));
        setupsPerJob = free.onlySetups()
                ? 2 * instance.machines().size()
                : free.staged() ? instance.stages().count() : 1;
        dueShift = objective != Objective.MAX_TARDINESS
                ? BigDecimal.ZERO
                : free.jobs()
                        .map(Job::due)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.ZERO, BigDecimal::min)
                        .negate();
        List<BigDecimal> setups = instance.setupTable().timesInUse().sorted().toList();
        BigDecimal start = latestStart();
        double work = workWithoutSetups();
        time = fitTimes(setups, start, work, 1);
        cap = time.error().signum() == 0 ? null : SetupCap.find(setups, mostSetups(), horizonFor(start, work));
        if (cap != null) {
            // Half of the room is for the capped setups.
            time = fitTimes(setups.stream().filter(Predicate.not(cap::caps)).toList(), start, work, 2);
        } else if (tabled) {
            lengthenTables();
        }
        double steps = horizon.doubleValue() / time.size().doubleValue()
                + instance.parts().times.size();
        double latest = cap == null ? steps : Math.min(steps * (free.count() + 1), MOST_TIME_STEPS);
        totalWeight = free.jobs().map(this::weightOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        Decimals weights = new Decimals();
        free.jobs().forEach(job -> weights.add(weightOf(job)));
        weight = Resolution.fit(List.of(weights), totalWeight.doubleValue(), MOST_VALUE_STEPS / latest);
        double weightSteps = totalWeight.doubleValue() / weight.size().doubleValue() + 1;
        capSteps = (int) ((Math.min(MOST_VALUE_STEPS / weightSteps, MOST_TIME_STEPS) - steps) / mostSetups());
    }

    private boolean fewEndAtOnce() {
        return free.count() <= FEW_JOBS && IntStream.range(0, free.count()).anyMatch(free::endsAtOnce);
    }

    private int mostSetups() {
        return instance.jobs().size() * setupsPerJob;
    }

    /** Sets the horizon for these sorted setups, and finds the step in which this many horizons fit. */
    private Resolution fitTimes(List<BigDecimal> setups, BigDecimal start, double work, int horizons) {
        double longestSetup = setups.isEmpty() ? 0 : setups.getLast().doubleValue();
        horizon = BigDecimal.valueOf(SAFETY * horizonFor(start, work + mostSetups() * longestSetup));
        Parts parts = instance.parts();
        return Resolution.fit(
                free.onlySetups()
                        ? List.of(decimals(setups.stream()))
                        : List.of(parts.times, parts.jobSetups, parts.minWaits, otherTimes(setups)),
                horizons * horizon.doubleValue(),
                MOST_TIME_STEPS);
    }

    /** Also sets the end of the tables, after which work never stops. */
    private double horizonFor(BigDecimal start, double work) {
        tableEnd = tabled ? axis.neededEnd(start, work) : 0;
        return tableEnd + axis.of(start).doubleValue() + work;
    }

    private void lengthenTables() {
        double room = MOST_TIME_STEPS * time.size().doubleValue() - horizon.doubleValue();
        double more = Math.min(axis.wantedEnd(tableEnd) - tableEnd, Math.max(room, 0));
        tableEnd += more;
        horizon = horizon.add(BigDecimal.valueOf(more));
    }

    Resolution time() {
        return time;
    }

    Resolution weight() {
        return weight;
    }

    boolean tabled() {
        return tabled;
    }

    /** Where the tables of working hours end: a whole number of steps. */
    BigDecimal tableEnd() {
        return BigDecimal.valueOf(tableEnd).divideToIntegralValue(time.size()).multiply(time.size());
    }

    /** No completion by the clock is later than this, in a shop where none without breaks is past these steps. */
    BigDecimal latest(int longest) {
        return tableEnd().add(time.size().multiply(BigDecimal.valueOf(longest)));
    }

    /** No completion in any order is past this many steps. */
    int lastStep() {
        double steps = horizon.doubleValue() / time.size().doubleValue()
                + instance.parts().times.size() * 3.0;
        return (int) Math.min(steps + (cap == null ? 0 : (double) capSteps * mostSetups()), Integer.MAX_VALUE - 1);
    }

    BigDecimal dueShift() {
        return dueShift;
    }

    /** Null if all setups count in full; else the search sees the prohibitive ones as at most {@link #capSteps}. */
    @Nullable
    SetupCap cap() {
        return cap;
    }

    int capSteps() {
        return capSteps;
    }

    BigDecimal totalWeight() {
        return totalWeight;
    }

    boolean rounded() {
        return time.error().signum() != 0 || weight.error().signum() != 0;
    }

    void noteRounding(Consumer<String> notes) {
        for (Resolution resolution : List.of(time, weight)) {
            if (resolution.loses()) {
                BigDecimal step = resolution == time ? free.timing.seconds.back(time.size()) : weight.size();
                notes.accept("the search rounds the " + (resolution == time ? "times" : "weights") + " to steps of "
                        + step.stripTrailingZeros().toPlainString()
                        + ", because they add up to too many finer ones. The figures printed are exact, but a better"
                        + " order may be missed; use fewer decimals, or make the largest numbers smaller");
            }
        }
    }

    int setupSteps(BigDecimal setup) {
        if (cap == null || !cap.caps(setup)) {
            return time.steps(setup);
        }
        return setup.divideToIntegralValue(time.size())
                .min(BigDecimal.valueOf(capSteps))
                .intValue();
    }

    /** By the clock, when the last job is released and the last machine is free. */
    private BigDecimal latestStart() {
        return free.onlySetups() ? BigDecimal.ZERO : starts().reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private Stream<BigDecimal> starts() {
        return Stream.concat(
                free.machines().mapToObj(free.afterFixed::free), free.jobs().map(Job::release));
    }

    /** At worst each job waits for the line to empty. */
    private double workWithoutSetups() {
        Parts parts = instance.parts();
        double waits = parts.rules.stream()
                .mapToDouble(own -> own.minWait().doubleValue())
                .sum();
        return parts.times.approximateSum()
                + parts.jobSetups.approximateSum()
                + parts.minWaits.approximateSum()
                + waits * parts.jobs.size();
    }

    private Decimals otherTimes(List<BigDecimal> setups) {
        Decimals maxWaits = instance.parts().maxWaits;
        Decimals others = decimals(Stream.of(
                        starts().map(axis::of),
                        free.jobs().map(this::dueOf),
                        setups.stream(),
                        instance.machineRules().stream().map(MachineRules::minWait),
                        instance.machineRules().stream().map(MachineRules::maxWait),
                        IntStream.range(0, maxWaits.size()).mapToObj(maxWaits::get))
                .flatMap(some -> some.filter(number -> number != null && withinHorizon(number))));
        if (tabled) {
            axis.addNumbers(others);
        }
        return others;
    }

    private static Decimals decimals(Stream<BigDecimal> numbers) {
        Decimals list = new Decimals();
        numbers.forEach(list::addUnchecked);
        return list;
    }

    /** Whether a due date or a longest wait can matter. */
    boolean withinHorizon(BigDecimal number) {
        return number.compareTo(horizon) <= 0;
    }

    /** The time by the clock from which the job is charged for; null if no order makes that matter. */
    @Nullable
    BigDecimal dueOf(Job job) {
        BigDecimal from = objective.chargedFrom(job);
        if (from == null || (objective == Objective.LATE_JOBS && from.signum() < 0)) {
            return null;
        }
        BigDecimal due = from.add(dueShift).max(BigDecimal.ZERO);
        return withinHorizon(due) ? due : null;
    }

    /** The job's weight in a sum; 0 if no order changes what it costs. */
    BigDecimal weightOf(Job job) {
        return objective.isSum() && dueOf(job) != null ? job.weight() : BigDecimal.ZERO;
    }
}
