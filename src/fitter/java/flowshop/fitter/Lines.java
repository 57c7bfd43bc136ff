package flowshop.fitter;

import flowshop.kernel.guide.Trait;
import flowshop.model.Buffers;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Setup;
import flowshop.search.Algorithm;
import flowshop.search.Options;
import flowshop.search.Solver;
import flowshop.search.run.SplitMix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Generates the lines that the guides are fitted and checked on. No benchmark file is among them. A line is made from
 * its seed and one trait that it must have; it has each other trait now and then, so that rules come mixed.
 */
final class Lines {
    private static final int[] JOBS = {50, 50, 75, 100, 100, 150, 200};
    private static final int[] MANY_JOBS = {1000, 1500, 2000, 3000};
    private static final int[] MACHINES_FOR_MANY_JOBS = {3, 4, 5, 5, 6, 8, 10, 20};
    private static final int[] MACHINES = {5, 10, 10, 15, 20, 20};
    private static final int[] MACHINES_WITH_DUE_DATES = {5, 10, 10, 20, 30, 50};

    /** Without rules, nearly any guide finds the best makespan on fewer machines than these. */
    private static final int[] MACHINES_WITHOUT_RULES = {10, 15, 20, 20, 20, 20, 30, 40, 60};

    private static final int LONGEST_TIME = 99;
    private static final int MEAN_TIME = 50;

    /** The share of the lines that have only the trait that is asked for. */
    private static final double PURE = 0.6;

    private static final double OTHER_TRAIT = 0.25;
    private static final double NOT_UNIFORM = 0.35;

    private final Random random;
    private final Set<Trait> traits;
    private final int jobs;
    private final int machines;

    private Lines(Trait trait, long seed) {
        random = new Random(new SplitMix(seed).next());
        traits = EnumSet.of(trait);
        boolean large = trait == Trait.MANY_JOBS;
        if (large || (trait.isRule() && random.nextDouble() > PURE)) {
            Arrays.stream(Trait.values())
                    .filter(other -> (other == Trait.PLAIN || other.isRule()) && random.nextDouble() < OTHER_TRAIT)
                    .filter(other -> !large || other != Trait.SETUPS) // Their table would not fit.
                    .forEach(traits::add);
        }
        keepOne(Trait.BLOCKING, Trait.NO_WAIT, trait);
        keepOne(Trait.SETUPS, Trait.FAMILIES, trait);
        jobs = oneOf(large ? MANY_JOBS : JOBS);
        machines = oneOf(
                switch (trait) {
                    case MANY_JOBS -> MACHINES_FOR_MANY_JOBS;
                    case NO_RULES, WINDOW -> MACHINES_WITHOUT_RULES;
                    case DUE_DATES -> MACHINES_WITH_DUE_DATES;
                    default -> MACHINES;
                });
    }

    /** A line for the makespan, or for a sum: tardiness if it has due dates, and else flowtime. */
    static Line draw(Trait trait, boolean sum, long seed) {
        Lines lines = new Lines(trait, seed);
        boolean due = lines.traits.contains(Trait.DUE_DATES);
        return new Line(
                lines.instance(), trait, !sum ? Objective.MAKESPAN : due ? Objective.TARDINESS : Objective.FLOWTIME);
    }

    record Line(Instance instance, Trait trait, Objective objective) {}

    private void keepOne(Trait one, Trait other, Trait wanted) {
        if (traits.contains(one) && traits.contains(other)) {
            traits.remove(wanted == one || (wanted != other && random.nextBoolean()) ? other : one);
        }
    }

    private Instance instance() {
        int families = traits.contains(Trait.FAMILIES) ? random.nextInt(4, 20) : jobs;
        List<Machine> line =
                Instance.numerals(machines).stream().map(Machine::named).toList();
        List<Job> plain = IntStream.range(0, jobs)
                .mapToObj(job -> new Job("j" + job, BigDecimal.ZERO, null, BigDecimal.ONE, "f" + job % families))
                .toList();
        Decimals times = times();
        List<Setup> setups = setups(families);
        Buffers buffers = traits.contains(Trait.BLOCKING)
                ? Buffers.BLOCKING
                : traits.contains(Trait.NO_WAIT) ? Buffers.NO_WAIT : Buffers.UNLIMITED;
        Instance undated =
                Instance.of("line", plain, line, times).withSetups(setups).withBuffers(buffers);
        double horizon = Solver.solve(
                        undated,
                        Options.builder()
                                .algorithm(Algorithm.NEH)
                                .iterations(1000)
                                .build())
                .value()
                .doubleValue();
        return Instance.of("line", dated(plain, horizon), line, times)
                .withSetups(setups)
                .withBuffers(buffers);
    }

    /** Mostly uniform times; some lines have machines of unequal speed, or jobs of unequal size. */
    private Decimals times() {
        DoubleSupplier distribution = distribution();
        double machineEffect = random.nextInt(5) == 0 ? 0.25 : 0;
        double jobEffect = random.nextInt(5) == 0 ? 0.5 : 0;
        double skips = traits.contains(Trait.SKIPS) ? random.nextDouble(0.05, 0.4) : 0;
        double[] slowness = random.doubles(machines)
                .map(draw -> 1 + machineEffect * (2 * draw - 1))
                .toArray();
        Decimals times = new Decimals();
        for (int job = 0; job < jobs; job++) {
            double size = 1 + jobEffect * (2 * random.nextDouble() - 1);
            int visited = random.nextInt(machines);
            for (int machine = 0; machine < machines; machine++) {
                long time = (long) Math.ceil(size * slowness[machine] * distribution.getAsDouble());
                times.add(machine != visited && random.nextDouble() < skips ? null : BigDecimal.valueOf(time));
            }
        }
        return times;
    }

    /** Lines without rules differ in nothing else, so some of them have many zeros, or a few long times. */
    private DoubleSupplier distribution() {
        DoubleSupplier uniform = () -> random.nextInt(1, LONGEST_TIME + 1);
        boolean varied = traits.contains(Trait.NO_RULES) || traits.contains(Trait.WINDOW);
        if (!varied || random.nextDouble() > NOT_UNIFORM) {
            return uniform;
        }
        double unevenness = random.nextDouble(0.1, 0.4);
        return random.nextBoolean()
                ? () -> random.nextDouble() < unevenness ? 0 : uniform.getAsDouble()
                : () -> MEAN_TIME * StrictMath.exp(2 * unevenness * random.nextGaussian());
    }

    /** Between any two jobs on each machine; or between families only, and then often alike on all machines. */
    private List<Setup> setups(int families) {
        List<Setup> setups = new ArrayList<>();
        if (!traits.contains(Trait.SETUPS) && !traits.contains(Trait.FAMILIES)) {
            return setups;
        }
        boolean batches = traits.contains(Trait.FAMILIES);
        boolean alike = random.nextInt(batches ? 2 : 6) == 0;
        int longest = random.nextInt(MEAN_TIME / 6, (batches ? 5 : 3) * MEAN_TIME);
        for (int pair = 0; pair < families * families; pair++) {
            for (int machine = 1; pair / families != pair % families && machine <= (alike ? 1 : machines); machine++) {
                BigDecimal time = BigDecimal.valueOf(random.nextInt(batches ? longest / 5 : 1, longest));
                setups.add(new Setup("f" + pair / families, "f" + pair % families, time, alike ? null : "" + machine));
            }
        }
        return setups;
    }

    /** Due dates by a tardiness factor and a range, as in Potts and Van Wassenhove (1982). */
    private List<Job> dated(List<Job> plain, double horizon) {
        double releases = traits.contains(Trait.RELEASES) ? random.nextDouble(0.2, 1) * horizon : 0;
        double factor = random.nextDouble(0.2, 0.75);
        double range = random.nextDouble(0.1, Math.min(2 * factor - 0.2, 1));
        return plain.stream()
                .map(job -> {
                    long release = (long) (random.nextDouble() * releases);
                    long due = (long) (horizon * (1 - factor + range * (random.nextDouble() - 0.5)));
                    return new Job(
                            job.name(),
                            BigDecimal.valueOf(release),
                            BigDecimal.valueOf(Math.max(due, release)),
                            BigDecimal.valueOf(traits.contains(Trait.WEIGHTS) ? random.nextInt(1, 10) : 1),
                            job.family());
                })
                .toList();
    }

    private int oneOf(int[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
