package flowshop.io.read.grid;

import flowshop.io.read.number.DecimalMark;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of some rows and columns of a grid, either way round, and their places in the file. It copies no cells. */
public sealed class GridView permits Table {
    static final Set<String> DASHES = Set.of("-", "–", "—", "－", "--");

    final Grid grid;
    final Axis rows;
    final Axis columns;
    final boolean transposed;

    GridView(Grid grid, Axis rows, Axis columns, boolean transposed) {
        this.grid = grid;
        this.rows = rows;
        this.columns = columns;
        this.transposed = transposed;
    }

    public Origin origin() {
        return grid.origin();
    }

    char separator() {
        return grid.separator();
    }

    public int rows() {
        return rows.indices.length;
    }

    public int columns() {
        return columns.indices.length;
    }

    /** The labels of the columns; none if they have none. */
    public List<String> labels() {
        return columns.labels;
    }

    public String label(int column) {
        return labels().isEmpty() ? "" : labels().get(column);
    }

    public boolean isEmpty(int row, int column) {
        return grid.isEmpty(gridRow(row, column), gridColumn(row, column));
    }

    /** Whether the cell is empty, or has a dash for "none". */
    public boolean isBlank(int row, int column) {
        return isEmpty(row, column) || (whole(row, column) == Grid.NOT_WHOLE && DASHES.contains(text(row, column)));
    }

    public boolean isNumber(int row, int column) {
        return grid.isNumber(gridRow(row, column), gridColumn(row, column));
    }

    /** See {@link Grid#isFault}. */
    public boolean isFault(int row, int column) {
        return grid.isFault(gridRow(row, column), gridColumn(row, column));
    }

    /** See {@link Grid#whole}. */
    public long whole(int row, int column) {
        return grid.whole(gridRow(row, column), gridColumn(row, column));
    }

    /** See {@link Grid#plain}. */
    @Nullable
    BigDecimal plain(int row, int column, DecimalMark mark) {
        return grid.plain(gridRow(row, column), gridColumn(row, column), mark);
    }

    /** See {@link Grid#stored}. */
    @Nullable
    BigDecimal stored(int row, int column) {
        return grid.stored(gridRow(row, column), gridColumn(row, column));
    }

    public String text(int row, int column) {
        return Words.strip(grid.text(gridRow(row, column), gridColumn(row, column)));
    }

    /** The text of a cell that names something. Refuses a sheet's formula that failed or has no value. */
    public String name(int row, int column) {
        if (isFault(row, column) && address(row, column) != null) {
            refuseFault(row, column);
        }
        return text(row, column);
    }

    public void refuseFault(int row, int column) {
        if (isFault(row, column)) {
            String text = text(row, column);
            throw error(
                    row,
                    column,
                    text.startsWith("=")
                            ? "the formula " + Words.quote(text)
                                    + " was saved without its value; open the file in a spreadsheet and save it again"
                            : Words.quote(text)
                                    + " is not a number, but the error of a formula; mend it in the spreadsheet");
        }
    }

    /** Where a row of this view is in the file: "line 3", or "column 3" if the view is transposed. */
    public String rowPlace(int row) {
        return transposed ? grid.columnPlace(rows.indices[row]) : grid.place(rows.indices[row]);
    }

    /** Where a column of this view is in the file, with its label. */
    public String columnPlace(int column) {
        return (transposed ? grid.place(columns.indices[column]) : grid.columnPlace(columns.indices[column]))
                + inBrackets(label(column));
    }

    public String place(int row, int column) {
        Axis gridColumns = transposed ? rows : columns;
        String label =
                inBrackets(gridColumns.labels.isEmpty() ? "" : gridColumns.labels.get(transposed ? row : column));
        String address = address(row, column);
        return (address == null
                        ? grid.place(gridRow(row, column)) + ", " + grid.columnPlace(gridColumn(row, column))
                        : address)
                + label;
    }

    public InvalidInputException error(int row, int column, String complaint) {
        return origin().errorAtCell(place(row, column), complaint);
    }

    /** A refusal of a whole row. In a sheet it names the cell with the row's name. */
    public InvalidInputException error(int row, String complaint) {
        return errorInRow(
                row,
                transposed || rows.namedBy == Heading.NO_COLUMN ? null : grid.address(rows.indices[row], rows.namedBy),
                complaint);
    }

    /** A refusal of a whole row. In a sheet it names the cell in this column. */
    public InvalidInputException errorInRow(int row, int column, String complaint) {
        return errorInRow(row, address(row, column), complaint);
    }

    private InvalidInputException errorInRow(int row, @Nullable String address, String complaint) {
        return address == null ? origin().error(rowPlace(row), complaint) : origin().errorAtCell(address, complaint);
    }

    /** Records what the column was read as, for {@code inspect}. */
    public void found(int column, String use) {
        origin().findings().column(columns.indices[column], columnPlace(column), use);
    }

    private static String inBrackets(String label) {
        return label.isEmpty() ? "" : " (" + Words.shorten(Words.onOneLine(label)) + ")";
    }

    private @Nullable String address(int row, int column) {
        return grid.address(gridRow(row, column), gridColumn(row, column));
    }

    private int gridRow(int row, int column) {
        return transposed ? columns.indices[column] : rows.indices[row];
    }

    private int gridColumn(int row, int column) {
        return transposed ? rows.indices[row] : columns.indices[column];
    }
}
