package flowshop.io.read;

import flowshop.io.read.grid.Grid;
import flowshop.io.read.grid.TextGrid;
import flowshop.io.read.json.JsonOrder;
import flowshop.io.read.json.JsonSplitter;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.ForeignFormats;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.Words;
import flowshop.io.read.workbook.Workbook;
import flowshop.model.Instance;
import flowshop.model.Limits;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads an earlier job order: a result in any format, a captured stream, or a list of names. */
public final class OrderReader {
    private static final String ORDER_LABEL = "Order  ";

    private static final List<String> MACHINES_HEADER = List.of("Stage", "Machine", "Order");

    private OrderReader() {}

    /** The instance, which may lack some of the jobs, helps to tell how they are written. */
    public static EarlierPlan read(InputStream in, String source, Instance instance, Consumer<String> notes) {
        Input input = new Input(in, source);
        int first = input.at(input.skipSpace(0));
        EarlierPlan plan;
        if (Workbook.isIn(input)) {
            plan = WorkbookOrder.read(input, instance);
            input.takeNotes().forEach(notes);
        } else if ((first == '{' || first == '[') && JsonSplitter.areIn(input)) {
            plan = new JsonOrder(input, instance).read();
        } else {
            plan = inText(input, instance);
        }
        List<String> names = plan.sequence();
        if (names.isEmpty()) {
            throw input.error("there is no order here; give an earlier result, or a list of job names");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw input.error("the order holds job " + Words.quote(name) + " twice; list each job once");
            }
        }
        return plan;
    }

    /** With the separator that yields the most of the instance's names. */
    private static EarlierPlan inText(Input input, Instance instance) {
        ForeignFormats.refuse(input);
        int orderLine = orderLine(input);
        Grid order = new TextGrid(input, orderLine + ORDER_LABEL.length(), ',');
        if (orderLine > 0 && order.hasRow(0)) {
            return new EarlierPlan(order.texts(0), machinesInText(input));
        }
        List<String> best = List.of();
        char bestSeparator = ',';
        long mostKnown = -1;
        for (char separator : List.of(',', ';', '\t', Grid.SPACES)) {
            List<String> names = names(new TextGrid(input, 0, separator), instance);
            long known =
                    names.stream().filter(name -> instance.jobNumber(name) >= 0).count();
            if (known > mostKnown) {
                best = names;
                bestSeparator = separator;
                mostKnown = known;
            }
            if (known == names.size() || known == instance.jobs().size()) {
                break;
            }
        }
        input.checkSize(best.size(), 1);
        TimetableOrders timetable = new TimetableOrders(instance);
        timetable.add(new TextGrid(input, 0, bestSeparator));
        return new EarlierPlan(best, timetable.orders());
    }

    /** The table of each machine's order, which a text result has if there are stages. */
    private static Map<String, List<String>> machinesInText(Input input) {
        Map<String, List<String>> orders = new LinkedHashMap<>();
        int at = 0;
        while (input.at(at) >= 0 && !cells(input, at).equals(MACHINES_HEADER)) {
            at = input.skipSpace(input.endOfLine(at));
        }
        while (input.at(at) >= 0) {
            int end = input.endOfLine(at);
            at = input.skipSpace(end);
            List<String> cells = cells(input, at);
            if (input.line(at) > input.line(end) + 1 || cells.size() < 2) {
                break;
            }
            String jobs = cells.getLast();
            orders.put(
                    cells.get(cells.size() - 2), jobs.equals("-") ? List.of() : NameList.parse(jobs, input.source()));
        }
        return orders;
    }

    private static List<String> cells(Input input, int line) {
        return List.of(input.text(line, input.endOfLine(line)).strip().split(" {3,}", -1));
    }

    /** The position of the order in a text result, where it follows the line with the instance's size; or 0. */
    private static int orderLine(Input input) {
        int second = input.skipSpace(input.endOfLine(input.skipSpace(0)));
        return input.has(second, ORDER_LABEL) ? second : 0;
    }

    /** Under a header, the jobs' column, where a timetable repeats each name. Else every cell. */
    private static List<String> names(Grid grid, Instance instance) {
        List<String> header = grid.hasRow(0) && grid.hasRow(1) ? grid.texts(0) : List.of();
        int jobs = IntStream.range(0, header.size())
                .filter(column -> Role.of(header.get(column)).namesJobs() && instance.jobNumber(header.get(column)) < 0)
                .findFirst()
                .orElse(-1);
        if (header.size() > 1 && header.get(0).equals("job") && header.get(1).equals("machine")) {
            jobs = 0;
        }
        Collection<String> names = jobs >= 0 ? new LinkedHashSet<>() : new ArrayList<>();
        for (int row = jobs >= 0 ? 1 : 0; grid.hasRow(row) && names.size() <= Limits.JOBS; row++) {
            for (String cell : jobs >= 0 ? List.of(grid.text(row, jobs)) : grid.texts(row)) {
                if (!cell.isEmpty()) {
                    names.add(TimetableOrders.unguarded(cell, name -> instance.jobNumber(name) >= 0));
                }
            }
        }
        return List.copyOf(names);
    }
}
