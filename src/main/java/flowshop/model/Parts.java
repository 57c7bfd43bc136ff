package flowshop.model;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an {@link Instance} is made of. A copy is changed and checked to make another instance, and then left alone. */
final class Parts {
    String name;
    List<Job> jobs;
    List<Machine> machines;
    List<MachineRules> rules;

    // Job by job, one entry per machine. All but the times may be empty.
    Decimals times;
    Decimals jobSetups = new Decimals();
    Decimals minWaits = new Decimals();
    Decimals maxWaits = new Decimals();

    SetupList setups = SetupList.copyOf(List.of());
    List<String> fixed = List.of();
    Buffers buffers = Buffers.UNLIMITED;
    Calendar calendar = Calendar.ALWAYS;

    @Nullable
    UnitOfTime unit;

    @Nullable
    LocalDateTime start;

    Parts(String name, List<Job> jobs, List<Machine> machines, List<MachineRules> rules, Decimals times) {
        this.name = name;
        this.jobs = List.copyOf(jobs);
        this.machines = List.copyOf(machines);
        this.rules = List.copyOf(rules);
        this.times = times;
    }

    Parts copy() {
        Parts copy = new Parts(name, jobs, machines, rules, times);
        copy.jobSetups = jobSetups;
        copy.minWaits = minWaits;
        copy.maxWaits = maxWaits;
        copy.setups = setups;
        copy.fixed = fixed;
        copy.buffers = buffers;
        copy.calendar = calendar;
        copy.unit = unit;
        copy.start = start;
        return copy;
    }

    /** All times, dates and durations that may have decimals. */
    Stream<BigDecimal> fractions() {
        return Stream.of(
                        jobs.stream().flatMap(job -> Stream.of(job.release(), job.due())),
                        machines.stream().map(Machine::ready),
                        rules.stream().flatMap(own -> Stream.of(own.minWait(), own.maxWait())),
                        calendars()
                                .flatMap(own -> own.breaks().stream())
                                .flatMap(span -> Stream.of(span.from(), span.to())),
                        Stream.of(times, jobSetups, minWaits, maxWaits, setups.times())
                                .filter(table -> table.mostDecimals() > 0)
                                .flatMap(table ->
                                        IntStream.range(0, table.size()).mapToObj(table::get)))
                .flatMap(some -> some.filter(Objects::nonNull));
    }

    /** The line's calendar and each machine's own. */
    Stream<Calendar> calendars() {
        return Stream.concat(Stream.of(calendar), rules.stream().map(MachineRules::calendar));
    }

    /** Passes every time through a function, which turns it into this unit. */
    void convert(UnaryOperator<BigDecimal> convert, @Nullable UnitOfTime newUnit) {
        jobs = jobs.stream()
                .map(job -> new Job(
                        job.name(),
                        convert.apply(job.release()),
                        apply(convert, job.due()),
                        job.weight(),
                        job.family()))
                .toList();
        machines = machines.stream()
                .map(machine -> new Machine(machine.name(), convert.apply(machine.ready())))
                .toList();
        rules = rules.stream()
                .map(own -> own.withCalendar(convert(own.calendar(), convert))
                        .withMinWait(convert.apply(own.minWait()))
                        .withMaxWait(apply(convert, own.maxWait())))
                .toList();
        changeTables(table -> table.map(convert));
        setups = setups.withTimes(convert);
        calendar = convert(calendar, convert);
        unit = newUnit;
    }

    private static Calendar convert(Calendar calendar, UnaryOperator<BigDecimal> convert) {
        return new Calendar(
                calendar.shifts(),
                calendar.breaks().stream()
                        .map(span -> new Break(convert.apply(span.from()), convert.apply(span.to())))
                        .toList());
    }

    private static @Nullable BigDecimal apply(UnaryOperator<BigDecimal> convert, @Nullable BigDecimal time) {
        return time == null ? null : convert.apply(time);
    }

    /** Drops what ties a job's operations to later ones, and what may place a job differently once that is gone. */
    void uncouple() {
        buffers = Buffers.UNLIMITED;
        maxWaits = new Decimals();
        rules = rules.stream().map(own -> own.withMaxWait(null)).toList();
        fixed = List.of();
    }

    /** Replaces each of the named machines by so many alike. */
    void multiply(Map<String, Integer> counts) {
        int before = machines.size();
        int[] copies = machines.stream()
                .mapToInt(machine -> counts.getOrDefault(machine.name(), 1))
                .toArray();
        Limits.checkSize(jobs.size(), IntStream.of(copies).asLongStream().sum());
        List<Machine> newMachines = new ArrayList<>();
        List<MachineRules> newRules = new ArrayList<>();
        for (int index = 0; index < before; index++) {
            Machine machine = machines.get(index);
            MachineRules own = rules.get(index);
            for (int copy = 0; copy < copies[index]; copy++) {
                newMachines.add(new Machine(copyName(machine.name(), copy, copies[index]), machine.ready()));
                newRules.add(copies[index] > 1 && own.stage() == null ? own.withStage(machine.name()) : own);
            }
        }
        machines = List.copyOf(newMachines);
        rules = List.copyOf(newRules);
        changeTables(table -> repeat(table, copies));
        if (setups.machines().stream().anyMatch(counts::containsKey)) {
            multiplySetups(counts);
        }
    }

    private static String copyName(String name, int copy, int copies) {
        return copies == 1 ? name : name + " " + (copy + 1);
    }

    private static Decimals repeat(Decimals table, int[] copies) {
        Decimals wider = new Decimals();
        for (int at = 0; at < table.size(); at++) {
            for (int copy = 0; copy < copies[at % copies.length]; copy++) {
                wider.add(table.get(at));
            }
        }
        return wider;
    }

    private void multiplySetups(Map<String, Integer> counts) {
        SetupList.Builder builder = new SetupList.Builder();
        for (Setup setup : setups) {
            String machine = setup.machine();
            int copies = machine == null ? 1 : counts.getOrDefault(machine, 1);
            for (int copy = 0; copy < copies; copy++) {
                builder.add(new Setup(
                        setup.from(),
                        setup.to(),
                        setup.time(),
                        machine == null ? null : copyName(machine, copy, copies)));
            }
        }
        setups = builder.build();
    }

    private void changeTables(UnaryOperator<Decimals> change) {
        times = change.apply(times);
        jobSetups = change.apply(jobSetups);
        minWaits = change.apply(minWaits);
        maxWaits = change.apply(maxWaits);
    }

    void checkShape() {
        if (jobs.isEmpty() || machines.isEmpty()) {
            throw new InvalidInputException("an instance needs at least one job and one machine");
        }
        Limits.checkSize(jobs.size(), machines.size());
        checkSize(times, "times");
        if (rules.size() != machines.size()) {
            throw new InvalidInputException(machines.size() + " machines need as many rules, not " + rules.size());
        }
        for (int machine = 0; machine < machines.size(); machine++) {
            MachineRules own = rules.get(machine);
            Checks.notNegative(
                    own.minWait(),
                    "the least wait after machine",
                    machines.get(machine).name());
            if (own.maxWait() != null) {
                Checks.notNegative(
                        own.maxWait(),
                        "the longest wait after machine",
                        machines.get(machine).name());
            }
        }
    }

    void checkTimes() {
        checkTable(times, "time", "times");
        for (int job = 0; job < jobs.size(); job++) {
            int machine = 0;
            while (machine < machines.size() && times.isAbsent(job * machines.size() + machine)) {
                machine++;
            }
            if (machine == machines.size()) {
                throw new InvalidInputException(
                        "job \"" + jobs.get(job).name() + "\" skips every machine; give it a time or remove it");
            }
        }
    }

    /** Refuses a table that is not empty and has the wrong size, or a negative entry. */
    void checkTable(Decimals table, String entry, String entries) {
        if (table.size() > 0) {
            checkSize(table, entries);
        }
        for (int at = 0; at < table.size(); at++) {
            BigDecimal doubtful = table.isWhole(at) && table.digits(at) >= 0 ? null : table.get(at);
            if (doubtful != null && doubtful.signum() < 0) {
                Checks.notNegative(
                        doubtful,
                        "on machine \"" + machines.get(at % machines.size()).name() + "\", the " + entry + " of job",
                        jobs.get(at / machines.size()).name());
            }
        }
    }

    private void checkSize(Decimals table, String entries) {
        if (table.size() != jobs.size() * machines.size()) {
            throw new InvalidInputException(jobs.size() + " jobs on " + machines.size() + " machines need "
                    + jobs.size() * machines.size() + " " + entries + ", not " + table.size());
        }
    }
}
