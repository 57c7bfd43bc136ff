package flowshop.search.dual;

import flowshop.kernel.tree.FamilyWalk;
import flowshop.kernel.tree.Relaxation;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;

/**
 * The {@link Relaxation} of all machines as tables, indexed by job x machines + machine. On each machine that it visits,
 * a job is completed no sooner than the head of the order's first job, the work of all jobs up to and with it, the
 * changes of family up to its position, and its own tail.
 */
final class RelaxedLine {
    static final int BYTES_PER_OPERATION = 3 * Double.BYTES;

    final int machines;
    final double[] heads;
    final double[] work;
    final double[] tails;
    final long[] changes;

    /** Machines without any work yet. */
    RelaxedLine(int jobs, int machines) {
        this.machines = machines;
        heads = new double[jobs * machines];
        work = new double[heads.length];
        tails = new double[heads.length];
        changes = new long[jobs];
    }

    static RelaxedLine of(Shop shop) {
        RelaxedLine line = new RelaxedLine(shop.jobs, shop.machines);
        boolean skips = shop.has(Rule.SKIPS);
        int[][] least = new int[shop.machines][shop.setups.families];
        for (Relaxation relaxed = new Relaxation(shop); relaxed.nextMachine(); ) {
            for (int job = 0, at = relaxed.machine(); job < shop.jobs; job++, at += shop.machines) {
                boolean visits = relaxed.visits(job);
                // Where jobs skip machines, the first job of the order need not be the machine's first.
                line.heads[at] = Math.max(relaxed.begin(), skips ? 0 : relaxed.head(job) - relaxed.setup(job));
                line.work[at] = visits ? relaxed.work(job) : 0;
                line.tails[at] = visits ? relaxed.tail(job) : 0;
                least[relaxed.machine()][shop.setups.family[job]] = relaxed.setup(job);
            }
        }
        if (shop.has(Rule.SETUPS) && !skips && shop.setups.families < shop.jobs) {
            System.arraycopy(FamilyWalk.byPosition(shop.setups, least), 0, line.changes, 0, shop.jobs);
        }
        return line;
    }

    /** The work of {@link #of}, in the units of the budget. */
    static long work(Shop shop) {
        long families = shop.setups.families;
        return 30L * shop.times.length + 3 * families * families * shop.machines + FamilyWalk.work(shop.setups);
    }

    /** A job's figures on all machines, weighted by these shares. */
    double blend(double[] figures, int job, double[] shares) {
        double sum = 0;
        for (int machine = 0; machine < machines; machine++) {
            sum += shares[machine] * figures[job * machines + machine];
        }
        return sum;
    }
}
