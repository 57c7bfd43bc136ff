package flowshop.bench;

import flowshop.search.Options;
import flowshop.search.Result;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One run of the solver on one case. */
public record Run(Case subject, Options options, Result result, Duration took) {
    /** The first five are what {@link Peers} reads, so a file of runs can be compared with later ones. */
    public static final String HEADER =
            "solver,instance,objective,value,seconds,lower_bound,status,seed,threads,jobs,machines,best_known,order";

    private static final int NANO_DECIMALS = 9;
    private static final int SECOND_DECIMALS = 3;

    /** The cells under {@link #HEADER}; the order counts jobs from 0, with hyphens between them. */
    public List<Object> cells() {
        BigDecimal best = subject.best();
        return List.of(
                "flowshop-" + options.algorithm(),
                subject.name(),
                result.objective(),
                result.value(),
                BigDecimal.valueOf(took.toNanos(), NANO_DECIMALS).setScale(SECOND_DECIMALS, RoundingMode.HALF_UP),
                result.lowerBound(),
                result.optimal() ? "optimal" : "feasible",
                BigDecimal.valueOf(options.seed()),
                options.threads(),
                subject.jobs(),
                subject.machines(),
                best == null ? "" : best,
                Arrays.stream(result.schedule().order())
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining("-")));
    }

    /** What a mean would hide: that the run has no reference, beats it, or contradicts it. */
    public Optional<String> remark() {
        BigDecimal best = subject.best();
        String found = subject.name() + ": " + result.objective() + " "
                + result.value().toPlainString();
        if (best == null) {
            return Optional.of(found + ", with no best known value to compare");
        }
        if (result.value().compareTo(best) < 0) {
            return Optional.of(found + " is better than the best known, " + best.toPlainString());
        }
        if (result.lowerBound().compareTo(best) > 0) {
            return Optional.of(
                    found + " has the lower bound " + result.lowerBound().toPlainString()
                            + ", above the best known value " + best.toPlainString() + ": one of the two is wrong");
        }
        return subject.percentAbove(result.value()).isPresent()
                ? Optional.empty()
                : Optional.of(found + " is left out of the mean, since the best known value is not above 0");
    }
}
