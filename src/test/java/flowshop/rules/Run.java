package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Algorithm;
import flowshop.search.Observer;
import flowshop.search.Options;
import flowshop.search.Solver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A way to run the solver and to cut it short. The larger the {@code amount}, the later the cut. */
record Run(Algorithm algorithm, int threads, Cut cut, int amount, long seed) {
    enum Cut {
        ITERATIONS,
        CLOCK,
        MEMORY,
        SIGNAL
    }

    static final int MOST_AMOUNT = 16;

    private static final long NANOS_PER_AMOUNT = 100_000;
    private static final int ITERATIONS_IN_LITTLE_MEMORY = 8;

    static Arbitrary<Run> of(Algorithm... algorithms) {
        return Combinators.combine(
                        Arbitraries.of(algorithms),
                        Arbitraries.of(1, 2, 3),
                        Arbitraries.of(Cut.class),
                        Arbitraries.integers().between(0, MOST_AMOUNT),
                        Arbitraries.longs())
                .as(Run::new);
    }

    /** The beam refuses stages. */
    boolean takes(Plant plant) {
        return algorithm != Algorithm.BEAM || !new Floor(plant).hasStages();
    }

    /** Solves, and checks what holds for every run: the timetable, and that each improvement is one. */
    Outcome solve(Plant plant, List<Objective> objectives, List<Integer> initial, List<List<Integer>> machineOrders) {
        Watcher watcher = new Watcher(objectives, cut == Cut.SIGNAL ? amount : Integer.MAX_VALUE);
        Options options = options(objectives)
                .initial(initial)
                .initialOrders(machineOrders)
                .build();
        Printed result = Printed.of(Solver.solve(plant.instance(), options, watcher));
        TimetableChecker.checkSolved(plant, result, machineOrders);
        assertThat(watcher.values.reversed()).as("improvements").isSorted().doesNotHaveDuplicates();
        assertThat(watcher.values.getLast()).as("last improvement").isEqualByComparingTo(result.score());
        return new Outcome(result, Collections.max(watcher.bounds).max(result.number("lower_bound")));
    }

    Outcome solve(Plant plant, List<Objective> objectives) {
        return solve(plant, objectives, List.of(), List.of());
    }

    static Options.Builder aimingAt(List<Objective> objectives) {
        return Options.builder().objective(objectives.getFirst()).tieBreakers(objectives.subList(1, objectives.size()));
    }

    private Options.Builder options(List<Objective> objectives) {
        Options.Builder options =
                aimingAt(objectives).algorithm(algorithm).threads(threads).seed(seed);
        return switch (cut) {
            case ITERATIONS -> options.iterations(1L + amount);
            case CLOCK -> options.timeLimit(Duration.ofNanos(amount * NANOS_PER_AMOUNT));
            case MEMORY -> options.memory(1L << amount).iterations(ITERATIONS_IN_LITTLE_MEMORY);
            case SIGNAL -> options;
        };
    }

    private static final class Watcher implements Observer {
        private final List<Score> values = new ArrayList<>();
        private final List<BigDecimal> bounds = new ArrayList<>();
        private final List<Objective> objectives;
        private final AtomicInteger pollsLeft;

        Watcher(List<Objective> objectives, int polls) {
            this.objectives = objectives;
            pollsLeft = new AtomicInteger(polls);
        }

        @Override
        public void improved(Supplier<Schedule> schedule, BigDecimal lowerBound) {
            Schedule improved = schedule.get();
            values.add(new Score(objectives.stream()
                    .map(objective -> improved.value(objective).stripTrailingZeros())
                    .toList()));
            bounds.add(lowerBound);
        }

        @Override
        public boolean interrupted() {
            return pollsLeft.getAndDecrement() <= 0;
        }
    }
}
