package flowshop.io.read.setup;

import flowshop.io.read.LineNames;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Job;
import flowshop.model.Setup;
import flowshop.model.SetupList;
import flowshop.model.UnitOfTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Setups that were read apart from the jobs, and have yet to be matched with their unit, machines and families. */
public final class SetupFile {
    private final String source;
    private final List<Setup> setups;
    private final StatedUnits units;
    private final @Nullable SetupScope scope;

    public SetupFile(String source, List<Setup> setups, StatedUnits units) {
        this(source, setups, units, null);
    }

    SetupFile(String source, List<Setup> setups, StatedUnits units, @Nullable SetupScope scope) {
        this.scope = scope;
        this.source = source;
        this.setups = setups;
        this.units = units;
    }

    public List<Setup> setups() {
        return setups;
    }

    /** The instance with these setups in place of its own. */
    public Instance applyTo(Instance instance, Consumer<String> notes) {
        Consumer<String> placed = note -> notes.accept(source + ": " + note);
        try {
            Instance changed = instance.withSetups(fitted(instance, placed));
            if (!instance.setups().isEmpty()) {
                placed.accept("these setups replace those of " + Words.quote(instance.name()));
            }
            noteUnmatched(changed, placed);
            return changed;
        } catch (InvalidInputException refusal) {
            throw refusal.at(source);
        }
    }

    /** A slip in a family's name, on either side, would otherwise cost nothing and go unseen. */
    public static void noteUnmatched(Instance instance, Consumer<String> notes) {
        if (instance.setups().isEmpty()) {
            return;
        }
        Set<String> named =
                new LinkedHashSet<>(SetupList.copyOf(instance.setups()).families());
        Set<String> unlisted = new LinkedHashSet<>();
        for (Job job : instance.jobs()) {
            if (!job.family().equals(job.name()) && !named.contains(job.family())) {
                unlisted.add(job.family());
            }
        }
        int before = named.size();
        instance.jobs().forEach(job -> named.remove(job.family()));
        if (!named.isEmpty()) {
            notes.accept("no job is of the family " + Words.list(named)
                    + ", so those setups have no effect; check the spelling"
                    + (named.size() == before ? ", or name the families' column with --column LABEL=family" : ""));
        }
        if (!unlisted.isEmpty()) {
            notes.accept(
                    "no setup names the family " + Words.list(unlisted) + ", so changing to or from it takes no time");
        }
    }

    /** The setups in the instance's unit, and on its machines as it spells them. A stage means all of its own. */
    private List<Setup> fitted(Instance instance, Consumer<String> notes) {
        StatedUnits target = StatedUnits.of(instance, notes);
        UnitOfTime own = units.unit();
        boolean converts = own != null && target.unit() != null && own != target.unit();
        if (converts) {
            notes.accept(
                    "the setups are in " + own + ", and were converted to " + target.unit() + " like the jobs' times");
        } else if (own != null && target.unit() == null && !units.hasDurations()) {
            notes.accept("the setups are in \"" + own
                    + "\", and the jobs' times were taken to be so too; if they are not, give their unit with --unit");
        }
        SetupList given = SetupList.copyOf(scope == null ? setups : scope.apply(setups, instance, notes));
        LineNames names = new LineNames(instance);
        Map<String, String> inFull =
                given.machines().stream().collect(Collectors.toMap(machine -> machine, names::inFull));
        if (!converts
                && inFull.entrySet().stream().allMatch(name -> name.getKey().equals(name.getValue()))) {
            return names.onMachines(given);
        }
        SetupList.Builder fitted = new SetupList.Builder();
        for (Setup setup : given) {
            fitted.add(new Setup(
                    setup.from(), setup.to(), target.convert(setup.time(), own), inFull.get(setup.machine())));
        }
        return names.onMachines(fitted.build());
    }
}
