package flowshop.search.swarm;

import flowshop.search.run.LocalSearch;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The particle swarm hybrid of Zhang and Wu (2014), step by step as in section 2.6 of their paper. */
public final class Swarm {
    private final WorkerPool pool;
    private final Worker leader;
    private final SwarmParameters parameters;
    private final Particles particles;
    private final VelocityUpdate velocities;
    private final Function<Worker, ParticleOperators> operators;

    /** A swarm whose particles are improved by this local search. It is smaller if it would not fit the memory. */
    public Swarm(WorkerPool pool, SwarmParameters parameters, Function<Worker, LocalSearch> localSearch) {
        this.pool = pool;
        this.parameters = parameters;
        leader = pool.leader();
        int jobs = leader.shop.jobs;
        int wanted = parameters.particles() == 0 ? 2 * jobs : parameters.particles();
        long room = Math.min(pool.memory() / 4, Integer.MAX_VALUE) / ((long) Particles.BYTES_PER_JOB * jobs);
        particles = new Particles(Math.clamp(room, 1, wanted), jobs);
        velocities = new VelocityUpdate(parameters);
        operators =
                pool.each(worker -> new ParticleOperators(worker, particles, parameters, localSearch.apply(worker)));
    }

    /** Flies until the last generation or the end of the run. */
    public void run(List<int[]> seeds) {
        start(seeds);
        for (int generation = 0; generation < parameters.generations() && leader.running(); generation++) {
            generation();
        }
    }

    /** Steps 2 to 4. */
    void generation() {
        fly();
        searchLocally();
        replaceTrapped();
    }

    /** Step 1: random particles, of which some, from a random one on, are replaced by the seeds. */
    void start(List<int[]> seeds) {
        ParticleOperators own = operators.apply(leader);
        int first = leader.random.below(particles.count);
        for (int index = 0; index < particles.count && leader.running(); index++) {
            int particle = (first + index) % particles.count;
            own.scatter(particle);
            if (index < seeds.size()) {
                own.seed(particle, seeds.get(index));
            }
            particles.updatePersonalBest(particle);
            particles.updateGlobalBest(particle);
        }
    }

    /** Step 2. */
    void fly() {
        velocities.decay();
        for (int particle = 0; particle < particles.count && leader.running(); particle++) {
            velocities.fly(particles, particle, leader.random);
            operators.apply(leader).evaluate(particle);
        }
    }

    /** Step 3: the promising particles on all threads, and then the global best again if it is new. */
    void searchLocally() {
        double limit = (double) particles.globalValue() * (1 + parameters.promising());
        int[] promising = IntStream.range(0, particles.count)
                .filter(particle -> (double) particles.values[particle] <= limit)
                .toArray();
        if (promising.length > 0) {
            pool.round(worker -> {
                for (int index = worker.number; index < promising.length && worker.running(); index += pool.size()) {
                    operators.apply(worker).improve(promising[index]);
                }
            });
        }
        int best = 0;
        for (int particle = 0; particle < particles.count; particle++) {
            best = particles.values[particle] < particles.values[best] ? particle : best;
        }
        if (leader.running() && particles.updateGlobalBest(best)) {
            operators.apply(leader).improve(best);
            particles.updateGlobalBest(best);
        }
        for (int particle = 0; particle < particles.count; particle++) {
            particles.updatePersonalBest(particle);
        }
    }

    /** Step 4. */
    void replaceTrapped() {
        for (int particle = 0; particle < particles.count && leader.running(); particle++) {
            if (particles.stalls[particle] >= parameters.stall()) {
                operators.apply(leader).rescueOrReplace(particle);
                particles.updateGlobalBest(particle);
            }
        }
    }

    Particles particles() {
        return particles;
    }
}
