package flowshop.cli;

import flowshop.cli.Outline.Item;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** Lays out the man page, in roff. */
final class ManPage {
    private static final List<Item> EXIT_CODES = List.of(
            new Item("0", List.of("A schedule was printed, also at the time limit.")),
            new Item("1", List.of("A failure that is not the input's: a full disk, too little memory, a closed pipe.")),
            new Item("2", List.of("Bad usage or input.")),
            new Item("130, 143", List.of("SIGINT, SIGTERM. The best schedule so far is printed first.")));

    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    static String of(CommandSpec root) {
        return new ManPage().write(new Outline(root));
    }

    private String write(Outline root) {
        request(".TH FLOWSHOP 1 \"\" \"flowshop " + RootCommand.VERSION + "\" \"User Commands\"");
        request(".nh\n.ad l\n.SH NAME");
        text("flowshop - " + root.summary());
        request(".SH SYNOPSIS");
        verbatim(root.commands().stream().map(Outline::synopsis).toList());
        request(".SH DESCRIPTION");
        text("Solves the permutation flow shop problem: every job passes the machines in the same order, and one order"
                + " of the jobs holds on all machines. Standard output holds the result alone; notes, errors and"
                + " progress go to standard error.");
        items(root.arguments());
        request(".SH COMMANDS");
        root.commands().forEach(this::command);
        request(".SH SWARM OPTIONS");
        text("The commands that search take these with --algorithm pso.");
        items(root.commands().getFirst().swarmOptions());
        request(".SH EXIT STATUS");
        items(EXIT_CODES);
        return page.toString();
    }

    private void command(Outline command) {
        request(".SS " + command.spec().name());
        text(command.summary() + ".");
        command.description().forEach(this::text);
        items(command.arguments());
        request(".PP\nExamples:\n.RS");
        verbatim(command.examples());
        request(".RE");
    }

    private void items(List<Item> items) {
        for (Item item : items) {
            request(".TP\n\\fB" + escaped(item.term()) + "\\fR");
            request(String.join(
                    "\n.br\n", item.lines().stream().map(ManPage::escaped).toList()));
        }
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
