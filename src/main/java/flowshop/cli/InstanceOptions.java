package flowshop.cli;

import flowshop.io.read.InstanceReader;
import flowshop.model.Instance;
import java.io.File;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names the one instance of a command. */
final class InstanceOptions {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "JSON, a table or a benchmark file (default: stdin)")
    private File file = Source.STANDARD;

    @Option(names = "--instance", paramLabel = "NAME|NUMBER", description = "Which one, of a file that holds several")
    private @Nullable String choice;

    File file() {
        return file;
    }

    Instance read(InstanceReader reader, Session session) {
        return Source.read(file, session, (in, source) -> reader.read(in, source, choice));
    }
}
