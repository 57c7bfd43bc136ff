package flowshop.io.read;

import flowshop.io.read.label.MachineNames;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.text.Origin;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Machine;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies {@code --machines} and {@code --unit} to an instance that was not read from a table. */
public final class Adjustments {
    /** What a time with six decimals may be off by. */
    private static final BigDecimal ROUNDING = new BigDecimal("5e-7");

    private Adjustments() {}

    public static Instance apply(Instance instance, ReadOptions options, Origin origin) {
        if (!options.roles().isEmpty() && options.times() == null) {
            origin.note("--column has no effect, since this is no table");
        }
        Instance chosen = options.machines().isEmpty() || options.times() != null
                ? instance
                : origin.checked(() -> onMachines(instance, options.machines()));
        return origin.checked(() -> inUnit(chosen, options.unit(), origin));
    }

    /** The instance in this unit, if any. Numbers that state none count in it as they are. */
    public static Instance inUnit(Instance instance, @Nullable UnitOfTime unit, Origin origin) {
        UnitOfTime own = instance.unit();
        if (unit == null || unit == own) {
            return instance;
        }
        if (own == null) {
            return instance.withUnit(unit);
        }
        StatedUnits units = new StatedUnits(origin::note, unit);
        units.state(List.of(own));
        Clock clock = instance.clock();
        return InstanceCopy.converted(instance, time -> {
                    LocalDateTime date = clock == null ? null : dateOf(time, clock);
                    return clock == null || date == null
                            ? units.convert(time, own)
                            : new Clock(clock.start(), unit).time(date);
                })
                .withUnit(unit);
    }

    /**
     * The whole second from the start that a time stands for, as 0.333333 h does for 20 minutes; null if there is none. It
     * must be the same second in another unit, or work that just fits into a shift would no longer do so.
     */
    private static @Nullable LocalDateTime dateOf(BigDecimal time, Clock clock) {
        try {
            LocalDateTime date = clock.date(time);
            return clock.time(date).subtract(time).abs().compareTo(ROUNDING) <= 0 ? date : null;
        } catch (InvalidInputException _) {
            return null;
        }
    }

    /** Machines that have only numbers take the listed names. Else the list chooses among them, and gives the route. */
    private static Instance onMachines(Instance instance, List<String> listed) {
        List<String> names = instance.machines().stream().map(Machine::name).toList();
        if (names.equals(Instance.numerals(listed.size()))
                && Collections.disjoint(names, listed)
                && instance.setups().isEmpty()) {
            return instance.withMachines(IntStream.range(0, names.size())
                    .mapToObj(machine -> new Machine(
                            listed.get(machine),
                            instance.machines().get(machine).ready()))
                    .toList());
        }
        LineNames line = new LineNames(instance);
        List<String> machines = new ArrayList<>();
        for (String name : listed) {
            machines.addAll(line.isStage(name) ? line.names(line.numbers(name)) : List.of(name));
        }
        int[] route = new MachineNames(names).choose(machines);
        return InstanceCopy.onMachines(instance, route, line.names(route));
    }
}
