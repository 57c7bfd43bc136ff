package flowshop.cli;

import flowshop.io.read.DecimalMark;
import flowshop.io.read.FirstColumn;
import flowshop.io.read.InstanceReader;
import flowshop.io.read.Layout;
import flowshop.io.read.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads instances. */
final class CommonOptions {
    @Option(names = "--layout", paramLabel = "LAYOUT", description = "job-rows or machine-rows (default: detected)")
    private @Nullable Layout layout;

    @Option(
            names = "--first-column",
            paramLabel = "ROLE",
            description = "names or times, in a table (default: detected)")
    private @Nullable FirstColumn firstColumn;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, in a table (default: detected)")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            description = "For the whole process, as 32M or 1G (default: 256M)")
    private @Nullable String memoryLimit;

    @Option(
            names = {"-q", "--quiet"},
            description = "No progress and no notes")
    private boolean quiet;

    /** Puts the options into force; call it before reading. */
    Allowance begin(Session session) {
        session.setQuiet(quiet);
        return Allowance.claim(memoryLimit);
    }

    InstanceReader reader(Session session) {
        return new InstanceReader(readOptions(), session::note);
    }

    ReadOptions readOptions() {
        return new ReadOptions(layout, firstColumn, decimalMark);
    }
}
