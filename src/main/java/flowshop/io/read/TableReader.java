package flowshop.io.read;

import flowshop.model.Instance;

/** Reads an instance from a table, as spreadsheets, pandas and numpy save them. */
final class TableReader {
    private TableReader() {}

    static Instance read(Input input, ReadOptions options) {
        Grid grid = Separators.cut(input);
        Table table = TableBody.of(grid, HeaderFinder.find(grid));
        return OperationTable.fits(table) ? OperationTable.read(table, options) : MatrixTable.read(table, options);
    }
}
