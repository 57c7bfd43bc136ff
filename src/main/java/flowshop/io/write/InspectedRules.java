package flowshop.io.write;

import flowshop.io.read.date.ShiftText;
import flowshop.model.Break;
import flowshop.model.Calendar;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.MachineRules;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Words the start, the calendars, the waits and the stages of an instance for {@link InspectionWriter}. */
final class InspectedRules {
    private static final int FIRST_BREAKS = 5;

    private final Instance instance;

    InspectedRules(Instance instance) {
        this.instance = instance;
    }

    /** The stages in turn, each with its machines if it has several. */
    String route() {
        return IntStream.range(0, instance.stages().count())
                .mapToObj(this::stage)
                .collect(Collectors.joining(", "));
    }

    /** Rows of a title and a text, on what holds for the whole line. */
    List<List<String>> ofLine() {
        List<List<String>> rows = new ArrayList<>();
        Clock clock = instance.clock();
        if (clock != null) {
            rows.add(List.of("Start", Dates.full(clock.start())));
        }
        facts(instance.calendar()).forEach((title, texts) -> addRows(List.of(title), texts, rows));
        return rows;
    }

    /** Rows of a machine, a title and a text, on what holds for single machines; empty if nothing does. */
    List<List<String>> ofMachines() {
        List<List<String>> rows = new ArrayList<>();
        for (int stage = 0; stage < instance.stages().count(); stage++) {
            int first = instance.stages().first(stage);
            List<Map<String, List<String>>> facts = IntStream.range(
                            first, instance.stages().end(stage))
                    .mapToObj(this::facts)
                    .toList();
            boolean areAlike = facts.size() > 1 && facts.stream().distinct().count() == 1;
            for (int place = 0; place < (areAlike ? 1 : facts.size()); place++) {
                String name = areAlike ? instance.stages().name(stage) : name(first + place);
                int firstRow = rows.size();
                facts.get(place)
                        .forEach((title, texts) ->
                                addRows(List.of(rows.size() == firstRow ? name : "", title), texts, rows));
            }
        }
        return rows;
    }

    /** A date if the instance has a start, and else the number. */
    String moment(BigDecimal time) {
        Clock clock = instance.clock();
        LocalDateTime date = clock == null ? null : Dates.ifAny(clock, time);
        return date == null ? Figures.plain(time) : Dates.full(date);
    }

    /** A job's own waits, like "30 after glue"; empty if it has none. */
    String waits(IntFunction<@Nullable BigDecimal> afterMachine) {
        List<String> waits = new ArrayList<>();
        for (int machine = 0; machine < instance.machines().size(); machine++) {
            BigDecimal wait = afterMachine.apply(machine);
            if (wait != null) {
                waits.add(Figures.plain(wait) + " after " + name(machine));
            }
        }
        return waits.size() > 2 ? waits.getFirst() + " and " + (waits.size() - 1) + " more" : String.join(", ", waits);
    }

    private String stage(int stage) {
        List<String> machines = IntStream.range(
                        instance.stages().first(stage), instance.stages().end(stage))
                .mapToObj(machine -> Escapes.listed(name(machine)))
                .toList();
        return machines.size() == 1
                ? machines.getFirst()
                : Escapes.listed(instance.stages().name(stage)) + " (" + String.join(" or ", machines) + ")";
    }

    private Map<String, List<String>> facts(int machine) {
        MachineRules rules = instance.machineRules().get(machine);
        BigDecimal ready = instance.machines().get(machine).ready();
        Map<String, List<String>> facts = facts(rules.calendar());
        if (ready.signum() > 0 && instance.clock() != null) {
            facts.put("Ready", List.of(moment(ready)));
        }
        if (!rules.pauses()) {
            facts.put("Pauses", List.of("never: work waits for a stretch that it fits into"));
        }
        if (rules.minWait().signum() > 0 || rules.maxWait() != null) {
            String least = rules.minWait().signum() > 0 ? "at least " + Figures.plain(rules.minWait()) : "";
            String most = rules.maxWait() == null ? "" : "at most " + Figures.plain(rules.maxWait());
            facts.put("Wait after", List.of(least + (least.isEmpty() || most.isEmpty() ? "" : ", ") + most));
        }
        return facts;
    }

    private Map<String, List<String>> facts(Calendar calendar) {
        List<String> breaks = new ArrayList<>(
                calendar.breaks().stream().limit(FIRST_BREAKS).map(this::span).toList());
        if (calendar.breaks().size() > FIRST_BREAKS) {
            breaks.add("and " + (calendar.breaks().size() - FIRST_BREAKS) + " more");
        }
        Map<String, List<String>> facts = new LinkedHashMap<>();
        facts.put("Shifts", calendar.shifts().stream().map(ShiftText::of).toList());
        facts.put("Breaks", breaks);
        return facts;
    }

    private String span(Break span) {
        return moment(span.from()) + " to " + moment(span.to());
    }

    private String name(int machine) {
        return instance.machines().get(machine).name();
    }

    /** A row for each text. Only the first has the titles. */
    private static void addRows(List<String> titles, List<String> texts, List<List<String>> rows) {
        for (int line = 0; line < texts.size(); line++) {
            List<String> row = new ArrayList<>(titles);
            if (line > 0) {
                row.replaceAll(_ -> "");
            }
            row.add(texts.get(line));
            rows.add(row);
        }
    }
}
