package flowshop.search.run;

import flowshop.kernel.Kernels;
import flowshop.model.shop.Shop;
import java.util.function.ToLongFunction;

/**
 * One thread's hold on a run: its kernels, its random numbers, its share of the budget and the best order that it
 * knows. It hands in what it finds at once, but learns of the others' finds only between two rounds of the
 * {@link WorkerPool}, so what it does never depends on how the threads are scheduled.
 */
public final class Worker {
    /** Work between two looks at the clock. */
    private static final long POLL_WORK = 20_000;

    public final int number;
    public final Shop shop;
    public final Kernels kernels;
    public final SplitMix random;

    private final Budget budget;
    private final Incumbent incumbent;
    private final ToLongFunction<int[]> valuation;

    private long work;
    private long nextPoll;
    private long elapsed;
    private boolean stopped;

    private int[] best = {};
    private long bestValue = Long.MAX_VALUE;
    private long bound;
    private long precedence;

    Worker(int number, Shop shop, Kernels kernels, long seed, Budget budget, Incumbent incumbent) {
        this.number = number;
        this.shop = shop;
        this.kernels = kernels;
        this.budget = budget;
        this.incumbent = incumbent;
        random = new SplitMix(seed);
        valuation = Kernels.valuation(shop);
    }

    /** Counts work done, and returns whether the run goes on. */
    public boolean spend(long units) {
        work += units;
        if (work >= nextPoll) {
            poll();
        }
        return !stopped;
    }

    public boolean running() {
        return !stopped;
    }

    /** Whether the run goes on and this tick is still ahead. */
    public boolean before(long tick) {
        return !stopped && now() < tick;
    }

    /** The current tick of the {@link Budget}. */
    public long now() {
        return budget.repeatable() ? work : elapsed;
    }

    /** The ticks left in the run. */
    public long left() {
        return Math.max(budget.end() - now(), 0);
    }

    /** The tick at which this share of what is left will be spent. */
    public long after(double share) {
        return now() + (long) (share * (double) left());
    }

    public long work() {
        return work;
    }

    /** The best order known here, which must not be changed. */
    public int[] best() {
        return best;
    }

    public long bestValue() {
        return bestValue;
    }

    /** An order is truly better than the best only under this value; above it, it can at most win a tie. */
    public long cutoff() {
        return bestValue - bestValue % shop.cost.grain();
    }

    public long bound() {
        return bound;
    }

    /** Works out the value of an order of all jobs, and offers it. */
    public long evaluate(int[] order) {
        long value = valuation.applyAsLong(order);
        offer(order, value);
        spend(kernels.work.timing(shop.jobs));
        return value;
    }

    /** Hands in a copy of an order of all jobs, if it is better than the best known here. */
    public void offer(int[] order, long value) {
        if (value < bestValue) {
            assert value == valuation.applyAsLong(order) : "a kernel gave an order a wrong value";
            best = order.clone();
            bestValue = value;
            stopped |= incumbent.offer(best, value, precedence) || value <= bound;
        }
    }

    /** Hands in a proof that no order has a value under this. What only breaks ties needs no proof. */
    public void prove(long lowerBound) {
        bound = Math.max(bound, wholeBound(lowerBound));
        incumbent.raiseBound(bound);
        stopped |= bestValue <= bound;
    }

    /** As {@link #prove}, for a proof whose moment depends on the other threads. A repeatable run heeds it after the round. */
    public void announce(long lowerBound) {
        incumbent.raiseBound(wholeBound(lowerBound));
    }

    private long wholeBound(long lowerBound) {
        long grain = shop.cost.grain();
        return lowerBound - lowerBound % grain + grain - 1;
    }

    /** Catches up with the other workers; none of them may be running. */
    void catchUp(long poolWork, long newPrecedence) {
        work = poolWork;
        precedence = newPrecedence;
        best = incumbent.order();
        bestValue = incumbent.value();
        bound = incumbent.bound();
        stopped |= incumbent.settled();
        poll();
    }

    private void poll() {
        nextPoll = work + POLL_WORK;
        elapsed = budget.poll();
        stopped |= budget.timedOut() || budget.interrupted();
        stopped |= budget.repeatable() ? work >= budget.end() : incumbent.settled();
    }
}
