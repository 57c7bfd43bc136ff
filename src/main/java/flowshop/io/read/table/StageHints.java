package flowshop.io.read.table;

import flowshop.io.read.label.Label;
import flowshop.io.read.label.MachineNames;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Spots machines that look like alternatives of one stage, such as "Melt-1" and "Melt-2", and slips in those that are. */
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

    /** Planners write 0 for a machine that a job cannot use, and that would be the one that it always takes. */
    static void noteZeros(Origin origin, Line line, Decimals times, IntFunction<String> jobName) {
        int[] alternatives =
                IntStream.range(0, line.size()).filter(line::hasAlternatives).toArray();
        for (int machine : alternatives) {
            int[] stage = line.stageOf(machine).toArray();
            for (int first = 0; first < times.size(); first += line.size()) {
                int row = first;
                if (sign(times, row + machine) == 0
                        && IntStream.of(stage).anyMatch(other -> sign(times, row + other) > 0)) {
                    origin.note(
                            "job " + Words.quote(jobName.apply(row / line.size())) + " has the time 0 on "
                                    + Words.quote(line.labels().get(machine))
                                    + ", so it can pass that stage in no time; where a job cannot use a machine, leave the cell empty");
                    return;
                }
            }
        }
    }

    /** -1 where there is no time. */
    private static int sign(Decimals times, int at) {
        BigDecimal time = times.get(at);
        return time == null ? -1 : time.signum();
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
