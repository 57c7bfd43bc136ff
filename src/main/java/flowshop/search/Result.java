package flowshop.search;

import flowshop.model.Objective;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The answer of a run, in the user's units.
 *
 * @param lowerBound no order of the jobs has a smaller value
 */
public record Result(Schedule schedule, Objective objective, BigDecimal lowerBound, StopReason stopReason) {
    public BigDecimal value() {
        return schedule.value(objective);
    }

    /** Whether it is proved that no order does better. */
    public boolean optimal() {
        return lowerBound.compareTo(value()) >= 0;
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
