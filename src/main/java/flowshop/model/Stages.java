package flowshop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The machines of a line, grouped in the stages that jobs pass in turn. A lone machine is a stage of its own name. */
public final class Stages {
    private final List<String> names = new ArrayList<>();

    /** Per stage, its first machine; and last the number of machines. */
    private final int[] first;

    private final int[] ofMachine;

    Stages(List<Machine> machines, List<MachineRules> rules) {
        int[] begins = new int[machines.size() + 1];
        ofMachine = new int[machines.size()];
        Set<String> met = new HashSet<>();
        for (int machine = 0; machine < machines.size(); machine++) {
            String stated = rules.get(machine).stage();
            String name = stated == null ? machines.get(machine).name() : stated;
            if (machine == 0 || !name.equals(names.getLast())) {
                if (!met.add(name)) {
                    throw new InvalidInputException("the machines of the stage \"" + name + "\" are not neighbours: \""
                            + machines.get(machine - 1).name() + "\" stands between them; list them together");
                }
                begins[names.size()] = machine;
                names.add(name);
            }
            ofMachine[machine] = names.size() - 1;
        }
        begins[names.size()] = machines.size();
        first = Arrays.copyOf(begins, names.size() + 1);
    }

    public int count() {
        return names.size();
    }

    public String name(int stage) {
        return names.get(stage);
    }

    /** The number of the stage with this name, or -1 if there is none. */
    public int number(String name) {
        return names.indexOf(name);
    }

    /** The stage's machines are those from this one up to {@link #end}. */
    public int first(int stage) {
        return first[stage];
    }

    public int end(int stage) {
        return first[stage + 1];
    }

    public int of(int machine) {
        return ofMachine[machine];
    }

    /** Whether some stage has several machines, so that each machine has an order of its own. */
    public boolean parallel() {
        return names.size() < ofMachine.length;
    }
}
