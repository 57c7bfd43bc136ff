package flowshop.io.read;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Job;
import flowshop.model.Setup;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a file of setups: a JSON list, a table of from, to, time and perhaps machine, or a matrix of families. */
public final class SetupReader {
    private SetupReader() {}

    /** Of the options, only the decimal mark applies. */
    public static List<Setup> read(InputStream in, String source, ReadOptions options, Consumer<String> notes) {
        Input input = new Input(in, source);
        if (input.isBlank()) {
            throw input.error("the file is empty; list the setups as from,to,time");
        }
        List<Setup> setups;
        if (JsonFrames.areIn(input)) {
            JsonFrames frames = new JsonFrames(input);
            frames.advance();
            setups = Json.parse(input, frames, JsonSetups::readFile);
            if (frames.advance()) {
                throw input.error("line " + input.line(frames.start()), "more follows the setups; put all in one list");
            }
        } else {
            ForeignFormats.refuse(input);
            setups = TableSetups.read(input, options.decimalMark());
        }
        input.takeNotes().forEach(notes);
        return setups;
    }

    /** The instance with these setups in place of its own, and notes on families that only one side knows. */
    public static Instance apply(Instance instance, List<Setup> setups, String source, Consumer<String> notes) {
        Instance changed;
        try {
            changed = instance.withSetups(setups);
        } catch (InvalidInputException refusal) {
            throw refusal.at(source);
        }
        if (!instance.setups().isEmpty()) {
            notes.accept(source + ": these setups replace those of " + Words.quote(instance.name()));
        }
        noteUnmatched(changed, note -> notes.accept(source + ": " + note));
        return changed;
    }

    /** A slip in a family's name, on either side, would otherwise cost nothing and go unseen. */
    static void noteUnmatched(Instance instance, Consumer<String> notes) {
        if (instance.setups().isEmpty()) {
            return;
        }
        Set<String> named = new LinkedHashSet<>();
        for (Setup setup : instance.setups()) {
            named.add(Objects.requireNonNullElse(setup.from(), setup.to()));
            named.add(setup.to());
        }
        Set<String> unlisted = new LinkedHashSet<>();
        for (Job job : instance.jobs()) {
            if (!job.family().equals(job.name()) && !named.contains(job.family())) {
                unlisted.add(job.family());
            }
        }
        instance.jobs().forEach(job -> named.remove(job.family()));
        if (!named.isEmpty()) {
            notes.accept("no job is of the family " + Words.list(named)
                    + ", so those setups have no effect; check the spelling");
        }
        if (!unlisted.isEmpty()) {
            notes.accept(
                    "no setup names the family " + Words.list(unlisted) + ", so changing to or from it takes no time");
        }
    }
}
