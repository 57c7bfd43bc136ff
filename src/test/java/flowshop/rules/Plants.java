package flowshop.rules;

import static flowshop.rules.Mix.MOST_STEPS;

import flowshop.model.Objective;
import flowshop.rules.Floor.Task;
import flowshop.rules.Mix.Rule;
import flowshop.rules.Plant.Changeover;
import flowshop.rules.Plant.Order;
import flowshop.rules.Plant.Station;
import flowshop.rules.Plant.Wait;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.jspecify.annotations.Nullable;

/** Draws lines with a random mix of the rules. A counter-example shrinks to fewer jobs, machines and rules. */
final class Plants {
    private static final int MOST_MACHINES = 5;
    private static final List<String> FAMILIES = List.of("red", "white", "black");
    private static final List<String> WEIGHTS = List.of("0", "0.25", "1", "1", "1.5", "2", "7");

    private final int jobs;
    private final Mix mix;
    private final Random random;
    private final int horizon;
    private final Rotas rotas;
    private final List<Station> stations = new ArrayList<>();

    private Plants(int jobs, List<Integer> shape, Mix mix) {
        this.jobs = jobs;
        this.mix = mix;
        random = mix.random();
        horizon = (jobs + shape.size()) * MOST_STEPS / 2;
        rotas = new Rotas(mix, horizon);
        for (int stage = 0; stage < shape.size(); stage++) {
            int size = shape.get(stage);
            boolean alike = size == 1 || random.nextInt(3) == 0;
            for (int entry = 0; entry < (alike ? 1 : size); entry++) {
                stations.add(alike ? station(size, null) : station(1, "S" + stage));
            }
        }
    }

    /** Lines of single machines that can be scheduled. */
    static Arbitrary<Plant> of(int fewestJobs, int mostJobs, List<Numerals> numerals) {
        Arbitrary<List<Integer>> shapes = between(1, MOST_MACHINES).map(machines -> Collections.nCopies(machines, 1));
        return schedulable(any(fewestJobs, mostJobs, shapes, numerals));
    }

    /** Lines that can be scheduled, with these numbers of machines in their stages. */
    static Arbitrary<Plant> staged(
            int fewestJobs, int mostJobs, Arbitrary<List<Integer>> shapes, List<Numerals> numerals) {
        return schedulable(any(fewestJobs, mostJobs, shapes, numerals));
    }

    /** Lines that are quick to enumerate, a third of them with stages. */
    static Arbitrary<Plant> small(List<Numerals> numerals) {
        Arbitrary<Plant> single = of(1, 7, numerals);
        return Arbitraries.oneOf(single, single, smallStaged(numerals));
    }

    static Arbitrary<Plant> smallStaged(List<Numerals> numerals) {
        return Arbitraries.oneOf(staged(1, 4, shapes(1, 3, 3), numerals), staged(3, 5, shapes(1, 2, 2), numerals));
    }

    /** The numbers of machines in the stages, of which at least one has several. */
    static Arbitrary<List<Integer>> shapes(int fewestStages, int mostStages, int mostMachines) {
        return between(1, mostMachines)
                .list()
                .ofMinSize(fewestStages)
                .ofMaxSize(mostStages)
                .filter(shape -> Collections.max(shape) > 1);
    }

    static Arbitrary<Plant> any(
            int fewestJobs, int mostJobs, Arbitrary<List<Integer>> shapes, List<Numerals> numerals) {
        return Combinators.combine(
                        between(fewestJobs, mostJobs),
                        shapes,
                        Mix.ofRules(),
                        Arbitraries.of(numerals),
                        Arbitraries.of("unlimited", "unlimited", "blocking", "no-wait"),
                        Arbitraries.randomValue(Random::nextLong))
                .as((jobs, shape, rules, kind, buffers, seed) ->
                        new Plants(jobs, shape, new Mix(rules, kind, new Random(seed))).draw(buffers))
                .withoutEdgeCases();
    }

    /** One objective as often as a list of them. */
    static Arbitrary<List<Objective>> objectives() {
        Arbitrary<Objective> any = Arbitraries.of(Objective.class);
        return Arbitraries.oneOf(
                        any.map(List::of),
                        any.list().uniqueElements().ofMinSize(2).ofMaxSize(3))
                .withoutEdgeCases();
    }

    private static Arbitrary<Plant> schedulable(Arbitrary<Plant> plants) {
        return plants.filter(plant -> !new Obstacles(new Floor(plant)).possibly());
    }

    private static Arbitrary<Integer> between(int least, int most) {
        return Arbitraries.of(IntStream.rangeClosed(least, most).boxed().toList());
    }

    static List<Integer> shuffled(int jobs, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, jobs).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    /** A random order that begins with the fixed jobs. */
    static List<Integer> orderFor(Plant plant, Random random) {
        List<Integer> all = shuffled(plant.jobs().size(), random);
        return Stream.concat(plant.fixed().stream(), all.stream()).distinct().toList();
    }

    /** Any machines. Their orders mostly follow the sequence, since few others can be kept without buffers. */
    static List<List<Integer>> machineOrdersFor(Floor floor, List<Integer> sequence, Random random) {
        List<List<Integer>> orders = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(floor.machines.size())
                .toList();
        for (int job : sequence) {
            for (List<Task> choices : floor.route(job)) {
                orders.get(choices.get(random.nextInt(choices.size())).machine().number())
                        .add(job);
            }
        }
        for (List<Integer> order : orders) {
            int fixed =
                    (int) order.stream().filter(floor.plant.fixed()::contains).count();
            if (random.nextInt(3) == 0) {
                Collections.shuffle(order.subList(fixed, order.size()), random);
            }
        }
        return orders;
    }

    private Plant draw(String buffers) {
        List<Order> orders = Stream.generate(this::job).limit(jobs).toList();
        int fixed = mix.has(Rule.FIXED) ? 1 + random.nextInt(random.nextBoolean() ? jobs : 1) : 0;
        return new Plant(
                orders,
                stations,
                setups(),
                shuffled(jobs, random).subList(0, fixed),
                buffers,
                rotas.draw(mix.has(Rule.BREAKS), mix.has(Rule.SHIFTS)),
                rotas.clock);
    }

    private Station station(int count, @Nullable String stage) {
        boolean stops = mix.has(Rule.NO_PAUSE) && random.nextBoolean();
        return new Station(
                count,
                stage,
                mix.timeIf(mix.mostly(Rule.READY), 3 * MOST_STEPS),
                rotas.draw(mix.mostly(Rule.BREAKS_BY_MACHINE), mix.mostly(Rule.SHIFTS_BY_MACHINE)),
                !stops,
                waitOver(Wait.ANY, mix.mostly(Rule.LEAST_WAITS), mix.mostly(Rule.LONGEST_WAITS)));
    }

    /** Together with the machine's wait, the longest is never below the least. */
    private Wait waitOver(Wait machine, boolean withLeast, boolean withMost) {
        Wait own = new Wait(withLeast ? mix.timeIf(random.nextInt(5) != 0, MOST_STEPS) : null, null);
        BigDecimal least = Objects.requireNonNullElse(own.orElse(machine).least(), BigDecimal.ZERO);
        boolean clashes = machine.most() != null && machine.most().compareTo(least) < 0;
        return withMost || clashes
                ? new Wait(own.least(), least.add(mix.timeIf(random.nextInt(4) != 0, MOST_STEPS)))
                : own;
    }

    /** Its setups and waits are also for machines that it skips, where they have no effect. */
    private Order job() {
        Map<Integer, BigDecimal> times = new TreeMap<>();
        Map<Integer, BigDecimal> ownSetups = new TreeMap<>();
        Map<Integer, Wait> waits = new TreeMap<>();
        int surelyVisited = random.nextInt(stations.size());
        for (int station = 0; station < stations.size(); station++) {
            if (station == surelyVisited || !mix.sometimes(Rule.SKIPS)) {
                times.put(station, mix.timeIf(!mix.sometimes(Rule.ZEROS), MOST_STEPS));
            }
            if (mix.mostly(Rule.OWN_SETUPS)) {
                ownSetups.put(station, mix.timeIf(true, MOST_STEPS));
            }
            boolean withMost = mix.has(Rule.LONGEST_WAITS) && mix.sometimes(Rule.OWN_WAITS);
            waits.put(station, waitOver(stations.get(station).waitAfter(), mix.sometimes(Rule.OWN_WAITS), withMost));
        }
        return new Order(
                times,
                mix.timeIf(mix.mostly(Rule.RELEASE), horizon / 2),
                mix.mostly(Rule.DUE) ? mix.numerals().of(random.nextInt(-MOST_STEPS, horizon), random) : null,
                mix.has(Rule.WEIGHT) ? new BigDecimal(mix.oneOf(WEIGHTS)) : BigDecimal.ONE,
                mix.mostly(Rule.FAMILIES) ? mix.oneOf(FAMILIES) : null,
                ownSetups,
                waits);
    }

    /** They need not obey the triangle inequality, and may name a family that has no job. */
    private List<Changeover> setups() {
        List<String> families = Stream.concat(
                        FAMILIES.stream(), IntStream.range(0, jobs).mapToObj(Plant::jobName))
                .toList();
        List<Changeover> setups = new ArrayList<>();
        for (String to : families) {
            addSetups(null, to, setups);
            families.forEach(from -> addSetups(from, to, setups));
        }
        Collections.shuffle(setups, random);
        return setups;
    }

    private void addSetups(@Nullable String from, String to, List<Changeover> setups) {
        if (mix.mostly(Rule.SETUPS)) {
            setups.add(new Changeover(from, to, mix.timeIf(true, random.nextBoolean() ? 2 : 2 * MOST_STEPS), null));
        }
        for (int station = 0; station < stations.size(); station++) {
            if (mix.sometimes(Rule.SETUPS_BY_MACHINE)) {
                BigDecimal time = mix.timeIf(random.nextBoolean(), 2 * MOST_STEPS);
                setups.add(new Changeover(from, to, time, Plant.stationName(station)));
            }
        }
    }
}
