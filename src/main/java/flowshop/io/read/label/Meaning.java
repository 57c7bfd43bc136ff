package flowshop.io.read.label;

/** What a word of a label may mean. Each is a section of the {@link Vocabulary}, and a word may be in several. */
public enum Meaning {
    JOB,
    PRODUCT,
    MACHINE,
    TIME,
    STEP,

    /** Above numbers that count through each job's operations, it means their steps. */
    RANK,

    RELEASE,
    DUE,
    WEIGHT,
    FAMILY,
    QUANTITY,

    /** A quantity, where one is called for and no label names it. */
    AMOUNT,

    /** Says that a quantity counts in thousands, dozens or the like. */
    MULTIPLE,

    /** The number of pieces that a row's time is for. */
    BASE_QUANTITY,

    /** Pieces in a unit of time, which the word does not name. */
    RATE,

    /** Labels a column that gives the unit of its neighbours. */
    UNIT,

    PLACEHOLDER,
    SETUP,

    /** A setup, or just as well a station. */
    PREPARATION,

    /** Before "setup", it makes the label a machine's: "saw incl. setup". */
    INCLUDING,

    /** Time between two machines. */
    WAIT,

    /** Makes a wait of any label: "curing (no machine)". */
    NO_MACHINE,

    /** Makes a wait the one before a machine. */
    BEFORE,

    /** Says what any wait is unless it is the longest. */
    LEAST,

    /** Makes a wait the longest one. */
    MOST,

    /** A stay that may need no machine, such as curing. */
    PASSIVE,

    TOTAL,

    /** Names a row that describes the machines and is no job, such as their capacity. */
    MACHINE_FACT,

    /** The number of machines alike in a stage. */
    MACHINE_COUNT,

    /** Machines of which a job takes one. */
    STAGE,

    /** Names a row with the time from which each machine is free. */
    READY,

    /** After a column of dates, it may label their hours. */
    HOUR_OF_DAY,

    /** Tells apart two figures for one machine: "plan" and "actual". */
    VARIANT,

    /** Names a sheet that may look like orders or times, and is neither. */
    SIDE_SHEET,

    /** Names a sheet or a row with working time, which a table does not give. */
    CALENDAR,

    REMARK,

    /** A number that is no processing time. */
    MEASURE,

    /** A length of time in which nothing is worked on, such as a shelf life. */
    SPAN,

    /** Alone or with a word for time, it may be a point in time and no duration: "delivery time". */
    MOMENT,

    /** Makes a station of a measure: "pressure test". */
    ACTIVITY,

    /** As a whole label, it may be a station or something else. */
    DOUBTFUL,

    /** Says that a column identifies things: the "no." of "order no." */
    NUMBER,

    /** Changes nothing. */
    FILLER,

    PER,
    PIECE,
    PER_PIECE,
    BATCH,

    // The units of time.
    MS,
    S,
    MIN,
    H,
    D,

    MASS_UNIT,
    OTHER_UNIT,

    /** A unit that has other meanings outside brackets. */
    BRACKETED,

    // The two ends of a changeover.
    FROM,
    TO
}
