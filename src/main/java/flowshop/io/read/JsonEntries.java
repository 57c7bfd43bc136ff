package flowshop.io.read;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The instances of a JSON file or of JSON Lines. */
final class JsonEntries implements Entries {
    private final Input input;
    private final ReadOptions options;
    private final JsonFrames frames;
    private int count;
    private boolean pastLimit;
    private boolean done;

    JsonEntries(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        frames = new JsonFrames(input);
    }

    @Override
    public @Nullable Entry next() {
        String name = ++count == 1 ? input.stem() : input.stem() + "#" + count;
        try {
            // A line past the limit is skipped only now, so that its refusal did not have to wait for its end.
            done = done || (pastLimit && !frames.abandonLine()) || !frames.advance();
            pastLimit = false;
        } catch (InvalidInputException refusal) {
            pastLimit = true;
            return Entry.refused(name, refusal);
        }
        if (done) {
            return null;
        }
        try {
            Instance instance = Json.parse(input, frames, json -> new JsonInstance(json, options).read(name));
            return Entry.of(instance, input.takeNotes());
        } catch (InvalidInputException refusal) {
            String stated = Json.nameIn(input, frames);
            input.takeNotes();
            return Entry.refused(stated == null || stated.isEmpty() ? name : stated, refusal);
        }
    }
}
