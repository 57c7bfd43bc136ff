package flowshop.io.read.benchmark;

import flowshop.io.read.grid.Grid;
import flowshop.io.read.grid.TextGrid;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Input;
import flowshop.model.Limits;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that open an instance in a benchmark layout: "n m", Taillard's "n m seed upper lower", or n and m on
 * lines of their own.
 *
 * @param row where it is in the grid
 * @param first by convention the number of jobs
 * @param second by convention the number of machines
 * @param end the row after it
 */
public record SizeLine(int row, long first, long second, int end) {
    private static final int MOST_NUMBERS = 5;
    private static final int SAMPLE_CELLS = 8;
    private static final int PREAMBLE_BYTES = 1 << 16;
    private static final Set<String> ANNOUNCEMENTS = Set.of("nm", "jobsmachines", "nbjobsnbmachines");

    /** Taillard's seeds have six digits or more, which few times have. */
    private static final long SMALLEST_SEED = 100_000;

    /** The size line at this row, if the row has the form of one. */
    static @Nullable SizeLine at(TextGrid grid, int row) {
        int width = grid.width(row);
        if (width > MOST_NUMBERS || grid.whole(row, 0) < 0) {
            return null;
        }
        if (width == 1) {
            boolean twoLines = grid.hasRow(row + 1) && grid.width(row + 1) == 1 && grid.whole(row + 1, 0) >= 0;
            return twoLines ? new SizeLine(row, grid.whole(row, 0), grid.whole(row + 1, 0), row + 2) : null;
        }
        boolean whole = IntStream.range(1, width).allMatch(column -> grid.whole(row, column) >= 0);
        return whole ? new SizeLine(row, grid.whole(row, 0), grid.whole(row, 1), row + 1) : null;
    }

    /** Whether the input's first numbers are a size line, and not the first row of a table. */
    public static boolean opens(Input input) {
        TextGrid grid = new TextGrid(input, 0, Grid.SPACES);
        int row = 0;
        while (grid.hasRow(row) && isProse(grid, row) && grid.start(row) < PREAMBLE_BYTES) {
            row++;
        }
        SizeLine size = grid.hasRow(row) ? at(grid, row) : null;
        return size != null && (size.isAnnounced(grid) || size.standsOut(grid));
    }

    /** Whether the row is a comment, or no more than half numbers. */
    static boolean isProse(TextGrid grid, int row) {
        return isComment(grid, row)
                || 2 * grid.countNumbers(row, SAMPLE_CELLS) <= Math.min(grid.width(row), SAMPLE_CELLS);
    }

    static boolean isComment(TextGrid grid, int row) {
        return grid.startsWith(row, 0, '#') || grid.startsWith(row, 0, '%') || grid.startsWith(row, 0, '/');
    }

    /** The first row from here on that is no prose, or the row after the last. */
    static int skipProse(TextGrid grid, int from) {
        int row = from;
        while (grid.hasRow(row) && isProse(grid, row)) {
            row++;
        }
        return row;
    }

    /** Whether this is Taillard's own layout, with a seed or with his words, where rows are always machines. */
    boolean isTaillards(TextGrid grid) {
        return grid.whole(row, 2) >= SMALLEST_SEED
                || (grid.hasRow(end)
                        && isProse(grid, end)
                        && Spelling.key(String.join("", grid.texts(end))).equals("processingtimes"));
    }

    /** Whether ParadisEO's layout follows: on lines of their own a seed, the first job's number and its due date. */
    boolean opensJobBlocks(TextGrid grid) {
        int times = end + 3;
        return isOnTwoLines()
                && grid.hasRow(times)
                && IntStream.range(end, times).allMatch(line -> grid.width(line) == 1 && grid.isNumber(line, 0))
                && grid.width(times) == second
                && second > 1;
    }

    boolean isOnTwoLines() {
        return end == row + 2;
    }

    /** Whether a row of this many numbers can follow: a job's times, a machine's, or a job's pairs. */
    boolean allows(int width) {
        return width == first || width == second || width == 2 * second;
    }

    /** Whether the words above say that sizes follow. */
    private boolean isAnnounced(TextGrid grid) {
        if (row == 0) {
            return false;
        }
        String above = Spelling.key(String.join(" ", grid.texts(row - 1)));
        return above.startsWith("numberofjobs")
                || ANNOUNCEMENTS.contains(above)
                || (Spelling.key(grid.text(row - 1, 0)).equals("instance") && grid.width(row) == 2);
    }

    /** Whether the shape shows it. If the rows below are just as wide, their number has to match as well. */
    private boolean standsOut(TextGrid grid) {
        int body = skipProse(grid, end);
        if (first == 0 || second == 0 || !grid.hasRow(body) || !grid.isNumber(body, 0)) {
            return false;
        }
        int width = grid.width(body);
        if (isTaillards(grid) && allows(width)) {
            return true;
        }
        if (isOnTwoLines() && width == 1) {
            return IntStream.range(body, body + MOST_NUMBERS)
                    .anyMatch(next -> grid.hasRow(next) && grid.width(next) > 1);
        }
        int labels = row == 0 || isComment(grid, row - 1) ? 0 : grid.width(row - 1);
        if (width == grid.width(row)) {
            return width == 2
                    && labels != width
                    && allows(width)
                    && (opensTwoStages(grid, body) || countsItsRows(grid, body));
        }
        return hasTab(grid) ? allows(width) && labels < width : allows(width) || grid.width(row) <= 2;
    }

    /** Whether the counts of two stages follow, and then a row that is too wide for a table of two machines. */
    private boolean opensTwoStages(TextGrid grid, int body) {
        return second == 2 && first > 2 && grid.hasRow(body + 1) && grid.width(body + 1) == first;
    }

    private boolean countsItsRows(TextGrid grid, int body) {
        int rows = 0;
        for (int next = body; grid.hasRow(next) && rows <= Limits.JOBS; next++) {
            rows += isComment(grid, next) ? 0 : 1;
        }
        String numbers = grid.place(row) + ", \"" + first + " " + second + "\", ";
        boolean onePair = second == 1 && IntStream.range(body, body + rows).allMatch(job -> grid.whole(job, 0) == 0);
        boolean fits = (second == 2 || onePair) ? rows == first : (first == 2 && rows == second);
        if (rows > 1 && fits) {
            grid.input()
                    .note(numbers + "was read as the numbers of jobs and machines; if it is a job, put a row of "
                            + "machine names above it");
            return true;
        }
        if (second == 2 && rows > 1) {
            grid.input()
                    .note(numbers + "was read as a job; if it gives the numbers of jobs and machines, " + first
                            + " rows must follow, not " + rows);
        }
        return false;
    }

    /** Between tabs, a row may be short only because its last cells are empty. */
    private boolean hasTab(TextGrid grid) {
        Input input = grid.input();
        return IntStream.range(grid.start(row), input.endOfLine(grid.start(row)))
                .anyMatch(at -> input.at(at) == '\t');
    }
}
