package flowshop.search.bound;

import flowshop.kernel.line.Delays;
import flowshop.kernel.line.Tails;
import flowshop.kernel.tree.TwoEndedTree;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import flowshop.search.tour.SparseTourSearch;
import flowshop.search.tour.TourSearch;
import java.util.function.Function;

/**
 * Runs the exact search that suits a pool's shop, and says how much time it is worth. A tour is searched by the leader
 * alone, and a tree by all threads.
 */
public final class Prover {
    /** The ticks that a shop of few jobs is given to be settled before any thread is started. */
    private static final long QUICK_PROOF = 1_000_000;

    // The share of the time by how likely a proof is.
    private static final double SURE = 0.9;
    private static final double LIKELY = 0.6;
    private static final double POSSIBLE = 0.25;
    private static final double UNLIKELY = 0.02;

    /** Up to this many jobs, the search is sure to get through soon. */
    static final int EASY_JOBS = 12;

    // A proof is likely up to the first number of jobs, possible up to the second, and for a sum not beyond the third.
    private static final int FEW_JOBS = 17;
    private static final int SOME_JOBS = 22;
    private static final int MANY_JOBS = 32;

    /** On this few machines the plain makespan has a tight bound, which makes a proof one step likelier. */
    private static final int FEW_MACHINES = 12;

    /** The path's lists of children take memory with the square of the jobs. */
    private static final int MOST_JOBS = 500;

    private static final int MOST_OPERATIONS = 50_000;

    private final Worker leader;
    private final int threads;
    private final boolean isTour;
    private final Function<Worker, ExactSearch> tours;
    private final SharedTree tree;

    public Prover(WorkerPool pool) {
        leader = pool.leader();
        threads = pool.size();
        isTour = Delays.describe(leader.shop);
        tours = pool.each(
                worker -> TourSearch.suits(worker.shop) ? new TourSearch(worker) : new SparseTourSearch(worker));
        tree = new SharedTree(pool, TreeWalk::new);
    }

    /** Tries to settle a shop of few jobs on the calling thread. */
    public void tryQuickly() {
        if (leader.shop.jobs > EASY_JOBS) {
            return;
        }
        long until = leader.now() + QUICK_PROOF;
        if (isTour) {
            tours.apply(leader).advance(until);
        } else if (threads == 1) {
            tree.advance(leader, until, until, 0);
        } else {
            BranchAndBound whole = new BranchAndBound(leader, new TreeWalk(leader, 1));
            whole.advance(until, until, 0);
            leader.prove(whole.proved());
        }
    }

    /** The share of the time that the search is worth now; 0 if it is not worth its memory. */
    public double share() {
        Shop shop = leader.shop;
        boolean tight = TwoEndedTree.SCOPE.covers(shop) && shop.machines <= FEW_MACHINES;
        if (shop.has(Rule.STAGES)) {
            return 0;
        } else if (isTour) {
            return TourSearch.SHARE;
        } else if (shop.jobs <= EASY_JOBS) {
            return SURE;
        } else if (shop.jobs <= FEW_JOBS) {
            return LIKELY;
        } else if (shop.jobs <= SOME_JOBS) {
            return tight ? LIKELY : shop.has(Rule.SETUPS) || shop.has(Rule.BLOCKING) ? POSSIBLE / 2 : POSSIBLE;
        } else if (!Tails.SCOPE.covers(shop)) {
            return shop.jobs <= MANY_JOBS ? UNLIKELY : 0;
        } else if (shop.jobs > MOST_JOBS || shop.times.length > MOST_OPERATIONS) {
            return 0;
        }
        return tight ? POSSIBLE : UNLIKELY;
    }

    /** A worker's turn in a round, at the start of a phase of these ticks. It takes more than its share if a proof is near. */
    public void advance(Worker worker, long phaseTicks) {
        double share = share();
        long until = worker.now() + (long) (share * (double) phaseTicks);
        if (isTour && worker == leader) {
            tours.apply(worker).advance(until);
        } else if (!isTour && share > 0) {
            long latest = worker.shop.jobs <= MANY_JOBS ? worker.now() + (long) (SURE * (double) phaseTicks) : until;
            tree.advance(worker, until, latest, (long) (share * (double) Math.max(worker.left() - phaseTicks, 0)));
        }
    }
}
