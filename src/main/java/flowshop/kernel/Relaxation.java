package flowshop.kernel;

import flowshop.model.Setups;
import flowshop.model.Shop;
import java.util.Arrays;

/**
 * The shop seen from one machine at a time, as if all others had room for any number of jobs: each job has a head
 * before the machine, work on it and a tail after it. Every schedule, under any rules, keeps to these, so lower bounds
 * are built on them. It is a cursor that starts before the first machine.
 */
public final class Relaxation {
    private final Shop shop;
    private final int[] heads;
    private final int[] tails;

    /** Per family, the shortest setup to it on this machine. */
    private final int[] leastSetups;

    private int machine = -1;

    public Relaxation(Shop shop) {
        this.shop = shop;
        heads = shop.release.clone();
        tails = shop.totals.clone();
        leastSetups = new int[shop.setups.families];
    }

    /** Moves to the next machine, if there is one. */
    public boolean nextMachine() {
        if (++machine == shop.machines) {
            return false;
        }
        for (int job = 0; job < shop.jobs; job++) {
            heads[job] += machine == 0 ? 0 : shop.work(job, machine - 1);
            heads[job] = visits(job) ? Math.max(heads[job], shop.ready[machine]) : heads[job];
            tails[job] -= shop.work(job, machine);
        }
        if (shop.setups.any() && (machine == 0 || shop.setups.stride > 0 || shop.skips || setUpUnlikeLast())) {
            findLeastSetups();
        }
        return true;
    }

    public int machine() {
        return machine;
    }

    public boolean visits(int job) {
        return shop.times[job * shop.machines + machine] != Shop.SKIP;
    }

    /** The job cannot start on the machine earlier. */
    public int head(int job) {
        return heads[job];
    }

    /** The shortest setup that the job can have here. It may run during the head. */
    public int setup(int job) {
        return leastSetups[shop.setups.family[job]];
    }

    /** The least time for which the job takes up the machine, with its setup. */
    public int work(int job) {
        return shop.work(job, machine) + setup(job);
    }

    public int tail(int job) {
        return tails[job];
    }

    /** The jobs that visit the machine, by rising work over weight, which makes their weighted sum least (Smith). */
    public int[] smithOrder() {
        int[] order = Orders.by(
                shop.jobs, job -> shop.weight[job] == 0 ? Double.MAX_VALUE : (double) work(job) / shop.weight[job]);
        // Ratios that differ can be the same double, so settle those exactly.
        for (int index = 1; index < order.length; index++) {
            for (int at = index; at > 0 && precedes(order[at], order[at - 1]); at--) {
                Moves.interchange(order, at, at - 1);
            }
        }
        return shop.skips ? Arrays.stream(order).filter(this::visits).toArray() : order;
    }

    private boolean precedes(int job, int other) {
        return (long) work(job) * shop.weight[other] < (long) work(other) * shop.weight[job];
    }

    private boolean setUpUnlikeLast() {
        return shop.setups.initial[machine] != shop.setups.initial[machine - 1];
    }

    private void findLeastSetups() {
        Setups setups = shop.setups;
        int[] members = new int[setups.families];
        for (int job = 0; job < shop.jobs; job++) {
            members[setups.family[job]] += visits(job) ? 1 : 0;
        }
        Arrays.setAll(leastSetups, to -> setups.between(setups.initial[machine], to, machine));
        for (int from = 0; from < setups.families; from++) {
            for (int to = 0; members[from] > 0 && to < setups.families; to++) {
                if (from != to || members[from] > 1) {
                    leastSetups[to] = Math.min(leastSetups[to], setups.between(from, to, machine));
                }
            }
        }
    }
}
