package flowshop.io.read.benchmark;

import flowshop.io.read.Layout;
import flowshop.io.read.grid.TextGrid;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row between the sizes and the times that counts the machines of each stage of a hybrid flow shop. Under "n m" a
 * row per stage follows (Carlier and Néron), and under n and m on two lines a row per job (Pan, Ruiz and Alfaro).
 */
record StageCounts(TextGrid grid, SizeLine size, int row) {
    /** A row that is as wide as those of the times may be one of them, and is taken for counts up to this only. */
    private static final int MOST_LIKELY_COUNT = 20;

    /** The counts at this row, if exactly the times follow up to {@code end} and no other layout has that shape. */
    static @Nullable StageCounts at(TextGrid grid, SizeLine size, int row, int end) {
        StageCounts counts = new StageCounts(grid, size, row);
        boolean square = size.first() == size.second();
        boolean fits = size.isOnTwoLines()
                ? !square && counts.standAbove(size.first(), size.second(), end)
                : counts.standAbove(size.second(), size.first(), end);
        return fits && (counts.shapeTells() ? counts.areUpTo(Limits.MACHINES) : counts.areLikely()) ? counts : null;
    }

    /** What to add to a message that took this row for something else, if it looks like counts. */
    static String hint(TextGrid grid, SizeLine size, int row) {
        StageCounts counts = new StageCounts(grid, size, row);
        if (!counts.areLikely()) {
            return "";
        }
        return "; if " + grid.place(row) + " counts the machines of each stage, put the sizes on "
                + (size.first() == size.second()
                        ? "one line, and pass --layout job-rows"
                        : "one line above a row per stage, or on two above a row per job");
    }

    /** Which way round the times are. It notes what the shape leaves in doubt. */
    Layout layout(@Nullable Layout given) {
        boolean square = size.first() == size.second();
        Layout byShape = size.isOnTwoLines() ? Layout.JOB_ROWS : Layout.MACHINE_ROWS;
        if (!shapeTells()) {
            grid.input()
                    .note(grid.place(row) + " was read as the number of machines in each stage"
                            + (square && given == null
                                    ? ", and each row below as a stage; if it is a job, pass --layout job-rows"
                                    : ""));
        }
        if (!square && given != null && given != byShape) {
            grid.input().note("--layout has no effect, since there are " + Words.count(size.second(), "stage"));
        }
        return square && given != null ? given : byShape;
    }

    /** "S1", "S2" and so on, so that a machine is "S1 2". */
    List<String> names() {
        return Instance.numerals((int) size.second()).stream()
                .map(number -> "S" + number)
                .toList();
    }

    Instance applyTo(Instance instance) {
        Map<String, Integer> counts = new HashMap<>();
        for (String stage : names()) {
            counts.put(stage, (int) grid.whole(row, counts.size()));
        }
        return instance.withCounts(counts);
    }

    private boolean shapeTells() {
        return !size.isOnTwoLines() && size.first() != size.second();
    }

    private boolean standAbove(long rows, long width, int end) {
        int found = 0;
        for (int next = row + 1; next < end && grid.hasRow(next); next++) {
            if (!SizeLine.isProse(grid, next)) {
                if (grid.width(next) != width) {
                    return false;
                }
                found++;
            }
        }
        return found == rows;
    }

    private boolean areUpTo(long most) {
        return grid.hasRow(row)
                && grid.width(row) == size.second()
                && IntStream.range(0, grid.width(row))
                        .allMatch(stage -> grid.whole(row, stage) >= 1 && grid.whole(row, stage) <= most);
    }

    private boolean areLikely() {
        return size.first() > BenchmarkInstance.LARGEST_TOY && areUpTo(Math.min(size.first(), MOST_LIKELY_COUNT));
    }
}
