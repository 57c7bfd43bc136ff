package flowshop.cli;

import flowshop.io.read.InstanceReader;
import flowshop.model.InvalidInputException;
import flowshop.platform.IoErrors;
import flowshop.platform.StandardStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An open file, or standard input. A failure to read is bad input, and its message names the file. */
final class Source implements AutoCloseable {
    /** In place of a file: standard input, or standard output. */
    static final File STANDARD = new File("-");

    private final InputStream stream;
    private final String name;

    private Source(InputStream stream, String name) {
        this.stream = stream;
        this.name = name;
    }

    static Source open(File file, Session session) {
        if (file.equals(STANDARD)) {
            return new Source(session.in(), InstanceReader.STANDARD_INPUT);
        }
        try {
            return new Source(new FileInputStream(file), file.getPath());
        } catch (IOException e) {
            throw unreadable(file.getPath(), e);
        }
    }

    /** Gives the reader the file's stream and the name that messages call it by. */
    static <T> T read(File file, Session session, BiFunction<InputStream, String, T> reader) {
        try (Source source = open(file, session)) {
            return source.apply(reader);
        }
    }

    /** Refuses to read standard input for two things. */
    static void checkStandardInputOnce(@Nullable File... files) {
        int uses = 0;
        for (File file : files) {
            uses += STANDARD.equals(file) ? 1 : 0;
        }
        if (uses > 1) {
            throw new InvalidInputException("standard input can be read only once; give the other input as a file");
        }
    }

    /** Whether reading the file would only wait for a person, who more likely wants to know how to go on. */
    static boolean isKeyboard(File file, Session session) {
        return file.equals(STANDARD) && session.isTerminal(StandardStream.INPUT);
    }

    <T> T apply(BiFunction<InputStream, String, T> reader) {
        return guard(() -> reader.apply(stream, name));
    }

    /** Runs a step that reads from this source. */
    <T> T guard(Supplier<T> step) {
        try {
            return step.get();
        } catch (UncheckedIOException e) {
            throw unreadable(name, Objects.requireNonNull(e.getCause()));
        }
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static InvalidInputException unreadable(String name, IOException cause) {
        String reason = IoErrors.reason(cause);
        return new InvalidInputException("cannot read " + name + ": " + reason + "; check the path");
    }
}
