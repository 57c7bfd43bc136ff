package flowshop.io.read.setup;

import flowshop.io.read.grid.CellNumbers;
import flowshop.io.read.grid.Grid;
import flowshop.io.read.grid.Header;
import flowshop.io.read.grid.SheetGrid;
import flowshop.io.read.grid.Table;
import flowshop.io.read.grid.TableBody;
import flowshop.io.read.grid.TableFinder;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Term;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.number.DecimalMark;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.text.Words;
import flowshop.model.InvalidInputException;
import flowshop.model.Setup;
import flowshop.model.SetupList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads setups from a table: a list of from, to, time and perhaps machine, or a matrix from rows to columns. */
public final class TableSetups {
    private static final List<String> LIST_HEADER = List.of("from", "to", "time", "machine");
    private static final int REQUIRED_COLUMNS = 3;

    /** In place of "from", unless a family has that name: the setup before a machine's first job. */
    private static final Set<String> START_WORDS = Set.of("", "start", "initial", "null", "none");

    private final Table table;
    private final Captions captions;
    private final StatedUnits units;
    private final SetupList.Builder setups = new SetupList.Builder();

    private TableSetups(Table table, Captions captions) {
        this.table = table;
        this.captions = captions;
        units = new StatedUnits(table.origin()::note, null);
    }

    /** {@code sheet} is the name of the grid's sheet, if it is one. */
    public static SetupFile read(Grid whole, @Nullable String sheet, @Nullable DecimalMark mark) {
        Grid grid = whole instanceof SheetGrid ? TableFinder.crop(whole) : whole;
        Header header = header(grid);
        Captions captions = Captions.above(whole, grid.texts(firstWideRow(grid)), sheet);
        return read(TableBody.of(grid, header), captions, mark);
    }

    /** Whether the sheet's table is a list or a matrix of setups. */
    public static boolean areIn(SheetGrid sheet) {
        try {
            Grid grid = TableFinder.crop(sheet);
            return fits(TableBody.of(grid, header(grid)));
        } catch (InvalidInputException noTable) {
            return false;
        }
    }

    /** Whether the table has the columns from and to, or most of its labels name its rows too. */
    public static boolean fits(Table table) {
        if (table.labels().size() < REQUIRED_COLUMNS) {
            return false;
        }
        if (isList(table)) {
            return table.columnsOf(Role.JOB).length == 0;
        }
        Set<String> rows = IntStream.range(0, table.rows())
                .mapToObj(row -> table.text(row, 0))
                .collect(Collectors.toSet());
        long shared = table.labels().stream().skip(1).filter(rows::contains).count();
        boolean areNumerals =
                Numbers.isNumber(table.label(1)) && column(table, Meaning.FROM) != 0 && column(table, Meaning.TO) != 0;
        return !areNumerals && 2 * shared > table.columns() - 1;
    }

    private static boolean isList(Table table) {
        int from = column(table, Meaning.FROM);
        int to = column(table, Meaning.TO);
        // A matrix's families may be spelled like those words in some language, such as "DE" and "NA".
        boolean isMatrix = to > 0
                && !Spelling.key(table.label(to)).startsWith("to")
                && IntStream.range(0, table.rows())
                        .anyMatch(row -> table.text(row, 0).equals(table.label(to)));
        return from >= 0 && to >= 0 && from != to && !isMatrix;
    }

    public static SetupFile read(Table table, @Nullable DecimalMark mark) {
        return read(table, Captions.NONE, mark);
    }

    private static SetupFile read(Table table, Captions captions, @Nullable DecimalMark mark) {
        TableSetups reader = new TableSetups(withoutRowNumbers(table), captions);
        SetupScope scope = isList(reader.table) ? reader.readList(mark) : reader.readMatrix(mark);
        return new SetupFile(table.origin().source(), reader.setups.build(), reader.units, scope);
    }

    /** pandas numbers the rows in an unlabelled first column. Families that are numbers would be in the header too. */
    private static Table withoutRowNumbers(Table table) {
        boolean numbered = table.columns() > 2 && table.beginsWithRowNumbers() && !Numbers.isNumber(table.label(1));
        return numbered ? table.keepColumns(column -> column > 0) : table;
    }

    private static int firstWideRow(Grid grid) {
        int row = 0;
        while (grid.hasRow(row) && (grid.isComment(row) || grid.filledWidth(row) < 2)) {
            row++;
        }
        return row;
    }

    private static Header header(Grid grid) {
        int row = firstWideRow(grid);
        if (grid.hasRow(row) && !grid.isNumber(row, 0)) {
            int width = grid.filledWidth(row);
            if (width > LIST_HEADER.size() || grid.isNumber(row, 1) || !grid.isNumber(row, 2)) {
                List<String> labels = new ArrayList<>(grid.texts(row));
                if (grid.separator() == Grid.SPACES && grid.hasRow(row + 1) && grid.width(row + 1) == width + 1) {
                    labels.addFirst("");
                }
                labels.replaceAll(Words::strip);
                return new Header(labels, row + 1);
            }
            boolean hasMachine = grid.width(row) > REQUIRED_COLUMNS;
            return new Header(hasMachine ? LIST_HEADER : LIST_HEADER.subList(0, REQUIRED_COLUMNS), row);
        }
        throw grid.origin()
                .error("the setups have no header; begin with the line from,to,time, or write the families "
                        + "above and beside a matrix");
    }

    /** Returns null if a column names the machines. */
    private @Nullable SetupScope readList(@Nullable DecimalMark mark) {
        int from = column(table, Meaning.FROM);
        int to = column(table, Meaning.TO);
        int machine = machineColumn();
        Table times = table.keepColumns(column -> column != from
                && column != to
                && column != machine
                && !table.label(column).isEmpty()
                && !Vocabulary.meanings(Spelling.key(table.label(column))).contains(Meaning.REMARK));
        if (times.columns() != 1) {
            throw table.origin()
                    .error("the header is " + Words.list(table.labels())
                            + "; a list of setups has the columns from, to, time and perhaps machine");
        }
        stateUnits(Stream.of(times.meaning(0)));
        CellNumbers numbers = new CellNumbers(times, mark, units);
        Set<String> families = IntStream.range(0, table.rows())
                .mapToObj(row -> table.text(row, to))
                .collect(Collectors.toSet());
        for (int row = 0; row < table.rows(); row++) {
            BigDecimal time = numbers.notNegative(times, row, 0);
            if (time == null) {
                throw times.error(row, 0, "the cell is empty; give the setup a time");
            }
            if (table.text(row, to).isEmpty()) {
                throw table.error(row, to, "the cell is empty; name the family that the setup leads to");
            }
            add(new Setup(
                    origin(table.text(row, from), families),
                    table.text(row, to),
                    time,
                    machine < 0 ? null : textOrNull(row, machine)));
        }
        return machine < 0 ? scope(times.meaning(0), "above the times") : null;
    }

    /** The column of machines or of stages, or -1. */
    private int machineColumn() {
        return table.columnsOf(Role.MACHINE).length > 0
                ? table.column(Role.MACHINE)
                : IntStream.range(0, table.columns())
                        .filter(column -> Vocabulary.mentions(table.label(column), Meaning.STAGE))
                        .findFirst()
                        .orElse(-1);
    }

    private SetupScope readMatrix(@Nullable DecimalMark mark) {
        Table labelled = table.labelRowsBy(0);
        Table matrix = column(table, Meaning.TO) == 0 ? labelled.transposed() : labelled;
        List<String> rowLabels = matrix.transposed().labels();
        Set<String> families = new HashSet<>(matrix.labels());
        if (Collections.disjoint(families, rowLabels) && matrix.columns() != 1) {
            throw table.origin()
                    .error("the header " + Words.list(table.labels()) + " is neither from,to,time nor the "
                            + "families that the rows begin with; write it as one of the two");
        }
        if (column(table, Meaning.TO) != 0
                && !Spelling.key(table.label(0)).startsWith("from")
                && column(table, Meaning.FROM) != 0) {
            table.origin()
                    .note("each setup was read as leading from its row's family to its column's; for the other "
                            + "way round, "
                            + (table.label(0).isBlank() ? "write \"to\" in the corner" : "transpose the table"));
        }
        stateUnits(Stream.concat(
                Stream.of(table.meaning(0)),
                IntStream.range(0, matrix.columns()).mapToObj(matrix::meaning)));
        CellNumbers numbers = new CellNumbers(matrix, mark, units);
        for (int row = 0; row < matrix.rows(); row++) {
            String from = rowLabels.get(row);
            String origin = origin(from, families);
            for (int column = 0; column < matrix.columns(); column++) {
                boolean dash = from.equals(matrix.label(column))
                        && matrix.text(row, column).equals("-");
                BigDecimal time = dash ? null : numbers.notNegative(matrix, row, column);
                if (time != null) {
                    add(new Setup(origin, matrix.label(column), time, null));
                }
            }
        }
        return scope(table.meaning(0), "in the corner");
    }

    private SetupScope scope(Label label, String place) {
        return new SetupScope(label, place, !captions.texts().isEmpty());
    }

    /** The captions count only if no label states a unit. */
    private void stateUnits(Stream<Label> labels) {
        labels.forEach(
                label -> units.state(Stream.ofNullable(label.unit().time()).toList()));
        if (units.unit() == null) {
            units.state(captions.unit().stream().toList());
        }
    }

    private void add(Setup setup) {
        table.origin().check(() -> setups.add(setup));
    }

    /** The family that a setup leads from, or null if it comes before the first job. */
    private static @Nullable String origin(String from, Set<String> families) {
        return START_WORDS.contains(Spelling.key(from)) && !families.contains(from) ? null : from;
    }

    private @Nullable String textOrNull(int row, int column) {
        String text = table.text(row, column);
        return text.isEmpty() ? null : text;
    }

    /** The column labelled "from" or "to" in any language, alone or with a word like "family" after it; or -1. */
    private static int column(Table table, Meaning end) {
        for (int column = 0; column < table.labels().size(); column++) {
            String label = table.label(column);
            List<Term> terms = Vocabulary.terms(label);
            boolean isPair = terms.size() == 2
                    && terms.getFirst().is(end)
                    && (Role.of(terms.getLast().key()).namesJobs()
                            || terms.getLast().is(Meaning.FAMILY));
            if (isPair
                    || Vocabulary.meanings(Spelling.key(label)).contains(end)
                    || Spelling.key(label).equals(end.name().toLowerCase(Locale.ROOT) + "family")) {
                return column;
            }
        }
        return -1;
    }
}
