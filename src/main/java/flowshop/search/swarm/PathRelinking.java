package flowshop.search.swarm;

import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.search.run.Worker;

/** Section 2.5: walks from one order toward another, a position at a time, and keeps the best order on the way. */
final class PathRelinking {
    private final Worker worker;
    private final MoveEvaluator evaluator;
    private final int margin;
    private final int[] walk;

    PathRelinking(Worker worker, int margin) {
        this.worker = worker;
        this.margin = margin;
        evaluator = worker.kernels.evaluator();
        walk = new int[worker.shop.jobs];
    }

    /** The sum of k x job(k)^2, with both counted from 1. The distance of two orders is that of their hashes. */
    static long hash(int[] order) {
        long hash = 0;
        for (int position = 0; position < order.length; position++) {
            hash += (position + 1L) * (order[position] + 1) * (order[position] + 1);
        }
        return hash;
    }

    /** The particle at the largest distance from this one. */
    static int farthest(long[] hashes, int particle) {
        int farthest = particle;
        for (int other = 0; other < hashes.length; other++) {
            if (Math.abs(hashes[other] - hashes[particle]) > Math.abs(hashes[farthest] - hashes[particle])) {
                farthest = other;
            }
        }
        return farthest;
    }

    /**
     * Replaces an order of this value by the best one on the path to the guide, and returns that one's value. The path
     * stops short of the guide, so that two particles do not become the same.
     */
    long relink(int[] order, long value, int[] guide) {
        System.arraycopy(order, 0, walk, 0, walk.length);
        long best = value;
        for (int position = 0; position < walk.length - margin && worker.running(); position++) {
            int found = position;
            while (walk[found] != guide[position]) {
                found++;
            }
            if (found > position) {
                Moves.interchange(walk, position, found);
                long met = evaluator.load(walk, walk.length);
                worker.spend(worker.kernels.work.timing(walk.length - position));
                if (met < best) {
                    best = met;
                    System.arraycopy(walk, 0, order, 0, walk.length);
                }
            }
        }
        worker.offer(order, best);
        return best;
    }
}
