package flowshop.model.shop;

/** A way in which a {@link Shop} departs from the textbook's permutation flow shop. See {@link Scope}. */
public enum Rule {
    /** Some machine is busy at time 0. */
    READY_TIMES,
    /** Some job cannot start at time 0. */
    RELEASES,
    /** Some job skips some machine (missing operations). */
    SKIPS,
    /** Sequence-dependent setup times, which may run before the job arrives. */
    SETUPS,
    /** Time lags: least waits, and setups that depend on the job alone; see {@link Shop#lags}. */
    LAGS,
    /** Some job may wait only so long between two machines; see {@link Shop#slacks}. */
    MAX_WAITS,
    /** A job occupies a machine until it starts on its next one. */
    BLOCKING,
    /** A job never waits between two machines. */
    NO_WAIT,
    /** In a sum over jobs, some job has a weight other than 1. */
    WEIGHTS,
    /** Some job is not late until a time after 0. */
    DUE_DATES,
    /** Some machine stops at times; see {@link Shop#operations}. */
    BREAKS,
    /** Some stage has several machines; see {@link Shop#stages}. */
    STAGES,
    /** The sum of a job's setups stands in for its completion, and times do not count. */
    SETUP_SUM,
    /** An order must be good enough by other objectives; see {@link Limit}. */
    LIMITS
}
