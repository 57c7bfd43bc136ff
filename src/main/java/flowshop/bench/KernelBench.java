package flowshop.bench;

import flowshop.kernel.Kernels;
import flowshop.kernel.Kernels.Width;
import flowshop.kernel.beam.Beam;
import flowshop.kernel.guide.Guide;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.kernel.tree.Tree;
import flowshop.model.Encoding;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.shop.Shop;
import flowshop.search.run.SplitMix;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times each kernel beside its scalar twin, on one thread and 100 jobs on 20 machines. */
public final class KernelBench {
    private static final long MEMORY = 1 << 28;
    private static final int BEAM_WIDTH = 256;

    // The widths take turns, and each counts with its best turn, since noise only ever slows one down.
    private static final int TURNS = 7;
    private static final long TURN_NANOS = 15_000_000;

    /** Makes a task that does some work, and returns how many moves or nodes it evaluated. */
    private interface Kernel {
        LongSupplier task(Shop shop, Kernels kernels);
    }

    private KernelBench() {}

    public static void run(Consumer<String> out) {
        out.accept("Millions evaluated per second, 100 jobs x 20 machines, one thread\n");
        out.accept(line("", "scalar", "16-bit lanes", "32-bit lanes"));
        Shop makespan = shop(RuleSamples.plain(), Objective.MAKESPAN);
        Shop flowtime = shop(RuleSamples.plain(), Objective.FLOWTIME);
        row(out, "reinsertion places, makespan", makespan, KernelBench::reinsertions);
        row(out, "SA-VNS moves, makespan", makespan, KernelBench::moves);
        row(out, "SA-VNS moves, flowtime", flowtime, KernelBench::moves);
        row(out, "beam children, makespan", makespan, KernelBench::beam);
        row(out, "beam children, flowtime", flowtime, KernelBench::beam);
        row(out, "branch and bound children, makespan", makespan, KernelBench::branches);
        RuleSamples.all().forEach((rule, instance) -> {
            Objective objective = instance.hasDueDates() ? Objective.TARDINESS : Objective.MAKESPAN;
            row(out, "SA-VNS moves, " + rule, shop(instance, objective), KernelBench::moves);
            row(out, "reinsertion places, " + rule, shop(instance, objective), KernelBench::reinsertions);
            row(out, "beam children, " + rule, shop(instance, objective), KernelBench::beam);
        });
        row(
                out,
                "reinsertion places, least waits",
                shop(RuleSamples.withWaits(false), Objective.MAKESPAN),
                KernelBench::reinsertions);
        row(
                out,
                "reinsertion places, longest waits",
                shop(RuleSamples.withWaits(true), Objective.MAKESPAN),
                KernelBench::reinsertions);
        out.accept(
                "\nThousands evaluated per second, with other breaks on each machine, or 10 stages of 3 alike machines\n");
        thousands(out, "SA-VNS moves, a week of breaks", RuleSamples.withBreaks(7), Width.SCALAR);
        thousands(out, "SA-VNS moves, a year of breaks", RuleSamples.withBreaks(365), Width.SCALAR);
        thousands(out, "orders dispatched, stages", RuleSamples.withStages(), Width.SCALAR, Width.WIDE);
    }

    private static Shop shop(Instance instance, Objective objective) {
        return new Encoding(instance, objective).shop();
    }

    private static void row(Consumer<String> out, String name, Shop shop, Kernel kernel) {
        row(out, name, shop, kernel, 1e6, Width.values());
    }

    /** A row for the evaluator, which has kernels of these widths only. */
    private static void thousands(Consumer<String> out, String name, Instance instance, Width... widths) {
        row(out, name, shop(instance, Objective.MAKESPAN), KernelBench::moves, 1e3, widths);
    }

    private static void row(Consumer<String> out, String name, Shop shop, Kernel kernel, double unit, Width[] widths) {
        Map<Width, Double> rates = new EnumMap<>(Width.class);
        for (int turn = 0; turn < TURNS; turn++) {
            for (Width width : widths) {
                if (Kernels.fits(shop, width)) {
                    rates.merge(width, rate(kernel.task(shop, new Kernels(shop, MEMORY, width))) / unit, Math::max);
                }
            }
        }
        double scalar = rates.getOrDefault(Width.SCALAR, 0.0);
        String own = String.format(Locale.ROOT, "%.2f", scalar);
        out.accept(line(name, own, cell(rates.get(Width.NARROW), scalar), cell(rates.get(Width.WIDE), scalar)));
    }

    private static String line(String name, String scalar, String narrow, String wide) {
        return String.format(Locale.ROOT, "%-36s %7s %16s %16s", name, scalar, narrow, wide) + "\n";
    }

    private static String cell(@Nullable Double rate, double scalar) {
        return rate == null ? "-" : String.format(Locale.ROOT, "%.2f (%4.1fx)", rate, rate / scalar);
    }

    /** Evaluations per second. */
    private static double rate(LongSupplier task) {
        long start = System.nanoTime();
        long count = 0;
        long elapsed;
        do {
            count += task.getAsLong();
            elapsed = System.nanoTime() - start;
        } while (elapsed < TURN_NANOS);
        return 1e9 * (double) count / (double) elapsed;
    }

    private static LongSupplier reinsertions(Shop shop, Kernels kernels) {
        BestInsertion insertion = kernels.insertion();
        int[] order = IntStream.range(0, shop.jobs).toArray();
        SplitMix random = new SplitMix(0);
        Moves moves = new Moves();
        return () -> {
            for (moves.clear(); moves.count < kernels.batches.size(); ) {
                moves.add(kernels.batches.grouped() ? moves.count : random.below(shop.jobs), 0, false);
            }
            insertion.findPlaces(order, shop.jobs, moves, 1);
            return (long) moves.count * shop.jobs;
        };
    }

    private static LongSupplier moves(Shop shop, Kernels kernels) {
        MoveEvaluator evaluator = kernels.evaluator();
        long value = evaluator.load(IntStream.range(0, shop.jobs).toArray(), shop.jobs);
        SplitMix random = new SplitMix(0);
        Moves moves = new Moves();
        return () -> {
            for (moves.clear(); moves.count < Moves.CAPACITY; ) {
                moves.add(random.below(shop.jobs), random.below(shop.jobs), moves.count % 2 == 1);
            }
            evaluator.evaluate(moves, value);
            return moves.count;
        };
    }

    private static LongSupplier beam(Shop shop, Kernels kernels) {
        Guide guide = kernels.guide();
        guide.beginPass(IntStream.range(0, shop.jobs).toArray(), 1);
        Beam beam = kernels.beam(guide, BEAM_WIDTH, shop.jobs);
        return () -> {
            beam.reset();
            for (int depth = 0; depth < shop.jobs; depth++) {
                beam.step(BEAM_WIDTH, Long.MAX_VALUE, work -> true);
            }
            return (long) BEAM_WIDTH * shop.jobs * (shop.jobs - 1) / 2;
        };
    }

    private static LongSupplier branches(Shop shop, Kernels kernels) {
        Tree tree = kernels.tree();
        int[] jobs = new int[shop.jobs];
        long[] bounds = new long[shop.jobs];
        return () -> 2L * tree.branch(Long.MAX_VALUE, jobs, bounds);
    }
}
