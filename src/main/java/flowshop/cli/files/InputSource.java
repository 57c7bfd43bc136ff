package flowshop.cli.files;

import flowshop.cli.console.Console;
import flowshop.io.read.InstanceReader;
import flowshop.model.InvalidInputException;
import flowshop.platform.FileNames;
import flowshop.platform.InputFile;
import flowshop.platform.IoErrors;
import flowshop.platform.StandardStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An open file, or standard input. A failure to read is bad input, and its message names the file. */
public final class InputSource implements AutoCloseable {
    /** In place of a file: standard input, or standard output. */
    public static final File STANDARD = new File("-");

    private final InputStream stream;
    private final String name;

    private InputSource(InputStream stream, String name) {
        this.stream = stream;
        this.name = name;
    }

    public static InputSource open(File file, Console console) {
        if (file.equals(STANDARD)) {
            return new InputSource(console.in(), InstanceReader.STANDARD_INPUT);
        }
        try {
            return new InputSource(InputFile.open(file), nameOf(file));
        } catch (IOException e) {
            throw unreadable(nameOf(file), e);
        }
    }

    /** What messages and results call the file. */
    static String nameOf(File file) {
        return FileNames.printable(file.getPath());
    }

    /** What messages call the file or standard input. */
    public static String sourceOf(File file) {
        return file.equals(STANDARD) ? InstanceReader.STANDARD_INPUT : nameOf(file);
    }

    /** Gives the reader the file's stream and the name that messages call it by. */
    public static <T> T read(File file, Console console, BiFunction<InputStream, String, T> reader) {
        try (InputSource source = open(file, console)) {
            return source.apply(reader);
        }
    }

    /** Refuses to read standard input for two things. */
    public static void checkStandardInputOnce(@Nullable File... files) {
        int uses = 0;
        for (File file : files) {
            uses += STANDARD.equals(file) ? 1 : 0;
        }
        if (uses > 1) {
            throw new InvalidInputException("standard input can be read only once; give the other input as a file");
        }
    }

    /** Whether the file is standard input at a terminal. A command then prints its help instead of waiting for input. */
    public static boolean isTerminal(File file, Console console) {
        return file.equals(STANDARD) && console.isTerminal(StandardStream.INPUT);
    }

    public <T> T apply(BiFunction<InputStream, String, T> reader) {
        return reading(() -> reader.apply(stream, name));
    }

    /** Runs a step that reads from this source, and turns its I/O error into a message that names the file. */
    public <T> T reading(Supplier<T> step) {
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
