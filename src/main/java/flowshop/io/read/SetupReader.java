package flowshop.io.read;

import java.io.InputStream;
import java.util.function.Consumer;

/** Reads a file of setups: a JSON list, a table of from, to, time and perhaps machine, or a matrix of families. */
public final class SetupReader {
    private SetupReader() {}

    /** Of the options, only the decimal mark applies. */
    public static SetupFile read(InputStream in, String source, ReadOptions options, Consumer<String> notes) {
        Input input = new Input(in, source);
        if (input.isBlank()) {
            throw input.error("the file is empty; list the setups as from,to,time");
        }
        SetupFile setups;
        if (JsonFrames.areIn(input)) {
            JsonFrames frames = new JsonFrames(input);
            frames.advance();
            setups = Json.parse(input, frames, json -> JsonSetups.readFile(json, options));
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
}
