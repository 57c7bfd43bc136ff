package flowshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowshop.cli.console.Console;
import flowshop.platform.StandardStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands inside the test's process. In a command, "@name" is a file in the test's folder, and "~" a space. */
abstract class CommandTest {
    /** By Johnson's rule the best order is C, B, A, with makespan 13.5. As given it is 18.5. */
    static final String THREE_JOBS = """
            {"name": "line 3", "machines": ["saw", "drill"], "jobs": [{"name": "A", "times": [5, 2]}, \
            {"name": "B", "times": [3, 6.5]}, {"name": "C", "times": [1, 4]}]}
            """;

    final Set<StandardStream> terminals = EnumSet.noneOf(StandardStream.class);

    /** Gets the handler of signals when the command begins to catch them. */
    Consumer<IntConsumer> signals = _ -> {};

    /** How long the process has run when the command begins. */
    Duration spent = Duration.ZERO;

    @TempDir
    Path folder;

    Outcome run(String command) {
        return run(command, "");
    }

    Outcome run(String command, String input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
        Console console = new Console(in, out, err, terminals::contains, signals, System.nanoTime() - spent.toNanos());
        String[] arguments = command.isEmpty()
                ? new String[0]
                : Stream.of(command.split(" ", -1))
                        .map(argument -> argument.replace('~', ' ').replace("@", folder + "/"))
                        .toArray(String[]::new);
        return new Outcome(Main.run(console, arguments), out.toString(UTF_8), err.toString(UTF_8));
    }

    void write(String name, String content) {
        try {
            Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
