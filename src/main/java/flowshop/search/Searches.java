package flowshop.search;

import flowshop.search.beam.IterativeBeam;
import flowshop.search.bound.LowerBounds;
import flowshop.search.construct.Neh;
import flowshop.search.construct.SortingRules;
import flowshop.search.dual.DualBounds;
import flowshop.search.greedy.ParallelGreedy;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import flowshop.search.swarm.SaVns;
import flowshop.search.swarm.Swarm;
import flowshop.search.swarm.SwarmParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts each {@link Algorithm} together from its parts. */
final class Searches {
    private Searches() {}

    /**
     * Offers a first order, some sorted ones and the bounds, and then searches.
     *
     * @param initial an order to start from, which may lack some jobs or all
     * @param fresh false where the order comes from an earlier search of the same shop
     */
    static void start(WorkerPool pool, Options options, int[] initial, boolean fresh) {
        Worker leader = pool.leader();
        int[] first = Neh.complete(
                leader,
                initial.length == 0 ? IntStream.range(0, leader.shop.jobs).toArray() : initial);
        leader.prove(leader.shop.jobs <= 1 ? leader.bestValue() : 0);
        if (fresh && !pool.settled()) {
            SortingRules.offer(leader);
        }
        if (leader.shop.stages == null && !pool.settled()) {
            LowerBounds.prove(leader);
        }
        if (leader.running()) {
            run(pool, options, initial.length == 0 ? List.of() : List.of(first), fresh);
        }
    }

    /**
     * Searches until the run ends, or the algorithm has nothing more to try.
     *
     * @param initial the user's order, if there is one; the pool has been offered it
     */
    private static void run(WorkerPool pool, Options options, List<int[]> initial, boolean fresh) {
        Worker leader = pool.leader();
        switch (options.algorithm()) {
            case AUTO -> new Auto(pool).run(fresh);
            case PSO -> flySwarm(pool, options.swarm(), initial);
            case IG -> iterateGreedily(pool);
            case BEAM -> iterateBeams(pool);
            case NEH -> {
                Neh.build(leader);
                new DualBounds(leader).glance();
            }
        }
    }

    private static void raiseBound(Worker leader) {
        new DualBounds(leader).takeShare(leader.left());
    }

    private static void flySwarm(WorkerPool pool, SwarmParameters parameters, List<int[]> initial) {
        List<int[]> seeds = new ArrayList<>(initial);
        seeds.add(Neh.buildIfAffordable(pool.leader()));
        raiseBound(pool.leader());
        if (pool.leader().running()) {
            new Swarm(pool, parameters, worker -> new SaVns(worker, parameters)).run(seeds);
        }
    }

    private static void iterateGreedily(WorkerPool pool) {
        Neh.buildIfAffordable(pool.leader());
        raiseBound(pool.leader());
        Phases.run(pool.leader(), new ParallelGreedy(pool)::run);
    }

    private static void iterateBeams(WorkerPool pool) {
        raiseBound(pool.leader());
        Function<Worker, IterativeBeam> beams = pool.each(IterativeBeam::new);
        Phases.run(
                pool.leader(), until -> pool.round(worker -> beams.apply(worker).advance(until)));
    }
}
