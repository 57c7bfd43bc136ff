package flowshop.cli;

import flowshop.bench.Case;
import flowshop.bench.Measurement;
import flowshop.bench.Summary;
import flowshop.cli.console.Console;
import flowshop.cli.console.ProgressLine;
import flowshop.cli.console.ProgressReporter;
import flowshop.cli.files.FileExtensions;
import flowshop.cli.files.InputSource;
import flowshop.cli.files.OutputDestination;
import flowshop.cli.limits.ResourceLimits;
import flowshop.cli.limits.TimeLimit;
import flowshop.cli.options.BenchmarkOptions;
import flowshop.cli.options.CommonOptions;
import flowshop.cli.options.ObjectiveOption;
import flowshop.cli.options.OptionValues;
import flowshop.cli.options.SearchOptions;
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
final class BenchCommand implements RunnableCommand {
    private static final int MILLI_DECIMALS = 3;

    @Mixin
    private BenchmarkOptions benchmarks;

    @Option(names = "--ms-per-operation", paramLabel = "MS", description = "Time per job and stage (default: 1)")
    private @Nullable BigDecimal millisPerOperation;

    @Option(names = "--runs", paramLabel = "N", description = "Per instance, from --seed up (default: 1)")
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
    public int run(Console console) {
        ResourceLimits limits = common.apply(console);
        Options shared = check(limits);
        if (output != null) {
            FileExtensions.require(Format.CSV, output, "bench writes CSV, so end the name in .csv");
        }
        OutputDestination rows =
                output == null ? null : OutputDestination.of("--output", output, console, benchmarks.files());
        if (rows != null) {
            rows.requireApartFrom(OutputDestination.standardOutput(console));
        }
        InputSource.checkStandardInputOnce(benchmarks.files());
        List<Case> cases = benchmarks.cases(objective.value(), common.reader(objective.value(), console), console);
        for (Case benchmark : cases) {
            limits = limits.afterHolding(benchmark.instance());
        }
        Summary summary = new Summary(benchmarks.peers(objective.value(), cases, console));
        console.catchSignals(() -> {});
        List<Measurement> done = new ArrayList<>();
        try {
            console.print(title(shared) + "\n\n" + Escapes.terminal(summary.header()) + "\n");
            for (List<Case> size : Case.bySize(cases)) {
                List<Measurement> ofSize = runAll(size, limits, shared.seed(), console);
                done.addAll(ofSize);
                console.print(ofSize.isEmpty() ? "" : summary.size(ofSize) + "\n");
            }
            console.print(summary.overall(done) + "\n");
        } finally {
            if (rows != null && !done.isEmpty()) {
                rows.write(out -> writeRows(done, out));
            }
        }
        return ExitCode.OK;
    }

    private Options check(ResourceLimits limits) {
        OptionValues.requirePositive("--runs", BigDecimal.valueOf(runs));
        if (millisPerOperation != null) {
            OptionValues.requirePositive("--ms-per-operation", millisPerOperation);
            if (search.hasTimeLimit()) {
                throw new InvalidInputException("--ms-per-operation and --time-limit both set the time; use one");
            }
        }
        return search.check(limits);
    }

    private String title(Options shared) {
        return benchmarks.rule() + objective.value() + " by " + shared.algorithm() + " on "
                + Figures.count(shared.threads(), "thread")
                + (shared.iterations() > 0 ? ", " + Figures.count(shared.iterations(), "iteration") : "")
                + (search.hasTimeLimit() || timeLimit(1) == null
                        ? ""
                        : ", " + Figures.plain(millis()) + " ms per operation");
    }

    /** A run that a signal cut short would spoil the means, and is left out. */
    private List<Measurement> runAll(List<Case> cases, ResourceLimits limits, long firstSeed, Console console) {
        List<Measurement> done = new ArrayList<>();
        ProgressLine progress = new ProgressLine(console);
        for (Case benchmark : cases) {
            for (int repeat = 0; repeat < runs && !console.interrupted(); repeat++) {
                if (console.showsProgress()) {
                    progress.show(Escapes.terminal(benchmark.name()) + ", run " + (repeat + 1) + " of " + runs);
                }
                Measurement run = runOnce(benchmark, search.builder(limits).seed(firstSeed + repeat), console);
                progress.clear();
                if (!console.interrupted()) {
                    run.remark().ifPresent(console::note);
                    done.add(run);
                }
            }
        }
        return done;
    }

    private Measurement runOnce(Case benchmark, Options.Builder builder, Console console) {
        Options options = builder.objective(objective.checkedFor(benchmark.instance(), console))
                .timeLimit(timeLimit((long) benchmark.jobs() * benchmark.stages()))
                .build();
        long start = System.nanoTime();
        Result result = Solver.solve(benchmark.instance(), options, ProgressReporter.silent(console));
        return Measurement.of(benchmark, options, result, Duration.ofNanos(System.nanoTime() - start));
    }

    private BigDecimal millis() {
        return Objects.requireNonNullElse(millisPerOperation, BigDecimal.ONE);
    }

    private @Nullable Duration timeLimit(long operations) {
        Duration bySize = TimeLimit.ofSeconds(millis().multiply(BigDecimal.valueOf(operations, MILLI_DECIMALS)));
        return millisPerOperation == null ? search.timeLimit().total(bySize) : bySize;
    }

    private static void writeRows(List<Measurement> done, Sink out) {
        out.line(Measurement.HEADER);
        done.forEach(run -> CsvWriter.writeRow(run.cells(), out));
    }
}
