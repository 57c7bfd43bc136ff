package flowshop.io.read.table;

import flowshop.io.read.Layout;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Role;
import flowshop.model.Instance;
import flowshop.model.Limits;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an instance from a table of any shape: a row per job, a row per machine, a row per operation, or orders. */
public final class TableReader {
    private TableReader() {}

    public static Instance read(Table body, ReadOptions options) {
        ProductTimes products = options.times();
        Table table = TableCleaner.clean(body, options.roles());
        if (!options.roles().isEmpty()) {
            List<String> others = products == null ? List.of() : products.labels();
            List<String> labels = Stream.concat(
                            labelsOf(body.labels().isEmpty() ? table : body, options).stream(), others.stream())
                    .toList();
            table.origin().check(() -> options.roles().checkAgainst(labels));
        }
        return products == null
                ? times(table, options, false).instance(table.origin())
                : OrderTable.read(table, options, products);
    }

    /** Reads the times of products, which orders will be joined to. */
    public static ProductTimes readProducts(Table body, ReadOptions options) {
        Table table = TableCleaner.clean(body, options.roles());
        TableTimes times = times(table, options, true);
        return new ProductTimes(
                times.instance(table.origin()),
                times.line().forEachCopy(times.timeLabels()),
                times.units().shownUnit(),
                labelsOf(table, options));
    }

    private static TableTimes times(Table table, ReadOptions options, boolean ofProducts) {
        OperationColumns operations = OperationColumns.find(table, ofProducts);
        return operations != null
                ? OperationTable.read(table, operations, options, ofProducts)
                : MatrixTable.read(table, options, ofProducts);
    }

    /** All that {@code --column} may name. Where the machines are rows, those are the cells of the first column. */
    private static List<String> labelsOf(Table table, ReadOptions options) {
        boolean mayBeTransposed = options.layout() == Layout.MACHINE_ROWS
                || (table.columns() > 1
                        && (table.role(0) == Role.MACHINE
                                || Role.ofNumbered(table.label(1)) == Role.JOB
                                || Role.ofNumbered(table.text(0, 0)) == Role.MACHINE));
        Stream<String> first = IntStream.range(0, mayBeTransposed ? Math.min(table.rows(), Limits.MACHINES) : 0)
                .mapToObj(row -> table.text(row, 0));
        return Stream.concat(table.labels().stream(), first).toList();
    }
}
