package flowshop.cli;

import flowshop.io.read.InstanceReader;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import java.io.File;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The instances of several files, read one at a time. A file that cannot be read counts as one bad instance. */
final class Entries {
    /** Asking a bad entry for its instance throws what is wrong with it. */
    record Entry(File file, String name, Supplier<Instance> instance) {
        /** Null for standard input. */
        @Nullable
        String path() {
            return file.equals(Source.STANDARD) ? null : file.getPath();
        }
    }

    private final Iterator<File> files;
    private final InstanceReader reader;
    private final Session session;
    private File file = Source.STANDARD;
    private @Nullable Source source;
    private Iterator<flowshop.io.read.Entry> current = Collections.emptyIterator();

    Entries(List<File> files, InstanceReader reader, Session session) {
        this.files = files.iterator();
        this.reader = reader;
        this.session = session;
    }

    /** Waits only until the next instance is complete; empty at the end of the last file. */
    Optional<Entry> next() {
        try {
            while (source == null || !source.guard(current::hasNext)) {
                closeFile();
                if (!files.hasNext()) {
                    return Optional.empty();
                }
                file = files.next();
                source = Source.open(file, session);
                current = source.apply(reader::readAll);
            }
            var entry = source.guard(current::next);
            return Optional.of(new Entry(file, entry.name(), entry::instance));
        } catch (InvalidInputException | OutOfMemoryError unreadable) {
            closeFile();
            return Optional.of(new Entry(file, file.getPath(), () -> {
                throw unreadable;
            }));
        }
    }

    private void closeFile() {
        Source open = source;
        source = null;
        current = Collections.emptyIterator();
        if (open != null) {
            open.close();
        }
    }
}
