package flowshop.fitter;

import flowshop.kernel.guide.Constants;
import flowshop.kernel.guide.Trait;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits the constants of the beam's guides, one trait's column at a time. It runs from the top of the project. */
@Command(name = "fit", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Fitter implements Runnable {
    private static final Path TABLES = Path.of("src/main/resources/flowshop/kernel/guide");
    private static final Path STEPS = Path.of("src/fitter");

    /** Training lines have the seeds from 0 up, and lines for checking those from here up. */
    private static final long CHECKING_SEEDS = 1_000_000;

    /** For lines whose passes vary from draw to draw; the others are checked once. */
    private static final int CHECKS_PER_LINE = 8;

    @Parameters(arity = "1..*", description = "GUIDE:TRAIT, as makespan:blocking or sum:due_dates")
    private List<String> columns = List.of();

    @Option(names = "--generations", description = "Of the evolution strategy")
    private int generations = 40;

    @Option(names = "--population", description = "Sets of constants per generation; even")
    private int population = 32;

    @Option(names = "--training", description = "Lines to fit on")
    private int training = 150;

    @Option(names = "--sample", description = "How many of them each generation is judged on")
    private int sample = 10;

    @Option(names = "--checking", description = "Other lines, on which the new constants must beat the old")
    private int checking = 60;

    @Option(names = "--width", description = "Of the beams")
    private int width = 32;

    @Option(names = "--step", description = "Multiplies the first steps")
    private double step = 1;

    @Option(names = "--seed")
    private long seed = 1;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Fitter()).execute(arguments));
    }

    @Override
    public void run() {
        Map<String, Constants> guides = new HashMap<>(Map.of("makespan", Constants.MAKESPAN, "sum", Constants.SUM));
        for (String column : columns) {
            String[] parts = column.split(":", -1);
            Constants old = guides.get(parts[0]);
            if (old == null || parts.length != 2) {
                throw new IllegalArgumentException(column + " is not makespan:TRAIT or sum:TRAIT");
            }
            Trait trait = Trait.valueOf(parts[1].toUpperCase(Locale.ROOT));
            boolean sum = parts[0].equals("sum");
            Constants fitted = fit(old, trait, steps(parts[0]), trials(trait, sum, 0, training));
            List<Trial> unseen = trials(trait, sum, CHECKING_SEEDS, checking);
            int draws = checking * (unseen.getFirst().probing ? CHECKS_PER_LINE : 1);
            double before = loss(old, unseen, 0, draws);
            double after = loss(fitted, unseen, 0, draws);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.3f%% before, %.3f%% after; %s%n",
                    column,
                    before,
                    after,
                    after < before ? "written" : "dropped");
            if (after < before) {
                guides.put(parts[0], fitted);
                write(fitted);
            }
        }
    }

    private Constants fit(Constants old, Trait trait, Properties steps, List<Trial> lines) {
        Function<double[], Constants> moved = point -> {
            Constants constants = old;
            for (int row = 0; row < point.length; row++) {
                Enum<?> name = old.names.get(row);
                double change = point[row] * step * Double.parseDouble(steps.getProperty(name.name()));
                constants = constants.with(name, trait, old.cell(name, trait) + change);
            }
            return constants;
        };
        EvolutionStrategy strategy = new EvolutionStrategy(old.names.size(), population, seed);
        for (int generation = 0; generation < generations; generation++) {
            int first = generation * sample;
            strategy.update(Arrays.stream(strategy.sample())
                    .parallel()
                    .mapToDouble(point -> loss(moved.apply(point), lines, first, sample))
                    .toArray());
        }
        return moved.apply(strategy.best());
    }

    private static List<Trial> trials(Trait trait, boolean sum, long firstSeed, int count) {
        return LongStream.range(firstSeed, firstSeed + count)
                .parallel()
                .mapToObj(lineSeed -> new Trial(Lines.draw(trait, sum, lineSeed)))
                .toList();
    }

    /** The mean over some draws, which go round the lines. */
    private double loss(Constants constants, List<Trial> lines, int firstDraw, int draws) {
        return IntStream.range(firstDraw, firstDraw + draws)
                .mapToDouble(draw -> lines.get(draw % lines.size()).loss(constants, width, draw))
                .average()
                .orElseThrow();
    }

    private static Properties steps(String guide) {
        try (Reader in = Files.newBufferedReader(STEPS.resolve(guide + "-steps.properties"))) {
            Properties steps = new Properties();
            steps.load(in);
            return steps;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Constants constants) {
        List<String> lines = new ArrayList<>();
        lines.add(Arrays.stream(Trait.values()).map(Trait::name).collect(Collectors.joining(",", "constant,", "")));
        for (Enum<?> name : constants.names) {
            lines.add(Arrays.stream(Trait.values())
                    .map(trait -> BigDecimal.valueOf(constants.cell(name, trait))
                            .setScale(3, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                            .toPlainString())
                    .collect(Collectors.joining(",", name.name() + ",", "")));
        }
        try {
            Files.write(TABLES.resolve(constants.file), lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
