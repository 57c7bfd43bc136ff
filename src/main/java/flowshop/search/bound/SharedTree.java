package flowshop.search.bound;

import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Branch and bound on all threads. Each has a part of the tree, and the least that they have proved is the bound. */
public final class SharedTree {
    private final Function<Worker, BranchAndBound> parts;

    /** Per worker, what it has proved of its part. */
    private final long[] proved;

    /** A search by these walks, each made from its worker and the number of parts. */
    public SharedTree(WorkerPool pool, BiFunction<Worker, Integer, Walk> walks) {
        parts = pool.each(worker -> new BranchAndBound(worker, walks.apply(worker, pool.size())));
        proved = new long[pool.size()];
    }

    /**
     * A worker's turn in a round, until this tick or until its part is through.
     *
     * @param latest until when it goes on while a proof is near
     * @param later how many ticks it can expect after that
     */
    public void advance(Worker worker, long until, long latest, long later) {
        BranchAndBound part = parts.apply(worker);
        part.advance(until, latest, later);
        if (proved.length == 1) {
            worker.prove(part.proved());
        } else {
            worker.announce(provedByAll(worker.number, part.proved()));
        }
    }

    private synchronized long provedByAll(int part, long bound) {
        proved[part] = bound;
        return Arrays.stream(proved).min().orElseThrow();
    }
}
