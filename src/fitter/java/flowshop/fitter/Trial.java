package flowshop.fitter;

import flowshop.kernel.beam.BeamSize;
import flowshop.kernel.guide.Constants;
import flowshop.kernel.guide.Guide;
import flowshop.kernel.guide.Statistics;
import flowshop.kernel.guide.Trait;
import flowshop.kernel.line.Recurrence;
import flowshop.model.Encoding;
import flowshop.model.shop.Shop;
import flowshop.search.Options;
import flowshop.search.Solver;
import flowshop.search.beam.BeamPass;
import flowshop.search.beam.IterativeBeam;
import flowshop.search.beam.Window;
import flowshop.search.beam.WindowSearch;
import flowshop.search.run.Budget;
import flowshop.search.run.Incumbent;
import flowshop.search.run.SplitMix;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import java.util.stream.IntStream;

/** One generated line, on which a set of constants is judged by a pass of the beam. */
final class Trial {
    private static final long MEMORY = 256 << 20;

    /** The reference order takes this many of the solver's iterations, or one for so many pairs of jobs. */
    private static final int REFERENCE_ITERATIONS = 150;

    private static final int PAIRS_PER_ITERATION = 2000;

    /** Losses past about this many per cent count by their logarithm, so that one line does not decide a mean. */
    private static final double WORST = 12;

    /** For a makespan without rules, a run keeps the best of many passes, so it is the good ones that count. */
    private static final double WORST_OF_MANY = 0.4;

    /** There, the reference order takes this many ticks per operation: a short run, as a window would start from. */
    private static final long TICKS_PER_OPERATION = 120_000;

    private static final int TURNS = 4;

    private final Shop shop;
    private final Statistics statistics;
    private final Trait trait;

    /** Whether passes vary their greediness around the best one for the line, as in a run. */
    final boolean probing;

    private final double logGreediness;
    private final int[] reference;
    private final double referenceValue;

    /** What a difference in value is a share of. A tardiness may be near 0, so the cost of a small delay is added. */
    private final double scale;

    Trial(Lines.Line line) {
        shop = new Encoding(line.instance(), line.objective()).shop();
        statistics = new Statistics(shop);
        trait = line.trait();
        probing = !shop.cost.isSum() && (trait == Trait.NO_RULES || trait == Trait.WINDOW);
        if (probing) {
            Worker worker = worker(IntStream.range(0, shop.jobs).toArray());
            logGreediness = probe(worker);
            reference = worker.best();
        } else {
            logGreediness = 0;
            reference = solve(line);
        }
        referenceValue = (double) new Recurrence(shop).value(reference, shop.jobs);
        scale = referenceValue + 4 * shop.meanTime() * (double) shop.cost.delayCost(shop.cost.totalWeight());
    }

    private int[] solve(Lines.Line line) {
        Options options = Options.builder()
                .objective(line.objective())
                .iterations(Math.max(REFERENCE_ITERATIONS, shop.jobs * shop.jobs / PAIRS_PER_ITERATION))
                .build();
        return Solver.solve(line.instance(), options).schedule().order();
    }

    /** Runs ever wider beams and then windows, and returns the logarithm of the best greediness. */
    private double probe(Worker worker) {
        long ticks = TICKS_PER_OPERATION * shop.jobs * shop.machines;
        IterativeBeam beams = new IterativeBeam(worker);
        for (int turn = TURNS; turn > 0; turn--) {
            beams.advance(worker.now() + (ticks >> (2 * turn - 1)));
        }
        new WindowSearch(worker, beams).improve(ticks);
        return beams.greediness();
    }

    /** By how many per cent a pass of about this width ends above the reference order. The draw seeds its window. */
    double loss(Constants constants, int width, long draw) {
        long value = probing ? variedPass(constants, width, draw) : pass(constants, width);
        // A pass is not finished where the reference costs nothing.
        double loss = value == Long.MAX_VALUE ? 0 : 100 * ((double) value - referenceValue) / scale;
        double worst = probing ? WORST_OF_MANY : WORST;
        return loss <= 0 ? loss : worst * Math.log1p(loss / worst);
    }

    /** The value that a pass of about this width reaches. */
    long pass(Constants constants, int width) {
        return beamPass(constants).run(work(shop.jobs, width), StrictMath.exp(logGreediness), Long.MAX_VALUE);
    }

    private long variedPass(Constants constants, int width, long draw) {
        Window window = Window.draw(new SplitMix(draw), shop.jobs);
        if (trait != Trait.WINDOW) {
            double greediness = StrictMath.exp(logGreediness + window.boldness());
            return beamPass(constants).run(work(shop.jobs, width), greediness, Long.MAX_VALUE);
        }
        long work = work(shop.jobs - window.front() - window.back(), width);
        return beamPass(constants).rebuild(reference, window, work, logGreediness);
    }

    private long work(int jobs, int width) {
        double open = jobs / 2.0;
        return (long) (Guide.passWork(shop)
                + jobs * (width * BeamSize.nodeWork(shop, open) + BeamSize.depthWork(shop, open)));
    }

    private BeamPass beamPass(Constants constants) {
        return new BeamPass(worker(reference), Guide.of(shop, statistics, constants));
    }

    private Worker worker(int[] order) {
        Budget endless = new Budget(System.nanoTime(), Budget.UNLIMITED, Long.MAX_VALUE, () -> false);
        Worker worker = new WorkerPool(shop, 1, MEMORY, 0, endless, new Incumbent(Incumbent.Client.NONE)).leader();
        worker.evaluate(order);
        return worker;
    }
}
