package flowshop.io.read.grid;

import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Words;
import flowshop.model.UnitOfTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A view of a grid that knows what its columns' labels mean, and from which narrower views are made. */
public final class Table extends GridView {
    private final ColumnRoles roles;

    /** What a title says of all times. */
    private final LabelUnit generalUnit;

    /** The columns' labels with the user's roles, as far as they have been asked for. */
    private final @Nullable Label[] meanings;

    private Table(Grid grid, Axis rows, Axis columns, boolean transposed, ColumnRoles roles, LabelUnit generalUnit) {
        super(grid, rows, columns, transposed);
        this.generalUnit = generalUnit;
        this.roles = roles;
        meanings = new Label[columns.headings.size()];
    }

    /** The given rows and columns of the grid, with a label for each column or none. */
    public static Table of(Grid grid, int[] rows, int[] columns, List<String> labels) {
        List<Heading> headings =
                labels.stream().map(label -> new Heading(label)).toList();
        return new Table(
                grid,
                new Axis(rows, List.of(), Heading.NO_COLUMN),
                new Axis(columns, headings, Heading.NO_COLUMN),
                false,
                ColumnRoles.NONE,
                LabelUnit.NONE);
    }

    /** The table with what a row of units says of its first columns. */
    Table withUnits(List<String> units) {
        return units.isEmpty()
                ? this
                : withColumns(columns.headedBy(column ->
                        columns.headings.get(column).withUnitText(column < units.size() ? units.get(column) : "")));
    }

    /** The table with a unit, given as text, for each of these columns. */
    public Table withUnits(Map<Integer, String> units) {
        return withColumns(columns.headedBy(column -> units.containsKey(column)
                ? columns.headings.get(column).withUnitText(units.get(column))
                : columns.headings.get(column)));
    }

    Table withGeneralUnit(LabelUnit unit) {
        return new Table(grid, rows, columns, transposed, roles, unit);
    }

    /** The table in which the cells of one column give the unit of those in some others. */
    public Table withUnitsFrom(int unitColumn, IntPredicate served) {
        return withColumns(columns.headedBy(column -> served.test(column)
                ? columns.headings.get(column).withUnitColumn(columns.indices[unitColumn])
                : columns.headings.get(column)));
    }

    /** The table in which the cells of one column give the hours of the dates in another. */
    public Table withHoursFrom(int hourColumn, int dateColumn) {
        return withColumns(columns.headedBy(column -> column == dateColumn
                ? columns.headings.get(column).withHourColumn(columns.indices[hourColumn])
                : columns.headings.get(column)));
    }

    /** The text of a date, without the midnight that exports add to a day. */
    public String day(int row, int column) {
        return text(row, column).replaceFirst("[T ]0?0:00(:00)?$", "");
    }

    /** The text of a date, with its hour if another column has that. */
    public String withHour(int row, int column) {
        int source = transposed || labels().isEmpty() ? Heading.NO_COLUMN : columns.headings.get(column).hourColumn;
        String hour = source == Heading.NO_COLUMN ? "" : Words.strip(grid.text(rows.indices[row], source));
        return hour.isEmpty() || DASHES.contains(hour) ? text(row, column) : day(row, column) + " " + hour;
    }

    /** The table with its columns labelled by their numbers, from 1. */
    public Table numbered() {
        return withColumns(columns.headedBy(column -> new Heading(Integer.toString(columns.indices[column] + 1))));
    }

    public Table withRoles(ColumnRoles given) {
        return new Table(grid, rows, columns, transposed, given, generalUnit);
    }

    public Table transposed() {
        return new Table(grid, columns, rows, !transposed, roles, generalUnit);
    }

    public Table keepRows(IntPredicate wanted) {
        return new Table(grid, rows.keep(wanted), columns, transposed, roles, generalUnit);
    }

    public Table keepColumns(IntPredicate wanted) {
        return withColumns(columns.keep(wanted));
    }

    /** These columns, in this order. */
    public Table columns(int... wanted) {
        return withColumns(columns.keep(wanted));
    }

    /** The table without this column, whose cells become the labels of the rows. */
    public Table labelRowsBy(int column) {
        List<Heading> names = IntStream.range(0, rows())
                .mapToObj(row -> new Heading(name(row, column)))
                .toList();
        Axis named = new Axis(rows.indices, names, transposed ? Heading.NO_COLUMN : columns.indices[column]);
        return new Table(grid, named, columns.keep(kept -> kept != column), transposed, roles, generalUnit);
    }

    /** What the column's label says, or the user. */
    public Label meaning(int column) {
        if (meanings.length == 0) {
            return Heading.NONE.label();
        }
        Label known = meanings[column];
        if (known == null) {
            known = roles.apply(columns.headings.get(column).label()).orIn(generalUnit);
            meanings[column] = known;
        }
        return known;
    }

    public Role role(int column) {
        return meaning(column).role();
    }

    /** The role that the user gave to this label, of a column or a row; or null. */
    public @Nullable Role givenRole(String label) {
        return roles.of(label);
    }

    /** The columns that have this role. If the user gave it to some, only those. */
    public int[] columnsOf(Role role) {
        int[] all = IntStream.range(0, labels().size())
                .filter(column -> role(column) == role)
                .toArray();
        int[] given =
                Arrays.stream(all).filter(column -> meaning(column).isGiven()).toArray();
        return given.length > 0 ? given : all;
    }

    /** The column that has this role; -1 if there is none, or more than one. */
    public int column(Role role) {
        int[] found = columnsOf(role);
        return found.length == 1 ? found[0] : -1;
    }

    /** The unit of the cell's time: by a column of units, or by its label. Null if none is stated. */
    public @Nullable UnitOfTime unitOf(int row, int column) {
        int source = transposed || labels().isEmpty() ? Heading.NO_COLUMN : columns.headings.get(column).unitColumn;
        UnitOfTime own = source == Heading.NO_COLUMN ? null : grid.unitIn(rows.indices[row], source);
        return own != null ? own : meaning(column).unit().time();
    }

    /** All units that the column's times have, the first row's first. */
    public Stream<UnitOfTime> unitsOf(int column) {
        boolean varies = !labels().isEmpty() && columns.headings.get(column).unitColumn != Heading.NO_COLUMN;
        return IntStream.range(0, varies ? rows() : Math.min(rows(), 1))
                .mapToObj(row -> Stream.ofNullable(unitOf(row, column)))
                .flatMap(unit -> unit)
                .distinct();
    }

    /** Whether more than half of the column's filled cells are no numbers. */
    public boolean holdsWords(int column) {
        int balance = 0;
        for (int row = 0; row < rows() && Math.abs(balance) <= rows() - row; row++) {
            balance += isBlank(row, column) ? 0 : isNumber(row, column) ? -1 : 1;
        }
        return balance > 0;
    }

    /** Whether the first column has an empty label and only whole numbers, as the index that pandas adds does. */
    public boolean beginsWithRowNumbers() {
        return !labels().isEmpty()
                && label(0).isEmpty()
                && IntStream.range(0, rows()).allMatch(row -> whole(row, 0) != Grid.NOT_WHOLE);
    }

    private Table withColumns(Axis newColumns) {
        return new Table(grid, rows, newColumns, transposed, roles, generalUnit);
    }
}
