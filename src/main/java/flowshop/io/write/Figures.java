package flowshop.io.write;

import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.search.Result;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Formats numbers and counts for people to read, the same in every locale. */
public final class Figures {
    private static final int PERCENT_DECIMALS = 2;

    private Figures() {}

    /** The exact number, with neither an exponent nor trailing zeros. */
    public static String plain(BigDecimal number) {
        return (number.scale() == 0 ? number : number.stripTrailingZeros()).toPlainString();
    }

    /** "1 job" or "2 jobs". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The value and how far from the optimum it can be. The share is rounded up, so "at most" stays true. */
    public static String verdict(BigDecimal value, BigDecimal lowerBound) {
        if (lowerBound.compareTo(value) >= 0) {
            return plain(value) + " (optimal)";
        }
        if (lowerBound.signum() <= 0) {
            return plain(value) + " (not proved optimal)";
        }
        return plain(value) + " (at most " + percent(value.subtract(lowerBound), lowerBound, RoundingMode.UP)
                + " above the optimum, which is " + plain(lowerBound) + " or more)";
    }

    /** For the first objective. "Optimal" is said only when those that break its ties are proved too. */
    public static String verdict(Result result) {
        return !result.optimal() && result.lowerBound().compareTo(result.value()) >= 0
                ? plain(result.value()) + " (the least possible)"
                : verdict(result.value(), result.lowerBound());
    }

    public static String percent(BigDecimal part, BigDecimal whole, RoundingMode rounding) {
        return plain(part.movePointRight(2).divide(whole, PERCENT_DECIMALS, rounding)) + "%";
    }

    public static String size(Instance instance) {
        return count(instance.jobs().size(), "job") + ", "
                + count(instance.machines().size(), "machine")
                + (instance.stages().parallel()
                        ? " in " + count(instance.stages().count(), "stage")
                        : "");
    }

    /** "Max tardiness". */
    public static String label(Objective objective, Instance instance) {
        boolean isWeighted = objective == Objective.LATE_JOBS
                && instance.jobs().stream().anyMatch(job -> job.weight().compareTo(BigDecimal.ONE) != 0);
        String text = (isWeighted ? "weighted " : "") + objective.toString().replace('-', ' ');
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
