package flowshop.cli;

import flowshop.io.read.DecimalMark;
import flowshop.io.read.FirstColumn;
import flowshop.io.read.Layout;
import flowshop.io.write.Format;
import flowshop.model.Buffers;
import flowshop.model.Objective;
import flowshop.search.Algorithm;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The way in: parses the arguments, runs one command, and turns its failure into a message and an exit code. */
public final class Main {
    /** Built into the binary, which halves its start-up. So no command may touch its surroundings before it runs. */
    private static final CommandLine COMMANDS = commands();

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Session.ofProcess(), arguments));
    }

    /** Returns the exit code. One call at a time: the commands hold their options. */
    static int run(Session session, String... arguments) {
        try {
            ParseResult parsed = COMMANDS.parseArgs(arguments);
            List<CommandLine> chosen = parsed.asCommandLineList();
            CommandLine command = chosen.getLast();
            if (chosen.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
                session.print(HelpPage.of(command.getCommandSpec(), session.outputColumns()));
                return ExitCode.OK;
            }
            int exitCode = command.<Action>getCommand().run(session);
            return session.signal().orElse(exitCode);
        } catch (RuntimeException | Error failure) {
            return ExitCode.report(failure, session);
        }
    }

    private static CommandLine commands() {
        return new CommandLine(new RootCommand())
                .setExpandAtFiles(false)
                .registerConverter(Objective.class, Values.oneOf(Objective.values()))
                .registerConverter(Algorithm.class, Values.oneOf(Algorithm.values()))
                .registerConverter(Buffers.class, Values.oneOf(Buffers.values()))
                .registerConverter(Layout.class, Values.oneOf(Layout.values()))
                .registerConverter(FirstColumn.class, Values.oneOf(FirstColumn.values()))
                .registerConverter(DecimalMark.class, Values.oneOf(DecimalMark.values()))
                .registerConverter(Format.class, Values.oneOf(Format.values()))
                .registerConverter(BigDecimal.class, Values::decimal)
                .registerConverter(double.class, text -> Values.decimal(text).doubleValue())
                .registerConverter(int.class, Values::smallWhole)
                .registerConverter(Integer.class, Values::smallWhole)
                .registerConverter(long.class, Values::whole)
                .registerConverter(Long.class, Values::whole);
    }
}
