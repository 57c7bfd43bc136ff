package flowshop.cli;

import flowshop.bench.Case;
import flowshop.bench.Run;
import flowshop.bench.Summary;
import flowshop.io.write.CsvWriter;
import flowshop.io.write.Escapes;
import flowshop.io.write.Figures;
import flowshop.io.write.Format;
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

@Command(
        name = "bench",
        header = "Measure how near the best known values the search comes",
        description =
                "Prints, for each size, the mean per cent above the best known value. Each run gets --ms-per-operation,"
                        + " unless --time-limit or --iterations is given.",
        footer = {
            "flowshop bench ta001-ta120 --threads 1 --compare instances/peers.csv",
            "flowshop bench VFR100_*.txt --reference instances/vrf.csv --output runs.csv"
        })
final class BenchCommand implements Action {
    private static final int MILLI_DECIMALS = 3;

    @Mixin
    private SuiteOptions suite;

    @Option(names = "--ms-per-operation", paramLabel = "MS", description = "Time per job and machine (default: 1)")
    private @Nullable BigDecimal millisPerOperation;

    @Option(names = "--runs", paramLabel = "N", description = "Per instance, with seeds from --seed up (default: 1)")
    private int runs = 1;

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
        if (output != null) {
            Extensions.require(Format.CSV, output, "bench writes CSV, so end the name in .csv");
        }
        Destination rows = output == null ? null : Destination.of("--output", output, session, suite.files());
        Source.checkStandardInputOnce(suite.files());
        List<Case> cases = suite.cases(objective.value(), common.reader(session), session);
        for (Case subject : cases) {
            allowance = allowance.beside(subject.instance());
        }
        Summary summary = new Summary(suite.peers(objective.value(), cases, session));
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
        return Run.of(subject, options, result, Duration.ofNanos(System.nanoTime() - start));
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
