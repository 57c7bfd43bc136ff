package flowshop.search;

import flowshop.kernel.stages.Dispatcher;
import flowshop.kernel.stages.StageSweep;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.search.bound.SharedTree;
import flowshop.search.run.Budget;
import flowshop.search.run.Incumbent;
import flowshop.search.run.Worker;
import flowshop.search.run.WorkerPool;
import flowshop.search.stages.PlanAnnealing;
import flowshop.search.stages.PlanWalk;
import flowshop.search.stages.SweepAnnealing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;

/**
 * The search on a line with stages. The usual searches look for an order that dispatches well, on the line and for a
 * makespan on its mirror too; their plans are then improved on the machines' own orders, and on small lines proved. The
 * pool's workers hold flat plans, and each search for orders has a pool of its own.
 */
final class StageSearch {
    /** The share of the time, beside the exact search's, that goes to orders: in {@code auto}, with sweeps there, and in the others. */
    private static final double ORDERS = 0.6;

    private static final double ORDERS_BESIDE_SWEEPS = 0.3;

    private static final double ORDERS_ALONE = 0.9;

    /** With a mirror, the way that has done worse so far gets this share of that time. */
    private static final double WORSE_WAY = 0.3;

    /** The line or its mirror, and the best order for it. */
    private final class Way implements Incumbent.Client {
        final Shop shop;
        final boolean backward;
        final Dispatcher dispatcher;
        int[] best;
        long value = Long.MAX_VALUE;

        Way(Shop shop, boolean backward, int[] first) {
            this.shop = shop;
            this.backward = backward;
            dispatcher = new Dispatcher(shop);
            best = first;
        }

        void search(long ticks) {
            Budget part = budget.part((double) ticks / (double) Math.max(leader.left(), 1), leader.work());
            Incumbent incumbent = new Incumbent(this);
            WorkerPool own = new WorkerPool(shop, pool.size(), options.memory(), leader.random.next(), part, incumbent);
            Searches.start(own, options, best, value == Long.MAX_VALUE);
            best = incumbent.order();
            value = incumbent.value();
            leader.spend(own.leader().work());
            pool.prefer(plan(best), value);
        }

        /** Hands the plan of each better order to the run, which then may be over. */
        @Override
        public boolean satisfied(int[] order, long orderValue) {
            if (orderValue < leader.bestValue()) {
                leader.offer(plan(order), orderValue);
            }
            return !leader.running();
        }

        @Override
        public void improved(int[] order, long orderValue, long bound) {}

        private int[] plan(int[] order) {
            dispatcher.dispatch(order, order.length);
            return backward ? Plan.mirror(dispatcher.plan.flat()) : dispatcher.plan.flat();
        }
    }

    private final WorkerPool pool;
    private final Worker leader;
    private final Options options;
    private final Budget budget;
    private final List<Way> ways = new ArrayList<>();
    private final Function<Worker, LongConsumer> annealing;
    private final SharedTree exact;
    private final double exactShare;

    /** The pool has a plan already. The search for orders starts from this one, which may lack some jobs or all. */
    StageSearch(WorkerPool pool, StageLine line, Options options, Budget budget, int[] initial) {
        this.pool = pool;
        this.options = options;
        this.budget = budget;
        leader = pool.leader();
        Shop shop = leader.shop;
        ways.add(new Way(shop, false, initial));
        if (shop.cost instanceof Makespan
                && !shop.has(Rule.RELEASES)
                && !shop.has(Rule.LIMITS)
                && line.isReversible()) {
            ways.add(new Way(Shop.of(line.mirror(), shop.release, shop.cost), true, new int[0]));
        }
        annealing = pool.each(worker ->
                StageSweep.suits(shop) ? new SweepAnnealing(worker)::improve : new PlanAnnealing(worker)::improve);
        exact = new SharedTree(pool, PlanWalk::new);
        exactShare = PlanWalk.share(line);
    }

    void run() {
        if (options.algorithm() == Algorithm.AUTO) {
            Phases.run(leader, this::phase);
            return;
        }
        boolean builds = options.algorithm() == Algorithm.NEH;
        ways.getFirst().search((long) ((builds ? 1 : ORDERS_ALONE) * (double) leader.left()));
        if (!builds) {
            improvePlans(leader.after(1));
        }
    }

    private void phase(long end) {
        long exactTicks = (long) (exactShare * (double) (end - leader.now()));
        double orderTicks = (StageSweep.suits(leader.shop) ? ORDERS_BESIDE_SWEEPS : ORDERS)
                * (double) (end - exactTicks - leader.now());
        boolean fresh = ways.getLast().value == Long.MAX_VALUE;
        for (int index = ways.size() - 1; index >= 0 && leader.running(); index--) {
            double share = ways.size() == 1 ? 1 : fresh ? 0.5 : index == 0 ? 1 - WORSE_WAY : WORSE_WAY;
            ways.get(index).search((long) (share * orderTicks));
        }
        ways.sort(Comparator.comparingLong(way -> way.value));
        improvePlans(end - exactTicks);
        if (exactTicks > 0 && leader.running()) {
            long later = (long) (exactShare * (double) Math.max(leader.after(1) - end, 0));
            pool.round(worker -> exact.advance(worker, end, end, later));
        }
    }

    private void improvePlans(long until) {
        pool.round(worker -> annealing.apply(worker).accept(until));
    }
}
