package flowshop.search.tour;

import static flowshop.kernel.Assignment.FORBIDDEN;

import flowshop.kernel.Assignment;
import flowshop.kernel.Orders;
import flowshop.kernel.line.Delays;
import flowshop.model.shop.Shop;
import flowshop.search.bound.ExactSearch;
import flowshop.search.run.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Branch and bound for a makespan that is a tour ({@link Delays}), after Carpaneto and Toth (1980). The bound is
 * the cheapest assignment of successors. If that falls into several cycles, the one with the fewest free arcs is
 * broken: child k forbids its k-th free arc and keeps those before it.
 *
 * <p>It goes depth first, but only through nodes under a threshold, which rises each time that it gets through (iterative
 * deepening). So it is never lost in a poor subtree, and each round proves a better bound. A round needs only the few arcs
 * whose reduced cost at the root leaves room under its threshold.
 */
public final class TourSearch implements ExactSearch {
    /** The bound is so tight, and the patched tours so good, that this search deserves most of the time. */
    public static final double SHARE = 0.9;

    private static final int MOST_JOBS = 600;

    /** The first threshold lies this share of an operation's mean time above the root's bound. */
    private static final double FIRST_DEEPENING = 0.1;

    /** Each later one lies this many times as far above it as the last. */
    private static final double DEEPENING = 1.2;

    /** Patching a node's cycles into a tour takes far longer than branching there. */
    private static final int NODES_PER_PATCHING = 64;

    /** A node on the current path. */
    private static final class Node {
        final Assignment assignment;

        /** The cities of the cycle to break whose arcs are free, the children's bounds, and the children by bound. */
        int[] cycle = {};

        long[] bounds = {};
        int[] children = {};
        int taken;

        Node(int cities) {
            assignment = new Assignment(cities);
        }
    }

    private final Worker worker;
    private final int cities;
    private final int[][] delays;
    private final Delays source;

    /** The delays, plus {@link Assignment#FORBIDDEN} for each reason that an arc is ruled out. */
    private final long[][] costs;

    /** Per city, the successors that this round allows. */
    private final int[][] arcs;

    private final boolean[] kept;
    private final List<Node> path = new ArrayList<>();
    private final Assignment trial;

    /** How many cities the root has assigned. */
    private int assigned;

    private int depth;
    private long visited;
    private long rootBound;
    private long threshold;

    public TourSearch(Worker worker) {
        this.worker = worker;
        cities = worker.shop.jobs + 1;
        delays = new int[cities][cities];
        source = worker.kernels.delays();
        costs = new long[cities][];
        arcs = new int[cities][];
        Arrays.fill(arcs, IntStream.range(0, cities).toArray());
        kept = new boolean[cities];
        trial = new Assignment(cities);
        path.add(new Node(cities));
    }

    public static boolean suits(Shop shop) {
        return shop.jobs <= MOST_JOBS && Delays.describe(shop);
    }

    @Override
    public void advance(long until) {
        while (worker.before(until)) {
            Node node = path.get(depth);
            if (assigned < cities) {
                extendRoot(node);
            } else if (node.taken < node.children.length && node.bounds[node.children[node.taken]] < cutoff()) {
                descend(node, node.children[node.taken++]);
            } else if (depth > 0) {
                Node parent = path.get(--depth);
                constrain(parent, parent.children[parent.taken - 1], -1);
            } else {
                worker.prove(cutoff());
                beginRound(rootBound + 1 + (long) (DEEPENING * (double) (threshold - rootBound)));
            }
        }
    }

    private long cutoff() {
        return Math.min(threshold, worker.bestValue());
    }

    private void beginRound(long newThreshold) {
        threshold = newThreshold;
        Node root = path.getFirst();
        for (int city = 0; city < cities; city++) {
            int from = city;
            arcs[city] = IntStream.range(0, cities)
                    .filter(to ->
                            to != from && root.assignment.reducedCost(from, to, delays[from]) < threshold - rootBound)
                    .toArray();
        }
        worker.spend(3L * cities * cities);
        branch(root);
    }

    private void extendRoot(Node root) {
        int city = assigned++;
        source.from(city, delays[city]);
        costs[city] = Arrays.stream(delays[city]).asLongStream().toArray();
        costs[city][city] = FORBIDDEN;
        root.assignment.assign(city, arcs, costs);
        worker.spend((long) cities * (cities + 4L * worker.shop.machines));
        if (assigned == cities) {
            rootBound = root.assignment.cost(costs);
            worker.prove(rootBound);
            beginRound(rootBound + 1 + (long) (FIRST_DEEPENING * worker.shop.meanTime()));
        }
    }

    private void descend(Node parent, int child) {
        if (++depth == path.size()) {
            path.add(new Node(cities));
        }
        constrain(parent, child, 1);
        solve(parent, child, path.get(depth).assignment, FORBIDDEN);
        branch(path.get(depth));
    }

    /** Returns by how much a child's bound is above its parent's, or the limit if that is less. */
    private long solve(Node parent, int child, Assignment into, long limit) {
        int city = parent.cycle[child];
        into.copy(parent.assignment);
        worker.spend(12L * cities);
        return into.reassign(city, delays[city][into.successor[city]], arcs, costs, limit);
    }

    /** Adds a child's constraints, or with a sign of -1 takes them back. */
    private void constrain(Node node, int child, int sign) {
        for (int index = 0; index <= child; index++) {
            int from = node.cycle[index];
            int own = node.assignment.successor[from];
            for (int to : arcs[from]) {
                costs[from][to] += (to == own) == (index == child) ? sign * FORBIDDEN : 0;
            }
            kept[from] = index < child && sign > 0;
        }
    }

    private void branch(Node node) {
        int[] successor = node.assignment.successor;
        if (visited++ % NODES_PER_PATCHING == 0 || isTour(successor)) {
            Patching.offer(worker, successor.clone(), (city, next) -> delays[city][next], 2);
        }
        long bound = node.assignment.cost(costs);
        node.cycle = bound < cutoff() ? fewestFreeArcs(successor) : new int[0];
        long[] bounds = new long[node.cycle.length];
        for (int child = 0; child < bounds.length && worker.running(); child++) {
            constrain(node, child, 1);
            bounds[child] = bound + solve(node, child, trial, cutoff() - bound);
            constrain(node, child, -1);
        }
        node.bounds = bounds;
        node.children = Orders.by(bounds.length, child -> (double) bounds[child]);
        node.taken = 0;
    }

    private boolean isTour(int[] successor) {
        int length = 1;
        for (int city = successor[0]; city != 0; city = successor[city]) {
            length++;
        }
        return length == cities;
    }

    private int[] fewestFreeArcs(int[] successor) {
        boolean[] seen = new boolean[cities];
        int[] free = new int[cities];
        int[] fewest = free;
        for (int start = 0; start < cities; start++) {
            int count = 0;
            boolean fresh = !seen[start];
            for (int city = start; !seen[city]; city = successor[city]) {
                seen[city] = true;
                if (!kept[city]) {
                    free[count++] = city;
                }
            }
            fewest = fresh && count < fewest.length ? Arrays.copyOf(free, count) : fewest;
        }
        return fewest;
    }
}
