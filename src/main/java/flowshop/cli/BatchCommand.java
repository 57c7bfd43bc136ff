package flowshop.cli;

import flowshop.cli.console.Console;
import flowshop.cli.console.ProgressReporter;
import flowshop.cli.files.FileExtensions;
import flowshop.cli.files.InputSource;
import flowshop.cli.files.InstanceFiles;
import flowshop.cli.files.OutputDestination;
import flowshop.cli.limits.ResourceLimits;
import flowshop.cli.options.CommonOptions;
import flowshop.cli.options.ObjectiveOption;
import flowshop.cli.options.RuleOptions;
import flowshop.cli.options.SearchOptions;
import flowshop.io.write.Figures;
import flowshop.io.write.Format;
import flowshop.io.write.JsonWriter;
import flowshop.io.write.Report;
import flowshop.io.write.Sink;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.search.Options;
import flowshop.search.Result;
import flowshop.search.Solver;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "batch",
        header = "Solve many instances, and print a line of JSON for each",
        description = "Solves one instance per thread; limits are per instance. Answers come in input order, each as"
                + " soon as it is done. A bad instance gives a line with \"error\" and exit code 2; the rest go on.",
        footer = {
            "flowshop batch monday.csv tuesday.csv --time-limit 2",
            "flowshop generate ta001-ta010 --format json | flowshop batch"
        })
final class BatchCommand implements RunnableCommand {
    /** Unless told otherwise, no more searches run at once than can each have this much memory. */
    private static final long BYTES_PER_SEARCH = 6L << 20;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Instance files (default: JSON Lines on stdin)")
    private List<File> named = List.of();

    @Mixin
    private ObjectiveOption objective;

    @Mixin
    private SearchOptions search;

    @Mixin
    private RuleOptions rules;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the lines here, whole or not at all")
    private File output = InputSource.STANDARD;

    @Mixin
    private CommonOptions common;

    @Override
    public int run(Console console) {
        if (named.isEmpty() && InputSource.isTerminal(InputSource.STANDARD, console)) {
            return RootCommand.usage(spec, console);
        }
        List<File> files = named.isEmpty() ? List.of(InputSource.STANDARD) : named;
        List<File> inputs = new ArrayList<>(files);
        if (rules.setupsFile() != null) {
            inputs.add(rules.setupsFile());
        }
        if (common.timesFile() != null) {
            inputs.add(common.timesFile());
        }
        ResourceLimits limits = common.apply(console);
        int cores = search.check(limits).threads();
        int threads = search.hasThreads() ? cores : Math.clamp(limits.heapBytes() / BYTES_PER_SEARCH, 1, cores);
        InputSource.checkStandardInputOnce(inputs.toArray(File[]::new));
        FileExtensions.require(Format.JSON, output, "batch writes JSON Lines, so end the name in .jsonl");
        OutputDestination destination = OutputDestination.of("--output", output, console, inputs.toArray(File[]::new));
        Batch batch = new Batch(console, rules.prepare(common.readOptions(), console), limits.sharedBy(threads));
        destination.write(out -> batch.run(
                new InstanceFiles(files, common.reader(objective.values(), rules, console), console), threads, out));
        return batch.exitCode();
    }

    /** One run of the command. */
    private final class Batch {
        private final Console console;
        private final RuleOptions.Rules lineRules;
        private final ResourceLimits share;
        private final AtomicLong answered = new AtomicLong();
        private final AtomicLong failed = new AtomicLong();

        Batch(Console console, RuleOptions.Rules lineRules, ResourceLimits share) {
            this.console = console;
            this.lineRules = lineRules;
            this.share = share;
        }

        void run(InstanceFiles instances, int threads, Sink out) {
            JsonWriter json = new JsonWriter(out);
            OrderedWorkerPool<InstanceFiles.Item> pool = new OrderedWorkerPool<>(instances::next, item -> {
                Consumer<JsonWriter> answer = answer(item);
                return () -> {
                    answer.accept(json);
                    out.flush();
                    answered.incrementAndGet();
                };
            });
            console.catchSignals(pool::close);
            pool.run(threads);
        }

        int exitCode() {
            if (failed.get() == 0) {
                return ExitCode.OK;
            }
            console.error(failed + " of " + Figures.count(answered.get(), "instance")
                    + " failed; see the lines with \"error\"");
            return ExitCode.BAD_INPUT;
        }

        private Consumer<JsonWriter> answer(InstanceFiles.Item item) {
            try {
                Report report = solve(item);
                return json -> json.batchResult(item.path(), report);
            } catch (InvalidInputException | OutOfMemoryError e) {
                failed.incrementAndGet();
                String message =
                        e instanceof OutOfMemoryError ? ExitCode.OUT_OF_MEMORY : String.valueOf(e.getMessage());
                return json -> json.batchError(item.path(), item.name(), message);
            }
        }

        private Report solve(InstanceFiles.Item item) {
            long start = System.nanoTime();
            Instance instance = lineRules.addTo(item.instance().get(), item.file());
            Options options = search.builder(share.afterHolding(instance))
                    .objective(objective.checkedFor(instance, console))
                    .tieBreakers(objective.tieBreakers())
                    .threads(1)
                    .timeLimit(search.timeLeft(
                            instance,
                            (report, out) -> new JsonWriter(out).result(report),
                            () -> System.nanoTime() - start))
                    .build();
            Result result = Solver.solve(instance, options, ProgressReporter.silent(console));
            return Report.ofSearch(result, options, System.nanoTime() - start);
        }
    }
}
