package flowshop.search.stages;

import flowshop.kernel.stages.PartialPlan;
import flowshop.kernel.stages.Prefixes;
import flowshop.model.shop.Limit;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.search.bound.Walk;
import flowshop.search.run.SplitMix;
import flowshop.search.run.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Walks the tree of all machine choices and orders. A node picks one machine, and its children give that
 * one more job or close it, so each plan is met once. Without coupling the stages are filled in turn, and a way of
 * filling them is dropped if another got every job to the next stage as early. With coupling, a machine of each stage
 * is tried, and the one whose children promise the smallest trees is picked.
 *
 * <p>All workers build the same top of the tree, under one cutoff, and the nodes below it are dealt out by their paths.
 */
public final class PlanWalk extends Walk {
    /** Up to this many operations a proof is all but sure, and up to the second number it is possible. */
    private static final int FEW_OPERATIONS = 24;

    private static final int SOME_OPERATIONS = 60;
    private static final double SURE = 0.9;
    private static final double POSSIBLE = 0.15;

    /** So many ways of reaching each stage are remembered. */
    private static final int MOST_REMEMBERED = 4096;

    private static final int TOP_DEPTHS = 4;

    /** The depth at which nodes are dealt out; 0 if this part is the whole. */
    private final int top;

    /** The cutoff that all workers had when they began. */
    private final long topCutoff;

    private final StageLine line;
    private final List<Shop> shops;
    private final Prefixes prefixes;

    /** The bounds by the shop's own cost, and by each limit. */
    private final PartialPlan[] partials;

    private final boolean[] twin;

    /** Per depth: the machine picked, and its children not yet taken, with their bounds. */
    private final int[] picked;

    private final int[][] children;
    private final long[][] bounds;
    private final int[] waiting;

    /** Per depth of the top, a hash of the path. */
    private final long[] hashes;

    /** The machines that the node at hand might pick, and the children of one of them. */
    private final int[] candidates;

    private final int[] trialJobs;
    private final long[] trialBounds;
    private int trialCount;

    /** The cutoff under which they are listed. */
    private long nodeCutoff;

    private final List<List<long[]>> remembered = new ArrayList<>();

    /** All parts must be made first thing in one round, so that they have the same cutoff. */
    public PlanWalk(Worker worker, int parts) {
        super(worker, parts);
        top = parts == 1 ? 0 : TOP_DEPTHS;
        topCutoff = worker.cutoff();
        hashes = new long[top + 1];
        line = Objects.requireNonNull(worker.shop.stages);
        shops = Stream.concat(
                        Stream.of(worker.shop), worker.shop.limits.stream().map(Limit::shop))
                .toList();
        prefixes = new Prefixes(line);
        partials = shops.stream().map(shop -> new PartialPlan(shop, prefixes)).toArray(PartialPlan[]::new);
        twin = new boolean[line.machines];
        IntStream.range(0, line.machines)
                .forEach(machine -> twin[machine] = shops.stream().allMatch(shop -> isTwin(shop, machine)));
        picked = new int[prefixes.mostDepth() + 1];
        children = new int[picked.length][line.jobs + 1];
        bounds = new long[picked.length][line.jobs + 1];
        waiting = new int[picked.length];
        candidates = new int[line.stages];
        trialJobs = new int[line.jobs + 1];
        trialBounds = new long[trialJobs.length];
        IntStream.range(0, line.stages).forEach(stage -> remembered.add(new ArrayList<>()));
    }

    /** The share of the time that the search is worth on a line. */
    public static double share(StageLine line) {
        int operations = line.leastTimes.length;
        return operations <= FEW_OPERATIONS ? SURE : operations <= SOME_OPERATIONS ? POSSIBLE : 0;
    }

    private static boolean isTwin(Shop shop, int machine) {
        StageLine own = Objects.requireNonNull(shop.stages);
        return own.isLikeLast(machine)
                && own.ready[machine] == own.ready[machine - 1]
                && own.setups.initial[machine] == own.setups.initial[machine - 1];
    }

    @Override
    public boolean isShort() {
        return line.leastTimes.length <= FEW_OPERATIONS;
    }

    @Override
    protected long visitRoot() {
        remembered.forEach(List::clear);
        visit();
        return waiting[0] > 0 ? bounds[0][waiting[0] - 1] : cutoff();
    }

    @Override
    public boolean advance(long until) {
        while (worker.before(until)) {
            int depth = prefixes.depth;
            if (waiting[depth] > 0 && bounds[depth][waiting[depth] - 1] < cutoff()) {
                descend(depth, children[depth][--waiting[depth]]);
            } else if (depth > 0) {
                prefixes.undo();
            } else {
                return true;
            }
        }
        return false;
    }

    private void descend(int depth, int job) {
        if (depth < top) {
            hashes[depth + 1] = new SplitMix(hashes[depth] + job).next();
            if (depth + 1 == top && !owns(hashes[top])) {
                return;
            }
        }
        prefixes.step(picked[depth], job);
        visit();
    }

    private void visit() {
        int depth = prefixes.depth;
        waiting[depth] = 0;
        nodeCutoff = depth < top ? topCutoff : cutoff();
        long bound = bound();
        if (bound >= nodeCutoff) {
            return;
        }
        int count = pick();
        if (count == 0) {
            worker.evaluate(prefixes.plan.flat());
            return;
        }
        int stage = line.stageOf[candidates[0]];
        if (!line.coupled && depth >= top && stage > prefixes.lastStage() && isDominated(stage)) {
            return;
        }
        double fewest = Double.MAX_VALUE;
        for (int index = 0; index < count && fewest > 0; index++) {
            double size = branch(candidates[index], bound, fewest);
            if (size < fewest) {
                fewest = size;
                picked[depth] = candidates[index];
                waiting[depth] = trialCount;
                System.arraycopy(trialJobs, 0, children[depth], 0, trialCount);
                System.arraycopy(trialBounds, 0, bounds[depth], 0, trialCount);
            }
        }
    }

    /** Lists a machine's children by falling bound, and returns a guess at the size of their trees, or gives up at a size. */
    private double branch(int machine, long bound, double tooLarge) {
        // Of twins that are both empty so far, the later begins with the later job, or with none.
        boolean follows = twin[machine] && prefixes.plan.counts[machine] == 0;
        int firstJob = !follows
                ? 0
                : prefixes.plan.counts[machine - 1] == 0 ? line.jobs : prefixes.plan.jobs[machine - 1][0] + 1;
        trialCount = 0;
        double size = addChild(machine, Prefixes.CLOSE, bound);
        for (int job = line.jobs - 1; job >= firstJob && size < tooLarge; job--) {
            if (prefixes.waits(job, line.stageOf[machine]) && line.canUse(job, machine)) {
                size += addChild(machine, job, bound);
            }
        }
        return size;
    }

    /** Returns the share of its parent's room under the cutoff that the child has left. */
    private double addChild(int machine, int job, long parentBound) {
        prefixes.step(machine, job);
        long bound = bound();
        prefixes.undo();
        if (bound >= nodeCutoff) {
            return 0;
        }
        int at = trialCount++;
        for (; at > 0 && trialBounds[at - 1] < bound; at--) {
            trialBounds[at] = trialBounds[at - 1];
            trialJobs[at] = trialJobs[at - 1];
        }
        trialBounds[at] = bound;
        trialJobs[at] = job;
        return (double) (nodeCutoff - Math.max(bound, parentBound)) / (double) (nodeCutoff - parentBound);
    }

    private long bound() {
        worker.spend((line.coupled ? 60L : 20L) * line.leastTimes.length * partials.length);
        long bound = partials[0].bound(nodeCutoff);
        for (int index = 1; index < partials.length && bound < nodeCutoff; index++) {
            long most = worker.shop.limits.get(index - 1).most();
            bound = partials[index].bound(most + 1) > most ? PartialPlan.IMPOSSIBLE : bound;
        }
        return bound;
    }

    /**
     * Lists as {@link #candidates} the open machine that can start first in each stage in which jobs wait, or without
     * coupling in the first such stage, and returns their number. Of twins, the first is picked first.
     */
    private int pick() {
        int count = 0;
        for (int stage = 0; stage < line.stages && (count == 0 || line.coupled); stage++) {
            long first = Long.MAX_VALUE;
            for (int job = 0; job < line.jobs; job++) {
                first = prefixes.waits(job, stage) ? Math.min(first, partials[0].start(job, stage)) : first;
            }
            long least = Long.MAX_VALUE;
            for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
                long start = Math.max(first, partials[0].free(machine));
                if (prefixes.open[machine] && start < least) {
                    least = start;
                    candidates[count] = machine;
                }
            }
            count += least < Long.MAX_VALUE ? 1 : 0;
        }
        return count;
    }

    /** Whether the stage was reached before with no job later and no more setups. If not, this way is remembered. */
    private boolean isDominated(int stage) {
        long[] own = new long[partials.length * (line.jobs + 1)];
        for (int index = 0, at = 0; index < partials.length; index++) {
            boolean sums = shops.get(index).has(Rule.SETUP_SUM);
            own[at++] = sums ? partials[index].setups() : 0;
            for (int job = 0; job < line.jobs; job++) {
                own[at++] = sums ? 0 : partials[index].arrival(job, stage);
            }
        }
        List<long[]> earlier = remembered.get(stage);
        worker.spend(2L * earlier.size());
        for (int index = 0; index < earlier.size(); index++) {
            if (isWithin(earlier.get(index), own)) {
                earlier.set(index, earlier.set(index / 2, earlier.get(index)));
                return true;
            }
        }
        earlier.removeIf(other -> isWithin(own, other));
        if (earlier.size() < MOST_REMEMBERED) {
            earlier.add(own);
        }
        return false;
    }

    private static boolean isWithin(long[] one, long[] other) {
        for (int at = 0; at < one.length; at++) {
            if (one[at] > other[at]) {
                return false;
            }
        }
        return true;
    }
}
