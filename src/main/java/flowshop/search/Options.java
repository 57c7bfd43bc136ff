package flowshop.search;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Objective;
import flowshop.search.swarm.SwarmParameters;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to look for and how long. Start from {@link #builder}.
 *
 * @param timeLimit counted from the call of the solver; null for none if there are iterations, else for the default
 * @param iterations a limit on work, the same on every machine; 0 for none
 * @param target the run stops at this value or better
 * @param memory bytes that the search may hold, beside the instance
 * @param initial job numbers of an order to start from; jobs that it lacks are inserted, fixed ones moved to the front
 * @param tieBreakers further objectives, each of which decides among orders that are equal by those before it
 * @param initialOrders with stages: per machine, the job numbers of its order in the plan to start from; or empty
 */
public record Options(
        Objective objective,
        Algorithm algorithm,
        @Nullable Duration timeLimit,
        long iterations,
        @Nullable BigDecimal target,
        long seed,
        int threads,
        long memory,
        List<Integer> initial,
        SwarmParameters swarm,
        List<Objective> tieBreakers,
        List<List<Integer>> initialOrders) {

    public static final int MAX_THREADS = 1024;

    private static final long DEFAULT_MEMORY = 192L << 20;
    private static final long LEAST_DEFAULT_MILLIS = 1_000;
    private static final long MOST_DEFAULT_MILLIS = 10_000;

    public Options {
        initial = List.copyOf(initial);
        tieBreakers = List.copyOf(tieBreakers);
        initialOrders = initialOrders.stream().map(List::copyOf).toList();
        if (tieBreakers.contains(objective) || Set.copyOf(tieBreakers).size() < tieBreakers.size()) {
            throw new InvalidInputException("--objective names an objective twice; list each once");
        }
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InvalidInputException("--threads is " + threads + "; it must be between 1 and " + MAX_THREADS);
        }
        if (iterations < 0) {
            throw new InvalidInputException("--iterations is " + iterations + "; it must be 1 or more");
        }
    }

    /** One objective, and no machine's own order to start from. */
    public Options(
            Objective objective,
            Algorithm algorithm,
            @Nullable Duration timeLimit,
            long iterations,
            @Nullable BigDecimal target,
            long seed,
            int threads,
            long memory,
            List<Integer> initial,
            SwarmParameters swarm) {
        this(
                objective,
                algorithm,
                timeLimit,
                iterations,
                target,
                seed,
                threads,
                memory,
                initial,
                swarm,
                List.of(),
                List.of());
    }

    /** The objective and its tie-breakers. */
    public List<Objective> objectives() {
        return Stream.concat(Stream.of(objective), tieBreakers.stream()).toList();
    }

    /** Jobs x machines milliseconds, but between 1 and 10 seconds. */
    public static Duration defaultTimeLimit(Instance instance) {
        long operations = (long) instance.jobs().size() * instance.machines().size();
        return Duration.ofMillis(Math.clamp(operations, LEAST_DEFAULT_MILLIS, MOST_DEFAULT_MILLIS));
    }

    /** Makespan by {@code auto}, on one thread, for the default time. */
    public static Builder builder() {
        return new Builder();
    }

    /** Sets options by name; see {@link Options} for their meaning. */
    public static final class Builder {
        private Objective objective = Objective.MAKESPAN;
        private Algorithm algorithm = Algorithm.AUTO;
        private @Nullable Duration timeLimit;
        private long iterations;
        private @Nullable BigDecimal target;
        private long seed;
        private int threads = 1;
        private long memory = DEFAULT_MEMORY;
        private List<Integer> initial = List.of();
        private SwarmParameters swarm = SwarmParameters.DEFAULTS;
        private List<Objective> tieBreakers = List.of();
        private List<List<Integer>> initialOrders = List.of();

        private Builder() {}

        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        public Builder algorithm(Algorithm value) {
            algorithm = value;
            return this;
        }

        public Builder timeLimit(@Nullable Duration value) {
            timeLimit = value;
            return this;
        }

        public Builder iterations(long value) {
            iterations = value;
            return this;
        }

        public Builder target(@Nullable BigDecimal value) {
            target = value;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder threads(int value) {
            threads = value;
            return this;
        }

        public Builder memory(long value) {
            memory = value;
            return this;
        }

        public Builder initial(List<Integer> value) {
            initial = value;
            return this;
        }

        public Builder swarm(SwarmParameters value) {
            swarm = value;
            return this;
        }

        public Builder tieBreakers(List<Objective> value) {
            tieBreakers = value;
            return this;
        }

        public Builder initialOrders(List<List<Integer>> value) {
            initialOrders = value;
            return this;
        }

        public Options build() {
            return new Options(
                    objective,
                    algorithm,
                    timeLimit,
                    iterations,
                    target,
                    seed,
                    threads,
                    memory,
                    initial,
                    swarm,
                    tieBreakers,
                    initialOrders);
        }
    }
}
