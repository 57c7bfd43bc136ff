package flowshop.cli;

import flowshop.cli.console.Console;
import flowshop.cli.files.InputSource;
import flowshop.cli.files.ResultOutputs;
import flowshop.cli.options.CommonOptions;
import flowshop.cli.options.InstanceOptions;
import flowshop.cli.options.ObjectiveOption;
import flowshop.cli.options.OutputOptions;
import flowshop.cli.options.RuleOptions;
import flowshop.io.read.EarlierPlan;
import flowshop.io.read.NameList;
import flowshop.io.read.OrderReader;
import flowshop.io.write.Report;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import flowshop.search.Solver;
import flowshop.search.StopReason;
import java.io.File;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        header = "Time an order that you give",
        description = "Prints what solve prints, without a search.",
        footer = {
            "flowshop evaluate jobs.csv --sequence A,C,B",
            "flowshop evaluate jobs.csv --sequence-file plan.json --gantt plan.svg"
        })
final class EvaluateCommand implements RunnableCommand {
    @Spec
    private CommandSpec spec;

    @Mixin
    private InstanceOptions input;

    @Option(
            names = "--sequence",
            paramLabel = "A,C,B",
            description = "The jobs' names (default: the order in the file)")
    private @Nullable String sequence;

    @Option(names = "--sequence-file", paramLabel = "FILE", description = "The same, from a result or a list of jobs")
    private @Nullable File sequenceFile;

    /**
     * For the Python package, which has a search's result written again: its value, those of the tie-breakers
     * if the whole list was proved, and its lower bound.
     */
    @Option(names = "--as-solved", hidden = true, split = ",")
    private List<String> solved = List.of();

    @Mixin
    private ObjectiveOption objective;

    @Mixin
    private RuleOptions rules;

    @Mixin
    private OutputOptions output;

    @Mixin
    private CommonOptions common;

    @Override
    public int run(Console console) {
        if (InputSource.isTerminal(input.file(), console)) {
            return RootCommand.usage(spec, console);
        }
        if (sequence != null && sequenceFile != null) {
            throw new InvalidInputException("--sequence and --sequence-file both give the order; use one");
        }
        common.apply(console);
        InputSource.checkStandardInputOnce(input.file(), rules.setupsFile(), common.timesFile(), sequenceFile);
        ResultOutputs outputs = output.open(console, false, input.file(), rules.setupsFile(), common.timesFile());
        Instance instance = rules.prepare(common.readOptions(), console)
                .addTo(input.read(common.reader(objective.values(), rules, console), console), input.file());
        Result result = Solver.evaluate(
                schedule(instance, console), objective.checkedFor(instance, console), objective.tieBreakers());
        console.catchSignals(() -> {});
        outputs.write(Report.ofGivenOrder(withSolvedBound(result), console.nanosSinceStart()));
        output.noteNamesOutsideAscii(instance, console);
        return ExitCode.OK;
    }

    /** A bound belongs to its instance, so it counts only if the order still has the value that it was solved to. */
    private Result withSolvedBound(Result result) {
        try {
            List<BigDecimal> numbers = solved.stream().map(BigDecimal::new).toList();
            List<Objective> objectives = result.objectives();
            int kept = 0;
            while (kept < Math.min(numbers.size() - 1, objectives.size())
                    && numbers.get(kept).compareTo(result.schedule().value(objectives.get(kept))) == 0) {
                kept++;
            }
            if (kept == 0) {
                return result;
            }
            BigDecimal bound = numbers.getLast().min(result.value()).max(result.lowerBound());
            boolean isProved = kept == objectives.size() && bound.compareTo(result.value()) == 0;
            return new Result(
                    result.schedule(),
                    result.objective(),
                    bound,
                    isProved ? StopReason.OPTIMAL : result.stopReason(),
                    result.tieBreakers());
        } catch (NumberFormatException e) {
            throw new InvalidInputException("--as-solved is " + String.join(",", solved) + "; give numbers");
        }
    }

    private Schedule schedule(Instance instance, Console console) {
        if (sequence != null) {
            return schedule(instance, EarlierPlan.of(NameList.parse(sequence, "--sequence")), "--sequence", console);
        }
        if (sequenceFile != null) {
            return InputSource.read(
                    sequenceFile,
                    console,
                    (in, source) ->
                            schedule(instance, OrderReader.read(in, source, instance, console::note), source, console));
        }
        return Schedule.asGiven(instance);
    }

    private static Schedule schedule(Instance instance, EarlierPlan plan, String source, Console console) {
        return RuleOptions.withContext(
                source, () -> plan.schedule(instance, note -> console.note(source + ": " + note)));
    }
}
