package flowshop.io.read;

import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An option's value like "oven=30".
 *
 * @param name a machine's or a stage's; null if the value stands alone
 */
record MachineEntry(@Nullable String name, String value) {
    static MachineEntry of(String text) {
        int split = text.lastIndexOf('=');
        return new MachineEntry(
                split < 0 ? null : Words.strip(text.substring(0, split)), Words.strip(text.substring(split + 1)));
    }

    /** Those of an option that may be repeated, and may list several between commas. */
    static List<MachineEntry> listed(List<String> texts, String option) {
        return texts.stream()
                .flatMap(text -> NameList.parse(text, option).stream())
                .map(MachineEntry::of)
                .toList();
    }

    /** The machines that it names, or all. A refusal has no place yet. */
    int[] machines(Instance instance, LineNames names) {
        return name == null ? IntStream.range(0, instance.machines().size()).toArray() : names.numbers(name);
    }
}
