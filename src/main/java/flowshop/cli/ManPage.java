package flowshop.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the man page, in roff, from the commands' annotations. Picocli's own generator writes AsciiDoc, and the build
 * would need Asciidoctor to convert it.
 */
final class ManPage {
    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    static String of(CommandSpec root) {
        return new ManPage().write(root);
    }

    private String write(CommandSpec root) {
        List<CommandSpec> commands = root.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(command -> !command.usageMessage().hidden())
                .toList();
        request(".TH FLOWSHOP 1 \"\" \"flowshop " + RootCommand.VERSION + "\" \"User Commands\"");
        request(".nh\n.ad l\n.SH NAME");
        text("flowshop - " + summary(root));
        request(".SH SYNOPSIS");
        verbatim(commands.stream().map(ManPage::synopsis).toList());
        request(".SH DESCRIPTION");
        text("Solves the permutation flow shop problem: every job passes the machines in the same order, and one order"
                + " of the jobs holds on all machines. If a stage has several machines, a job takes one of them, and each"
                + " machine has an order of its own. Standard output holds the result alone; notes, errors and"
                + " progress go to standard error.");
        root.options().forEach(this::option);
        request(".SH COMMANDS");
        commands.forEach(this::command);
        request(".SH DATES AND WORKING TIME");
        text("With --start and --unit, releases, due dates, ready times and the ends of a break may be dates, such as"
                + " 2027-01-04T06:00, 04.01.2027 or 4 Jan 2027 2:30 PM. A due date without an hour is the end of that day,"
                + " and any other date its beginning. A number in an option counts from --start. A number in a file that"
                + " has a start of its own counts from that, so it stays the same moment under --start.");
        request(".PP");
        text(
                "--shifts, --break, --no-pause, --min-wait, --max-wait, --count and --stage may be repeated. A stage's name"
                        + " means all its machines. Without a name, shifts, breaks and waits hold for the whole line.");
        request(".SH SWARM OPTIONS");
        text("The commands that search take these with --algorithm pso.");
        UsageHelp.options(commands.getFirst(), true).forEach(this::option);
        request(".SH EXIT STATUS");
        item("0", "A schedule was printed, also at the time limit.");
        item("1", "A failure that is not the input's: a full disk, too little memory, a closed pipe.");
        item("2", "Bad usage or input.");
        item("130, 143", "SIGINT, SIGTERM. The best schedule so far is printed first.");
        return page.toString();
    }

    private static String summary(CommandSpec command) {
        return String.join(" ", command.usageMessage().header());
    }

    private static String synopsis(CommandSpec command) {
        CommandLine.Help.ColorScheme plain = CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF);
        return new CommandLine.Help(command, plain).abbreviatedSynopsis().strip();
    }

    private void command(CommandSpec command) {
        request(".SS " + command.name());
        text(summary(command) + ".");
        List.of(command.usageMessage().description()).forEach(this::text);
        command.positionalParameters().forEach(argument -> item(argument.paramLabel(), argument.description()));
        UsageHelp.options(command, false).forEach(this::option);
        request(".PP\nExamples:\n.RS");
        verbatim(List.of(command.usageMessage().footer()));
        request(".RE");
    }

    private void option(OptionSpec option) {
        String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
        item(String.join(", ", option.names()) + value, option.description());
    }

    private void item(String term, String... lines) {
        request(".TP\n\\fB" + escaped(term) + "\\fR");
        request(escaped(String.join("\n.br\n", lines)));
    }

    private void verbatim(List<String> lines) {
        request(".nf");
        lines.forEach(this::text);
        request(".fi");
    }

    private void text(String line) {
        request(escaped(line));
    }

    private void request(String roff) {
        page.append(roff).append('\n');
    }

    /** Keeps hyphens and quotes as typed, so that examples can be pasted. */
    private static String escaped(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    }
}
