package flowshop.kernel.guide;

/** The constants of {@link MakespanGuide}. Their values are in {@code makespan.csv}; see {@link Constants}. */
public enum MakespanConstant {
    // The one-machine bound's weight on 20 machines, as a logarithm. On many machines the bound says little.
    BOUND_WEIGHT,
    BOUND_POWER_OF_MACHINES,

    // How much more the bound weighs as the two sides meet, as a logarithm.
    BOUND_AT_END,

    // The first depths, about this many times the machines, set the shape of the fronts and get terms of their own.
    OPENING,

    // A machine is urgent while its slack is small beside this many spreads times the root of the jobs left.
    SLACK_SPREADS,

    // The share of the charge on idle time that goes by urgency, and not evenly; and how much more as the sides meet.
    SLACK_SHARE_OF_IDLE,
    SLACK_SHARE_AT_END,

    // Idle time: its weight, more in the opening, a tilt from the first machine to the last, a bow from the middle
    // ones to the outer ones, and a power of the share left.
    IDLE_WEIGHT,
    IDLE_OPENING,
    IDLE_TILT,
    IDLE_OPENING_TILT,
    IDLE_BOW,
    IDLE_FADE,

    // As in Libralesso et al., idle time counts roughly as a share of its front, so more work makes it cheaper.
    FRONT_SPREADS,
    FRONT_POWER,
    IDLE_SHARE_CREDIT,

    // The credit for work done, likewise, and more for that on urgent machines.
    WORK_CREDIT,
    WORK_OPENING,
    WORK_TILT,
    WORK_OPENING_TILT,
    WORK_BOW,
    URGENT_WORK_CREDIT,

    // A job's credit: for its spread, its roughness, and how far its size and its slope are from the mean job's. It
    // fades by a power of the share left.
    CREDIT_OF_SPREAD,
    CREDIT_OF_ROUGHNESS,
    CREDIT_OF_ODD_SIZE,
    CREDIT_OF_STEEPNESS,
    CREDIT_FADE,

    // The share of a family's cheap setup that is credited.
    FAMILY_CREDIT,

    // Small gaps, likewise; a gap is full at the mean time plus this many spreads.
    GAP_WEIGHT,
    GAP_OPENING,
    GAP_TILT,
    GAP_BOW,
    GAP_FADE,
    GAP_POWER_OF_MACHINES,
    FULL_GAP_SPREADS,

    // The share of the jobs that are placed from the back, up to a half; and how it moves if late machines have more
    // work.
    BACK_SHARE,
    BACK_SHARE_BY_LOADS,

    // The back's credit, in spreads, for a job that is released as late as the horizon.
    BACK_RELEASE_CREDIT,

    // A makespan is mostly settled by the first jobs at either end, so later depths get a narrower beam: the logarithm
    // of their share.
    MIDDLE_WIDTH,

    // Where the last jobs are hard to fit in, the last depths are wider again by these logarithms: the first
    // with the age of the side, and the second as the sides meet.
    END_WIDTH,
    MEETING_WIDTH,

    // Twins are merged if this is over a half.
    MERGE_TWINS
}
