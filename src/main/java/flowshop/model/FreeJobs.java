package flowshop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is left to the search once the fixed jobs have been timed: the other jobs, and the line as those find it. */
final class FreeJobs {
    final Timing timing;
    final Instance instance;
    final Objective objective;
    final int[] fixed;

    /** The instance's number of each job that is not fixed. */
    final int[] numbers;

    final ExactRecurrence afterFixed;

    /** The part of the value that no order changes: the fixed jobs, lateness before time 0, and the jobs' own setups. */
    final BigDecimal constant;

    /** With stages, each machine's fixed jobs; else empty. */
    final int[][] fixedOrders;

    /** With stages, the fixed jobs keep their places in these earlier orders of the machines, which may be empty. */
    FreeJobs(Timing timing, Objective objective, List<List<Integer>> earlier) {
        this.timing = timing;
        this.objective = objective;
        instance = timing.instance;
        fixed = instance.fixed();
        int[] given = Schedule.givenOrder(instance);
        numbers = Arrays.copyOfRange(given, fixed.length, given.length);
        Dispatch dispatch = new Dispatch(timing);
        afterFixed = dispatch.line;
        fixedOrders = staged() ? dispatch.keep(earlier, fixed).orders() : new int[0][];
        MachineOrders placed = staged() ? new MachineOrders(timing, fixedOrders) : null;
        BigDecimal value = BigDecimal.ZERO;
        for (int job : fixed) {
            Route route = placed == null ? afterFixed.pass(job) : new Route(timing);
            if (placed != null) {
                placed.time(job, route);
            }
            value = objective.include(value, instance.jobs().get(job), route.completion(), route.setups());
        }
        for (int job : numbers) {
            value = objective.include(value, instance.jobs().get(job), BigDecimal.ZERO, ownSetups(job));
        }
        constant = value;
    }

    boolean staged() {
        return instance.stages().parallel();
    }

    /** Whether nothing but the setups between families matters. With stages, a plan must also have a timing. */
    boolean onlySetups() {
        return objective == Objective.SETUP_TIME && !staged();
    }

    private BigDecimal ownSetups(int job) {
        return !onlySetups()
                ? BigDecimal.ZERO
                : machines()
                        .mapToObj(machine -> instance.jobSetup(job, machine))
                        .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    int count() {
        return numbers.length;
    }

    Job job(int index) {
        return instance.jobs().get(numbers[index]);
    }

    Stream<Job> jobs() {
        return IntStream.range(0, count()).mapToObj(this::job);
    }

    IntStream machines() {
        return IntStream.range(0, instance.machines().size());
    }

    /** Whether the last operation of a job takes no time, so that a break just before it puts its completion off. */
    boolean endsAtOnce(int index) {
        int machine = instance.machines().size() - 1;
        while (!instance.visits(numbers[index], machine)) {
            machine--;
        }
        return Objects.requireNonNull(instance.time(numbers[index], machine)).signum() == 0;
    }
}
