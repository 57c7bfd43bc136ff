package flowshop.io.read;

import flowshop.io.read.label.MachineNames;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Limits;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import flowshop.model.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads {@code --stage} and {@code --count}, into what they do to an instance. A refusal does not name the option. */
public final class StageEdits {
    private StageEdits() {}

    /** Each text is like "melt=Melt-1,Melt-2". */
    public static UnaryOperator<Instance> stages(List<String> texts) {
        List<NamedStage> stages = texts.stream().map(NamedStage::parse).toList();
        return instance -> {
            List<MachineRules> rules = new ArrayList<>(instance.machineRules());
            MachineNames names = new MachineNames(instance);
            Set<Integer> listed = new HashSet<>();
            for (NamedStage stage : stages) {
                rules.replaceAll(own -> stage.name().equals(own.stage()) ? own.withStage(null) : own);
            }
            for (NamedStage stage : stages) {
                for (String name : stage.machines()) {
                    int[] machines = names.find(name) >= 0
                            ? new int[] {names.find(name)}
                            : new LineNames(instance).numbers(name);
                    for (int machine : machines) {
                        if (!listed.add(machine)) {
                            throw listedTwice(name);
                        }
                        rules.set(machine, rules.get(machine).withStage(stage.name()));
                    }
                }
            }
            return instance.withMachineRules(rules);
        };
    }

    /** Each text is like "oven=2" or "oven=2,press=3". */
    public static UnaryOperator<Instance> counts(List<String> texts) {
        List<Map.Entry<String, Integer>> counts = MachineEntry.listed(texts, "the list").stream()
                .map(StageEdits::count)
                .toList();
        return instance -> {
            LineNames names = new LineNames(instance);
            Map<String, Integer> inFull = new HashMap<>();
            Instance single = instance;
            for (Map.Entry<String, Integer> count : counts) {
                String name = names.inFull(count.getKey());
                if (inFull.put(name, count.getValue()) != null) {
                    throw listedTwice(name);
                }
                single = asOneMachine(single, name);
            }
            return single.withCounts(inFull);
        };
    }

    static InvalidInputException listedTwice(String machine) {
        return new InvalidInputException("machine " + Words.quote(machine) + " is listed twice; list it once");
    }

    private static Map.Entry<String, Integer> count(MachineEntry entry) {
        if (entry.name() == null) {
            throw new InvalidInputException(Words.quote(entry.value()) + " names no machine; write it like oven=2");
        }
        int count = entry.value().matches("\\d{1,9}") ? Integer.parseInt(entry.value()) : 0;
        if (count < 1 || count > Limits.MACHINES) {
            throw new InvalidInputException("the count of " + Words.quote(entry.name()) + " is "
                    + Words.quote(entry.value()) + "; give a whole number from 1 to " + Limits.MACHINES);
        }
        return Map.entry(entry.name(), count);
    }

    /** A stage of alike machines becomes one machine of its name, to be counted anew. */
    private static Instance asOneMachine(Instance instance, String name) {
        int[] stage = new LineNames(instance).numbers(name);
        int first = stage[0];
        if (stage.length == 1 && instance.machines().get(first).name().equals(name)) {
            return instance;
        }
        List<?> model = traits(instance, first);
        if (!IntStream.of(stage).allMatch(machine -> traits(instance, machine).equals(model))) {
            throw new InvalidInputException("the machines of the stage " + Words.quote(name)
                    + " are not alike; count one of them, as in "
                    + Words.argument(instance.machines().get(first).name() + "=2"));
        }
        int[] route = IntStream.range(0, instance.machines().size())
                .filter(machine -> machine <= first || machine >= first + stage.length)
                .toArray();
        List<String> names = new ArrayList<>(new LineNames(instance).names(route));
        names.set(first, name);
        Instance single = InstanceCopy.onMachines(instance, route, names);
        List<MachineRules> rules = new ArrayList<>(single.machineRules());
        rules.set(first, rules.get(first).withStage(null));
        return instance.stages().number(name) < 0 ? single : single.withMachineRules(rules);
    }

    /** All that is known of a machine but its name. */
    private static List<?> traits(Instance instance, int number) {
        Machine machine = instance.machines().get(number);
        IntFunction<List<?>> ofJob = job -> Arrays.asList(
                instance.time(job, number),
                instance.jobSetup(job, number),
                instance.jobMinWait(job, number),
                instance.jobMaxWait(job, number));
        return List.of(
                machine.ready(),
                instance.machineRules().get(number),
                IntStream.range(0, instance.jobs().size()).mapToObj(ofJob).toList(),
                instance.setups().stream()
                        .filter(setup -> Objects.equals(setup.machine(), machine.name()))
                        .map(setup -> new Setup(setup.from(), setup.to(), setup.time(), null))
                        .collect(Collectors.toSet()));
    }
}
