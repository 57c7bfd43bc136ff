package flowshop.search.bound;

import flowshop.model.shop.Rule;
import flowshop.search.run.Worker;

/** The lower bounds that need no search. Each is handed in as it is found, so the run may end at any point. */
public final class LowerBounds {
    private LowerBounds() {}

    /** Hands in those bounds that hold for the worker's shop. */
    public static void prove(Worker worker) {
        if (worker.shop.stages != null) {
            StageBounds.prove(worker, worker.shop.stages);
        } else if (worker.shop.has(Rule.SETUP_SUM)) {
            SetupBound.prove(worker);
        }
        if (OneMachineBound.SCOPE.covers(worker.shop)) {
            OneMachineBound.prove(worker);
        }
        if (TwoMachineBound.SCOPE.covers(worker.shop) && worker.running()) {
            TwoMachineBound.prove(worker);
        }
    }
}
