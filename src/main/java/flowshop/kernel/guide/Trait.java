package flowshop.kernel.guide;

/**
 * A way in which a shop calls for other constants. {@link Statistics#strength} says how much a shop has of each, from 0
 * to about 1, so a rule that hardly matters hardly changes the guide.
 */
public enum Trait {
    /** Every shop has this in full. */
    PLAIN,
    /** Setups differ from one pair of jobs to the next. */
    SETUPS,
    /** Setups are long between families and short within them. */
    FAMILIES,
    BLOCKING,
    NO_WAIT,
    SKIPS,
    RELEASES,
    DUE_DATES,
    WEIGHTS,
    /** With hundreds of jobs per machine, one nearly always fits the front, so idle time is easy to avoid. */
    MANY_JOBS,
    /** What the rules and a great number of jobs leave of 1. Fitting it changes nothing for shops that have those. */
    NO_RULES,
    /** As much as {@link #NO_RULES}, but only in a pass that keeps the first and last jobs of an order. */
    WINDOW;

    /** Whether it comes from a rule, and not from the shop's size or the lack of rules. */
    public boolean isRule() {
        return switch (this) {
            case PLAIN, MANY_JOBS, NO_RULES, WINDOW -> false;
            default -> true;
        };
    }
}
