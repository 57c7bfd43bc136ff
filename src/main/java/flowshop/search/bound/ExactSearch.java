package flowshop.search.bound;

import flowshop.kernel.Delays;
import flowshop.search.run.Worker;

/** A search through all orders that can be taken up again. When it is through, it proves the best order optimal. */
public interface ExactSearch {
    /** Past these sizes an exact search is not worth its memory. */
    int MOST_JOBS = 1000;

    int MOST_OPERATIONS = 50_000;

    /** The search that suits the worker's shop; it runs on that worker alone. */
    static ExactSearch on(Worker worker) {
        boolean tour = Delays.describe(worker.shop) && worker.shop.jobs <= TourSearch.MOST_JOBS;
        return tour ? new TourSearch(worker) : new BranchAndBound(worker);
    }

    /** Goes on until this tick, or until it is through. */
    void advance(long until);

    /** A rough guess at the share of the search that is done. */
    double progress();
}
