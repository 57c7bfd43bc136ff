package flowshop.cli.options;

import flowshop.cli.console.Console;
import flowshop.cli.limits.ResourceLimits;
import flowshop.io.read.InstanceReader;
import flowshop.io.read.ReadOptions;
import flowshop.model.Objective;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads instances. */
public final class CommonOptions {
    @Mixin
    private ReadingOptions reading;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            description = "For the process, as 32M or 1G (default: 256M)")
    private @Nullable String memoryLimit;

    @Option(
            names = {"-q", "--quiet"},
            description = "No progress and no notes")
    private boolean quiet;

    /** Applies {@code --quiet} and {@code --memory-limit}. Call it before any input is read. */
    public ResourceLimits apply(Console console) {
        console.setQuiet(quiet);
        return ResourceLimits.enforce(memoryLimit, console::note);
    }

    public InstanceReader reader(Objective objective, Console console) {
        return reading.reader(readOptions().forObjective(objective), console);
    }

    /** The reader of instances that will get these rules. */
    public InstanceReader reader(List<Objective> objectives, RuleOptions rules, Console console) {
        return reading.reader(rules.announcedIn(readOptions().forObjectives(objectives)), console);
    }

    public ReadOptions readOptions() {
        return reading.values();
    }

    public @Nullable File timesFile() {
        return reading.timesFile();
    }
}
