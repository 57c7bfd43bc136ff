package flowshop.cli;

import flowshop.io.write.Sink;
import flowshop.model.InvalidInputException;
import flowshop.platform.IoErrors;
import flowshop.platform.OutputFile;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where an output goes: standard output, or a file that is written whole or not at all. */
final class Destination {
    private final Session session;
    private final String name;
    private final @Nullable OutputFile file;

    private Destination(Session session, String name, @Nullable OutputFile file) {
        this.session = session;
        this.name = name;
        this.file = file;
    }

    static Destination standardOutput(Session session) {
        return new Destination(session, "standard output", null);
    }

    /**
     * Refuses, before any work is done, a path that cannot be written.
     *
     * @param spared files that the run needs, which the output must not replace
     */
    static Destination of(String option, File path, Session session, @Nullable File... spared) {
        if (path.equals(Source.STANDARD)) {
            return standardOutput(session);
        }
        try {
            OutputFile file = OutputFile.of(path);
            for (File other : spared) {
                if (other != null && file.isSameAs(other)) {
                    throw new InvalidInputException(option + " " + path + " would replace " + other
                            + ", which this run uses; choose another name");
                }
            }
            return new Destination(session, path.getPath(), file);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "cannot write " + option + " " + path + ": " + IoErrors.reason(e) + "; choose another path");
        }
    }

    boolean isStandardOutput() {
        return file == null;
    }

    /** Writes and flushes the content. A failure is thrown with a message for the user. */
    void write(Consumer<Sink> content) {
        try {
            if (file == null) {
                writeTo(session.out(), content);
            } else {
                file.write(stream -> writeTo(stream, content));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + name + ": " + IoErrors.reason(e), e);
        }
    }

    private static void writeTo(OutputStream stream, Consumer<Sink> content) throws IOException {
        try {
            Sink sink = new Sink(stream);
            content.accept(sink);
            sink.flush();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
