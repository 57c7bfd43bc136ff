package flowshop.search.run;

import flowshop.kernel.Kernels;
import flowshop.kernel.WarmUp;
import flowshop.model.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The workers of a run. Between rounds the calling thread works alone, as the {@link #leader}. */
public final class WorkerPool {
    private final List<Worker> workers = new ArrayList<>();
    private final long memory;
    private final Incumbent incumbent;
    private long rounds;

    /** A pool of this many threads, or of fewer if the memory does not hold their buffers. */
    public WorkerPool(Shop shop, int threads, long memory, long seed, Budget budget, Incumbent incumbent) {
        this.memory = memory;
        this.incumbent = incumbent;
        int size = Math.clamp(memory / Kernels.leastMemory(shop), 1, threads);
        Kernels kernels = WarmUp.paysOff(budget.nanos())
                ? new Kernels(shop, memory / size)
                : new Kernels(shop, memory / size, Kernels.Width.SCALAR);
        SplitMix seeds = new SplitMix(seed);
        for (int number = 0; number < size; number++) {
            workers.add(new Worker(number, shop, kernels, seeds.next(), budget, incumbent));
        }
        catchUp();
    }

    public Worker leader() {
        return workers.getFirst();
    }

    public int size() {
        return workers.size();
    }

    /** The bytes that all workers together may hold. */
    public long memory() {
        return memory;
    }

    /** Whether the best order reaches the target or the bound. */
    public boolean settled() {
        return incumbent.settled();
    }

    /** Between rounds, hands in an order that wins even a tie, so that the best never depends on which came first. */
    public void prefer(int[] order, long value) {
        incumbent.offer(order, value, - ++rounds);
        catchUp();
    }

    /** Gives each worker a thing of its own, which is made when the worker first asks for it. */
    public <T> Function<Worker, T> each(Function<Worker, T> maker) {
        List<@Nullable T> things = new ArrayList<>();
        workers.forEach(worker -> things.add(null));
        return worker -> {
            T thing = things.get(worker.number);
            if (thing == null) {
                thing = maker.apply(worker);
                things.set(worker.number, thing);
            }
            return thing;
        };
    }

    /** Runs a task on every worker at once, and returns when all are done and know of each other's finds. */
    public void round(Consumer<Worker> task) {
        catchUp();
        if (!leader().running()) {
            return;
        }
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        for (Worker worker : workers.subList(1, size())) {
            Thread thread = new Thread(() -> task.accept(worker));
            thread.setUncaughtExceptionHandler((failed, cause) -> failure.set(cause));
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        try {
            task.accept(leader());
        } finally {
            threads.forEach(WorkerPool::join);
        }
        Throwable cause = failure.get();
        if (cause instanceof Error error) {
            throw error;
        } else if (cause != null) {
            throw new IllegalStateException(cause);
        }
        catchUp();
    }

    private void catchUp() {
        long work = workers.stream().mapToLong(Worker::work).max().orElse(0);
        rounds++;
        workers.forEach(worker -> worker.catchUp(work, rounds * size() + worker.number));
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted; to end a search early, use an Observer", interruption);
        }
    }
}
