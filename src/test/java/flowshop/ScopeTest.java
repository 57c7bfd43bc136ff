package flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flowshop.kernel.Kernels;
import flowshop.kernel.beam.Beam;
import flowshop.kernel.beam.StandIn;
import flowshop.kernel.guide.Guide;
import flowshop.kernel.line.Delays;
import flowshop.kernel.line.Fronts;
import flowshop.kernel.line.Recurrence;
import flowshop.kernel.line.Tails;
import flowshop.kernel.line.VectorDelays;
import flowshop.kernel.moves.Batches;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.EvaluatedInsertion;
import flowshop.kernel.moves.LimitedEvaluator;
import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.kernel.moves.ScalarInsertion;
import flowshop.kernel.moves.ScalarMoveEvaluator;
import flowshop.kernel.stages.DispatchEvaluator;
import flowshop.kernel.stages.Dispatcher;
import flowshop.kernel.stages.PlanTimer;
import flowshop.kernel.stages.VectorDispatchEvaluator;
import flowshop.kernel.tree.ForwardTree;
import flowshop.kernel.tree.LimitedTree;
import flowshop.kernel.tree.Relaxation;
import flowshop.kernel.tree.ScalarEndBounds;
import flowshop.kernel.tree.Tree;
import flowshop.kernel.tree.TwoEndedTree;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import flowshop.search.bound.OneMachineBound;
import flowshop.search.bound.TwoMachineBound;
import flowshop.search.dual.DualBounds;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPools;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tries every kernel and bound against every rule, alone and with each other rule. Inside its {@link Scope} it must
 * agree with enumeration, and outside it must refuse. So a rule that one of them forgets fails here.
 */
class ScopeTest {
    private static final int JOBS = 5;
    private static final int SHOPS = 2;
    private static final long BYTES = 1 << 16;

    private static final List<Shop> ALL_SHOPS = shops();

    /** Per class that declares a scope, a check that uses it on a shop. */
    private static final Map<Class<?>, Consumer<Shop>> PROBES = new LinkedHashMap<>();

    /** Some kernels are for the shops that have a rule. */
    private static final Map<Class<?>, Rule> NEEDED =
            Map.of(Delays.class, Rule.NO_WAIT, DispatchEvaluator.class, Rule.STAGES);

    static {
        PROBES.put(Recurrence.class, ScopeTest::timesOrders);
        PROBES.put(Tails.class, ScopeTest::joinsHeadsAndTails);
        PROBES.put(ScalarMoveEvaluator.class, shop -> evaluates(shop, new ScalarMoveEvaluator(shop, new Fronts(shop))));
        PROBES.put(
                flowshop.kernel.narrow.VectorMoveEvaluator.class,
                shop -> evaluates(shop, new flowshop.kernel.narrow.VectorMoveEvaluator(shop, new Fronts(shop))));
        PROBES.put(
                flowshop.kernel.wide.VectorMoveEvaluator.class,
                shop -> evaluates(shop, new flowshop.kernel.wide.VectorMoveEvaluator(shop, new Fronts(shop))));
        PROBES.put(
                LimitedEvaluator.class,
                shop -> evaluates(shop, new LimitedEvaluator(shop, own -> new Kernels(own, BYTES).evaluator())));
        PROBES.put(LimitedTree.class, shop -> holdsTheOptimum(shop, new LimitedTree(shop)));
        PROBES.put(DispatchEvaluator.class, ScopeTest::dispatches);
        PROBES.put(ScalarInsertion.class, shop -> inserts(shop, new ScalarInsertion(shop)));
        PROBES.put(
                flowshop.kernel.narrow.VectorInsertion.class,
                shop -> inserts(shop, new flowshop.kernel.narrow.VectorInsertion(shop, Batches.of(shop), true)));
        PROBES.put(
                flowshop.kernel.wide.VectorInsertion.class,
                shop -> inserts(shop, new flowshop.kernel.wide.VectorInsertion(shop, Batches.of(shop), true)));
        PROBES.put(Beam.class, ScopeTest::beams);
        PROBES.put(ForwardTree.class, shop -> holdsTheOptimum(shop, new ForwardTree(shop, BYTES)));
        PROBES.put(
                TwoEndedTree.class,
                shop -> holdsTheOptimum(shop, new TwoEndedTree(shop, new ScalarEndBounds(shop), BYTES)));
        PROBES.put(Relaxation.class, ScopeTest::relaxes);
        PROBES.put(OneMachineBound.class, shop -> bounds(shop, OneMachineBound::prove));
        PROBES.put(TwoMachineBound.class, shop -> bounds(shop, TwoMachineBound::prove));
        PROBES.put(
                Delays.class,
                shop -> List.of(new Delays(shop), new VectorDelays(shop)).forEach(delays -> addUp(shop, delays)));
    }

    static Set<Class<?>> kernels() {
        return PROBES.keySet();
    }

    @Test
    void everyKernelAndBoundDeclaresAScopeAndIsTriedHere() {
        JavaClasses source = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("flowshop");
        Stream<Class<?>> declaring = source.stream()
                .filter(type -> type.tryGetField("SCOPE").isPresent() || needsScope(type))
                .map(JavaClass::reflect);
        assertThat(declaring).containsExactlyInAnyOrderElementsOf(PROBES.keySet());
    }

    /** They take any shop, and pick those of their bounds that suit it. */
    @Test
    void theDualBoundsHoldForEveryShopThatCanBeRelaxed() {
        ALL_SHOPS.stream()
                .filter(Relaxation.SCOPE::covers)
                .forEach(shop -> bounds(shop, worker -> new DualBounds(worker).glance()));
    }

    /** {@link EvaluatedInsertion} never looks at a shop, and the dispatch in lanes is tried against its twin. */
    private static boolean needsScope(JavaClass type) {
        return !type.isInterface()
                && !type.getPackageName().equals(DualBounds.class.getPackageName())
                && !type.isEquivalentTo(EvaluatedInsertion.class)
                && !type.isEquivalentTo(VectorDispatchEvaluator.class)
                && (Stream.of(MoveEvaluator.class, BestInsertion.class, Tree.class)
                                .anyMatch(type::isAssignableTo)
                        || type.getSimpleName().endsWith("MachineBound"));
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void honoursWhatItDeclaresAndRefusesTheRest(Class<?> kernel) throws ReflectiveOperationException {
        Scope scope = (Scope) kernel.getField("SCOPE").get(null);
        Consumer<Shop> probe = PROBES.get(kernel);
        Set<Rule> met = EnumSet.noneOf(Rule.class);
        for (Shop shop : ALL_SHOPS) {
            met.addAll(shop.rules);
            if (scope.covers(shop) && (!NEEDED.containsKey(kernel) || shop.has(NEEDED.get(kernel)))) {
                probe.accept(shop);
            } else {
                assertThatIllegalArgumentException().isThrownBy(() -> probe.accept(shop));
            }
        }
        assertThat(met).as("the rules that Samples draws").containsExactly(Rule.values());
    }

    private static List<Shop> shops() {
        Random random = new Random(1);
        List<Shop> shops = new ArrayList<>();
        List<Objective> objectives = List.of(Objective.values());
        for (Rule rule : Rule.values()) {
            for (Rule other : EnumSet.range(rule, List.of(Rule.values()).getLast())) {
                for (int index = 0; index < SHOPS * objectives.size(); index++) {
                    Instance instance = Samples.drawn(
                            random, JOBS, 4, EnumSet.of(rule, other), () -> BigDecimal.valueOf(random.nextInt(20)));
                    shops.add(Samples.shop(random, instance, EnumSet.of(rule, other), objectives.get(index / SHOPS)));
                }
            }
        }
        return shops;
    }

    private static int[] given() {
        return IntStream.range(0, JOBS).toArray();
    }

    private static void timesOrders(Shop shop) {
        assertThat(new Recurrence(shop).value(given(), JOBS)).isEqualTo(Truth.value(shop, given()));
    }

    private static void joinsHeadsAndTails(Shop shop) {
        Tails tails = new Tails(shop);
        Fronts fronts = new Fronts(shop);
        fronts.load(given(), JOBS);
        int[] row = new int[tails.width()];
        tails.end(row, 0);
        for (int job = JOBS - 1; job >= 0; job--) {
            tails.prepend(job, row, 0, 0);
            assertThat(tails.join(fronts.rows, job * fronts.width, row, 0)).isEqualTo(Truth.value(shop, given()));
        }
    }

    private static void evaluates(Shop shop, MoveEvaluator evaluator) {
        Moves moves = new Moves();
        IntStream.range(0, JOBS).forEach(from -> moves.add(from, (from + 2) % JOBS, false));
        evaluator.load(given(), JOBS);
        evaluator.evaluate(moves, Long.MAX_VALUE);
        for (int from = 0; from < JOBS; from++) {
            assertThat(moves.value[from])
                    .isEqualTo(Truth.value(shop, Truth.inserted(given(), from, (from + 2) % JOBS)));
        }
    }

    private static void dispatches(Shop shop) {
        long value = new DispatchEvaluator(shop).load(given(), JOBS);
        Dispatcher dispatcher = new Dispatcher(shop);
        dispatcher.dispatch(given(), JOBS);
        assertThat(value).isEqualTo(new PlanTimer(shop).value(dispatcher.plan));
    }

    private static void inserts(Shop shop, BestInsertion insertion) {
        Moves moves = new Moves();
        moves.add(2, 0, false);
        insertion.findPlaces(given(), JOBS, moves, 0);
        assertThat(IntStream.range(0, JOBS)
                        .mapToLong(to -> Truth.value(shop, Truth.inserted(given(), 2, to)))
                        .min())
                .hasValue(moves.value[0]);
    }

    private static void beams(Shop shop) {
        Guide guide = new Kernels(StandIn.of(shop).shop(), BYTES).guide();
        guide.beginPass(given(), 1);
        Beam beam = new Beam(shop, guide, 120, JOBS, true);
        long optimum = Truth.optimum(shop);
        beam.reset();
        for (int depth = 0; depth < JOBS; depth++) {
            assertThat(beam.step(120, optimum + 1, work -> true)).isTrue();
        }
        assertThat(Truth.value(shop, beam.best())).isEqualTo(optimum);
    }

    private static void holdsTheOptimum(Shop shop, Tree tree) {
        long optimum = Truth.optimum(shop);
        assertThat(leaves(tree, 0, optimum + 1)).isNotEmpty().allMatch(order -> Truth.value(shop, order) == optimum);
    }

    private static List<int[]> leaves(Tree tree, int depth, long cutoff) {
        if (depth == JOBS) {
            return List.of(tree.order());
        }
        List<int[]> leaves = new ArrayList<>();
        int[] jobs = new int[JOBS];
        for (int child = tree.branch(cutoff, jobs, new long[JOBS]) - 1; child >= 0; child--) {
            tree.descend(jobs[child]);
            leaves.addAll(leaves(tree, depth + 1, cutoff));
            tree.ascend();
        }
        return leaves;
    }

    /** No job costs less in an order than its head, time and tail on one machine say. */
    private static void relaxes(Shop shop) {
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            for (int job = 0; job < JOBS; job++) {
                if (relaxed.visits(job)) {
                    int completion = relaxed.head(job) + relaxed.work(job) - relaxed.setup(job) + relaxed.tail(job);
                    assertThat(shop.cost.ofJob(job, completion))
                            .isLessThanOrEqualTo(Truth.value(shop.withLimits(List.of()), new int[] {job}));
                }
            }
        }
    }

    private static void bounds(Shop shop, Consumer<Worker> bound) {
        Worker worker = WorkerPools.worker(shop);
        bound.accept(worker);
        assertThat(worker.bound() / shop.cost.grain()).isLessThanOrEqualTo(Truth.optimum(shop) / shop.cost.grain());
    }

    private static void addUp(Shop shop, Delays delays) {
        int[] row = new int[JOBS + 1];
        long tour = 0;
        for (int city = 0; city <= JOBS; city++) {
            delays.from(city, row);
            tour += row[(city + 1) % (JOBS + 1)];
        }
        assertThat(tour).isEqualTo(Truth.value(shop, given()));
    }
}
