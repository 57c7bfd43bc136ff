package flowshop.cli;

import flowshop.bench.Case;
import flowshop.bench.Peers;
import flowshop.bench.References;
import flowshop.bench.Run;
import flowshop.bench.Summary;
import flowshop.bench.Table;
import flowshop.bench.Taillard;
import flowshop.io.read.CsvRow;
import flowshop.io.write.CsvWriter;
import flowshop.io.write.Escapes;
import flowshop.io.write.Figures;
import flowshop.io.write.Sink;
import flowshop.model.InvalidInputException;
import flowshop.search.Options;
import flowshop.search.Result;
import flowshop.search.Solver;
import java.io.File;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        header = "Measure how near the best known values the search comes",
        description = "Prints, for each size, the mean per cent above the best known value. Limits are per run.",
        footer = {
            "flowshop bench ta001-ta120 --threads 1 --compare instances/peers.csv",
            "flowshop bench VFR100_*.txt --reference instances/vrf.csv --output runs.csv"
        })
final class BenchCommand implements Action {
    private static final int MILLI_DECIMALS = 3;

    @Parameters(arity = "1..*", paramLabel = "INSTANCE", description = "Taillard's, as ta001-ta010,ta051, or files")
    private List<File> instances = List.of();

    @Option(names = "--ms-per-operation", paramLabel = "MS", description = "Time per job and machine (default: 1)")
    private @Nullable BigDecimal millisPerOperation;

    @Option(names = "--runs", paramLabel = "N", description = "Per instance, with seeds from --seed up (default: 1)")
    private int runs = 1;

    @Option(names = "--reference", paramLabel = "FILE", description = "Best known values: CSV with name and best")
    private @Nullable File reference;

    @Option(names = "--compare", paramLabel = "FILE", description = "Other runs: CSV as --output writes; may repeat")
    private List<File> compared = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Keep a CSV row per run")
    private @Nullable File output;

    @Mixin
    private ObjectiveOption objective;

    @Mixin
    private SearchOptions search;

    @Mixin
    private CommonOptions common;

    @Override
    public int run(Session session) {
        Allowance allowance = common.begin(session);
        Options usual = check(allowance);
        Destination rows = output == null ? null : Destination.of("--output", output, session, inputs());
        List<Case> cases = cases(session);
        for (Case subject : cases) {
            allowance = allowance.beside(subject.instance());
        }
        Summary summary = new Summary(peers(cases, session));
        session.catchSignals(() -> {});
        List<Run> done = new ArrayList<>();
        try {
            session.print(title(usual) + "\n\n" + Escapes.terminal(summary.header()) + "\n");
            for (List<Case> size : Case.bySize(cases)) {
                List<Run> ofSize = runAll(size, allowance, usual.seed(), session);
                done.addAll(ofSize);
                session.print(ofSize.isEmpty() ? "" : summary.size(ofSize) + "\n");
            }
            session.print(summary.overall(done) + "\n");
        } finally {
            if (rows != null && !done.isEmpty()) {
                rows.write(out -> writeRows(done, out));
            }
        }
        return ExitCode.OK;
    }

    private Options check(Allowance allowance) {
        Values.requirePositive("--runs", BigDecimal.valueOf(runs));
        if (millisPerOperation != null) {
            Values.requirePositive("--ms-per-operation", millisPerOperation);
            if (search.hasTimeLimit()) {
                throw new InvalidInputException("--ms-per-operation and --time-limit both set the time; use one");
            }
        }
        return search.check(allowance);
    }

    private File[] inputs() {
        List<File> inputs = new ArrayList<>(instances);
        inputs.addAll(compared);
        inputs.add(Objects.requireNonNullElse(reference, Source.STANDARD));
        return inputs.toArray(File[]::new);
    }

    /** Reads every instance first, so that a bad one is found before hours are spent. */
    private List<Case> cases(Session session) {
        References given = reference == null ? null : References.of(table(reference, session), objective.value());
        List<Case> cases = new ArrayList<>();
        for (File argument : instances) {
            if (Taillard.isSelection(argument.getPath())) {
                References known = given == null ? Taillard.references(objective.value()) : given;
                Taillard.select(argument.getPath()).forEach(one -> cases.add(known.caseOf(one.instance())));
            } else {
                References known = given == null ? References.NONE : given;
                Entries entries = new Entries(List.of(argument), common.reader(session), session);
                for (var entry = entries.next(); entry.isPresent(); entry = entries.next()) {
                    cases.add(known.caseOf(entry.get().instance().get()));
                }
            }
        }
        return cases;
    }

    private Peers peers(List<Case> cases, Session session) {
        Peers peers =
                new Peers(compared.stream().map(file -> table(file, session)).toList(), objective.value(), cases);
        if (!compared.isEmpty() && peers.solvers().isEmpty()) {
            session.note("--compare has no " + objective.value() + " for any of these instances");
        }
        return peers;
    }

    private static Table table(File file, Session session) {
        return Source.read(
                file,
                session,
                (in, source) -> Table.of(
                        source,
                        CsvRow.readAll(in, source).stream()
                                .map(row -> new Table.Row(row.line(), row.cells()))
                                .toList()));
    }

    private String title(Options usual) {
        return objective.value() + " by " + usual.algorithm() + " on " + Figures.count(usual.threads(), "thread")
                + (usual.iterations() > 0 ? ", " + Figures.count(usual.iterations(), "iteration") : "")
                + (search.hasTimeLimit() || timeLimit(1) == null
                        ? ""
                        : ", " + Figures.plain(millis()) + " ms per operation");
    }

    /** A run that a signal cut short would spoil the means, and is left out. */
    private List<Run> runAll(List<Case> cases, Allowance allowance, long firstSeed, Session session) {
        List<Run> done = new ArrayList<>();
        ProgressLine progress = new ProgressLine(session);
        for (Case subject : cases) {
            for (int repeat = 0; repeat < runs && !session.interrupted(); repeat++) {
                if (session.showsProgress()) {
                    progress.show(Escapes.terminal(subject.name()) + ", run " + (repeat + 1) + " of " + runs);
                }
                Run run = runOnce(subject, search.builder(allowance).seed(firstSeed + repeat), session);
                progress.clear();
                if (!session.interrupted()) {
                    run.remark().ifPresent(session::note);
                    done.add(run);
                }
            }
        }
        return done;
    }

    private Run runOnce(Case subject, Options.Builder builder, Session session) {
        Options options = builder.objective(objective.checkedFor(subject.instance(), session))
                .timeLimit(timeLimit((long) subject.jobs() * subject.machines()))
                .build();
        long start = System.nanoTime();
        Result result = Solver.solve(subject.instance(), options, Monitor.silent(session));
        return new Run(subject, options, result, Duration.ofNanos(System.nanoTime() - start));
    }

    private BigDecimal millis() {
        return Objects.requireNonNullElse(millisPerOperation, BigDecimal.ONE);
    }

    private @Nullable Duration timeLimit(long operations) {
        Duration bySize = SearchOptions.ofSeconds(millis().multiply(BigDecimal.valueOf(operations, MILLI_DECIMALS)));
        return millisPerOperation == null ? search.timeLimit(() -> bySize) : bySize;
    }

    private static void writeRows(List<Run> done, Sink out) {
        out.line(Run.HEADER);
        done.forEach(run -> CsvWriter.writeRow(run.cells(), out));
    }
}
