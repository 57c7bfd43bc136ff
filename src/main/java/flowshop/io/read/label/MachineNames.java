package flowshop.io.read.label;

import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Machine;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the machine that an option or another file names. "saw" serves for "saw (min)" and for "Saw". */
public final class MachineNames {
    private static final int SEVERAL = -1;

    /** An option that names more machines than this is too long to paste. */
    private static final int LONGEST_OPTION = 60;

    /** One of the machines that a count made of a label with a unit: "saw (min) 2". */
    private static final Pattern COPY = Pattern.compile("(.*[)\\]）])( \\d+)");

    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    public MachineNames(Instance instance) {
        this(instance.machines().stream().map(Machine::name).toList());
    }

    public MachineNames(List<String> names) {
        this.names = names;
        for (int machine = 0; machine < names.size(); machine++) {
            exact.put(names.get(machine), machine);
            for (String spelling : List.of(names.get(machine), withoutUnit(names.get(machine)))) {
                loose.merge(Spelling.fold(spelling), machine, (one, other) -> one.equals(other) ? one : SEVERAL);
            }
        }
    }

    private static String withoutUnit(String name) {
        Matcher copy = COPY.matcher(name);
        return copy.matches() ? Label.nameIn(copy.group(1)) + copy.group(2) : Label.nameIn(name);
    }

    /** The {@code --machines} option that gives these, as a shell takes it. */
    public static String option(List<String> machines) {
        return "--machines " + argument("", machines);
    }

    /** The {@code --stage} option that makes these the machines of a stage. */
    public static String stageOption(String stage, List<String> machines) {
        return "--stage " + argument(stage.replace('=', ' ') + "=", machines);
    }

    private static String argument(String prefix, List<String> machines) {
        String list = machines.stream()
                .limit(LONGEST_OPTION)
                .map(name -> name.contains(",") || name.contains("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name)
                .collect(Collectors.joining(","));
        return Words.argument(prefix + list) + (machines.size() > LONGEST_OPTION ? ",..." : "");
    }

    /** The machine's number, or -1 if the name fits none or several. */
    public int find(String name) {
        Integer number = exact.get(name);
        return number != null ? number : loose.getOrDefault(Spelling.fold(name), SEVERAL);
    }

    /** The machine's number. A refusal has no place yet. */
    public int number(String name) {
        int number = find(name);
        if (number < 0) {
            throw new InvalidInputException("there is no machine " + Words.quote(name)
                    + Words.didYouMean(
                            name, names.stream().map(MachineNames::withoutUnit).toList()) + "name one of "
                    + Words.list(names));
        }
        return number;
    }

    /** The numbers of the machines that {@code --machines} lists. A refusal has no place yet. */
    public int[] choose(List<String> chosen) {
        try {
            int[] numbers = chosen.stream().mapToInt(this::number).toArray();
            if (Arrays.stream(numbers).distinct().count() < numbers.length) {
                throw new InvalidInputException("a machine is listed twice; a job passes each once");
            }
            return numbers;
        } catch (InvalidInputException refusal) {
            throw refusal.at("--machines");
        }
    }

    /** The name as the instance spells it. */
    public String inFull(String name) {
        return names.get(number(name));
    }
}
