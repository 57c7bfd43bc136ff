package flowshop.io.read;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into instances: JSON, a benchmark layout or a table, told apart by content. Bad input is refused with an
 * {@link InvalidInputException}, and a failing stream gives an {@link java.io.UncheckedIOException}. Streams need no
 * buffer and are left open. {@code source} is what messages call the input, and gives an unnamed instance its name.
 */
public final class InstanceReader {
    public static final String STANDARD_INPUT = "standard input";

    /** Instances are counted for a note only, which is not worth reading a long stream to its end. */
    private static final int MOST_COUNTED = 100;

    private final ReadOptions options;
    private final Consumer<String> notes;

    /** Whatever is assumed or left out while reading is told to {@code notes}. */
    public InstanceReader(ReadOptions options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
    }

    /** Reads the instance with the given name or number (from 1), or without one the first. */
    public Instance read(InputStream in, String source, @Nullable String wanted) {
        Entries entries = open(new Input(in, source));
        Entry first = entries.next();
        if (first == null) {
            throw empty(source);
        }
        Entry chosen = wanted == null ? first : find(wanted, first, entries, source);
        Instance instance = chosen.instance();
        if (wanted == null) {
            noteOthers(first, entries, source);
        }
        chosen.notes().forEach(notes);
        return instance;
    }

    /**
     * Reads instances as they are asked for, and holds one at a time. A line of JSON is returned without waiting for
     * the next. An empty file gives one refused entry, and empty standard input none.
     */
    public Iterator<Entry> readAll(InputStream in, String source) {
        return new Iterator<>() {
            private @Nullable Entries entries;
            private @Nullable Entry ahead;

            @Override
            public boolean hasNext() {
                if (entries == null) {
                    Input input = new Input(in, source);
                    entries = open(input);
                    ahead = entries.next();
                    if (ahead == null && !source.equals(STANDARD_INPUT)) {
                        ahead = Entry.refused(input.stem(), empty(source));
                    }
                } else if (ahead == null) {
                    ahead = entries.next();
                }
                return ahead != null;
            }

            @Override
            public Entry next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Entry entry = Objects.requireNonNull(ahead);
                ahead = null;
                entry.notes().forEach(notes);
                return entry;
            }
        };
    }

    private Entries open(Input input) {
        try {
            if (input.isBlank() || JsonFrames.areIn(input)) {
                return new JsonEntries(input, options);
            }
            ForeignFormats.refuse(input);
            if (SizeLine.opens(input)) {
                return new BenchmarkEntries(input, options);
            }
            return Entries.only(Entry.of(TableReader.read(input, options), input.takeNotes()));
        } catch (InvalidInputException refusal) {
            return Entries.only(Entry.refused(input.stem(), refusal));
        }
    }

    /** A name counts before a number, since an instance may be named "2". */
    private static Entry find(String wanted, Entry first, Entries others, String source) {
        List<String> names = new ArrayList<>();
        Entry likely = null;
        int count = 0;
        for (Entry entry = first; entry != null; entry = others.next()) {
            if (entry.name().equals(wanted)) {
                return entry;
            }
            if (++count <= MOST_COUNTED) {
                names.add(entry.name());
            }
            if (likely == null && (wanted.equals(Integer.toString(count)) || wanted.equalsIgnoreCase(entry.name()))) {
                likely = entry;
            }
        }
        if (likely != null) {
            return likely;
        }
        if (count == 1 && first.isRefused()) {
            throw first.refusal();
        }
        throw new InvalidInputException(source + ": no instance is called " + Words.quote(wanted)
                + "; give --instance a number from 1 to " + count + " or a name: " + Words.list(names));
    }

    private void noteOthers(Entry first, Entries others, String source) {
        Entry second = others.next();
        boolean anyReadable = false;
        int count = 1;
        for (Entry entry = second; entry != null && count <= MOST_COUNTED; entry = others.next()) {
            anyReadable |= !entry.isRefused();
            count++;
        }
        if (second != null && !anyReadable) {
            throw second.refusal(); // What follows may be the rest of the first, and must not be passed over.
        }
        if (count > 1) {
            notes.accept(source + ": the first of " + (count > MOST_COUNTED ? "over " + MOST_COUNTED : count)
                    + " instances, " + Words.quote(first.name())
                    + ", was read; choose another with --instance NAME|NUMBER, or solve all with batch");
        }
    }

    private static InvalidInputException empty(String source) {
        return new InvalidInputException(source + ": the input is empty; give a table of times, one row per job");
    }
}
