package flowshop.bench;

import flowshop.model.InvalidInputException;
import flowshop.model.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Rows of text under a header, as the tables of best known values and of other solvers' runs are.
 *
 * @param source what messages call the table
 */
public record CsvTable(String source, List<String> header, List<Row> rows) {
    /** Cells missing at the end of a row count as empty. */
    public record Row(int line, List<String> cells) {
        String text(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The first row is the header. */
    public static CsvTable of(String source, List<Row> rows) {
        if (rows.isEmpty()) {
            throw new InvalidInputException(source + ": the table is empty; it needs a header and rows");
        }
        return new CsvTable(source, rows.getFirst().cells(), rows.subList(1, rows.size()));
    }

    /** The place of the first of these headings that the table has, in any case. */
    int column(String... headings) {
        for (String heading : headings) {
            if (find(heading) >= 0) {
                return find(heading);
            }
        }
        throw new InvalidInputException(source + ": no column is headed " + String.join(" or ", headings)
                + "; the header has " + String.join(", ", header));
    }

    /** The place of this heading, in any case, or -1. */
    int find(String heading) {
        for (int column = 0; column < header.size(); column++) {
            if (header.get(column).equalsIgnoreCase(heading)) {
                return column;
            }
        }
        return -1;
    }

    /** The cell's number, or nothing if the cell is empty. */
    Optional<BigDecimal> number(Row row, int column) {
        String text = row.text(column);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Limits.checkNumber(new BigDecimal(text)));
        } catch (NumberFormatException | InvalidInputException _) {
            throw complaint(row, header.get(column) + " is \"" + text + "\"; write a number such as 1278 or 12.5");
        }
    }

    InvalidInputException complaint(Row row, String message) {
        return new InvalidInputException(source + ", line " + row.line() + ": " + message);
    }
}
