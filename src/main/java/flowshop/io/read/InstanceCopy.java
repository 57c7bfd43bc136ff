package flowshop.io.read;

import flowshop.model.Break;
import flowshop.model.Calendar;
import flowshop.model.Clock;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import flowshop.model.Setup;
import flowshop.model.SetupList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An instance with all its rules, on some of its machines or in other numbers. */
final class InstanceCopy {
    private final Instance instance;
    private final int[] route;
    private final UnaryOperator<BigDecimal> convert;

    private InstanceCopy(Instance instance, int[] route, UnaryOperator<BigDecimal> convert) {
        this.instance = instance;
        this.route = route;
        this.convert = convert;
    }

    /** With these machines, in this order and under these names. */
    static Instance onMachines(Instance instance, int[] route, List<String> names) {
        return new InstanceCopy(instance, route, UnaryOperator.identity()).build(names);
    }

    /** With each time passed through a function. */
    static Instance converted(Instance instance, UnaryOperator<BigDecimal> convert) {
        int[] all = IntStream.range(0, instance.machines().size()).toArray();
        return new InstanceCopy(instance, all, convert)
                .build(instance.machines().stream().map(Machine::name).toList());
    }

    private Instance build(List<String> names) {
        List<Job> jobs = instance.jobs().stream()
                .map(job -> new Job(
                        job.name(),
                        convert.apply(job.release()),
                        job.due() == null ? null : convert.apply(job.due()),
                        job.weight(),
                        job.family()))
                .toList();
        List<Machine> machines = IntStream.range(0, route.length)
                .mapToObj(place -> new Machine(
                        names.get(place),
                        convert.apply(instance.machines().get(route[place]).ready())))
                .toList();
        Clock clock = instance.unit() == null ? null : instance.clock();
        return Instance.of(instance.name(), jobs, machines, table(instance::time))
                .withMachineRules(Arrays.stream(route).mapToObj(this::rules).toList())
                .withJobSetups(instance.hasJobSetups() ? table(instance::jobSetup) : new Decimals())
                .withJobWaits(waits(instance::jobMinWait), waits(instance::jobMaxWait))
                .withFixed(Arrays.stream(instance.fixed())
                        .mapToObj(job -> jobs.get(job).name())
                        .toList())
                .withBuffers(instance.buffers())
                .withCalendar(calendar(instance.calendar()))
                .withUnit(instance.unit())
                .withStart(clock == null ? null : clock.start())
                .withSetups(setups(names));
    }

    private Decimals table(BiFunction<Integer, Integer, @Nullable BigDecimal> entry) {
        Decimals table = new Decimals();
        for (int job = 0; job < instance.jobs().size(); job++) {
            for (int machine : route) {
                BigDecimal time = entry.apply(job, machine);
                table.add(time == null ? null : convert.apply(time));
            }
        }
        return table;
    }

    /** Empty if no job has one. */
    private Decimals waits(BiFunction<Integer, Integer, @Nullable BigDecimal> entry) {
        boolean any = IntStream.range(0, instance.jobs().size())
                .anyMatch(job -> IntStream.of(route).anyMatch(machine -> entry.apply(job, machine) != null));
        return any ? table(entry) : new Decimals();
    }

    private MachineRules rules(int machine) {
        MachineRules own = instance.machineRules().get(machine);
        return own.withCalendar(calendar(own.calendar()))
                .withMinWait(convert.apply(own.minWait()))
                .withMaxWait(own.maxWait() == null ? null : convert.apply(own.maxWait()));
    }

    private Calendar calendar(Calendar calendar) {
        return new Calendar(
                calendar.shifts(),
                calendar.breaks().stream()
                        .map(span -> new Break(convert.apply(span.from()), convert.apply(span.to())))
                        .toList());
    }

    private List<Setup> setups(List<String> names) {
        Map<String, String> kept = new HashMap<>();
        for (int place = 0; place < route.length; place++) {
            kept.put(instance.machines().get(route[place]).name(), names.get(place));
        }
        SetupList.Builder setups = new SetupList.Builder();
        for (Setup setup : instance.setups()) {
            if (setup.machine() == null || kept.containsKey(setup.machine())) {
                setups.add(new Setup(setup.from(), setup.to(), convert.apply(setup.time()), kept.get(setup.machine())));
            }
        }
        return setups.build();
    }
}
