package flowshop.io.read.table;

import flowshop.io.read.ReadOptions;
import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.table.SheetTable.Likeness;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.Words;
import flowshop.io.read.workbook.Sheet;
import flowshop.io.read.workbook.Workbook;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the sheets of a workbook to read: each that holds a line's table, or each sheet of orders with the times of
 * its products from another. Covers and hidden sheets are passed over.
 */
final class SheetChoice {
    /** A sheet to read, and the one with its products' times if it lists orders, and the options for both. */
    record Source(SheetTable main, @Nullable SheetTable times, ReadOptions options) {}

    private static final List<String> SHEETS_OF_A_PLAN = List.of("Summary", "Jobs", "Timetable");

    private final Input input;
    private final ReadOptions options;
    private final List<Sheet> sheets;
    private final Map<Sheet, SheetTable> tables = new HashMap<>();
    private final Map<Sheet, Optional<SheetTable>> secondTables = new HashMap<>();

    SheetChoice(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        sheets = Workbook.read(input);
    }

    List<Source> sources() {
        return options.sheet() == null ? search() : List.of(onSheet(named(options.sheet())));
    }

    /** Names the sheets that might have been read besides these. */
    void noteUnused(List<Source> sources) {
        List<String> others = new ArrayList<>();
        for (SheetTable table : visible()) {
            boolean isUnused =
                    sources.stream().noneMatch(source -> source.main().equals(table) || table.equals(source.times()));
            if (isUnused
                    && table.sheet().rows() > 0
                    && Vocabulary.meanings(Spelling.key(table.sheet().name())).contains(Meaning.CALENDAR)) {
                input.note("the sheet " + table.quotedName()
                        + " was not read; working time counts only with --shifts and --break");
            } else if (table.isHeaderOfOrders()) {
                input.note("the sheet " + table.quotedName() + " has a header but no orders, so it was not read");
            } else if (table.likeness() == Likeness.SETUPS) {
                noteSetups(table);
            } else if ((table.likeness().compareTo(Likeness.NUMBERS) >= 0 || listsQuantities(table)) && isUnused) {
                others.add(table.quotedName());
            }
        }
        if (!others.isEmpty()) {
            input.note("the " + (others.size() == 1 ? "sheet " : "sheets ") + Words.and(others)
                    + (others.size() == 1 ? " was" : " were") + " not read; to read another, pass --sheet NAME|NUMBER");
        }
    }

    private void noteSetups(SheetTable table) {
        if (!options.hasSetups()) {
            input.note("the sheet " + table.quotedName()
                    + " looks like changeover times, which count only with --setups " + Words.argument(input.source()));
        }
    }

    private List<Source> search() {
        Table timetable = sheets.stream().map(Sheet::name).toList().containsAll(SHEETS_OF_A_PLAN)
                ? table(named("Timetable")).table()
                : null;
        if (timetable != null && timetable.labels().stream().anyMatch(label -> label.startsWith("Start"))) {
            throw input.error(
                    "this is a plan that flowshop wrote, and no instance; give the file of times, and this one with --initial");
        }
        List<SheetTable> visible = visible();
        ProductTimes given = options.times();
        List<Source> found = visible.stream()
                .filter(table ->
                        given != null && namesProducts(table, given) && (!table.hasTimes() || listsQuantities(table)))
                .map(table -> new Source(table, null, options))
                .toList();
        if (given == null) {
            found = withoutSideSheets(all()).stream()
                    .map(this::sourceOf)
                    .filter(source -> source.times() != null)
                    .toList();
        }
        if (!found.isEmpty()) {
            return found;
        }
        List<SheetTable> likely = withoutSideSheets(visible);
        Likeness best = likely.stream()
                .map(SheetTable::likeness)
                .max(Comparator.naturalOrder())
                .orElse(Likeness.NO_TIMES);
        List<SheetTable> filled =
                likely.stream().filter(table -> table.sheet().rows() > 0).toList();
        if (best.compareTo(Likeness.FEW_NUMBERS) < 0 && filled.size() != 1) {
            throw input.error(
                    "no sheet holds a table of times; give one a row for each job and a column for each machine, or choose among "
                            + Words.list(sheets.stream().map(Sheet::name).toList()) + " with --sheet");
        }
        return filled.stream()
                .filter(table -> filled.size() == 1 || table.likeness() == best)
                .limit(best == Likeness.FEW_NUMBERS ? 1 : Long.MAX_VALUE)
                .map(table -> new Source(table, null, options))
                .toList();
    }

    /** A sheet lists orders if another has times for its products, and it has no machines of that other's. */
    private Source sourceOf(SheetTable orders) {
        Table table = orders.table();
        boolean mayListOrders = table != null
                && options.times() == null
                && orders.likeness() != Likeness.SETUPS
                && (!orders.hasTimes()
                        || (listsQuantities(orders) && !hasTimeLabels(TableCleaner.clean(table, options.roles()))));
        Source best = new Source(orders, null, options);
        for (SheetTable times : mayListOrders ? withoutSideSheets(all()) : List.<SheetTable>of()) {
            boolean isBetter = !times.equals(orders)
                    && times.hasTimes()
                    && (best.times() == null
                            || times.likeness().compareTo(best.times().likeness()) > 0);
            ReadOptions joining =
                    isBetter ? SheetJoin.options(orders.require(input), times.require(input), options) : null;
            if (joining != null) {
                best = new Source(orders, times, joining);
            }
        }
        return best;
    }

    /** Sheets named like "Stock" or "Setup times" may look just like orders or times. They count only where no other has times. */
    private static List<SheetTable> withoutSideSheets(List<SheetTable> tables) {
        List<SheetTable> others = tables.stream()
                .filter(table -> Role.of(table.sheet().name()) != Role.SETUP
                        && !Vocabulary.meanings(Spelling.key(table.sheet().name()))
                                .contains(Meaning.SIDE_SHEET))
                .toList();
        return others.stream().anyMatch(table -> table.likeness().compareTo(Likeness.NUMBERS) >= 0) ? others : tables;
    }

    private boolean namesProducts(SheetTable orders, ProductTimes given) {
        return orders.table() != null
                && OrderTable.namesMost(
                        TableCleaner.clean(orders.table(), options.roles()), name -> given.find(name) >= 0);
    }

    private boolean listsQuantities(SheetTable sheet) {
        return sheet.table() != null && SheetJoin.listsQuantities(TableCleaner.clean(sheet.table(), options.roles()));
    }

    private static boolean hasTimeLabels(Table table) {
        return IntStream.range(0, table.labels().size())
                .anyMatch(column -> table.role(column) == Role.TIME
                        || (table.role(column) == Role.OTHER
                                && table.meaning(column).unit().time() != null));
    }

    private List<SheetTable> visible() {
        return sheets.stream()
                .filter(sheet -> !sheet.isHidden())
                .map(this::table)
                .toList();
    }

    /** The visible sheets' tables, second ones included. */
    private List<SheetTable> all() {
        return visible().stream()
                .flatMap(table -> Stream.concat(Stream.of(table), second(table.sheet()).stream()))
                .toList();
    }

    private Optional<SheetTable> second(Sheet sheet) {
        return secondTables.computeIfAbsent(sheet, _ -> Optional.ofNullable(SheetTable.second(sheet, input, options)));
    }

    private Source onSheet(Sheet sheet) {
        Source first = sourceOf(table(sheet));
        return first.times() != null
                ? first
                : second(sheet)
                        .map(this::sourceOf)
                        .filter(source -> source.times() != null)
                        .orElse(first);
    }

    SheetTable table(Sheet sheet) {
        return tables.computeIfAbsent(sheet, _ -> SheetTable.of(sheet, input, options));
    }

    /** A name counts before a number, since a sheet may be named "2". */
    private Sheet named(String wanted) {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        return Stream.<IntPredicate>of(
                        sheet -> names.get(sheet).equals(wanted),
                        sheet -> Spelling.fold(names.get(sheet).strip()).equals(Spelling.fold(wanted.strip())),
                        sheet -> Integer.toString(sheet + 1).equals(wanted))
                .flatMap(test -> IntStream.range(0, names.size()).filter(test).mapToObj(sheets::get))
                .findFirst()
                .orElseThrow(() -> input.error("there is no sheet " + Words.quote(wanted)
                        + Words.didYouMean(wanted, names) + "give --sheet a number from 1 to " + names.size()
                        + " or a name: " + Words.list(names)));
    }
}
