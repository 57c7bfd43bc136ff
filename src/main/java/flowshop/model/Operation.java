package flowshop.model;

import java.math.BigDecimal;

/**
 * One job on one machine. The machine is changed over from {@code setupStart} for the length of {@code setup}, works
 * from {@code start} to {@code end}, and is blocked by the finished job from then until {@code departure}. Breaks may
 * lie within the setup and within the work; see {@link Hours}.
 *
 * @param job its number in the instance
 * @param machine its number in the instance
 * @param setupStart when the setup begins; if there is none, when the machine became free
 */
public record Operation(
        int job,
        int machine,
        BigDecimal setupStart,
        BigDecimal setup,
        BigDecimal start,
        BigDecimal end,
        BigDecimal departure) {}
