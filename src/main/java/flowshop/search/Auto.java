package flowshop.search;

import flowshop.search.anneal.Annealing;
import flowshop.search.beam.IterativeBeam;
import flowshop.search.beam.WindowSearch;
import flowshop.search.bound.Prover;
import flowshop.search.construct.Neh;
import flowshop.search.dual.DualBounds;
import flowshop.search.greedy.ParallelGreedy;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import flowshop.search.tabu.TabuSearch;
import java.util.function.Function;

/**
 * The default search. Each of its {@link Phases} first explores, with the bounds, the exact search and beams. It then
 * improves the best order: by the searches that the {@link Shares} name, and by iterated greedy in the time left.
 */
final class Auto {
    /** Beams that fell behind while they were narrow need this much of their most to show whether wide ones do better. */
    private static final double LEAST_OF_BEAMS = 0.41;

    /** The beams get the least share once the others have closed this much of the gap that the beams left. */
    private static final double DECISIVE_LEAD = 0.2;

    /** The beams' share is cut by this factor after a phase in which they gained nothing, however much wider. */
    private static final double STALLED_BEAMS = 0.5;

    /** Setting up the exact search may take all of a run with fewer ticks, so beams first get a share of it. */
    private static final long SHORT_RUN = 10_000_000;

    private static final double OPENING_BEAMS = 0.4;

    private final WorkerPool pool;
    private final Worker leader;
    private final Prover prover;
    private final Function<Worker, IterativeBeam> beams;
    private final Function<Worker, WindowSearch> windows;
    private final Function<Worker, Annealing> annealing;
    private final Function<Worker, TabuSearch> tabu;
    private final DualBounds duals;
    private final ParallelGreedy walks;
    private final Shares shares;
    private final boolean beaming;

    /** The bound before any search, from which leads are measured. */
    private final long firstBound;

    /** The best value of the leader's beams before the last phase. */
    private long beamsBefore = Long.MAX_VALUE;

    Auto(WorkerPool pool) {
        this.pool = pool;
        leader = pool.leader();
        firstBound = leader.bound();
        prover = new Prover(pool);
        beams = pool.each(IterativeBeam::new);
        windows = pool.each(worker -> new WindowSearch(worker, beams.apply(worker)));
        annealing = pool.each(Annealing::new);
        tabu = pool.each(TabuSearch::new);
        duals = new DualBounds(leader);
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
        prover.tryQuickly();
        if (!beaming && leader.running()) {
            Neh.buildIfAffordable(leader);
        } else if (leader.running() && leader.left() < SHORT_RUN && prover.share() > 0) {
            beams.apply(leader).advance(leader.after(OPENING_BEAMS));
        }
        Phases.run(leader, end -> {
            explore(end - leader.now());
            improve(end);
        });
    }

    /** Raises the bound, and then runs beams. A thread that has no part in the bounds has that much longer for its beams. */
    private void explore(long phaseTicks) {
        double exactShare = prover.share();
        long beamsEnd = leader.now() + (long) ((exactShare + nextBeamShare() * (1 - exactShare)) * (double) phaseTicks);
        pool.round(worker -> {
            if (worker == leader) {
                duals.takeShare(phaseTicks);
            }
            prover.advance(worker, phaseTicks);
            if (beaming && worker.before(beamsEnd)) {
                beams.apply(worker).advance(beamsEnd);
            } else if (worker != leader) {
                walks.walk(worker, beamsEnd);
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
        double lead = (double) (beamsBest - leader.bestValue()) / (double) (beamsBest - firstBound);
        double share = (1 - lead / DECISIVE_LEAD) * (beamsBest < beamsBefore ? 1 : STALLED_BEAMS);
        beamsBefore = beamsBest;
        return shares.beams() * Math.max(share, LEAST_OF_BEAMS);
    }

    private void improve(long until) {
        double ticks = (double) (until - leader.now());
        long windowsEnd = leader.now() + (long) (shares.windows() * ticks);
        long annealingEnd = windowsEnd + (long) (shares.annealing() * ticks);
        long tabuEnd = annealingEnd + (long) (shares.tabu() * ticks);
        if (shares.windows() > 0 && beaming) {
            pool.round(worker -> windows.apply(worker).improve(windowsEnd));
        }
        if (shares.annealing() > 0) {
            pool.round(worker -> annealing.apply(worker).improve(annealingEnd));
        }
        if (shares.tabu() > 0) {
            pool.round(worker -> tabu.apply(worker).improve(tabuEnd));
        }
        if (shares.annealing() + shares.tabu() < 1) {
            walks.run(until);
        }
    }
}
