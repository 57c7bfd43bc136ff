package flowshop.search.bound;

import flowshop.search.run.Worker;
import org.jspecify.annotations.Nullable;

/** Works on the exact search now and then. */
public final class Proof {
    private final Worker worker;
    private @Nullable ExactSearch search;

    public Proof(Worker worker) {
        this.worker = worker;
    }

    public void attempt(long ticks) {
        boolean small = worker.shop.jobs <= ExactSearch.MOST_JOBS && worker.shop.times.length <= ExactSearch.MOST_OPERATIONS;
        if (ticks > 0 && small && worker.running()) {
            if (search == null) {
                search = ExactSearch.on(worker);
            }
            search.advance(worker.now() + ticks);
        }
    }
}
