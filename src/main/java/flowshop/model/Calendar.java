package flowshop.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * When a line or a machine works: in its shifts, or at all hours if it has none, but for its breaks. Shifts may overlap,
 * and so may breaks.
 */
public record Calendar(List<Shift> shifts, List<Break> breaks) {
    public static final Calendar ALWAYS = new Calendar(List.of(), List.of());

    public Calendar {
        shifts = List.copyOf(shifts);
        breaks = List.copyOf(breaks);
    }

    public boolean always() {
        return shifts.isEmpty() && breaks.isEmpty();
    }

    /** This machine's calendar on a line: its shifts replace the line's, and its breaks come on top. */
    Calendar on(Calendar line) {
        return always()
                ? line
                : new Calendar(
                        shifts.isEmpty() ? line.shifts : shifts,
                        Stream.concat(line.breaks.stream(), breaks.stream()).toList());
    }
}
