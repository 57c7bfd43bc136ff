package flowshop.kernel.guide;

import flowshop.model.shop.Clocked;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.MaxTardiness;
import flowshop.model.shop.Shop;
import flowshop.model.shop.WeightedTardiness;

/** Guesses which nodes of a beam lead to good orders. It weighs each depth anew, from the best node there. */
public abstract sealed class Guide permits MakespanGuide, SumGuide {
    public final Weights weights;

    final Shop shop;
    final int machines;
    final Statistics statistics;
    final double meanTime;
    final double spread;

    /** About 1; more trusts the rest of the search to get by with smaller gaps and less slack. */
    double greediness = 1;

    private final double[] wholeConstants;
    private final double[] windowConstants;
    private double[] constants;

    Guide(Shop shop, Statistics statistics, Constants constants) {
        this.shop = shop;
        this.statistics = statistics;
        wholeConstants = constants.valuesFor(statistics, false);
        windowConstants = constants.valuesFor(statistics, true);
        this.constants = wholeConstants;
        machines = shop.machines;
        meanTime = statistics.meanTime;
        spread = statistics.spread;
        weights = new Weights(shop);
    }

    /** The guide for the shop's cost. The constants are {@link Constants#of} the shop, unless they are being fitted. */
    public static Guide of(Shop shop, Statistics statistics, Constants constants) {
        return switch (shop.cost) {
            case Makespan _ -> new MakespanGuide(shop, statistics, constants);
            case WeightedTardiness _ -> new SumGuide(shop, statistics, constants);
            case MaxTardiness _, LateJobs _, Clocked _ -> throw new IllegalArgumentException("beams need a stand-in");
        };
    }

    /** About how much memory a guide holds. */
    public static long bytes(Shop shop) {
        return 100L * shop.jobs
                + (shop.cost.isSum() ? PlaceAssignment.bytes(shop) : (long) Integer.BYTES * shop.times.length);
    }

    /** The work of {@link #beginPass}, in the units of the budget. */
    public static long passWork(Shop shop) {
        return 50L * shop.jobs + (shop.cost.isSum() ? PlaceAssignment.work(shop) : 0);
    }

    /** Prepares a pass from the empty order, given the best whole order so far. */
    public abstract void beginPass(int[] reference, double passGreediness);

    /** Chooses the constants for the next {@link #beginPass}: those for a window, or as at first for a whole order. */
    public final void useWindows(boolean window) {
        constants = window ? windowConstants : wholeConstants;
    }

    /** All jobs, in the turn in which they join a candidate list that cannot hold all of them. */
    public abstract int[] queue();

    /** Sets the weights for the children of nodes that have placed this many jobs, some at the back; but not those by job. */
    public final void weigh(int depth, int atBack) {
        weighDepth(depth, atBack);
        weights.checkFinite();
    }

    abstract void weighDepth(int depth, int atBack);

    /** Sets the weights of some candidates, as they are at a depth that has been weighed. */
    public abstract void weighJobs(int depth, int[] jobs, int first, int end);

    /** Whether the weights by job change so slowly with the depth that a long list can keep them for a few. */
    public abstract boolean weighsJobsSteadily();

    /** How wide a depth should be beside the others, by the age of its growing side and the jobs left. */
    public abstract double widthShare(int age, int left);

    /** Whether nodes with the same jobs and the same last ones are so alike that a beam should keep only the best. */
    public abstract boolean mergesTwins();

    /** The shop's value of a constant. */
    @SuppressWarnings("EnumOrdinal") // Constants gives the values in the order of the declarations.
    final double fitted(Enum<?> constant) {
        return constants[constant.ordinal()];
    }

    /** The same, for one that makes sense only above 0. */
    final double positive(Enum<?> constant) {
        return Math.max(fitted(constant), 0.01);
    }

    /** A machine's place in the line, from about -1/2 for the first to 1/2 for the last. */
    final double along(int machine) {
        return (machine + 0.5) / machines - 0.5;
    }

    /** Scales the numbers so that they add up to 1. */
    static void normalise(double[] shares) {
        double total = 0;
        for (double share : shares) {
            total += share;
        }
        for (int index = 0; index < shares.length; index++) {
            shares[index] /= total;
        }
    }
}
