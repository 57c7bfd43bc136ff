package flowshop.io.read;

import java.util.List;

/** Tells the comment lines of a table from rows whose name begins with a hash, such as "#1042". */
final class Comments {
    private static final List<String> MARKDOWN = List.of("```", "|--", "| --", "|:-", "| :-");

    private Comments() {}

    static boolean isComment(Grid grid, int row) {
        Input input = grid.input();
        int start = grid.start(row);
        while (input.at(start) == ' ') {
            start++;
        }
        if (input.at(start) != '#') {
            return input.has(start, "//")
                    || ((input.at(start) == '`' || input.at(start) == '|') && isMarkdown(input, start));
        }
        return input.at(start + 1) == ' ' || input.at(start + 1) == '#' || !holdsTimes(grid, row);
    }

    /** A code fence, or the rule under a table's header. */
    private static boolean isMarkdown(Input input, int start) {
        return MARKDOWN.stream().anyMatch(sign -> input.has(start, sign));
    }

    /** Whether there are cells after the first, and at least half of those that are filled are numbers. */
    static boolean holdsTimes(Grid grid, int row) {
        int balance = 0;
        boolean any = false;
        for (int column = 1; column < grid.width(row); column++) {
            if (!grid.isEmpty(row, column)) {
                any = true;
                balance += grid.isNumber(row, column) ? 1 : -1;
            }
        }
        return any && balance >= 0;
    }
}
