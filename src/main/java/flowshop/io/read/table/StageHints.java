package flowshop.io.read.table;

import flowshop.io.read.label.Label;
import flowshop.io.read.label.MachineNames;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Spots machines that look like alternatives of one stage, such as "Melt-1" and "Melt-2". */
final class StageHints {
    /** A stem, and a number, or a single capital that stands apart. */
    private static final Pattern MEMBER = Pattern.compile("(.*?\\p{L}.*?)(?:[ _#.-]*\\d+|[ _-]+\\p{Lu})");

    private StageHints() {}

    /** {@code times} are job by job. The user's own list of machines needs no note. */
    static void noteAlternatives(Origin origin, Line line, Decimals times, List<String> chosen) {
        List<String> machines = line.labels();
        List<String> written = IntStream.range(0, line.size())
                .mapToObj(machine ->
                        line.stage(machine) == null && line.count(machine) == 1 ? stem(machines.get(machine)) : "")
                .toList();
        List<String> stems = written.stream().map(Spelling::key).toList();
        if (!chosen.isEmpty() || Set.copyOf(stems).size() == 1) {
            return;
        }
        List<String> groups = new ArrayList<>();
        List<String> options = new ArrayList<>();
        int first = 0;
        while (first < machines.size()) {
            int end = first + 1;
            while (end < machines.size()
                    && !stems.get(first).isEmpty()
                    && stems.get(end).equals(stems.get(first))) {
                end++;
            }
            boolean isStage = end - first > 1 && anyJobHasTwo(times, machines.size(), first, end);
            if (isStage) {
                groups.add(Words.list(machines.subList(first, end)));
                options.add(MachineNames.stageOption(written.get(first), machines.subList(first, end)));
            }
            first = end;
        }
        if (!groups.isEmpty()) {
            origin.note(Words.and(groups)
                    + " look like alternative machines of a stage; a job passes them all in turn, unless you pass "
                    + String.join(" ", options));
        }
    }

    /** Empty for a name that has no number, or only a word like "machine" or "step" before it. */
    private static String stem(String machine) {
        Matcher member = MEMBER.matcher(Words.shorten(Label.nameIn(machine)));
        String stem = member.matches() ? member.group(1) : "";
        boolean isGeneral = !stem.isEmpty()
                && Vocabulary.terms(member.group(1)).stream()
                        .allMatch(term -> term.key().equals("m")
                                || term.isAny(Meaning.MACHINE, Meaning.STEP, Meaning.TIME, Meaning.FILLER));
        return isGeneral ? "" : stem;
    }

    private static boolean anyJobHasTwo(Decimals times, int machines, int first, int end) {
        return IntStream.range(0, times.size() / machines)
                .anyMatch(job -> IntStream.range(first, end)
                                .filter(machine -> !times.isAbsent(job * machines + machine))
                                .count()
                        > 1);
    }
}
