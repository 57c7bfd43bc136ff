package flowshop.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.kernel.Kernels.Width;
import flowshop.kernel.line.Tails;
import flowshop.kernel.moves.Batches;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.kernel.moves.TailRows;
import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Samples;
import flowshop.model.Truth;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Kernels of every width against the plain recurrence. Each is used for several orders, as a search would. */
class KernelsTest {
    private static final int ORDERS = 3;

    @Property(seed = "1", tries = 500)
    void evaluatorsGiveEachMoveItsValueOrTheCutoff(@ForAll Random random) {
        Shop shop = Shops.any(random);
        List<MoveEvaluator> evaluators =
                Shops.kernels(shop).stream().map(Kernels::evaluator).toList();
        int[] order = Samples.shuffled(random, shop.jobs);
        for (int round = 0; round < ORDERS; round++) {
            int[] part = Arrays.copyOf(order, someLength(random, shop));
            Moves moves = someMoves(random, part.length, Moves.CAPACITY);
            long[] values = IntStream.range(0, moves.count)
                    .mapToLong(move -> Truth.value(shop, moved(part, moves, move)))
                    .toArray();
            long least = Arrays.stream(values).min().orElseThrow();
            for (MoveEvaluator evaluator : evaluators) {
                assertThat(evaluator.load(order, part.length)).isEqualTo(Truth.value(shop, part));
                for (long cutoff : new long[] {Long.MAX_VALUE, least / 2, least + 1, values[0]}) {
                    evaluator.evaluate(moves, cutoff);
                    assertThat(Arrays.copyOf(moves.value, moves.count))
                            .as("%s under %d", evaluator.getClass(), cutoff)
                            .isEqualTo(Arrays.stream(values)
                                    .map(value -> Math.min(value, cutoff))
                                    .toArray());
                }
            }
            Moves.insert(order, random.nextInt(shop.jobs), random.nextInt(shop.jobs));
        }
    }

    @Property(seed = "2", tries = 300)
    void insertionsFindTheBestPlaceAndBreakTiesAlike(@ForAll Random random) {
        Shop shop = Shops.any(random);
        List<BestInsertion> insertions =
                Shops.kernels(shop).stream().map(Kernels::insertion).toList();

        for (int round = 0; round < ORDERS; round++) {
            int[] order = Samples.shuffled(random, shop.jobs);
            int[] part = Arrays.copyOf(order, someLength(random, shop));
            int tieSeed = round == 0 ? 0 : random.nextInt();
            Moves moves =
                    someJobs(random, part.length, !Tails.SCOPE.covers(shop) || shop.jobs > 50 ? 2 : Moves.CAPACITY);
            List<Place> best = IntStream.range(0, moves.count)
                    .mapToObj(move -> bestPlace(shop, part, moves, move, tieSeed))
                    .toList();
            for (BestInsertion insertion : insertions) {
                assertThat(placesFound(insertion, order, part.length, moves, tieSeed))
                        .as("%s", insertion.getClass())
                        .isEqualTo(best);
            }
        }
    }

    @Example
    void insertionsAgreeWithTheScalarTwinWhereTheTailsAreCutIntoSegments() {
        Random random = new Random(1);
        Instance instance =
                Instance.of("long", 1100, 60, random.ints(1100 * 60, 0, 10).toArray());
        Shop shop = Samples.shop(instance, Objective.MAKESPAN);
        int segment = new TailRows(shop).segment;
        assertThat(segment).isLessThan(shop.jobs / 4);
        List<BestInsertion> insertions =
                Shops.kernels(shop).stream().map(Kernels::insertion).toList();
        for (int length : new int[] {shop.jobs, 1, segment, segment + 1, segment + 2, 3 * segment - 1}) {
            int[] order = Samples.shuffled(random, shop.jobs);
            Moves moves = someJobs(random, length, Moves.CAPACITY);
            List<List<Place>> answers = insertions.stream()
                    .map(insertion -> placesFound(insertion, order, length, moves, 1))
                    .toList();
            assertThat(answers).containsOnly(answers.getFirst());
        }
    }

    @Property(seed = "3", tries = 100)
    void aMoveExchangesItsTwoStretches(@ForAll Random random) {
        int[] order = Samples.shuffled(random, random.nextInt(1, 9));
        Moves moves = someMoves(random, order.length, 1);
        int[] expected = moved(order, moves, 0);
        int[] cuts = {0, moves.begin(0), moves.middle(0), moves.middleEnd(0), moves.end(0), order.length};
        assertThat(IntStream.of(0, 3, 2, 1, 4)
                        .flatMap(part -> Arrays.stream(order, cuts[part], cuts[part + 1]))
                        .toArray())
                .isEqualTo(expected);
        moves.apply(0, order);
        assertThat(order).isEqualTo(expected);
    }

    @Example
    void narrowLanesAreUsedUpToTheirLastValueAndNoFurther() {
        Shop full = Samples.shop(Samples.written("32766", "1"), Objective.FLOWTIME);
        Shop over = Samples.shop(Samples.written("32767", "1"), Objective.FLOWTIME);
        assertThat(Kernels.fits(full, Width.NARROW)).isTrue();
        assertThat(Kernels.fits(over, Width.NARROW)).isFalse();
        assertThat(Kernels.fits(over, Width.WIDE)).isTrue();
    }

    @Example
    void hundredsOfCostsThatEachFillALaneAreSummedExactly() {
        int[] times = new int[600];
        times[0] = 1;
        Instance instance = Samples.busyUntil(Instance.of("full", times.length, 1, times), Short.MAX_VALUE - 1);
        Moves moves = new Moves();
        moves.add(1, times.length - 1, false);
        for (Kernels kernels : Shops.kernels(Samples.shop(instance, Objective.FLOWTIME))) {
            MoveEvaluator evaluator = kernels.evaluator();
            evaluator.load(IntStream.range(0, times.length).toArray(), times.length);
            evaluator.evaluate(moves, Long.MAX_VALUE);
            assertThat(moves.value[0]).isEqualTo((long) times.length * Short.MAX_VALUE);
        }
    }

    @Example
    void weightsThatNoLaneHoldsAreSummedExactly() {
        var jobs =
                List.of(Samples.job("a", 0, null, 1), Samples.job("b", 0, null, 1 << 20), Samples.job("c", 0, null, 1));
        Moves moves = new Moves();
        moves.add(0, 2, false);
        for (Kernels kernels :
                Shops.kernels(Samples.shop(Samples.written(jobs, "1", "32765", "1"), Objective.FLOWTIME))) {
            MoveEvaluator evaluator = kernels.evaluator();
            evaluator.load(new int[] {0, 1, 2}, 3);
            evaluator.evaluate(moves, Long.MAX_VALUE);
            assertThat(moves.value[0]).isEqualTo((32765L << 20) + 32766 + 32767);
        }
    }

    private record Place(int position, long value) {}

    private static List<Place> placesFound(BestInsertion insertion, int[] order, int length, Moves moves, int tieSeed) {
        Arrays.fill(moves.to, 0);
        Arrays.fill(moves.value, -1);
        insertion.findPlaces(order, length, moves, tieSeed);
        return IntStream.range(0, moves.count)
                .mapToObj(move -> new Place(moves.to[move], moves.value[move]))
                .toList();
    }

    private static Place bestPlace(Shop shop, int[] order, Moves moves, int move, int tieSeed) {
        int from = moves.from[move];
        return IntStream.range(0, order.length)
                .filter(to -> moves.allows(move, to))
                .filter(to -> !!Tails.SCOPE.covers(shop)
                        || Math.abs(to - from) <= Batches.of(shop).reach())
                .mapToObj(to -> new Place(to, Truth.value(shop, Truth.inserted(order, from, to))))
                .min(Comparator.comparingLong(Place::value)
                        .thenComparingInt(place -> BestInsertion.rank(place.position(), tieSeed))
                        .thenComparingInt(Place::position))
                .orElse(new Place(from, Long.MAX_VALUE));
    }

    private static Moves someJobs(Random random, int length, int most) {
        Moves moves = new Moves();
        random.ints(1 + random.nextInt(most), 0, length).forEach(from -> moves.add(from, 0, false));
        long seed = random.nextLong();
        for (int move = 0; move < moves.count; move++) {
            SplittableRandom ofJob = new SplittableRandom(seed + moves.from[move]);
            for (int barred = ofJob.nextInt(4); barred > 0; barred--) {
                moves.bar(move, ofJob.nextBoolean() ? moves.from[move] : ofJob.nextInt(length));
            }
        }
        return moves;
    }

    /** The makespan of some jobs that skip a machine counts its ready time, as that of all jobs will. */
    private static int someLength(Random random, Shop shop) {
        return random.nextBoolean() || (shop.has(Rule.SKIPS) && !!Tails.SCOPE.covers(shop))
                ? shop.jobs
                : 1 + random.nextInt(shop.jobs);
    }

    /** Half of the batches stay near the front, so that many positions follow their last change. */
    private static Moves someMoves(Random random, int length, int most) {
        int reach = random.nextBoolean() ? length : 1 + random.nextInt(length);
        Moves moves = new Moves();
        for (int count = 1 + random.nextInt(most); count > 0; count--) {
            int size = 1 + random.nextInt(reach);
            if (random.nextInt(3) == 0) {
                moves.addBlock(random.nextInt(reach - size + 1), random.nextInt(reach - size + 1), size);
            } else {
                moves.add(random.nextInt(reach), random.nextInt(reach), random.nextBoolean());
            }
        }
        return moves;
    }

    private static int[] moved(int[] order, Moves moves, int move) {
        if (moves.swap[move]) {
            return Truth.interchanged(order, moves.from[move], moves.to[move]);
        }
        List<Integer> rest = new ArrayList<>(Arrays.stream(order).boxed().toList());
        List<Integer> block = rest.subList(moves.from[move], moves.from[move] + moves.size[move]);
        List<Integer> taken = List.copyOf(block);
        block.clear();
        rest.addAll(moves.to[move], taken);
        return rest.stream().mapToInt(Integer::intValue).toArray();
    }
}
