package flowshop.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "manual", hidden = true, header = "Print the man page", footer = "flowshop manual | man -l -")
final class ManualCommand implements Action {
    @Spec
    private CommandSpec spec;

    @Override
    public int run(Session session) {
        session.print(ManPage.of(spec.root()));
        return ExitCode.OK;
    }
}
