package flowshop.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses an instance that no schedule can satisfy. After it, every order can be timed, and no timing runs for ever. */
final class Feasibility {
    private final Timing timing;
    private final Instance instance;
    private final Stages stages;

    Feasibility(Timing timing) {
        this.timing = timing;
        instance = timing.instance;
        stages = instance.stages();
    }

    void check() {
        for (int job = 0; timing.hasWaits && job < instance.jobs().size(); job++) {
            checkWaits(job);
        }
        if (timing.hasBreaks) {
            IntStream.range(0, instance.machines().size()).forEach(this::checkSetups);
            ExactRecurrence line = new ExactRecurrence(timing);
            for (int job = 0; job < instance.jobs().size(); job++) {
                checkOperations(job);
                if (timing.coupled && !line.plan(job)) {
                    throw new InvalidInputException(job(job) + " cannot keep its longest waits at any time of the week:"
                            + " the operations that they tie together, " + chain(job) + ", never all fit into the"
                            + " shifts; allow a longer wait, or add working hours");
                }
            }
        }
        Clock clock = instance.clock();
        if (clock != null) {
            checkHorizon(clock);
        }
    }

    private void checkWaits(int job) {
        for (int machine = 0; machine < instance.machines().size(); machine++) {
            BigDecimal least = timing.minWait(job, machine);
            BigDecimal most = timing.statedMaxWait(job, machine);
            if (instance.visits(job, machine) && most != null && most.compareTo(least) < 0) {
                throw new InvalidInputException("after " + machine(machine) + ", " + job(job) + " must wait at least "
                        + figure(least) + " and at most " + figure(most) + "; change one of the two");
            }
        }
    }

    private void checkOperations(int job) {
        for (int stage = 0; stage < stages.count(); stage++) {
            int[] offered = IntStream.range(stages.first(stage), stages.end(stage))
                    .filter(machine -> instance.visits(job, machine))
                    .toArray();
            if (offered.length > 0 && IntStream.of(offered).noneMatch(machine -> timing.canUse(job, machine))) {
                int machine = offered[0];
                throw tooLong(job(job), instance.time(job, machine), machine, timing.pauses(machine));
            }
        }
    }

    /** Only the longest setup of a job's own need be tried with each family. */
    private void checkSetups(int machine) {
        WorkingTime hours = timing.workingTime(machine);
        if (timing.pauses(machine) || hours.longestStretch() == null) {
            return;
        }
        Map<Integer, Integer> first = new HashMap<>();
        Map<Integer, Integer> longest = new HashMap<>();
        Map<Integer, Integer> last = new HashMap<>();
        for (int job = 0; job < instance.jobs().size(); job++) {
            if (timing.canUse(job, machine)) {
                int family = instance.setupTable().family(job);
                first.putIfAbsent(family, job);
                last.put(family, job);
                longest.merge(
                        family,
                        job,
                        (one, other) -> instance.jobSetup(one, machine).compareTo(instance.jobSetup(other, machine)) < 0
                                ? other
                                : one);
            }
        }
        for (int job : longest.values()) {
            checkSetup(SetupTable.NO_JOB, job, machine);
            first.forEach((family, before) ->
                    checkSetup(before == job ? last.getOrDefault(family, job) : before, job, machine));
        }
    }

    private void checkSetup(int before, int job, int machine) {
        BigDecimal setup = timing.setup(before, job, machine);
        if (before != job && !timing.workingTime(machine).holds(setup)) {
            String after = before == SetupTable.NO_JOB ? "" : " after " + job(before);
            throw tooLong("the setup for " + job(job) + after, setup, machine, false);
        }
    }

    private InvalidInputException tooLong(String what, @Nullable BigDecimal time, int machine, boolean byWait) {
        String kind = byWait ? "an operation with a longest wait after it" : "work there";
        String fix = byWait ? "let the job wait" : "allow a pause";
        return new InvalidInputException(what + " takes " + figure(time) + " on " + machine(machine) + ", and " + kind
                + " may not pause, but the longest shift there lasts "
                + figure(timing.workingTime(machine).longestStretch()) + "; " + fix + ", or make a shift longer");
    }

    /** Each stage must do its work, and each job its own. */
    private void checkHorizon(Clock clock) {
        for (int stage = 0; stage < stages.count(); stage++) {
            double work = 0;
            for (int job = 0; job < instance.jobs().size(); job++) {
                work += leastTime(job, stage);
            }
            BigDecimal share = BigDecimal.valueOf(work / (stages.end(stage) - stages.first(stage)));
            BigDecimal end = IntStream.range(stages.first(stage), stages.end(stage))
                    .mapToObj(machine -> timing.workingTime(machine)
                            .end(instance.machines().get(machine).ready(), share))
                    .reduce(BigDecimal::min)
                    .orElseThrow();
            if (work > 0) {
                clock.checkHorizon(end, "the work of \"" + stages.name(stage) + "\" would end");
            }
        }
        for (int job = 0; job < instance.jobs().size(); job++) {
            clock.checkHorizon(instance.jobs().get(job).release(), job(job) + " is released");
        }
    }

    private double leastTime(int job, int stage) {
        double least = Double.POSITIVE_INFINITY;
        for (int machine = stages.first(stage); machine < stages.end(stage); machine++) {
            if (instance.visits(job, machine)) {
                least = Math.min(
                        least,
                        instance.parts()
                                .times
                                .approximate(job * instance.machines().size() + machine));
            }
        }
        return Double.isInfinite(least) ? 0 : least;
    }

    private String chain(int job) {
        return IntStream.range(0, instance.machines().size())
                .filter(machine -> instance.visits(job, machine) && timing.maxWait(job, machine) != null)
                .mapToObj(machine -> "\"" + stages.name(stages.of(machine)) + "\"")
                .distinct()
                .collect(Collectors.joining(", ", "on ", " and the machine after"));
    }

    private String job(int job) {
        return "job \"" + instance.jobs().get(job).name() + "\"";
    }

    private String machine(int machine) {
        return "machine \"" + instance.machines().get(machine).name() + "\"";
    }

    private String figure(@Nullable BigDecimal time) {
        return timing.seconds
                .back(Objects.requireNonNull(time))
                .stripTrailingZeros()
                .toPlainString();
    }
}
