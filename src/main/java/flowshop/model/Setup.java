package flowshop.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The time to change a machine over from one family of jobs to another.
 *
 * @param from null for the setup before a machine's first job
 * @param machine null for every machine that has no setup of its own for this pair
 */
public record Setup(
        @Nullable String from,
        String to,
        BigDecimal time,
        @Nullable String machine) {
    public Setup {
        time = Checks.notNegative(time, "the setup time to", to);
    }
}
