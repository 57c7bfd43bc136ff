package flowshop.model;

import java.math.BigDecimal;

/**
 * One job on one machine. The machine is changed over from {@code setupStart} for the length of {@code setup}, works
 * from {@code start} to {@code end}, and is blocked by the finished job from then until {@code departure}.
 *
 * @param job its number in the instance
 * @param machine its number in the instance
 * @param setupStart when the machine became free, whether or not a setup follows
 */
public record Operation(
        int job,
        int machine,
        BigDecimal setupStart,
        BigDecimal setup,
        BigDecimal start,
        BigDecimal end,
        BigDecimal departure) {}
