package flowshop.io.read;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The instances of one input, read one at a time. */
interface Entries {
    /** The next one, or null after the last. Bad input makes a refused entry, never an exception. */
    @Nullable
    Entry next();

    static Entries only(Entry entry) {
        Queue<Entry> left = new ArrayDeque<>(List.of(entry));
        return left::poll;
    }
}
