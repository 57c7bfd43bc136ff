package flowshop.search.bound;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.bench.Taillard;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.construct.Neh;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import flowshop.search.run.WorkerPools;
import flowshop.search.tour.SparseTourSearch;
import flowshop.search.tour.TourSearch;
import java.math.BigDecimal;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each search starts from a random order, so that it must find the optimum by itself, and is often put aside. */
class ExactSearchTest {
    private static final long SLICE = 300;

    @Property(seed = "1", tries = 100)
    void provesThePlainMakespan(@ForAll Random random) {
        Shop shop = Samples.plainShop(random, random.nextInt(1, 8), random.nextInt(1, 7), Objective.MAKESPAN);
        assertThat(proved(shop, random.nextInt(1, 4), random)).isEqualTo(Truth.optimum(shop));
    }

    @Property(seed = "2", tries = 300)
    void provesAnyObjectiveUnderAnyRules(@ForAll Random random) {
        Shop shop = Samples.ruledShop(random, random.nextInt(2, 8), random.nextInt(1, 6));
        assertThat(proved(shop, random.nextInt(1, 4), random)).isEqualTo(Truth.optimum(shop) / shop.cost.grain());
    }

    @Property(seed = "3", tries = 150)
    void provesANoWaitMakespanAsATour(@ForAll Random random) {
        Shop shop = noWait(random, random.nextInt(2, 8));
        assertThat(proved(shop, TourSearch::new, random)).isEqualTo(Truth.optimum(shop));
    }

    @Property(seed = "4", tries = 30)
    void theTourAndTheTreeAgreeWhereOrdersAreTooManyToList(@ForAll Random random) {
        Shop shop = noWait(random, 11);
        assertThat(proved(shop, TourSearch::new, random)).isEqualTo(proved(shop, ExactSearchTest::tree, random));
    }

    @Property(seed = "5", tries = 60)
    void theSparseSearchBracketsTheOptimumOfATour(@ForAll Random random) {
        Shop shop = noWait(random, random.nextInt(2, 40));
        Worker worker = WorkerPools.worker(shop);
        worker.evaluate(Samples.shuffled(random, shop.jobs));
        new SparseTourSearch(worker).advance(Long.MAX_VALUE);
        long optimum = shop.jobs < 8
                ? Truth.optimum(shop)
                : shop.jobs < 16 ? proved(shop, TourSearch::new, random) : worker.bestValue();
        assertThat(optimum).isBetween(worker.bound(), Truth.value(shop, worker.best()));
        assertThat(worker.bound()).isGreaterThanOrEqualTo(optimum / 2);
    }

    @Property(seed = "6", tries = 4)
    void theSparseSearchComesNearItsBoundOnALongLine(@ForAll Random random) {
        int machines = random.nextInt(3, 20);
        var line = Samples.drawn(
                random, 800, machines, Set.of(Rule.NO_WAIT), () -> BigDecimal.valueOf(random.nextInt(1, 100)));
        Worker worker = WorkerPools.worker(Samples.shop(line, Objective.MAKESPAN));
        worker.evaluate(Samples.shuffled(random, worker.shop.jobs));
        new SparseTourSearch(worker).advance(Long.MAX_VALUE);
        assertThat(Truth.value(worker.shop, worker.best())).isBetween(worker.bound(), worker.bound() * 101 / 100);
    }

    @Property(seed = "7", tries = 24)
    void deepeningOnAnyThreadsAgreesWithOnePassThroughTheWholeTree(@ForAll Random random) {
        Set<Rule> rules =
                random.nextBoolean() ? Set.of() : Set.of(random.nextBoolean() ? Rule.RELEASES : Rule.BLOCKING);
        var instance = Samples.drawn(
                random, 13, random.nextInt(2, 5), rules, () -> BigDecimal.valueOf(random.nextInt(1, 100)));
        Shop shop = Samples.shop(instance, random.nextBoolean() ? Objective.MAKESPAN : Objective.FLOWTIME);
        Worker worker = WorkerPools.worker(shop);
        TreeWalk whole = new TreeWalk(worker, 1);
        whole.begin(Long.MAX_VALUE);
        assertThat(whole.advance(Long.MAX_VALUE)).isTrue();
        assertThat(proved(shop, random.nextInt(1, 4), random)).isEqualTo(worker.bestValue());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSearchThatIsCutShortRaisesTheBound(int threads) {
        Shop shop = Samples.shop(Taillard.select("ta021").getFirst().instance(), Objective.MAKESPAN);
        WorkerPool pool = WorkerPools.of(shop, threads, WorkerPools.MEMORY);
        Neh.build(pool.leader());
        Prover prover = new Prover(pool);
        pool.round(worker -> prover.advance(worker, 100_000_000));
        // The simple bounds give 1996, and the published optimum is 2297.
        assertThat(pool.leader().bound()).isBetween(2150L, 2296L);
    }

    private static ExactSearch tree(Worker worker) {
        BranchAndBound search = new BranchAndBound(worker, new TreeWalk(worker, 1));
        return until -> {
            search.advance(until, until, 0);
            worker.prove(search.proved());
        };
    }

    private static long proved(Shop shop, int threads, Random random) {
        WorkerPool pool = WorkerPools.of(shop, threads, WorkerPools.MEMORY);
        Worker leader = pool.leader();
        begin(leader, random);
        Prover prover = new Prover(pool);
        for (long slice = SLICE; leader.running(); slice += slice / 2) {
            long ticks = slice;
            pool.round(worker -> prover.advance(worker, ticks));
        }
        return settled(leader);
    }

    private static Shop noWait(Random random, int jobs) {
        Set<Rule> rules = Samples.someRules(random);
        rules.removeAll(Set.of(Rule.RELEASES, Rule.SKIPS, Rule.BLOCKING, Rule.BREAKS));
        rules.add(Rule.NO_WAIT);
        var instance = Samples.drawn(random, jobs, random.nextInt(1, 7), rules, Samples.someTimes(random));
        return Samples.shop(instance, Objective.MAKESPAN);
    }

    /** Bounds only rise, so a last one that is valid shows that all before it were. */
    private static long proved(Shop shop, Function<Worker, ExactSearch> maker, Random random) {
        Worker worker = WorkerPools.worker(shop);
        begin(worker, random);
        ExactSearch search = maker.apply(worker);
        while (worker.running()) {
            search.advance(worker.now() + SLICE);
        }
        return settled(worker);
    }

    private static void begin(Worker worker, Random random) {
        Shop shop = worker.shop;
        worker.evaluate(
                shop.limits.isEmpty()
                        ? Samples.shuffled(random, shop.jobs)
                        : IntStream.range(0, shop.jobs).toArray());
    }

    private static long settled(Worker worker) {
        long grain = worker.shop.cost.grain();
        assertThat(worker.bound() / grain).isEqualTo(Truth.value(worker.shop, worker.best()) / grain);
        return worker.bound() / grain;
    }
}
