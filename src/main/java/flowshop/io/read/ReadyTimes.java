package flowshop.io.read;

import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Machine;
import flowshop.model.Stages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads from an option when the machines come free: a time for each machine or stage, or entries like "saw=5". */
public final class ReadyTimes {
    private ReadyTimes() {}

    /** The instance with these ready times. A refusal does not name the option. */
    public static Instance apply(Instance instance, List<String> entries, OptionTimes times) {
        checkForm(entries, instance);
        List<Machine> machines = new ArrayList<>(instance.machines());
        LineNames names = new LineNames(instance);
        Set<Integer> seen = new HashSet<>();
        for (int place = 0; place < entries.size(); place++) {
            MachineEntry entry = MachineEntry.of(entries.get(place));
            for (int machine :
                    entry.name() == null ? inPlace(instance, place, entries.size()) : names.numbers(entry.name())) {
                String name = machines.get(machine).name();
                if (!seen.add(machine)) {
                    throw StageEdits.listedTwice(name);
                }
                machines.set(machine, new Machine(name, time(entry.value(), name, times)));
            }
        }
        return instance.withMachines(machines);
    }

    private static int[] inPlace(Instance instance, int place, int places) {
        Stages stages = instance.stages();
        return places == stages.count()
                ? IntStream.range(stages.first(place), stages.end(place)).toArray()
                : new int[] {place};
    }

    private static BigDecimal time(String text, String machine, OptionTimes times) {
        try {
            return times.ready(text);
        } catch (InvalidInputException refusal) {
            throw refusal.at("the time of machine " + Words.quote(machine));
        }
    }

    private static void checkForm(List<String> entries, Instance instance) {
        List<Machine> machines = instance.machines();
        int stages = instance.stages().count();
        long named = entries.stream().filter(entry -> entry.contains("=")).count();
        if (named == 0 ? entries.size() != machines.size() && entries.size() != stages : named != entries.size()) {
            throw new InvalidInputException(Words.quote(String.join(",", entries))
                    + " does not fit; give one time for each of the " + machines.size() + " machines"
                    + (instance.stages().parallel() ? " or " + Words.count(stages, "stage") : "")
                    + ", or name every entry, as in " + machines.getFirst().name() + "=5");
        }
    }
}
