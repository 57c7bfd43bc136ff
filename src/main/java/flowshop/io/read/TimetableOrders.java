package flowshop.io.read;

import flowshop.io.read.date.DateOptions;
import flowshop.io.read.date.Dates;
import flowshop.io.read.date.Moment;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.grid.Grid;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.number.DecimalMark;
import flowshop.io.read.number.Numbers;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Machine;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gathers each machine's order from timetables with a row per operation, by the times at which they start. */
final class TimetableOrders {
    private record Row(String job, double start, double end) {}

    private final Instance instance;
    private final Set<String> machineNames;
    private final Dates dates = new Dates(DateOptions.NONE, _ -> {});
    private final Map<String, List<Row>> rows = new LinkedHashMap<>();

    /** A timetable names each job many times, and one string serves for all. */
    private final Map<String, String> jobNames = new HashMap<>();

    private boolean namesStages;

    TimetableOrders(Instance instance) {
        this.instance = instance;
        machineNames = instance.machines().stream().map(Machine::name).collect(Collectors.toSet());
    }

    /** Takes in the rows, if the first is a header with "job", "machine" and "start". */
    void add(Grid grid) {
        List<String> header =
                grid.hasRow(0) ? grid.texts(0).stream().map(Spelling::key).toList() : List.of();
        int job = header.indexOf("job");
        int machine = header.indexOf("machine");
        int start = header.indexOf("start");
        int end = header.contains("end") ? header.indexOf("end") : start;
        if (job < 0
                || machine < 0
                || start < 0
                || !(header.contains("stage") || instance.stages().parallel())) {
            return;
        }
        namesStages |= header.contains("stage");
        for (int row = 1; grid.hasRow(row); row++) {
            if (!grid.isEmpty(row, job)) {
                String name = unguarded(grid.text(row, job), cell -> instance.jobNumber(cell) >= 0);
                rows.computeIfAbsent(unguarded(grid.text(row, machine), machineNames::contains), _ -> new ArrayList<>())
                        .add(new Row(
                                jobNames.computeIfAbsent(name, same -> same),
                                time(grid, row, start),
                                grid.isEmpty(row, end) ? 0 : time(grid, row, end)));
            }
        }
    }

    /** Empty if there was no timetable, or only one from before the line had these stages. */
    Map<String, List<String>> orders() {
        Map<String, List<String>> orders = new LinkedHashMap<>();
        if (namesStages
                || !rows.keySet().stream().allMatch(name -> instance.stages().number(name) >= 0)) {
            Comparator<Row> byTime = Comparator.comparingDouble(Row::start).thenComparingDouble(Row::end);
            rows.forEach((machine, own) -> orders.put(
                    machine, own.stream().sorted(byTime).map(Row::job).toList()));
        }
        return orders;
    }

    /** A timetable puts an apostrophe before a name that a spreadsheet would take for a formula. */
    static String unguarded(String cell, Predicate<String> isKnown) {
        boolean guarded = cell.startsWith("'") && !isKnown.test(cell) && isKnown.test(cell.substring(1));
        return guarded ? cell.substring(1) : cell;
    }

    /** A number that serves only to sort by. */
    private double time(Grid grid, int row, int column) {
        long whole = grid.whole(row, column);
        BigDecimal stored = grid.stored(row, column);
        if (whole != Grid.NOT_WHOLE || stored != null) {
            return stored == null ? (double) whole : stored.doubleValue();
        }
        String text = Words.strip(grid.text(row, column));
        try {
            if (WrittenDate.isOne(text)) {
                return (double)
                        Duration.between(LocalDate.EPOCH.atStartOfDay(), dates.at(dates.add(text, Moment.BREAK)))
                                .toMillis();
            }
            DecimalMark mark = grid.separator() == ';' && text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
            return Numbers.require(text, mark, "give each operation its start and end")
                    .doubleValue();
        } catch (InvalidInputException refusal) {
            throw grid.error(row, String.valueOf(refusal.getMessage()));
        }
    }
}
