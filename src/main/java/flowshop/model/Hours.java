package flowshop.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** When one machine works, in the numbers of its instance. */
public final class Hours {
    private final WorkingTime time;
    private final Seconds seconds;

    Hours(WorkingTime time, Seconds seconds) {
        this.time = time;
        this.seconds = seconds;
    }

    /** Whether it never stops. */
    public boolean always() {
        return time.always();
    }

    /** When work that starts at this working moment is done, with a pause at each break. */
    public BigDecimal end(BigDecimal start, BigDecimal work) {
        return seconds.back(time.end(seconds.of(start), seconds.of(work)));
    }

    /** The working time from one time to a later one. */
    public BigDecimal worked(BigDecimal from, BigDecimal to) {
        return seconds.back(time.worked(seconds.of(to)).subtract(time.worked(seconds.of(from))));
    }

    /** All that is no working time from one time, which is 0 or more, to another: in order, joined, and cut to those. */
    public List<Break> breaks(BigDecimal from, BigDecimal to) {
        List<Break> breaks = new ArrayList<>();
        BigDecimal end = seconds.of(to);
        for (BigDecimal at = seconds.of(from); at != null && at.compareTo(end) < 0; ) {
            BigDecimal next = time.next(at);
            if (next.compareTo(at) > 0) {
                breaks.add(new Break(seconds.back(at), seconds.back(next.min(end))));
            }
            at = time.stop(next);
        }
        return breaks;
    }
}
