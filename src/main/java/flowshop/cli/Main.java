package flowshop.cli;

import flowshop.cli.console.Console;
import flowshop.cli.options.OptionValues;
import flowshop.io.read.FirstColumn;
import flowshop.io.read.Layout;
import flowshop.io.read.date.DateOrder;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.number.DecimalMark;
import flowshop.io.write.Format;
import flowshop.model.Buffers;
import flowshop.model.Objective;
import flowshop.model.UnitOfTime;
import flowshop.platform.FileNames;
import flowshop.platform.ProcessStart;
import flowshop.search.Algorithm;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The entry point: parses the arguments, runs one command, and turns its failure into a message and an exit code. */
public final class Main {
    /** Picocli's model of the commands. It is made when the image is built, which halves the start-up time, so the
     * constructor of a command must not read the environment, the clock or a stream. */
    private static final CommandLine COMMANDS = commands();

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Console.ofProcess(), ProcessStart.arguments(arguments)));
    }

    /** Returns the exit code. One call at a time: the commands hold their options. */
    static int run(Console console, String... arguments) {
        try {
            ParseResult parsed = COMMANDS.parseArgs(arguments);
            List<CommandLine> chosen = parsed.asCommandLineList();
            CommandLine command = chosen.getLast();
            if (chosen.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
                console.print(UsageHelp.of(command.getCommandSpec(), console.outputColumns()));
                return ExitCode.OK;
            }
            int exitCode = command.<RunnableCommand>getCommand().run(console);
            return console.signal().orElse(exitCode);
        } catch (RuntimeException | Error failure) {
            return ExitCode.report(failure, console);
        }
    }

    private static CommandLine commands() {
        return new CommandLine(new RootCommand())
                .setExpandAtFiles(false)
                .registerConverter(Objective.class, OptionValues.oneOf(Objective.values()))
                .registerConverter(Algorithm.class, OptionValues.oneOf(Algorithm.values()))
                .registerConverter(Buffers.class, OptionValues.oneOf(Buffers.values()))
                .registerConverter(UnitOfTime.class, OptionValues.oneOf(UnitOfTime.values()))
                .registerConverter(Layout.class, OptionValues.oneOf(Layout.values()))
                .registerConverter(FirstColumn.class, OptionValues.oneOf(FirstColumn.values()))
                .registerConverter(DecimalMark.class, OptionValues.oneOf(DecimalMark.values()))
                .registerConverter(DateOrder.class, OptionValues.oneOf(DateOrder.values()))
                .registerConverter(WrittenDate.class, OptionValues::date)
                .registerConverter(Format.class, OptionValues.oneOf(Format.values()))
                .registerConverter(String.class, FileNames::printable)
                .registerConverter(BigDecimal.class, OptionValues::decimal)
                .registerConverter(
                        double.class, text -> OptionValues.decimal(text).doubleValue())
                .registerConverter(int.class, OptionValues::wholeInt)
                .registerConverter(Integer.class, OptionValues::wholeInt)
                .registerConverter(long.class, OptionValues::wholeLong)
                .registerConverter(Long.class, OptionValues::wholeLong);
    }
}
