package flowshop.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a job apart from its times.
 *
 * @param release it cannot start earlier
 * @param due null for a job that is never late; may be negative
 * @param weight its factor in flowtime and tardiness
 * @param family its row and column in the setups
 */
public record Job(String name, BigDecimal release, @Nullable BigDecimal due, BigDecimal weight, String family) {
    public Job {
        release = Checks.notNegative(release, "the release of job", name);
        due = due == null ? null : Limits.checkNumber(due);
        weight = Checks.notNegative(weight, "the weight of job", name);
    }

    /** A job of the textbook problem: there from the start, never late, of weight 1, and a family of its own. */
    public static Job named(String name) {
        return new Job(name, BigDecimal.ZERO, null, BigDecimal.ONE, name);
    }
}
