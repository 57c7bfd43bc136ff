package flowshop.cli;

import flowshop.cli.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code flowshop} itself. A command's header says what it does, and its footer gives examples. */
@Command(
        name = "flowshop",
        header = "Find the best order for jobs that pass the same machines in turn",
        subcommands = {
            SolveCommand.class,
            EvaluateCommand.class,
            InspectCommand.class,
            BatchCommand.class,
            GenerateCommand.class,
            BenchCommand.class,
            BenchKernelsCommand.class,
            CompletionCommand.class,
            ManualCommand.class
        },
        footer = {
            "echo '[[5, 2], [3, 6.5], [1, 4]]' | flowshop solve",
            "flowshop solve jobs.csv --gantt plan.svg",
            "flowshop solve --help"
        })
final class RootCommand implements RunnableCommand {
    static final String VERSION = "1.1.0";

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Print this help")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Print the version")
    private boolean version;

    /** Prints the help on standard error, for a command that was given nothing to work on. */
    static int usage(CommandSpec command, Console console) {
        console.printToStandardError(UsageHelp.of(command, console.outputColumns()));
        return ExitCode.BAD_INPUT;
    }

    @Override
    public int run(Console console) {
        if (!version) {
            return usage(spec, console);
        }
        console.print(spec.name() + " " + VERSION + "\n");
        return ExitCode.OK;
    }
}
