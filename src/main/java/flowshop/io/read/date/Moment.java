package flowshop.io.read.date;

/** What a date stands for. */
public enum Moment {
    /** Time 0 if it is before the start. Without a start, the earliest one is the start. */
    RELEASE,
    /** Without an hour, the end of its day. */
    DUE,
    /** Time 0 if it is before the start. */
    READY,
    /** Either end of a break. */
    BREAK
}
