package flowshop.cli.options;

import flowshop.cli.console.Console;
import flowshop.cli.files.InputSource;
import flowshop.io.read.NameList;
import flowshop.io.read.NamedStage;
import flowshop.io.read.OptionTimes;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.ReadyTimes;
import flowshop.io.read.RuleEdits;
import flowshop.io.read.SetupReader;
import flowshop.io.read.StageEdits;
import flowshop.io.read.date.DateOptions;
import flowshop.io.read.date.Dates;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.setup.SetupFile;
import flowshop.model.Buffers;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rules of a real line that a table of times cannot hold. Each replaces the same rule in the file, but breaks add up. */
public final class RuleOptions {
    @Option(names = "--setups", paramLabel = "FILE", description = "Changeover times between families of jobs")
    private @Nullable File setups;

    @Option(names = "--fixed", paramLabel = "A,B", description = "Jobs that come first, in this order")
    private @Nullable String fixed;

    @Option(names = "--ready", paramLabel = "TIMES", description = "When machines come free: 0,5,8 or saw=5,drill=8")
    private @Nullable String ready;

    @Option(names = "--buffers", paramLabel = "KIND", description = "unlimited (default), blocking or no-wait")
    private @Nullable Buffers buffers;

    @Option(names = "--shifts", paramLabel = "[A=]HOURS", description = "Working hours, as \"Mon-Fri 06:00-14:00\"")
    private List<String> shifts = List.of();

    @Option(names = "--break", paramLabel = "[A=]FROM..TO", description = "No work then: 480..540 or oven=2027-01-06")
    private List<String> breaks = List.of();

    @Option(names = "--no-pause", paramLabel = "A,B", description = "Machines whose work may not stop at a break")
    private List<String> noPause = List.of();

    @Option(names = "--min-wait", paramLabel = "A=TIME", description = "The least wait after a machine: glue=30")
    private List<String> minWaits = List.of();

    @Option(names = "--max-wait", paramLabel = "A=TIME", description = "The longest wait after a machine: prime=120")
    private List<String> maxWaits = List.of();

    @Option(names = "--count", paramLabel = "A=N", description = "So many alike machines, side by side: oven=2")
    private List<String> counts = List.of();

    @Option(names = "--stage", paramLabel = "NAME=A,B", description = "Neighbouring machines that a job takes one of")
    private List<String> stages = List.of();

    /** Adds the rules to an instance, and refuses it if no schedule can keep them all. */
    public interface Rules {
        Instance addTo(Instance instance, File source);
    }

    public @Nullable File setupsFile() {
        return setups;
    }

    /** Reads what the options name, once. Stages come first, so that the other options can name their machines. */
    public Rules prepare(ReadOptions reading, Console console) {
        DateOptions dates = reading.dates().withOthers(dates());
        List<UnaryOperator<Instance>> steps = new ArrayList<>();
        Steps add = new Steps(steps, dates, console);
        add.prepared("--stage", stages, StageEdits::stages);
        add.prepared("--count", counts, StageEdits::counts);
        if (buffers != null) {
            Buffers kind = buffers;
            steps.add(instance -> instance.withBuffers(kind));
        }
        if (ready != null) {
            add.timed("--ready", NameList.parse(ready, "--ready"), ReadyTimes::apply);
        }
        if (fixed != null) {
            List<String> jobs = NameList.parse(fixed, "--fixed");
            steps.add(instance -> withContext("--fixed", () -> instance.withFixed(jobs)));
        }
        add.prepared("--shifts", shifts, RuleEdits::shifts);
        add.prepared("--no-pause", noPause, texts -> instance -> RuleEdits.withoutPauses(instance, texts));
        add.timedIfAny("--break", breaks, RuleEdits::withBreaks);
        add.timedIfAny("--min-wait", minWaits, RuleEdits::withMinWaits);
        add.timedIfAny("--max-wait", maxWaits, RuleEdits::withMaxWaits);
        if (setups != null) {
            steps.add(readSetups(setups, reading, console));
        }
        return (read, file) -> {
            String source = InputSource.sourceOf(file);
            Instance instance = withContext(source, () -> Dates.startedIfNotYet(read, dates));
            for (UnaryOperator<Instance> step : steps) {
                instance = step.apply(instance);
            }
            return feasible(instance, source);
        };
    }

    /** The options for reading a file that will get these rules. */
    ReadOptions announcedIn(ReadOptions reading) {
        return reading.withDates(reading.dates().withOthers(dates()))
                .withRules(
                        withContext(
                                "--stage",
                                () -> stages.stream().map(NamedStage::parse).toList()),
                        setups != null);
    }

    /** The dates in these options. */
    private List<WrittenDate> dates() {
        List<String> readyTimes = ready == null ? List.of() : NameList.parse(ready, "--ready");
        return Stream.concat(
                        withContext("--ready", () -> OptionTimes.datesIn(readyTimes)).stream(),
                        withContext("--break", () -> OptionTimes.datesIn(breaks)).stream())
                .toList();
    }

    /** Runs the step, and puts the option or file that it is about in front of any error message. */
    public static <T> T withContext(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw e.at(place);
        }
    }

    private static UnaryOperator<Instance> readSetups(File file, ReadOptions reading, Console console) {
        SetupFile read =
                InputSource.read(file, console, (in, source) -> SetupReader.read(in, source, reading, console::note));
        return instance -> read.applyTo(instance, console::note);
    }

    private static Instance feasible(Instance instance, String source) {
        return withContext(source, () -> {
            instance.checkFeasible();
            return instance;
        });
    }

    private interface TimedEdit {
        Instance apply(Instance instance, List<String> texts, OptionTimes times);
    }

    /** Lists what the options do, with the option's name before each refusal and note. */
    private record Steps(List<UnaryOperator<Instance>> list, DateOptions dates, Console console) {
        void prepared(String option, List<String> texts, Function<List<String>, UnaryOperator<Instance>> read) {
            if (!texts.isEmpty()) {
                UnaryOperator<Instance> edit = withContext(option, () -> read.apply(texts));
                list.add(instance -> withContext(option, () -> edit.apply(instance)));
            }
        }

        void timedIfAny(String option, List<String> texts, TimedEdit edit) {
            if (!texts.isEmpty()) {
                timed(option, texts, edit);
            }
        }

        void timed(String option, List<String> texts, TimedEdit edit) {
            Consumer<String> notes = note -> console.note(option + ": " + note);
            list.add(instance ->
                    withContext(option, () -> edit.apply(instance, texts, new OptionTimes(instance, dates, notes))));
        }
    }
}
