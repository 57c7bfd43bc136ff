package flowshop.io.read.table;

import flowshop.io.read.NamedStage;
import flowshop.io.read.label.CountedName;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.MachineNames;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects what a table says of its machines, in the order of the route. One that has a count is still one here. */
final class Line {
    private final Origin origin;
    private final List<String> labels;
    private final int[] counts;
    private final BigDecimal[] ready;
    private final MachineRules[] rules;

    /** Each machine's stage in the end. The rules have only the table's own, since the options are applied later. */
    private final @Nullable String[] stages;

    Line(List<String> labels, Origin origin) {
        this.origin = origin;
        this.labels = labels;
        counts = new int[labels.size()];
        ready = new BigDecimal[labels.size()];
        rules = new MachineRules[labels.size()];
        stages = new String[labels.size()];
        Arrays.fill(counts, 1);
        Arrays.fill(ready, BigDecimal.ZERO);
        Arrays.fill(rules, MachineRules.NONE);
        countByLabels();
    }

    /** "Axis x1" and "Axis x2" are two names, and "x1" alone says nothing. */
    private void countByLabels() {
        List<String> plain = labels.stream().map(Label::nameIn).toList();
        List<String> read = new ArrayList<>();
        for (int machine = 0; machine < size(); machine++) {
            CountedName counted = CountedName.of(labels.get(machine));
            if (counted != null && counted.count() > 1 && Collections.frequency(plain, plain.get(machine)) == 1) {
                counts[machine] = counted.count();
                read.add(Words.quote(labels.get(machine)) + " as " + counted.count());
            }
        }
        if (!read.isEmpty()) {
            origin.note("labels were read as stages of machines alike, of which a job takes one: " + Words.and(read)
                    + "; if one is a single machine, rename it");
        }
    }

    int size() {
        return labels.size();
    }

    /** As the table has them. */
    List<String> labels() {
        return labels;
    }

    int count(int machine) {
        return counts[machine];
    }

    void setCount(int machine, int count) {
        counts[machine] = count;
    }

    void setReady(int machine, BigDecimal time) {
        ready[machine] = time;
    }

    void change(int machine, UnaryOperator<MachineRules> change) {
        rules[machine] = change.apply(rules[machine]);
    }

    @Nullable
    String stage(int machine) {
        return stages[machine];
    }

    /** The machine and its alternatives. */
    IntStream stageOf(int machine) {
        String stage = stage(machine);
        return stage == null
                ? IntStream.of(machine)
                : IntStream.range(0, size()).filter(other -> stage.equals(stage(other)));
    }

    boolean hasAlternatives(int machine) {
        String stage = stage(machine);
        return stage != null
                && ((machine > 0 && stage.equals(stage(machine - 1)))
                        || (machine + 1 < size() && stage.equals(stage(machine + 1))));
    }

    /** What to call a machine's stage in a note. */
    String stageName(int machine) {
        String stage = stage(machine);
        return stage == null ? Label.nameIn(labels.get(machine)) : stage;
    }

    /** Gives each machine its stage, after its count. If no stage has two, the line stays a plain one. */
    void setStages(List<String> names) {
        boolean hasAlternatives = names.stream().distinct().count() < size();
        for (int machine = 0; machine < size() && hasAlternatives; machine++) {
            String stage = names.get(machine);
            boolean isAlone = stage.equals(labels.get(machine)) && Collections.frequency(names, stage) == 1;
            stages[machine] = isAlone ? name(machine) : stage;
            rules[machine] = rules[machine].withStage(stages[machine]);
        }
    }

    /** Takes in the stages of {@code --stage}, after the table's. A name that fits nothing is refused later. */
    void expectStages(List<NamedStage> given) {
        MachineNames names = new MachineNames(labels);
        for (NamedStage stage : given) {
            stageNamed(stage.name()::equals).forEach(machine -> stages[machine] = null);
        }
        for (NamedStage stage : given) {
            for (String name : stage.machines()) {
                IntStream members = names.find(name) >= 0
                        ? IntStream.of(names.find(name))
                        : stageNamed(own -> Spelling.fold(own).equals(Spelling.fold(name)));
                members.forEach(machine -> stages[machine] = stage.name());
            }
        }
    }

    private IntStream stageNamed(Predicate<String> fits) {
        return IntStream.range(0, size()).filter(machine -> {
            String own = rules[machine].stage();
            return own != null && fits.test(own);
        });
    }

    /** Like "melt" ("Melt-1", "Melt-2"), for each stage that has alternatives. */
    List<String> describeStages() {
        return IntStream.range(0, size())
                .filter(machine ->
                        hasAlternatives(machine) && stageOf(machine).findFirst().orElseThrow() == machine)
                .mapToObj(machine -> Words.quote(stageName(machine)) + " ("
                        + Words.list(stageOf(machine).mapToObj(labels::get).toList()) + ")")
                .toList();
    }

    /** A machine with a count loses its unit and the count, since its copies are numbered: "oven 1", "oven 2". */
    List<Machine> machines() {
        return IntStream.range(0, size())
                .mapToObj(machine -> new Machine(name(machine), ready[machine]))
                .toList();
    }

    private String name(int machine) {
        return counts[machine] > 1 ? Label.nameIn(labels.get(machine)) : labels.get(machine);
    }

    /** An instance on {@link #machines} with their rules and counts. */
    Instance applyTo(Instance instance) {
        Map<String, Integer> several = new HashMap<>();
        IntStream.range(0, size())
                .filter(machine -> counts[machine] > 1)
                .forEach(machine -> several.put(name(machine), counts[machine]));
        boolean hasRules = !Arrays.stream(rules).allMatch(MachineRules.NONE::equals);
        Instance ruled = hasRules ? instance.withMachineRules(List.of(rules)) : instance;
        return several.isEmpty() ? ruled : ruled.withCounts(several);
    }

    /** A list with an entry per machine, with each repeated as its machine will be. */
    <T> List<T> forEachCopy(List<T> entries) {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(machine -> Collections.nCopies(counts[machine], entries.get(machine)).stream())
                .toList();
    }
}
