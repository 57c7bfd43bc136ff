package flowshop.search;

import flowshop.model.Schedule;
import java.math.BigDecimal;

/**
 * The outcome of the search for one objective of a list.
 *
 * @param bound no schedule that is as good by the objectives before this one has a smaller value
 * @param work what it took, in the units of the budget
 */
record Leg(Schedule schedule, BigDecimal bound, StopReason stopReason, long work) {}
