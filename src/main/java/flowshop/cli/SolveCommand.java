package flowshop.cli;

import flowshop.io.read.OrderReader;
import flowshop.io.read.Words;
import flowshop.io.write.Figures;
import flowshop.io.write.Report;
import flowshop.model.Instance;
import flowshop.platform.StandardStream;
import flowshop.search.Options;
import flowshop.search.Result;
import flowshop.search.Solver;
import java.io.File;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        header = "Find the best order of the jobs",
        description = "Ends at a proof of optimality, a limit or Ctrl-C, and prints the best schedule found.",
        footer = {
            "echo '[[5, 2], [3, 6.5], [1, 4]]' | flowshop solve",
            "flowshop solve jobs.csv --time-limit 5 --output plan.json --gantt plan.svg",
            "flowshop solve jobs.csv --objective tardiness --fixed A,C --initial plan.json"
        })
final class SolveCommand implements Action {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceOptions input;

    @Mixin
    private ObjectiveOption objective;

    @Mixin
    private SearchOptions search;

    @Option(names = "--initial", paramLabel = "FILE", description = "Start from an earlier result or a list of jobs")
    private @Nullable File initial;

    @Mixin
    private RuleOptions rules;

    @Mixin
    private OutputOptions output;

    @Option(names = "--stream", description = "Print improvements as found, as JSON Lines")
    private boolean stream;

    @Mixin
    private CommonOptions common;

    @Override
    public int run(Session session) {
        if (Source.isKeyboard(input.file(), session)) {
            return RootCommand.usage(spec, session);
        }
        Allowance allowance = common.begin(session);
        search.check(allowance);
        Source.checkStandardInputOnce(input.file(), rules.setupsFile(), initial);
        Outputs outputs = output.open(session, stream, input.file(), rules.setupsFile());
        Instance instance =
                rules.prepare(common.readOptions(), session).apply(input.read(common.reader(session), session));
        session.catchSignals(() -> {});
        Options options = search.builder(allowance.beside(instance))
                .objective(objective.checkedFor(instance, session))
                .initial(initial == null ? List.of() : initialOrder(initial, instance, session))
                .timeLimit(search.timeLeft(instance, outputs::rehearse, session::nanosSinceStart))
                .build();
        if (Duration.ZERO.equals(options.timeLimit())) {
            session.note("reading and printing take the whole time limit and leave none to search; raise --time-limit");
        }
        Result result = solve(instance, options, session);
        outputs.write(Report.ofSearch(result, options, session.nanosSinceStart()));
        return ExitCode.OK;
    }

    private Result solve(Instance instance, Options options, Session session) {
        boolean showsProgress = session.showsProgress() && !(stream && session.isTerminal(StandardStream.OUTPUT));
        Monitor monitor = new Monitor(session, options.objective(), stream, showsProgress);
        try {
            Result result = Solver.solve(instance, options, monitor);
            monitor.finish(result);
            return result;
        } finally {
            monitor.clearProgress();
        }
    }

    private static List<Integer> initialOrder(File file, Instance instance, Session session) {
        return Source.read(file, session, (in, source) -> {
            List<String> names = OrderReader.read(in, source, instance);
            List<String> vanished =
                    names.stream().filter(name -> instance.jobNumber(name) < 0).toList();
            if (!vanished.isEmpty()) {
                session.note(source + ": dropped " + Figures.count(vanished.size(), "job")
                        + " that the instance lacks: " + Words.list(vanished));
            }
            return names.stream()
                    .map(instance::jobNumber)
                    .filter(job -> job >= 0)
                    .toList();
        });
    }
}
