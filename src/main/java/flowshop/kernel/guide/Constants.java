package flowshop.kernel.guide;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowshop.model.shop.Shop;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The fitted constants of a guide, from its CSV file: a row per constant, and a column per {@link Trait}. A shop's value
 * of a constant is the sum over the traits of that cell times the trait's strength. Rules that come together often ask
 * for the same change, so their strengths are first scaled down to a vector of length 1 at most. The fitter writes the
 * files.
 */
@SuppressWarnings("EnumOrdinal") // The table lists constants and traits in the order of their declarations.
public final class Constants {
    public static final Constants MAKESPAN = load("makespan.csv", MakespanConstant.values());
    public static final Constants SUM = load("sum.csv", SumConstant.values());

    public final String file;
    public final List<Enum<?>> names;

    /** By constant, and then by trait. */
    private final double[][] cells;

    private Constants(String file, List<Enum<?>> names, double[][] cells) {
        this.file = file;
        this.names = names;
        this.cells = cells;
    }

    public static Constants of(Shop shop) {
        return shop.cost.isSum() ? SUM : MAKESPAN;
    }

    private static Constants load(String file, Enum<?>[] names) {
        try (InputStream in = Objects.requireNonNull(Constants.class.getResourceAsStream(file), file)) {
            List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
            double[][] cells = new double[names.length][];
            for (Enum<?> name : names) {
                String[] row = lines.get(1 + name.ordinal()).split(",", -1);
                if (!row[0].equals(name.name()) || row.length != 1 + Trait.values().length) {
                    throw new IllegalStateException(file + " lacks a whole row for " + name + " in its place");
                }
                cells[name.ordinal()] = Arrays.stream(row)
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
            }
            return new Constants(file, List.of(names), cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double cell(Enum<?> name, Trait trait) {
        return cells[name.ordinal()][trait.ordinal()];
    }

    /** A copy with one cell changed. */
    public Constants with(Enum<?> name, Trait trait, double value) {
        double[][] changed = cells.clone();
        changed[name.ordinal()] = cells[name.ordinal()].clone();
        changed[name.ordinal()][trait.ordinal()] = value;
        return new Constants(file, names, changed);
    }

    /** A shop's values for a whole pass or for one on a window, by the constants' ordinals. */
    double[] valuesFor(Statistics statistics, boolean window) {
        double[] values = new double[cells.length];
        double rules = Math.max(statistics.strengthOfRules(), 1);
        for (Trait trait : Trait.values()) {
            double strength = trait == Trait.WINDOW && !window ? 0 : statistics.strength(trait);
            double share = strength / (trait.isRule() ? rules : 1);
            for (int row = 0; row < cells.length; row++) {
                values[row] += cells[row][trait.ordinal()] * share;
            }
        }
        return values;
    }
}
