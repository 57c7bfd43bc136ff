package flowshop.search;

import flowshop.model.Objective;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/**
 * The answer of a run, in the user's units.
 *
 * @param lowerBound no order of the jobs has a smaller value
 * @param tieBreakers the objectives after the first; the value, the bound and the gap are about the first alone
 */
public record Result(
        Schedule schedule,
        Objective objective,
        BigDecimal lowerBound,
        StopReason stopReason,
        List<Objective> tieBreakers) {
    public Result {
        tieBreakers = List.copyOf(tieBreakers);
    }

    /** The answer for one objective. */
    public Result(Schedule schedule, Objective objective, BigDecimal lowerBound, StopReason stopReason) {
        this(schedule, objective, lowerBound, stopReason, List.of());
    }

    /** The objective and its tie-breakers. */
    public List<Objective> objectives() {
        return Stream.concat(Stream.of(objective), tieBreakers.stream()).toList();
    }

    public BigDecimal value() {
        return schedule.value(objective);
    }

    /** Whether it is proved that no order does better, by the objective or then by its tie-breakers. */
    public boolean optimal() {
        return lowerBound.compareTo(value()) >= 0 && (tieBreakers.isEmpty() || stopReason == StopReason.OPTIMAL);
    }

    /** (value - lower bound) / value, and 0 when the value is 0. */
    public double gap() {
        BigDecimal value = value();
        return value.signum() == 0
                ? 0
                : value.subtract(lowerBound)
                        .divide(value, MathContext.DECIMAL64)
                        .doubleValue();
    }
}
