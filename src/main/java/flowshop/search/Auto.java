package flowshop.search;

import flowshop.search.anneal.Annealing;
import flowshop.search.beam.IterativeBeam;
import flowshop.search.bound.ExactSearch;
import flowshop.search.construct.Neh;
import flowshop.search.greedy.ParallelGreedy;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import flowshop.search.swarm.GreedySwarm;
import flowshop.search.tabu.TabuSearch;
import java.util.function.Function;

/**
 * The default search. Each of its {@link Phases} first explores, with beams and the exact search, and then improves
 * the best order: by annealing or tabu search where the {@link Shares} say so, by iterated greedy while that gains, and
 * by the swarm when it has stalled.
 */
final class Auto {
    /** The ticks that a shop of few jobs is given to be settled before any thread is started. */
    private static final long QUICK_PROOF = 1_000_000;

    /** Beams that fell behind while they were narrow need this much of their most to show whether wide ones do better. */
    private static final double LEAST_OF_BEAMS = 0.41;

    /** The beams get the least share once the others have closed this much of the gap that the beams left. */
    private static final double DECISIVE_LEAD = 0.2;

    /** The beams' share is cut by this factor after a phase in which they gained nothing, however much wider. */
    private static final double STALLED_BEAMS = 0.5;

    /** Iterated greedy has stalled if it gains nothing in this share of the time for improving. */
    private static final double PATIENCE = 0.4;

    private final WorkerPool pool;
    private final Worker leader;
    private final Function<Worker, ExactSearch> exact;
    private final Function<Worker, IterativeBeam> beams;
    private final Function<Worker, GreedySwarm> swarm;
    private final Function<Worker, Annealing> annealing;
    private final Function<Worker, TabuSearch> tabu;
    private final ParallelGreedy walks;
    private final Shares shares;
    private final boolean beaming;

    /** The best value of the leader's beams before the last phase. */
    private long beamsBefore = Long.MAX_VALUE;

    Auto(WorkerPool pool) {
        this.pool = pool;
        leader = pool.leader();
        exact = pool.each(ExactSearch::on);
        beams = pool.each(IterativeBeam::new);
        swarm = pool.each(worker -> new GreedySwarm(pool));
        annealing = pool.each(Annealing::new);
        tabu = pool.each(TabuSearch::new);
        walks = new ParallelGreedy(pool);
        shares = Shares.of(leader.shop, leader.kernels.statistics());
        beaming = shares.beams() > 0 && IterativeBeam.affordable(leader);
    }

    /** With stages this is one part of a phase of the {@link StageSearch}, and is fresh only the first time. */
    void run(boolean fresh) {
        if (leader.shop.stages != null) {
            if (fresh) {
                Neh.buildIfAffordable(leader);
            }
            explore(leader.left());
            improve(leader.after(1));
            return;
        }
        if (leader.shop.jobs <= ExactSearch.EASY_JOBS) {
            exact.apply(leader).advance(leader.now() + QUICK_PROOF);
        }
        if (!beaming && leader.running()) {
            Neh.buildIfAffordable(leader);
        }
        Phases.run(leader, end -> {
            explore(end - leader.now());
            improve(end);
        });
    }

    /** The leader ends with the exact search, which gains most from a good order; the others go on meanwhile. */
    private void explore(long phaseTicks) {
        long exactTicks = (long) (shares.exact() * (double) phaseTicks);
        long beamsEnd = leader.now() + (long) (nextBeamShare() * (double) (phaseTicks - exactTicks));
        pool.round(worker -> {
            if (beaming) {
                beams.apply(worker).advance(worker == leader ? beamsEnd : beamsEnd + exactTicks);
            } else if (worker != leader) {
                walks.walk(worker, beamsEnd + exactTicks);
            }
            if (worker == leader && exactTicks > 0 && worker.running()) {
                exact.apply(worker).advance(worker.now() + exactTicks);
            }
        });
    }

    private double nextBeamShare() {
        if (!beaming) {
            return 0;
        }
        long beamsBest = beams.apply(leader).bestValue();
        if (beamsBest == Long.MAX_VALUE) {
            return shares.beams();
        }
        double lead = (double) (beamsBest - leader.bestValue()) / (double) (beamsBest - leader.bound());
        double share = (1 - lead / DECISIVE_LEAD) * (beamsBest < beamsBefore ? 1 : STALLED_BEAMS);
        beamsBefore = beamsBest;
        return shares.beams() * Math.max(share, LEAST_OF_BEAMS);
    }

    private void improve(long until) {
        long annealingEnd = leader.now() + (long) (shares.annealing() * (double) (until - leader.now()));
        long tabuEnd = annealingEnd + (long) (shares.tabu() * (double) (until - leader.now()));
        if (shares.annealing() > 0) {
            pool.round(worker -> annealing.apply(worker).improve(annealingEnd));
        }
        if (shares.tabu() > 0) {
            pool.round(worker -> tabu.apply(worker).improve(tabuEnd));
        }
        if (shares.annealing() + shares.tabu() < 1) {
            iterateGreedily(until);
        }
    }

    private void iterateGreedily(long until) {
        long before = leader.bestValue();
        walks.run(leader.now() + (long) (PATIENCE * (double) (until - leader.now())));
        if (leader.bestValue() < before) {
            walks.run(until);
        } else if (leader.before(until)) {
            swarm.apply(leader).advance(until);
        }
    }
}
