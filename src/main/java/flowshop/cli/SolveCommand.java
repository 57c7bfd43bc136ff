package flowshop.cli;

import flowshop.cli.console.Console;
import flowshop.cli.console.ProgressReporter;
import flowshop.cli.files.InputSource;
import flowshop.cli.files.ResultOutputs;
import flowshop.cli.limits.ResourceLimits;
import flowshop.cli.options.CommonOptions;
import flowshop.cli.options.InstanceOptions;
import flowshop.cli.options.ObjectiveOption;
import flowshop.cli.options.OutputOptions;
import flowshop.cli.options.RuleOptions;
import flowshop.cli.options.SearchOptions;
import flowshop.io.read.EarlierPlan;
import flowshop.io.read.OrderReader;
import flowshop.io.write.Report;
import flowshop.model.Instance;
import flowshop.platform.StandardStream;
import flowshop.search.Options;
import flowshop.search.Result;
import flowshop.search.Solver;
import java.io.File;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        header = "Find the best order of the jobs",
        description = "Ends at a proof of optimality, a limit or Ctrl-C, and prints the best found.",
        footer = {
            "echo '[[5, 2], [3, 6.5], [1, 4]]' | flowshop solve",
            "flowshop solve jobs.csv --time-limit 5 --output plan.json --gantt plan.svg",
            "flowshop solve jobs.csv --objective tardiness --fixed A,C --initial plan.json",
            "flowshop solve jobs.csv --unit min --start now --shifts \"Mon-Fri 06:00-22:00\"",
            "flowshop solve jobs.csv --count oven=2 --objective late-jobs,makespan"
        })
final class SolveCommand implements RunnableCommand {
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
    public int run(Console console) {
        if (InputSource.isTerminal(input.file(), console)) {
            return RootCommand.usage(spec, console);
        }
        ResourceLimits limits = common.apply(console);
        search.check(limits);
        InputSource.checkStandardInputOnce(input.file(), rules.setupsFile(), common.timesFile(), initial);
        ResultOutputs outputs = output.open(console, stream, input.file(), rules.setupsFile(), common.timesFile());
        Instance instance = rules.prepare(common.readOptions(), console)
                .addTo(input.read(common.reader(objective.values(), rules, console), console), input.file());
        console.catchSignals(() -> {});
        Options options = withInitial(search.builder(limits.afterHolding(instance)), instance, console)
                .objective(objective.checkedFor(instance, console))
                .tieBreakers(objective.tieBreakers())
                .timeLimit(search.timeLeft(instance, outputs::writeAllTo, console::nanosSinceStart))
                .build();
        if (Duration.ZERO.equals(options.timeLimit())) {
            console.note("reading and printing take the whole time limit and leave none to search; raise --time-limit");
        }
        Result result = solve(instance, options, console);
        outputs.write(Report.ofSearch(result, options, console.nanosSinceStart()));
        output.noteNamesOutsideAscii(instance, console);
        return ExitCode.OK;
    }

    private Result solve(Instance instance, Options options, Console console) {
        boolean showsProgress = console.showsProgress() && !(stream && console.isTerminal(StandardStream.OUTPUT));
        ProgressReporter reporter = new ProgressReporter(console, options.objectives(), stream, showsProgress);
        try {
            Result result = Solver.solve(instance, options, reporter);
            reporter.finish(result);
            return result;
        } finally {
            reporter.clearProgress();
        }
    }

    private Options.Builder withInitial(Options.Builder builder, Instance instance, Console console) {
        if (initial == null) {
            return builder;
        }
        return InputSource.read(initial, console, (in, source) -> {
            EarlierPlan plan = OrderReader.read(in, source, instance, console::note);
            Consumer<String> notes = note -> console.note(source + ": " + note);
            return builder.initial(plan.keptSequence(instance, notes)).initialOrders(plan.keptOrders(instance, notes));
        });
    }
}
