package flowshop.search;

import flowshop.search.beam.IterativeBeam;
import flowshop.search.construct.Neh;
import flowshop.search.greedy.GreedyWalks;
import flowshop.search.run.Crew;
import flowshop.search.run.Worker;
import flowshop.search.swarm.SaVns;
import flowshop.search.swarm.Swarm;
import flowshop.search.swarm.SwarmParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Puts each {@link Algorithm} together from its parts. */
final class Searches {
    private Searches() {}

    /**
     * Searches until the run ends, or the algorithm has nothing more to try.
     *
     * @param initial the user's order, if there is one; the crew has been offered it
     */
    static void run(Crew crew, Options options, List<int[]> initial) {
        switch (options.algorithm()) {
            case AUTO -> new Auto(crew).run();
            case PSO -> flySwarm(crew, options.swarm(), initial);
            case IG -> iterateGreedily(crew);
            case BEAM -> iterateBeams(crew);
            case NEH -> Neh.build(crew.leader());
        }
    }

    private static void flySwarm(Crew crew, SwarmParameters parameters, List<int[]> initial) {
        List<int[]> seeds = new ArrayList<>(initial);
        seeds.add(Neh.buildIfAffordable(crew.leader()));
        if (crew.leader().running()) {
            new Swarm(crew, parameters, worker -> new SaVns(worker, parameters)).run(seeds);
        }
    }

    private static void iterateGreedily(Crew crew) {
        Neh.buildIfAffordable(crew.leader());
        Stages.run(crew.leader(), new GreedyWalks(crew)::run);
    }

    private static void iterateBeams(Crew crew) {
        Function<Worker, IterativeBeam> beams = crew.each(IterativeBeam::new);
        Stages.run(
                crew.leader(), until -> crew.round(worker -> beams.apply(worker).advance(until)));
    }
}
