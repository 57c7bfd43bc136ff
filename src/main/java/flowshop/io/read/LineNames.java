package flowshop.io.read;

import flowshop.io.read.label.MachineNames;
import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.Setup;
import flowshop.model.SetupList;
import flowshop.model.Stages;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the machines that a name means: one machine, or all those of a stage. */
public final class LineNames {
    private final List<String> machines;

    /** By the name of each stage and each machine. If a stage is named after one of its machines, it is the stage's. */
    private final Map<String, int[]> meanings = new LinkedHashMap<>();

    private final MachineNames spellings;

    public LineNames(Instance instance) {
        machines = instance.machines().stream().map(Machine::name).toList();
        Stages stages = instance.stages();
        for (int stage = 0; stage < stages.count(); stage++) {
            meanings.put(
                    stages.name(stage),
                    IntStream.range(stages.first(stage), stages.end(stage)).toArray());
        }
        for (int machine = 0; machine < machines.size(); machine++) {
            meanings.putIfAbsent(machines.get(machine), new int[] {machine});
        }
        for (int first = 0; first < machines.size(); first++) {
            addCopies(first, stages.end(stages.of(first)));
        }
        spellings = new MachineNames(List.copyOf(meanings.keySet()));
    }

    /** A machine with a count keeps its name for all its copies, also in a stage of another name. */
    private void addCopies(int first, int endOfStage) {
        String name =
                machines.get(first).substring(0, Math.max(0, machines.get(first).length() - " 1".length()));
        int[] copies = IntStream.range(first, endOfStage)
                .takeWhile(machine -> machines.get(machine).equals(name + " " + (machine - first + 1)))
                .toArray();
        if (copies.length > 1) {
            meanings.putIfAbsent(name, copies);
        }
    }

    /** The machines' numbers. A refusal has no place yet. */
    public int[] numbers(String name) {
        return Objects.requireNonNull(meanings.get(inFull(name))).clone();
    }

    /** Whether the name is that of a machine or a stage. */
    public boolean has(String name) {
        return spellings.find(name) >= 0;
    }

    /** Whether the name is that of several machines. */
    boolean isStage(String name) {
        return has(name) && numbers(name).length > 1;
    }

    /** The name as the instance spells it. */
    public String inFull(String name) {
        return spellings.inFull(name);
    }

    /** The setups with one for each machine in place of a stage's. A machine's own goes before its stage's. */
    public List<Setup> onMachines(List<Setup> setups) {
        SetupList given = SetupList.copyOf(setups);
        Set<String> ofStages = new HashSet<>(given.machines());
        ofStages.retainAll(meanings.keySet());
        machines.forEach(ofStages::remove);
        if (ofStages.isEmpty()) {
            return given;
        }
        Set<String> shared = new HashSet<>();
        ofStages.forEach(stage -> shared.addAll(names(numbers(stage))));
        Set<List<?>> own = new HashSet<>();
        given.stream().filter(setup -> shared.contains(setup.machine())).forEach(setup -> own.add(change(setup)));
        SetupList.Builder spread = new SetupList.Builder();
        for (Setup setup : given) {
            String stage = setup.machine();
            if (stage == null || !ofStages.contains(stage)) {
                spread.add(setup);
                continue;
            }
            names(numbers(stage)).stream()
                    .map(machine -> new Setup(setup.from(), setup.to(), setup.time(), machine))
                    .filter(copy -> own.isEmpty() || !own.contains(change(copy)))
                    .forEach(spread::add);
        }
        return spread.build();
    }

    List<String> names(int[] numbers) {
        return IntStream.of(numbers).mapToObj(machines::get).toList();
    }

    /** All of a setup but its time. */
    private static List<?> change(Setup setup) {
        return Arrays.asList(setup.from(), setup.to(), setup.machine());
    }
}
