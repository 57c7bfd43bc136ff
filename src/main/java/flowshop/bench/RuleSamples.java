package flowshop.bench;

import flowshop.model.Break;
import flowshop.model.Buffers;
import flowshop.model.Calendar;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import flowshop.model.Setup;
import flowshop.search.run.SplitMix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One random shop of 100 jobs on 20 machines, plain and under each rule, for timing the kernels. */
final class RuleSamples {
    private static final int JOBS = 100;
    private static final int MACHINES = 20;
    private static final int FAMILIES = 10;
    private static final int LONGEST_TIME = 99;
    private static final int HORIZON = 6000;
    private static final int STAGES = 10;
    private static final int SHIFT = 480;
    private static final int BREAK = 30;

    private RuleSamples() {}

    static Instance plain() {
        return withJobs(Job::named, false);
    }

    static Map<String, Instance> all() {
        SplitMix random = new SplitMix(1);
        Function<Integer, BigDecimal> below = bound -> BigDecimal.valueOf(random.below(bound));
        BigDecimal zero = BigDecimal.ZERO;
        BigDecimal one = BigDecimal.ONE;
        List<Machine> busy = Instance.numerals(MACHINES).stream()
                .map(name -> new Machine(name, below.apply(HORIZON / 10)))
                .toList();
        Function<String, Job> inFamily = name -> new Job(name, zero, null, one, "f" + random.below(FAMILIES));
        Map<String, Instance> samples = new LinkedHashMap<>();
        samples.put("ready times", plain().withMachines(busy));
        samples.put("releases", withJobs(name -> new Job(name, below.apply(HORIZON / 2), null, one, name), false));
        samples.put(
                "due dates",
                withJobs(
                        name -> new Job(
                                name, zero, below.apply(HORIZON), below.apply(9).add(one), name),
                        false));
        samples.put("families", withSetups(withJobs(inFamily, false), random));
        samples.put("families, skips", withSetups(withJobs(inFamily, true), random));
        samples.put("setups", withSetups(plain(), random));
        samples.put("setups, skips", withSetups(withJobs(Job::named, true), random));
        samples.put("jobs' own setups", plain().withJobSetups(times(random, LONGEST_TIME / 2, false)));
        samples.put("skips", withJobs(Job::named, true));
        samples.put("blocking", plain().withBuffers(Buffers.BLOCKING));
        samples.put("no-wait", plain().withBuffers(Buffers.NO_WAIT));
        return samples;
    }

    /** A least wait after each machine, or a longest one after every other. */
    static Instance withWaits(boolean longest) {
        SplitMix random = new SplitMix(2);
        return withRules(machine -> {
            BigDecimal wait = BigDecimal.valueOf(1 + random.below(LONGEST_TIME));
            return longest
                    ? MachineRules.NONE.withMaxWait(machine % 2 == 0 ? wait : null)
                    : MachineRules.NONE.withMinWait(wait);
        });
    }

    /** With times in minutes, each machine stops for half an hour at moments of its own, three times on each day. */
    static Instance withBreaks(int days) {
        return withRules(machine -> {
            SplitMix random = new SplitMix(machine);
            List<Break> breaks = IntStream.range(0, 3 * days)
                    .map(shift -> shift * SHIFT + random.below(SHIFT - BREAK))
                    .mapToObj(from -> new Break(BigDecimal.valueOf(from), BigDecimal.valueOf(from + BREAK)))
                    .toList();
            return MachineRules.NONE.withCalendar(new Calendar(List.of(), breaks));
        });
    }

    /** Ten stages of three alike machines. */
    static Instance withStages() {
        SplitMix random = new SplitMix(0);
        int[] times = IntStream.range(0, JOBS * STAGES)
                .map(_ -> 1 + random.below(LONGEST_TIME))
                .toArray();
        return Instance.of("sample", JOBS, STAGES, times)
                .withCounts(Instance.numerals(STAGES).stream().collect(Collectors.toMap(name -> name, _ -> 3)));
    }

    private static Instance withRules(IntFunction<MachineRules> ofMachine) {
        return plain().withMachineRules(
                        IntStream.range(0, MACHINES).mapToObj(ofMachine).toList());
    }

    private static Instance withJobs(Function<String, Job> job, boolean skips) {
        return Instance.of(
                "sample",
                Instance.numerals(JOBS).stream().map(job).toList(),
                Instance.numerals(MACHINES).stream().map(Machine::named).toList(),
                times(new SplitMix(0), LONGEST_TIME, skips));
    }

    private static Decimals times(SplitMix random, int longest, boolean skips) {
        Decimals times = new Decimals();
        IntStream.range(0, JOBS * MACHINES).forEach(operation -> {
            BigDecimal time = BigDecimal.valueOf(1 + random.below(longest));
            times.add(skips && random.below(5) == 0 ? null : time);
        });
        return times;
    }

    /** Gives each machine a setup between any two families. */
    private static Instance withSetups(Instance instance, SplitMix random) {
        List<String> families =
                instance.jobs().stream().map(Job::family).distinct().toList();
        List<Setup> setups = new ArrayList<>();
        for (String from : families) {
            for (String to : families) {
                for (Machine machine : instance.machines()) {
                    setups.add(new Setup(from, to, BigDecimal.valueOf(random.below(LONGEST_TIME / 2)), machine.name()));
                }
            }
        }
        return instance.withSetups(setups);
    }
}
