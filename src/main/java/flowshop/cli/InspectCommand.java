package flowshop.cli;

import flowshop.cli.console.Console;
import flowshop.cli.files.FileExtensions;
import flowshop.cli.files.InputSource;
import flowshop.cli.files.OutputDestination;
import flowshop.cli.options.CommonOptions;
import flowshop.cli.options.InstanceOptions;
import flowshop.cli.options.RuleOptions;
import flowshop.io.read.ParsedInstance;
import flowshop.io.write.Format;
import flowshop.io.write.InspectionWriter;
import flowshop.io.write.InstanceJson;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Objective;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        header = "Show how a file is read, and solve nothing",
        description =
                "Prints the sheet, the encoding, each column's role, the route, the unit, the calendar, the rules and the first"
                        + " jobs. As JSON it prints the whole instance, which solve reads back.",
        footer = {"flowshop inspect orders.xlsx", "flowshop inspect orders.csv --times products.csv --format json"})
final class InspectCommand implements RunnableCommand {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceOptions input;

    @Mixin
    private RuleOptions rules;

    @Option(names = "--format", paramLabel = "FORM", description = "text or json (default: by --output, or text)")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write it here, whole or not at all")
    private File output = InputSource.STANDARD;

    @Mixin
    private CommonOptions common;

    @Override
    public int run(Console console) {
        if (InputSource.isTerminal(input.file(), console)) {
            return RootCommand.usage(spec, console);
        }
        Format chosen = FileExtensions.formatOf(format, output);
        if (chosen == Format.CSV) {
            throw new InvalidInputException("inspect writes no CSV; choose text or json");
        }
        common.apply(console);
        InputSource.checkStandardInputOnce(input.file(), rules.setupsFile(), common.timesFile());
        OutputDestination destination =
                OutputDestination.of("--output", output, console, input.file(), rules.setupsFile(), common.timesFile());
        RuleOptions.Rules lineRules = rules.prepare(common.readOptions(), console);
        ParsedInstance parsed = input.parse(common.reader(List.of(Objective.MAKESPAN), rules, console), console);
        Instance instance = lineRules.addTo(parsed.instance(), input.file());
        destination.write(out -> {
            if (chosen == Format.JSON) {
                InstanceJson.write(instance, out);
            } else {
                InspectionWriter.write(instance, parsed.findings(), out);
            }
        });
        return ExitCode.OK;
    }
}
