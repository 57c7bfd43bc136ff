package flowshop.kernel.tree;

import flowshop.kernel.Orders;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The one-machine relaxation, in which all other machines have room for any number of jobs: each job has a head
 * before the machine, work on it and a tail after it. Every schedule, under any rules, keeps to these, so lower bounds
 * are built on them. It is a cursor that starts before the first machine.
 */
public final class Relaxation {
    public static final Scope SCOPE = Scope.LINEAR.anyCost().with(Rule.BREAKS, Rule.LIMITS);

    private final Shop shop;
    private final int[] heads;
    private final int[] tails;

    /** Per family, the shortest setup to it on this machine. */
    private int[] leastSetups;

    // Under breaks, per job: the earliest start of its work here, and its earliest arrival at its next machine.
    private final @Nullable Operations operations;
    private final int[] starts;
    private final int[] arrivals;

    private int machine = -1;
    private int begin;
    private int workedAtBegin;

    public Relaxation(Shop shop) {
        SCOPE.require(shop);
        this.shop = shop;
        operations = shop.operations;
        starts = new int[shop.jobs];
        arrivals = shop.release.clone();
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
            heads[job] += (machine == 0 ? 0 : shop.work(job, machine - 1)) + shop.lag(job, machine);
            heads[job] = visits(job) ? Math.max(heads[job], shop.ready[machine]) : heads[job];
            tails[job] -= shop.lag(job, machine) + shop.work(job, machine);
        }
        for (int job = 0; operations != null && job < shop.jobs; job++) {
            followHours(operations, job);
        }
        if (shop.has(Rule.SETUPS)
                && (machine == 0 || shop.setups.stride != 0 || shop.has(Rule.SKIPS) || setUpUnlikeLast())) {
            leastSetups = shop.setups.least(machine, this::visits);
        }
        findBegin();
        return true;
    }

    /** Under breaks, a job arrives no sooner than it would on an empty line that may always pause. */
    private void followHours(Operations timed, int job) {
        int at = job * shop.machines + machine;
        if (visits(job)) {
            starts[job] = timed.hours[machine].start(Math.max(arrivals[job], shop.ready[machine]), 0, false);
            heads[job] = Math.max(heads[job], starts[job] - timed.ownSetup(at));
            arrivals[job] = timed.hours[machine].end(starts[job], timed.times[at]) + timed.minWait(at);
        }
    }

    /** A setup may run long before its job, ahead of a break, so with breaks it is taken off in working time. */
    private void findBegin() {
        begin = Integer.MAX_VALUE;
        workedAtBegin = Integer.MAX_VALUE;
        for (int job = 0; job < shop.jobs; job++) {
            if (visits(job)) {
                begin = Math.min(begin, heads[job] - setup(job));
                if (operations != null) {
                    int setups = setup(job) + operations.ownSetup(job * shop.machines + machine);
                    workedAtBegin = Math.min(workedAtBegin, operations.hours[machine].worked(starts[job]) - setups);
                }
            }
        }
        begin = Math.max(begin, shop.ready[machine]);
        if (operations != null) {
            workedAtBegin = Math.max(workedAtBegin, operations.hours[machine].worked(shop.ready[machine]));
        }
    }

    public int machine() {
        return machine;
    }

    public boolean visits(int job) {
        return shop.visits(job, machine);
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
        return shop.work(job, machine) - held(job) + setup(job);
    }

    /** The machine cannot begin with a job, or with the setup for it, before this. */
    public long begin() {
        return begin;
    }

    /** What the machine's changes of family take beyond the jobs' shortest setups. The first may be done before it begins. */
    public long familyChanges() {
        SetupTimes setups = shop.setups;
        int ahead = operations == null ? begin - shop.ready[machine] : Integer.MAX_VALUE;
        return FamilyWalk.shortest(
                setups,
                machine,
                this::visits,
                leastSetups,
                to -> Math.max(setups.fromStart(setups.families, to, machine) - leastSetups[to] - ahead, 0));
    }

    /** The earliest that it can be done with this much work, with its breaks. */
    public long end(long work) {
        return operations == null || work == 0
                ? begin + work
                : operations.hours[machine].moment((int) (workedAtBegin + work), false);
    }

    public int tail(int job) {
        return tails[job] + held(job);
    }

    /** A least wait that a blocked job spends on the machine. It needs no working time, so with breaks it is no work. */
    private int held(int job) {
        return operations != null && operations.blocking ? operations.minWait(job * shop.machines + machine) : 0;
    }

    /** The jobs that visit the machine, by rising work over weight, which makes their weighted sum least (Smith). */
    public int[] smithOrder() {
        int[] order = Orders.by(
                shop.jobs,
                job -> shop.cost.weight[job] == 0 ? Double.MAX_VALUE : (double) work(job) / shop.cost.weight[job]);
        // Ratios that differ can be the same double, so settle those exactly.
        for (int index = 1; index < order.length; index++) {
            for (int at = index; at > 0 && precedes(order[at], order[at - 1]); at--) {
                Moves.interchange(order, at, at - 1);
            }
        }
        return shop.has(Rule.SKIPS) ? Arrays.stream(order).filter(this::visits).toArray() : order;
    }

    private boolean precedes(int job, int other) {
        return (long) work(job) * shop.cost.weight[other] < (long) work(other) * shop.cost.weight[job];
    }

    private boolean setUpUnlikeLast() {
        return shop.setups.initial[machine] != shop.setups.initial[machine - 1];
    }
}
