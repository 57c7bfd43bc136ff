package flowshop.model;

import flowshop.kernel.Kernels;
import flowshop.model.shop.Limit;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Instances for tests: written out, or drawn at random under any mix of rules. */
public final class Samples {
    private static final int FAMILIES = 3;
    private static final int FIXED_JOBS = 2;

    private Samples() {}

    /** A row of times for each job, such as "5 - 2.5", in which a dash is a skip. */
    public static Instance written(String... rows) {
        return written(Instance.numerals(rows.length).stream().map(Job::named).toList(), rows);
    }

    public static Instance written(List<Job> jobs, String... rows) {
        Decimals times = new Decimals();
        for (String time : String.join(" ", rows).split(" ", -1)) {
            times.add(time.equals("-") ? null : new BigDecimal(time));
        }
        return Instance.of("written", jobs, idle(times.size() / rows.length), times);
    }

    public static Job job(String name, int release, @Nullable Integer due, int weight) {
        BigDecimal dueDate = due == null ? null : BigDecimal.valueOf(due);
        return new Job(name, BigDecimal.valueOf(release), dueDate, BigDecimal.valueOf(weight), name);
    }

    /** The instance with its first machines busy until these times. */
    public static Instance busyUntil(Instance instance, long... ready) {
        List<Machine> machines = new ArrayList<>(instance.machines());
        for (int machine = 0; machine < ready.length; machine++) {
            machines.set(machine, new Machine(machines.get(machine).name(), BigDecimal.valueOf(ready[machine])));
        }
        return instance.withMachines(machines);
    }

    public static Shop shop(Instance instance, Objective objective) {
        return new Encoding(instance, objective).shop();
    }

    /** A textbook instance with times from 1 to 99. */
    public static Instance plain(Random random, int jobs, int machines) {
        return Instance.of(
                "plain",
                jobs,
                machines,
                random.ints((long) jobs * machines, 1, 100).toArray());
    }

    /** Each rule but stages holds with a chance of a third. */
    public static Set<Rule> someRules(Random random) {
        Set<Rule> rules = EnumSet.allOf(Rule.class);
        rules.removeIf(rule -> random.nextInt(3) > 0 || rule == Rule.STAGES);
        return rules;
    }

    /** Whole times of one of several kinds: all 0, so few that ties abound, ordinary, or too long for 16 bits. */
    public static Supplier<BigDecimal> someTimes(Random random) {
        int[] ends = {1, 2, 4, 4, 30, 100, 100, 100, 50_000};
        int end = ends[random.nextInt(ends.length)];
        return () -> BigDecimal.valueOf(random.nextInt(end));
    }

    public static Objective someObjective(Random random) {
        return oneOf(random, List.of(Objective.values()));
    }

    /** Makespan or flowtime, which need no due dates. */
    public static Objective textbookObjective(Random random) {
        return oneOf(random, List.of(Objective.MAKESPAN, Objective.FLOWTIME));
    }

    public static <T> T oneOf(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A shop under some rules, for some objective. */
    public static Shop ruledShop(Random random, int jobs, int machines) {
        Set<Rule> rules = someRules(random);
        return shop(random, drawn(random, jobs, machines, rules, someTimes(random)), rules, someObjective(random));
    }

    /** The same, in the scope of a kernel. */
    public static Shop ruledShop(Random random, int jobs, int machines, Scope scope) {
        return Stream.generate(() -> ruledShop(random, jobs, machines))
                .filter(scope::covers)
                .findFirst()
                .orElseThrow();
    }

    /** The instance's shop; under {@link Rule#LIMITS}, limited to the value of its own order by some objective. */
    public static Shop shop(Random random, Instance instance, Set<Rule> rules, Objective objective) {
        Shop shop = shop(instance, objective);
        if (!rules.contains(Rule.LIMITS)) {
            return shop;
        }
        Shop other = shop(instance, someObjective(random));
        long value = Kernels.valuation(other)
                .applyAsLong(IntStream.range(0, other.jobs).toArray());
        return shop.withLimits(List.of(new Limit(other, value)));
    }

    /** A shop without rules but perhaps ready times, which is in {@link Scope#TEXTBOOK}. */
    public static Shop plainShop(Random random, int jobs, int machines, Objective objective) {
        Set<Rule> rules = random.nextBoolean() ? Set.of() : Set.of(Rule.READY_TIMES);
        return shop(drawn(random, jobs, machines, rules, someTimes(random)), objective);
    }

    /** An instance with this many jobs that are not fixed. Fixed jobs come with ready times, and may skip machines. */
    public static Instance drawn(Random random, int free, int machines, Set<Rule> rules, Supplier<BigDecimal> time) {
        int fixed = rules.contains(Rule.READY_TIMES) && rules.size() > 1 && random.nextBoolean() ? FIXED_JOBS : 0;
        List<Job> jobs = new ArrayList<>();
        Decimals times = new Decimals();
        Decimals jobSetups = new Decimals();
        for (String name : Instance.numerals(free + fixed)) {
            boolean skips = rules.contains(Rule.SKIPS) || jobs.size() < fixed;
            int visited = random.nextInt(machines);
            for (int machine = 0; machine < machines; machine++) {
                times.add(skips && machine != visited && random.nextInt(3) == 0 ? null : time.get());
                if (rules.contains(Rule.LAGS)) {
                    jobSetups.add(random.nextInt(4) == 0 ? null : time.get());
                }
            }
            jobs.add(drawJob(random, name, rules, () -> time.get().multiply(BigDecimal.valueOf(free))));
        }
        List<Machine> line = idle(machines).stream()
                .map(machine -> rules.contains(Rule.READY_TIMES) ? new Machine(machine.name(), time.get()) : machine)
                .toList();
        Buffers waiting = rules.contains(Rule.NO_WAIT) ? Buffers.NO_WAIT : Buffers.UNLIMITED;
        Instance instance = Instance.of("drawn", jobs, line, times)
                .withSetups(rules.contains(Rule.SETUPS) ? drawSetups(random, machines, time) : List.of())
                .withJobSetups(jobSetups)
                .withFixed(Instance.numerals(fixed))
                .withBuffers(rules.contains(Rule.BLOCKING) ? Buffers.BLOCKING : waiting);
        instance = withBreaks(random, withWaits(random, instance, rules, time), rules, time);
        return rules.contains(Rule.STAGES) ? withStages(random, instance) : instance;
    }

    /** Neighbours are joined to stages of unlike machines, or get copies of themselves. */
    private static Instance withStages(Random random, Instance instance) {
        if (instance.machines().size() == 1 || random.nextBoolean()) {
            return instance.withCounts(instance.machines().stream()
                    .collect(Collectors.toMap(
                            Machine::name,
                            machine -> random.nextInt(machine.name().equals("1") ? 2 : 1, 4))));
        }
        List<MachineRules> rules = new ArrayList<>();
        for (int machine = 0, stage = 0; machine < instance.machines().size(); machine++) {
            stage += machine > 1 && random.nextBoolean() ? 1 : 0;
            rules.add(instance.machineRules().get(machine).withStage("stage " + stage));
        }
        return instance.withMachineRules(rules);
    }

    private static Instance withWaits(Random random, Instance instance, Set<Rule> rules, Supplier<BigDecimal> time) {
        Decimals least = new Decimals();
        Decimals most = new Decimals();
        boolean waits = rules.contains(Rule.LAGS) && random.nextBoolean();
        for (int at = 0; at < instance.jobs().size() * instance.machines().size(); at++) {
            BigDecimal wait = waits && random.nextBoolean() ? time.get() : BigDecimal.ZERO;
            if (waits) {
                least.add(wait);
            }
            if (rules.contains(Rule.MAX_WAITS)) {
                most.add(random.nextInt(3) == 0 ? null : random.nextInt(4) == 0 ? wait : wait.add(time.get()));
            }
        }
        return instance.withJobWaits(least, most);
    }

    /** Breaks of the whole line, of its machines, or both. */
    private static Instance withBreaks(Random random, Instance instance, Set<Rule> rules, Supplier<BigDecimal> time) {
        if (!rules.contains(Rule.BREAKS)) {
            return instance;
        }
        Supplier<Calendar> calendar = () -> {
            List<Break> breaks = new ArrayList<>();
            for (BigDecimal end = BigDecimal.ZERO;
                    breaks.size() < instance.jobs().size();
                    end = breaks.getLast().to()) {
                BigDecimal from = end.add(time.get()).add(time.get());
                breaks.add(new Break(from, from.add(time.get()).add(BigDecimal.ONE)));
            }
            return new Calendar(List.of(), breaks);
        };
        Instance stopping = instance.withCalendar(random.nextInt(4) == 0 ? Calendar.ALWAYS : calendar.get());
        return random.nextBoolean()
                ? stopping
                : stopping.withMachineRules(instance.machineRules().stream()
                        .map(own -> own.withCalendar(calendar.get()).withPauses(random.nextInt(3) > 0))
                        .toList());
    }

    public static int[] shuffled(Random random, int jobs) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, jobs).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Job drawJob(Random random, String name, Set<Rule> rules, Supplier<BigDecimal> date) {
        BigDecimal release = rules.contains(Rule.RELEASES) ? date.get() : BigDecimal.ZERO;
        BigDecimal early = BigDecimal.valueOf(random.nextInt(3));
        BigDecimal due = random.nextInt(5) == 0 ? null : date.get().subtract(early);
        int weight = rules.contains(Rule.WEIGHTS) ? random.nextInt(8) : 1;
        return new Job(name, release, due, BigDecimal.valueOf(weight), "f" + random.nextInt(FAMILIES));
    }

    private static List<Setup> drawSetups(Random random, int machines, Supplier<BigDecimal> time) {
        boolean byMachine = random.nextBoolean();
        List<Setup> setups = new ArrayList<>();
        for (String from : Arrays.asList(null, "f0", "f1", "f2")) {
            for (int to = 0; to < FAMILIES; to++) {
                setups.add(new Setup(from, "f" + to, time.get(), null));
                if (byMachine) {
                    setups.add(new Setup(from, "f" + to, time.get(), "" + (1 + random.nextInt(machines))));
                }
            }
        }
        return setups;
    }

    private static List<Machine> idle(int machines) {
        return Instance.numerals(machines).stream().map(Machine::named).toList();
    }
}
