package flowshop.io.write;

import flowshop.io.read.label.Label;
import flowshop.io.read.text.Findings;
import flowshop.model.Buffers;
import flowshop.model.Calendar;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.MachineRules;
import flowshop.model.Stages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows a person how a file was read: its format, the route, the rules, each column's role and the first jobs. */
public final class InspectionWriter {
    private static final int FIRST_JOBS = 5;

    /** More machines than this make the table of the first jobs too wide. */
    private static final int FIRST_MACHINES = 12;

    private InspectionWriter() {}

    public static void write(Instance instance, Findings findings, Sink out) {
        out.line(Escapes.terminal(instance.name()) + ": " + Figures.size(instance));
        List<List<String>> facts = new ArrayList<>();
        Stream.of("Format", "Sheet", "Encoding", "Layout")
                .filter(findings.facts()::containsKey)
                .forEach(topic -> facts.add(
                        List.of(topic, Objects.requireNonNull(findings.facts().get(topic)))));
        InspectedRules line = new InspectedRules(instance);
        facts.add(List.of("Route", line.route()));
        facts.add(List.of(
                "Unit", instance.unit() == null ? "not stated" : instance.unit().toString()));
        facts.addAll(line.ofLine());
        facts.add(List.of("Rules", rules(instance)));
        table(facts, out);
        List<List<String>> ofMachines = line.ofMachines();
        if (!ofMachines.isEmpty()) {
            table(ofMachines, out);
        }
        if (!findings.columns().isEmpty()) {
            List<List<String>> columns = new ArrayList<>(List.of(List.of("In the file", "Read as")));
            findings.columns().forEach(column -> columns.add(List.of(column.place(), column.use())));
            table(columns, out);
        }
        table(firstJobs(instance, line), out);
        if (instance.jobs().size() > FIRST_JOBS) {
            out.line("and " + Figures.count(instance.jobs().size() - FIRST_JOBS, "more job"));
        }
    }

    private static void table(List<List<String>> rows, Sink out) {
        out.line("");
        TerminalCells.align(rows.stream()
                        .map(row -> row.stream().map(Escapes::terminal).toList())
                        .toList())
                .forEach(out::line);
    }

    private static String rules(Instance instance) {
        Stages stages = instance.stages();
        long skips = IntStream.range(0, instance.jobs().size() * stages.count())
                .filter(at -> IntStream.range(stages.first(at % stages.count()), stages.end(at % stages.count()))
                        .allMatch(machine -> instance.time(at / stages.count(), machine) == null))
                .count();
        List<Calendar> calendars = Stream.concat(
                        Stream.of(instance.calendar()),
                        instance.machineRules().stream().map(MachineRules::calendar))
                .toList();
        Map<String, Boolean> rules = new LinkedHashMap<>();
        rules.put(Figures.count(skips, "skipped operation"), skips > 0);
        rules.put(
                "releases",
                instance.jobs().stream().anyMatch(job -> job.release().signum() > 0));
        rules.put("due dates", instance.hasDueDates());
        rules.put(
                "weights", instance.jobs().stream().anyMatch(job -> job.weight().compareTo(BigDecimal.ONE) != 0));
        rules.put("the jobs' own setups", instance.hasJobSetups());
        rules.put(
                Figures.count(instance.setups().size(), "setup") + " between families",
                !instance.setups().isEmpty());
        rules.put(
                "ready times",
                instance.machines().stream().anyMatch(machine -> machine.ready().signum() > 0));
        rules.put(Figures.count(instance.fixed().length, "fixed job"), instance.fixed().length > 0);
        rules.put(instance.buffers().toString(), instance.buffers() != Buffers.UNLIMITED);
        rules.put(
                "shifts",
                calendars.stream().anyMatch(calendar -> !calendar.shifts().isEmpty()));
        rules.put(
                "breaks",
                calendars.stream().anyMatch(calendar -> !calendar.breaks().isEmpty()));
        rules.put("waits", Extras.hasWaits(instance));
        rules.put("stages of several machines", stages.parallel());
        rules.values().removeIf(holds -> !holds);
        return rules.isEmpty() ? "none" : String.join(", ", rules.keySet());
    }

    /** A time reads "setup + time" if the job has a setup of its own, and "-" for a skip. */
    private static List<List<String>> firstJobs(Instance instance, InspectedRules line) {
        List<Map.Entry<String, IntFunction<String>>> columns = new ArrayList<>();
        columns.add(Map.entry("Job", job -> instance.jobs().get(job).name()));
        IntStream.range(0, Math.min(instance.machines().size(), FIRST_MACHINES))
                .forEach(machine -> columns.add(Map.entry(
                        Label.nameIn(instance.machines().get(machine).name()), job -> time(instance, job, machine))));
        if (instance.machines().size() > FIRST_MACHINES) {
            columns.add(Map.entry("...", _ -> "..."));
        }
        Map<String, Function<Job, String>> fields = new LinkedHashMap<>();
        fields.put("Release", job -> job.release().signum() == 0 ? "" : line.moment(job.release()));
        fields.put("Due", job -> job.due() == null ? "" : line.moment(job.due()));
        fields.put("Weight", job -> job.weight().compareTo(BigDecimal.ONE) == 0 ? "" : Figures.plain(job.weight()));
        fields.put("Family", job -> job.family().equals(job.name()) ? "" : job.family());
        fields.put(
                "Least wait",
                job -> line.waits(machine -> instance.jobMinWait(instance.jobNumber(job.name()), machine)));
        fields.put(
                "Longest wait",
                job -> line.waits(machine -> instance.jobMaxWait(instance.jobNumber(job.name()), machine)));
        fields.forEach((title, field) -> {
            if (instance.jobs().stream().anyMatch(job -> !field.apply(job).isEmpty())) {
                columns.add(Map.entry(title, job -> field.apply(instance.jobs().get(job))));
            }
        });
        List<List<String>> rows =
                new ArrayList<>(List.of(columns.stream().map(Map.Entry::getKey).toList()));
        IntStream.range(0, Math.min(instance.jobs().size(), FIRST_JOBS))
                .forEach(job -> rows.add(columns.stream()
                        .map(column -> column.getValue().apply(job))
                        .toList()));
        return rows;
    }

    private static String time(Instance instance, int job, int machine) {
        BigDecimal time = instance.time(job, machine);
        BigDecimal setup = instance.jobSetup(job, machine);
        return time == null ? "-" : (setup.signum() > 0 ? Figures.plain(setup) + " + " : "") + Figures.plain(time);
    }
}
