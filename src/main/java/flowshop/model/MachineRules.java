package flowshop.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What holds for a machine beside its times and setups.
 *
 * @param calendar its own shifts, which replace the line's, and its own breaks, which come on top of the line's
 * @param pauses whether a setup or an operation may stop at a break and go on after it
 * @param minWait the least time from the end of an operation here to the start of the job's next one
 * @param maxWait the most; null for no limit
 * @param stage neighbours of one stage are alternatives; null for a stage of its own
 */
public record MachineRules(
        Calendar calendar,
        boolean pauses,
        BigDecimal minWait,
        @Nullable BigDecimal maxWait,
        @Nullable String stage) {
    public static final MachineRules NONE = new MachineRules(Calendar.ALWAYS, true, BigDecimal.ZERO, null, null);

    public MachineRules {
        minWait = Limits.checkNumber(minWait);
        maxWait = maxWait == null ? null : Limits.checkNumber(maxWait);
    }

    public MachineRules withCalendar(Calendar value) {
        return new MachineRules(value, pauses, minWait, maxWait, stage);
    }

    public MachineRules withPauses(boolean value) {
        return new MachineRules(calendar, value, minWait, maxWait, stage);
    }

    public MachineRules withMinWait(BigDecimal value) {
        return new MachineRules(calendar, pauses, value, maxWait, stage);
    }

    public MachineRules withMaxWait(@Nullable BigDecimal value) {
        return new MachineRules(calendar, pauses, minWait, value, stage);
    }

    public MachineRules withStage(@Nullable String value) {
        return new MachineRules(calendar, pauses, minWait, maxWait, value);
    }
}
