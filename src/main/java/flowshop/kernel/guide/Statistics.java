package flowshop.kernel.guide;

import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the guides know of a shop. Their constants are in units of its mean and spread, so they suit any time unit. */
public final class Statistics {
    /** Keeps the weights finite when all times are equal. */
    private static final double LEAST_SPREAD = 0.5;

    /** A setup counts as at most this many mean times, so that a forbidden one does not swamp the others. */
    private static final double LONGEST_SETUP = 20;

    /** The setups to and from a family are sampled at about this many other families. */
    private static final int SAMPLED_FAMILIES = 128;

    /** A good order changes families by about the cheapest this share of the ways. */
    private static final double CHEAP_SHARE = 0.1;

    // The figures at which a trait has its full strength.
    private static final double FULL_SKIPS = 0.25;
    private static final double FULL_RELEASES = 0.4;
    private static final double FULL_DUE_DATES = 0.5;
    private static final double FULL_WEIGHTS = 0.5;

    // The jobs per machine at which they begin to count as many, and do so in full.
    private static final double SOME_JOBS = 50;
    private static final double FULL_JOBS = 1000;

    /** From this strength, a trait calls for other moves than the plain problem. */
    private static final double CLEAR_TRAIT = 0.15;

    public final double meanTime;

    /** The standard deviation of a time from its machine's mean. */
    public final double spread;

    /** Per job, its mean time. */
    public final double[] jobMeans;

    /** Per job, the deviation of its times once its own mean is taken out too. */
    public final double[] jobSpreads;

    /** Per job, the root mean square of the differences between its times on neighbouring machines. */
    final double[] jobRoughness;

    /** Per family, what a cheap way into it or out of it takes on the mean machine, beyond a setup within it. */
    public final double[] familySetups;

    public final int[] familySizes;

    /** A rough guess at the makespan, if no job is released late. */
    final double horizon;

    private final Map<Trait, Double> strengths = new EnumMap<>(Trait.class);

    public Statistics(Shop shop) {
        int machines = shop.machines;
        meanTime = shop.meanTime();
        jobMeans = new double[shop.jobs];
        jobSpreads = new double[shop.jobs];
        jobRoughness = new double[shop.jobs];
        double[] machineEffects = new double[machines];
        Arrays.setAll(machineEffects, machine -> (double) shop.loads[machine] / shop.jobs - meanTime);
        double squares = 0;
        for (int job = 0; job < shop.jobs; job++) {
            describe(shop, job, machineEffects);
            squares += square(jobSpreads[job]) + square(jobMeans[job] - meanTime);
        }
        spread = Math.max(Math.sqrt(squares / shop.jobs), LEAST_SPREAD);
        horizon = Arrays.stream(shop.loads).max().orElseThrow() + machines * meanTime + 1;

        familySizes = new int[shop.setups.families];
        familySetups = new double[familySizes.length];
        Arrays.stream(shop.setups.family).forEach(family -> familySizes[family]++);
        if (shop.has(Rule.SETUPS)) {
            describeSetups(shop);
        }
        measureTraits(shop);
    }

    public double strength(Trait trait) {
        return strengths.getOrDefault(trait, 0.0);
    }

    /** The length of the vector of the rules' strengths. */
    double strengthOfRules() {
        return Math.sqrt(Arrays.stream(Trait.values())
                .filter(Trait::isRule)
                .mapToDouble(trait -> square(strength(trait)))
                .sum());
    }

    /** Whether the usual job shares its family with others, and gains much from following one of them. */
    public boolean comesInFamilies() {
        return strength(Trait.FAMILIES) > CLEAR_TRAIT;
    }

    /** Whether a job's cost depends much on which job it follows, which makes for many deep local optima. */
    public boolean neighboursMatter() {
        return strength(Trait.SETUPS) + strength(Trait.BLOCKING) + strength(Trait.NO_WAIT) > CLEAR_TRAIT;
    }

    private void describe(Shop shop, int job, double[] machineEffects) {
        double sum = 0;
        double squares = 0;
        double steps = 0;
        double before = 0;
        for (int machine = 0; machine < shop.machines; machine++) {
            double time = shop.work(job, machine) - machineEffects[machine];
            sum += time;
            squares += time * time;
            steps += machine == 0 ? 0 : square(time - before);
            before = time;
        }
        jobMeans[job] = sum / shop.machines;
        jobSpreads[job] = Math.sqrt(Math.max(squares / shop.machines - square(jobMeans[job]), 0));
        jobRoughness[job] = Math.sqrt(steps / Math.max(shop.machines - 1, 1));
    }

    private void describeSetups(Shop shop) {
        int[] present = IntStream.range(0, familySizes.length)
                .filter(family -> familySizes[family] > 0)
                .toArray();
        int others = Math.min(present.length - 1, SAMPLED_FAMILIES);
        double[] ways = new double[2 * others];
        double[] moments = new double[3];
        double batching = 0;
        for (int index = 0; others > 0 && index < present.length; index++) {
            int family = present[index];
            for (int other = 0; other < others; other++) {
                int partner = present[(index + 1 + other * (present.length - 1) / others) % present.length];
                ways[2 * other] = meanSetup(shop, family, partner, moments);
                ways[2 * other + 1] = meanSetup(shop, partner, family, moments);
            }
            Arrays.sort(ways);
            double cheap = Arrays.stream(ways, 0, 1 + (int) (CHEAP_SHARE * ways.length))
                    .average()
                    .orElseThrow();
            double within = familySizes[family] > 1 ? meanSetup(shop, family, family, new double[3]) : 0;
            familySetups[family] = cheap - within;
            batching += (familySizes[family] - 1) * Math.max(cheap - within, 0) / shop.jobs;
        }
        double count = Math.max(moments[0], 1);
        double deviation = Math.sqrt(Math.max(moments[2] / count - square(moments[1] / count), 0));
        strengths.put(Trait.SETUPS, 2 * deviation / (deviation + spread));
        strengths.put(Trait.FAMILIES, 2 * batching / (batching + spread) / (1 + batching / (batching + spread)));
    }

    /** The mean over the machines. The number of setups, their sum and that of their squares go into the moments. */
    private double meanSetup(Shop shop, int from, int to, double[] moments) {
        int machines = shop.setups.stride == 0 ? 1 : shop.machines;
        double sum = 0;
        double squares = 0;
        for (int machine = 0; machine < machines; machine++) {
            double setup = Math.min(shop.setups.between(from, to, machine), LONGEST_SETUP * (meanTime + 1));
            sum += setup;
            squares += setup * setup;
        }
        moments[0] += machines;
        moments[1] += sum;
        moments[2] += squares;
        return sum / machines;
    }

    private void measureTraits(Shop shop) {
        double skips = (double) Arrays.stream(shop.times)
                        .filter(time -> time == Shop.SKIP)
                        .count()
                / shop.times.length;
        double meanWeight = Math.max((double) shop.cost.totalWeight() / shop.jobs, Double.MIN_NORMAL);
        double releases = meanOf(shop, job -> Math.min(shop.release[job] / horizon, 1));
        double slack = meanOf(shop, job -> Math.clamp((shop.cost.due[job] - shop.release[job]) / horizon, 0, 1));
        double weights = Math.sqrt(meanOf(shop, job -> square((double) shop.cost.weight[job] / meanWeight - 1)));
        strengths.put(Trait.PLAIN, 1.0);
        strengths.put(Trait.BLOCKING, shop.has(Rule.BLOCKING) ? 1.0 : 0.0);
        strengths.put(Trait.NO_WAIT, shop.has(Rule.NO_WAIT) ? 1.0 : 0.0);
        strengths.put(Trait.SKIPS, Math.min(skips / FULL_SKIPS, 1));
        strengths.put(Trait.RELEASES, Math.min(releases / FULL_RELEASES, 1));
        strengths.put(Trait.DUE_DATES, Math.min(slack / FULL_DUE_DATES, 1));
        strengths.put(Trait.WEIGHTS, shop.has(Rule.WEIGHTS) ? Math.min(weights / FULL_WEIGHTS, 1) : 0);
        double manyJobs = StrictMath.log(shop.jobs / SOME_JOBS / shop.machines) / StrictMath.log(FULL_JOBS / SOME_JOBS);
        strengths.put(Trait.MANY_JOBS, Math.clamp(manyJobs, 0, 1));
        strengths.put(Trait.NO_RULES, Math.max(1 - strengthOfRules() - strength(Trait.MANY_JOBS), 0));
        strengths.put(Trait.WINDOW, strength(Trait.NO_RULES));
    }

    private static double meanOf(Shop shop, IntToDoubleFunction figure) {
        return IntStream.range(0, shop.jobs).mapToDouble(figure).sum() / shop.jobs;
    }

    private static double square(double number) {
        return number * number;
    }
}
