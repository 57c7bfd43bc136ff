package flowshop.cli;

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
import java.util.function.UnaryOperator;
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
final class BatchCommand implements Action {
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
    private File output = Source.STANDARD;

    @Mixin
    private CommonOptions common;

    @Override
    public int run(Session session) {
        if (named.isEmpty() && Source.isKeyboard(Source.STANDARD, session)) {
            return RootCommand.usage(spec, session);
        }
        List<File> files = named.isEmpty() ? List.of(Source.STANDARD) : named;
        List<File> inputs = new ArrayList<>(files);
        if (rules.setupsFile() != null) {
            inputs.add(rules.setupsFile());
        }
        Allowance allowance = common.begin(session);
        int cores = search.check(allowance).threads();
        int threads = search.hasThreads() ? cores : Math.clamp(allowance.liveBytes() / BYTES_PER_SEARCH, 1, cores);
        Source.checkStandardInputOnce(inputs.toArray(File[]::new));
        Extensions.require(Format.JSON, output, "batch writes JSON Lines, so end the name in .jsonl");
        Destination destination = Destination.of("--output", output, session, inputs.toArray(File[]::new));
        Batch batch = new Batch(session, rules.prepare(common.readOptions(), session), allowance.sharedBy(threads));
        destination.write(out -> batch.run(new Entries(files, common.reader(session), session), threads, out));
        return batch.exitCode();
    }

    /** One run of the command. */
    private final class Batch {
        private final Session session;
        private final UnaryOperator<Instance> addRules;
        private final Allowance share;
        private final AtomicLong answered = new AtomicLong();
        private final AtomicLong failed = new AtomicLong();

        Batch(Session session, UnaryOperator<Instance> addRules, Allowance share) {
            this.session = session;
            this.addRules = addRules;
            this.share = share;
        }

        void run(Entries entries, int threads, Sink out) {
            JsonWriter json = new JsonWriter(out);
            Relay<Entries.Entry> relay = new Relay<>(entries::next, entry -> {
                Consumer<JsonWriter> answer = answer(entry);
                return () -> {
                    answer.accept(json);
                    out.flush();
                    answered.incrementAndGet();
                };
            });
            session.catchSignals(relay::close);
            relay.run(threads);
        }

        int exitCode() {
            if (failed.get() == 0) {
                return ExitCode.OK;
            }
            session.error(failed + " of " + Figures.count(answered.get(), "instance")
                    + " failed; see the lines with \"error\"");
            return ExitCode.BAD_INPUT;
        }

        private Consumer<JsonWriter> answer(Entries.Entry entry) {
            try {
                Report report = solve(entry);
                return json -> json.batchResult(entry.path(), report);
            } catch (InvalidInputException | OutOfMemoryError e) {
                failed.incrementAndGet();
                String message =
                        e instanceof OutOfMemoryError ? ExitCode.OUT_OF_MEMORY : String.valueOf(e.getMessage());
                return json -> json.batchError(entry.path(), entry.name(), message);
            }
        }

        private Report solve(Entries.Entry entry) {
            long start = System.nanoTime();
            Instance instance = addRules.apply(entry.instance().get());
            Options options = search.builder(share.beside(instance))
                    .objective(objective.checkedFor(instance, session))
                    .threads(1)
                    .timeLimit(search.timeLeft(
                            instance,
                            (report, out) -> new JsonWriter(out).result(report),
                            () -> System.nanoTime() - start))
                    .build();
            Result result = Solver.solve(instance, options, Monitor.silent(session));
            return Report.ofSearch(result, options, System.nanoTime() - start);
        }
    }
}
