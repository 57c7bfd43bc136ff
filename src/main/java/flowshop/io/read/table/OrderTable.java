package flowshop.io.read.table;

import flowshop.io.read.ReadOptions;
import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Job;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads a list of orders, each with a product and perhaps a quantity, and joins it to the times of the products. */
final class OrderTable {
    private static final int NONE = -1;
    private static final int SAMPLE_ROWS = 200;

    private OrderTable() {}

    static Instance read(Table body, ReadOptions options, ProductTimes products) {
        Table table = Totals.dropLabelledRows(body);
        table.origin().checkSize(table.rows(), 1);
        int productColumn = productColumn(table, name -> products.find(name) >= 0);
        if (productColumn == NONE) {
            throw table.origin()
                    .error(
                            "no column names the products that have times; add one, or name it with --column \"LABEL=product\"");
        }
        if (!table.label(productColumn).isEmpty()
                && products.find(table.label(productColumn)) >= 0
                && table.role(productColumn) == Role.OTHER) {
            throw table.origin().error("the orders have no header; begin with a line like order,product,quantity");
        }
        int nameColumn = nameColumn(table, productColumn);
        int quantityColumn = Quantities.column(table, true);
        describe(table, nameColumn, productColumn, quantityColumn);
        if (quantityColumn != Quantities.NONE) {
            Quantities.noteAssumed(table, quantityColumn, products.timeLabels());
        }

        UnitOfTime unit = products.unit() == null ? options.unit() : products.unit();
        CellNumbers numbers = new CellNumbers(
                table.keepColumns(column -> column != nameColumn && column != productColumn),
                options.decimalMark(),
                TableTimes.unitsOf(table, IntStream.empty(), unit, false));
        DateCells dates = new DateCells(table.origin(), options.dates(), numbers.units());
        products.start().ifPresent(start -> dates.addStart(start.toString()));
        JobColumns described = new JobColumns(table, numbers, dates, options);
        List<String> names = names(table, nameColumn, nameColumn == productColumn);
        List<ProductTimes.Order> orders = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            int product = product(table, row, productColumn, products);
            Job job = described.merge(
                    new Job(names.get(row), BigDecimal.ZERO, null, BigDecimal.ONE, products.family(product)), row);
            orders.add(new ProductTimes.Order(
                    job,
                    product,
                    quantityColumn == Quantities.NONE ? null : Quantities.read(table, row, quantityColumn, numbers)));
        }
        return dates.started(products.instance(table.origin(), orders, numbers.units()));
    }

    /** The column that names the most products, or -1. Numbers may match by chance, so their label must agree. */
    private static int productColumn(Table table, Predicate<String> isProduct) {
        int best = NONE;
        long bestScore = 0;
        for (int column = 0; column < table.columns(); column++) {
            Label label = table.meaning(column);
            if (label.isGiven() && label.role() == Role.PRODUCT) {
                return column;
            }
            boolean isLabelled = label.role() == Role.PRODUCT || label.role() == Role.FAMILY;
            boolean mayHold = isLabelled || label.role() == Role.JOB || (!label.isGiven() && table.holdsWords(column));
            long found = mayHold ? countProducts(table, column, isProduct) : 0;
            long score = 2 * found + (isLabelled && found > 0 ? 1 : 0);
            if (score > bestScore) {
                best = column;
                bestScore = score;
            }
        }
        return best == NONE ? table.column(Role.PRODUCT) : best;
    }

    /** Whether some column names a product in at least half of its rows. */
    static boolean namesMost(Table table, Predicate<String> isProduct) {
        int column = productColumn(table, isProduct);
        return column != NONE && 2 * countProducts(table, column, isProduct) >= Math.min(table.rows(), SAMPLE_ROWS);
    }

    private static long countProducts(Table table, int column, Predicate<String> isProduct) {
        return IntStream.range(0, Math.min(table.rows(), SAMPLE_ROWS))
                .filter(row -> !table.isEmpty(row, column) && isProduct.test(table.text(row, column)))
                .count();
    }

    private static int nameColumn(Table table, int productColumn) {
        int[] labelled = Arrays.stream(NameColumn.candidates(table, 0, false))
                .filter(column -> column != productColumn && table.role(column) == Role.JOB)
                .toArray();
        if (table.role(productColumn) == Role.JOB && ColumnContent.isKey(table, productColumn)) {
            return productColumn;
        }
        boolean firstServes = productColumn > 0
                && table.role(0) == Role.OTHER
                && (!table.label(0).isEmpty() || table.holdsWords(0))
                && ColumnContent.isKey(table, 0);
        return Arrays.stream(labelled)
                .filter(column -> ColumnContent.isKey(table, column))
                .findFirst()
                .orElse(labelled.length > 0 ? labelled[0] : firstServes ? 0 : productColumn);
    }

    private static List<String> names(Table table, int column, boolean areProducts) {
        List<String> names = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            names.add(table.name(row, column));
            if (names.getLast().isEmpty()) {
                throw table.error(row, column, "the cell is empty; name the " + (areProducts ? "product" : "order"));
            }
        }
        return numberRepeats(names, table.origin());
    }

    /** An order with several lines, or a product that is ordered twice, gives several jobs: "A", "A (2)". */
    static List<String> numberRepeats(List<String> listed, Origin origin) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String name : listed) {
            int count = counts.merge(name, 1, Integer::sum);
            names.add(count == 1 ? name : name + " (" + count + ")");
            if (count == 2 && counts.size() == names.size() - 1) {
                origin.note(Words.quote(name) + " stands in several rows, and each is a job of its own, named like "
                        + Words.quote(names.getLast()));
            }
        }
        return names;
    }

    private static int product(Table table, int row, int column, ProductTimes products) {
        String name = table.name(row, column);
        if (name.isEmpty()) {
            throw table.error(row, column, "the cell is empty; name the product");
        }
        try {
            return products.number(name);
        } catch (InvalidInputException refusal) {
            throw table.error(row, column, String.valueOf(refusal.getMessage()));
        }
    }

    private static void describe(Table table, int nameColumn, int productColumn, int quantityColumn) {
        table.origin().findings().fact("Layout", "a row per order, with the times of its product");
        LeftOut leftOut = new LeftOut(table);
        for (int column = 0; column < table.columns(); column++) {
            if (column == nameColumn || column == productColumn) {
                table.found(
                        column,
                        nameColumn == productColumn ? "job and product" : column == nameColumn ? "job" : "product");
            } else if (column != quantityColumn && !table.role(column).describesJob()) {
                leftOut.addUnused(
                        column, quantityColumn == NONE && leftOut.mayBeQuantities(column) ? Role.QUANTITY : null);
            }
        }
        leftOut.note();
    }
}
