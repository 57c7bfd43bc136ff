package flowshop.io.read;

import flowshop.io.read.date.ShiftText;
import flowshop.io.read.text.Words;
import flowshop.model.Break;
import flowshop.model.Calendar;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.MachineRules;
import flowshop.model.Shift;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies the options on working time and waits to an instance. A refusal does not name the option. */
public final class RuleEdits {
    /** In place of a longest wait, lifts that of the file. */
    private static final String NO_LIMIT = "none";

    private static final int LINE = -1;

    private RuleEdits() {}

    /** Each text is like "480..540" or "oven=2027-01-06". They come on top of the instance's. */
    public static Instance withBreaks(Instance instance, List<String> texts, OptionTimes times) {
        return withCalendars(
                instance,
                texts,
                text -> List.of(times.span(text)),
                (Calendar own, List<Break> breaks) -> new Calendar(
                        own.shifts(),
                        Stream.concat(own.breaks().stream(), breaks.stream()).toList()));
    }

    /** Each text is like "Mon-Fri 06:00-14:00", perhaps after "oven=". They replace those of the line or machine. */
    public static UnaryOperator<Instance> shifts(List<String> texts) {
        texts.forEach(text -> ShiftText.parse(MachineEntry.of(text).value()));
        return instance -> withCalendars(
                instance,
                texts,
                ShiftText::parse,
                (Calendar own, List<Shift> shifts) -> new Calendar(shifts, own.breaks()));
    }

    /** Each text names machines between commas. */
    public static Instance withoutPauses(Instance instance, List<String> texts) {
        List<MachineEntry> entries = texts.stream()
                .flatMap(text -> NameList.parse(text, "the list").stream())
                .distinct()
                .map(name -> new MachineEntry(name, ""))
                .toList();
        return withRules(instance, entries, _ -> own -> own.withPauses(false));
    }

    /** Each text is like "glue=30" or "glue=30,paint=10"; a time alone holds after every machine. */
    public static Instance withMinWaits(Instance instance, List<String> texts, OptionTimes times) {
        return withRules(instance, waits(instance, texts, times), text -> {
            BigDecimal wait = times.length(text);
            return own -> own.withMinWait(wait);
        });
    }

    public static Instance withMaxWaits(Instance instance, List<String> texts, OptionTimes times) {
        return withRules(instance, waits(instance, texts, times), text -> {
            BigDecimal wait = text.equalsIgnoreCase(NO_LIMIT) ? null : times.length(text);
            return own -> own.withMaxWait(wait);
        });
    }

    /** In "glue=1,5" the 5 is more likely a decimal than a wait after every other machine. */
    private static List<MachineEntry> waits(Instance instance, List<String> texts, OptionTimes times) {
        for (String text : texts) {
            List<MachineEntry> own = MachineEntry.listed(List.of(text), "the list");
            if (own.isEmpty() || (own.size() > 1 && own.stream().anyMatch(entry -> entry.name() == null))) {
                throw new InvalidInputException(Words.quote(text)
                        + " does not fit; write it like glue=30,paint=1.5, or give one time for all machines");
            }
        }
        List<MachineEntry> entries = MachineEntry.listed(texts, "the list");
        LineNames names = new LineNames(instance);
        int last = instance.stages().first(instance.stages().count() - 1);
        for (MachineEntry entry : entries) {
            if (entry.name() != null
                    && entry.machines(instance, names)[0] >= last
                    && !entry.value().equalsIgnoreCase(NO_LIMIT)) {
                times.note("a wait after " + Words.quote(entry.name()) + " has no effect, since no machine follows; "
                        + "for a wait before it, name the machine before");
            }
        }
        return entries;
    }

    /** An entry for one machine goes before that for its stage, and that before one for all. */
    private static Instance withRules(
            Instance instance, List<MachineEntry> entries, Function<String, UnaryOperator<MachineRules>> change) {
        LineNames names = new LineNames(instance);
        List<MachineRules> rules = new ArrayList<>(instance.machineRules());
        Set<String> seen = new HashSet<>();
        Comparator<MachineEntry> widestFirst = Comparator.comparing((MachineEntry entry) -> entry.name() != null)
                .thenComparingInt(entry -> -entry.machines(instance, names).length);
        for (MachineEntry entry : entries.stream().sorted(widestFirst).toList()) {
            if (!seen.add(entry.name() == null ? "" : names.inFull(entry.name()))) {
                throw entry.name() == null
                        ? new InvalidInputException("two times hold for all machines; name each, as in glue=30")
                        : StageEdits.listedTwice(entry.name());
            }
            UnaryOperator<MachineRules> edit = change.apply(entry.value());
            IntStream.of(entry.machines(instance, names))
                    .forEach(machine -> rules.set(machine, edit.apply(rules.get(machine))));
        }
        return instance.withMachineRules(rules);
    }

    /** Gathers what the texts give for the line and for each machine, and then changes those calendars. */
    private static <T> Instance withCalendars(
            Instance instance,
            List<String> texts,
            Function<String, List<T>> read,
            BiFunction<Calendar, List<T>, Calendar> change) {
        LineNames names = new LineNames(instance);
        Map<Integer, List<T>> gathered = new HashMap<>();
        for (String text : texts) {
            MachineEntry entry = MachineEntry.of(text);
            List<T> items = read.apply(entry.value());
            for (int owner : entry.name() == null ? new int[] {LINE} : entry.machines(instance, names)) {
                gathered.computeIfAbsent(owner, _ -> new ArrayList<>()).addAll(items);
            }
        }
        List<T> ofLine = gathered.remove(LINE);
        List<MachineRules> rules = new ArrayList<>(instance.machineRules());
        gathered.forEach((machine, items) -> rules.set(
                machine,
                rules.get(machine).withCalendar(change.apply(rules.get(machine).calendar(), items))));
        return instance.withMachineRules(rules)
                .withCalendar(ofLine == null ? instance.calendar() : change.apply(instance.calendar(), ofLine));
    }
}
