package flowshop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses the steps in which the search counts times and weights, and the setups that it caps, so that all sums fit. */
final class Precision {
    /** A little under 2^31, which leaves room for two million times that were each rounded up. */
    private static final double MOST_TIME_STEPS = 2.14e9;

    /** The weights times the last completion come to at most this, so that sums of a few values fit a {@code long}. */
    private static final double MOST_VALUE_STEPS = 2e18;

    /** Covers the error of adding up the horizon in doubles. */
    private static final double SAFETY = 1 + 1e-6;

    private final Instance instance;
    private final Objective objective;
    private final int[] free;
    private final ExactRecurrence afterFixed;

    /** No completion is later, in an order without prohibitive setups. */
    private BigDecimal horizon = BigDecimal.ZERO;

    private Resolution time;
    private final @Nullable SetupCap cap;
    private final int capSteps;
    private final Resolution weight;
    private final BigDecimal totalWeight;

    /** For the free jobs, on the line as the fixed jobs leave it. */
    Precision(Instance instance, Objective objective, int[] free, ExactRecurrence afterFixed) {
        this.instance = instance;
        this.objective = objective;
        this.free = free;
        this.afterFixed = afterFixed;
        List<BigDecimal> setups = instance.setupTable().timesInUse().sorted().toList();
        double rest = horizonWithoutSetups();
        time = fitTimes(setups, rest, 1);
        cap = time.error().signum() == 0
                ? null
                : SetupCap.find(setups, instance.jobs().size(), rest);
        if (cap != null) {
            // Half of the room is for the capped setups.
            time = fitTimes(setups.stream().filter(Predicate.not(cap::caps)).toList(), rest, 2);
        }
        double steps = horizon.doubleValue() / time.size().doubleValue()
                + instance.parts().times.size();
        double latest = cap == null ? steps : Math.min(steps * (free.length + 1), MOST_TIME_STEPS);
        totalWeight = Arrays.stream(free)
                .mapToObj(job -> weightOf(instance.jobs().get(job)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Decimals weights = new Decimals();
        Arrays.stream(free).forEach(job -> weights.add(weightOf(instance.jobs().get(job))));
        weight = Resolution.fit(List.of(weights), totalWeight.doubleValue(), MOST_VALUE_STEPS / latest);
        double weightSteps = totalWeight.doubleValue() / weight.size().doubleValue() + 1;
        capSteps = (int) ((Math.min(MOST_VALUE_STEPS / weightSteps, MOST_TIME_STEPS) - steps)
                / instance.jobs().size());
    }

    /** Sets the horizon for these sorted setups, and finds the step in which this many horizons fit. */
    private Resolution fitTimes(List<BigDecimal> setups, double rest, int horizons) {
        double longestSetup = setups.isEmpty() ? 0 : setups.getLast().doubleValue();
        horizon = BigDecimal.valueOf(SAFETY * (rest + instance.jobs().size() * longestSetup));
        return Resolution.fit(
                List.of(instance.parts().times, instance.parts().jobSetups, otherTimes(setups)),
                horizons * horizon.doubleValue(),
                MOST_TIME_STEPS);
    }

    Resolution time() {
        return time;
    }

    Resolution weight() {
        return weight;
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
                notes.accept("the search rounds the " + (resolution == time ? "times" : "weights") + " to steps of "
                        + resolution.size().stripTrailingZeros().toPlainString()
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

    /** At worst each job waits for the line to empty. */
    private double horizonWithoutSetups() {
        double start = 0;
        for (int machine = 0; machine < instance.machines().size(); machine++) {
            start = Math.max(start, afterFixed.free(machine).doubleValue());
        }
        for (Job job : instance.jobs()) {
            start = Math.max(start, job.release().doubleValue());
        }
        return start + sum(instance.parts().times) + sum(instance.parts().jobSetups);
    }

    private static double sum(Decimals numbers) {
        double sum = 0;
        for (int index = 0; index < numbers.size(); index++) {
            sum += numbers.approximate(index);
        }
        return sum;
    }

    private Decimals otherTimes(List<BigDecimal> setups) {
        Decimals others = new Decimals();
        for (int machine = 0; machine < instance.machines().size(); machine++) {
            others.addUnchecked(afterFixed.free(machine));
        }
        for (int job : free) {
            others.add(instance.jobs().get(job).release());
            others.add(dueOf(instance.jobs().get(job)));
        }
        setups.forEach(others::add);
        return others;
    }

    private boolean charged(Job job) {
        BigDecimal from = objective.chargedFrom(job);
        return from != null && from.compareTo(horizon) <= 0;
    }

    /** The time from which the job is charged for; 0 if it never is. */
    BigDecimal dueOf(Job job) {
        BigDecimal from = objective.chargedFrom(job);
        return from != null && charged(job) ? from.max(BigDecimal.ZERO) : BigDecimal.ZERO;
    }

    /** The job's weight; 0 if no order makes it cost anything. */
    BigDecimal weightOf(Job job) {
        return charged(job) ? job.weight() : BigDecimal.ZERO;
    }
}
