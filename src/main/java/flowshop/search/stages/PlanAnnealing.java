package flowshop.search.stages;

import flowshop.kernel.Orders;
import flowshop.kernel.stages.Dispatcher;
import flowshop.kernel.stages.PlanTimer;
import flowshop.model.shop.Plan;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.search.run.SplitMix;
import flowshop.search.run.Worker;
import java.util.Objects;

/**
 * Simulated annealing on the machines' own orders, for any rules and cost. A move changes one stage, between operations
 * that run at about the same time, and the later stages either keep their orders or are dispatched anew. Or two jobs
 * exchange their places in several stages. It runs on one worker.
 */
public final class PlanAnnealing {
    // As shares of the mean time of an operation, times the usual weight.
    private static final double FIRST_TEMPERATURE = 0.1;
    private static final double LAST_TEMPERATURE = 0.01;

    /** A cooling has at most about this many moves per pair of jobs and stage. More time is better spent on another. */
    private static final int MOVES_PER_PAIR = 100;

    private static final int MOVES_PER_TEMPERATURE = 64;

    /** On a coupled line, a move after which the jobs have not settled in this many rounds is given up. */
    private static final int ROUNDS = 5;

    private final Worker worker;
    private final SplitMix random;
    private final StageLine line;
    private final PlanTimer timer;
    private final Dispatcher dispatcher;
    private final Plan current;
    private final Plan trial;

    /** The timer's figures for the current plan. */
    private final int[] arrivals;

    private final int[] departures;
    private final double scale;
    private final long moveWork;
    private long currentValue;

    public PlanAnnealing(Worker worker) {
        this.worker = worker;
        random = worker.random;
        Shop shop = worker.shop;
        line = Objects.requireNonNull(shop.stages);
        timer = new PlanTimer(shop);
        dispatcher = new Dispatcher(shop);
        current = new Plan(line);
        trial = new Plan(line);
        arrivals = new int[timer.arrivals.length];
        departures = new int[timer.departures.length];
        scale = shop.meanTime() * line.machines / line.stages * (double) shop.cost.delayCost(shop.cost.usualWeight());
        moveWork = 60 + worker.kernels.work.timing(shop.jobs) / (line.coupled ? 1 : 3);
    }

    /** Cools from the worker's best plan until this tick, again and again if there is time, and offers what it finds. */
    public void improve(long until) {
        double longest = (double) MOVES_PER_PAIR * line.jobs * line.leastTimes.length * (double) moveWork;
        while (worker.before(until)) {
            long left = until - worker.now();
            cool(worker.now() + left / Math.max(Math.round(left / longest), 1));
        }
    }

    private void cool(long until) {
        current.load(worker.best());
        trial.copy(current, 0);
        currentValue = timer.value(current);
        keepTimes(0);
        long start = worker.now();
        while (worker.before(until)) {
            double progress = (double) (worker.now() - start) / (double) (until - start);
            double temperature =
                    scale * FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
            dispatcher.expect(Orders.by(line.jobs, job -> arrivals[line.stages / 2 * line.jobs + job]));
            for (int move = 0; move < MOVES_PER_TEMPERATURE && worker.spend(moveWork); move++) {
                tryMove(currentValue + (long) (-temperature * StrictMath.log(1 - random.fraction())) + 1);
            }
        }
    }

    private void keepTimes(int stage) {
        int from = line.coupled ? 0 : stage * line.jobs;
        System.arraycopy(timer.arrivals, from, arrivals, from, arrivals.length - from);
        System.arraycopy(timer.departures, from, departures, from, departures.length - from);
    }

    private void tryMove(long cutoff) {
        int machine = random.below(line.machines);
        if (current.counts[machine] == 0) {
            return;
        }
        int stage = line.stageOf[machine];
        int place = random.below(current.counts[machine]);
        int job = current.jobs[machine][place];
        int other = line.first[stage] + random.below(line.size(stage));
        int otherPlace =
                Math.clamp(placeAt(other, departures[stage * line.jobs + job]) + offset(), 0, current.counts[other]);
        int kind = random.below(8);
        int changed = kind < 2 && otherPlace < current.counts[other]
                ? exchangeJobs(job, current.jobs[other][otherPlace], stage)
                : changeStage(kind, machine, place, other, otherPlace) ? stage : -1;
        if (changed < 0) {
            return;
        }
        System.arraycopy(arrivals, changed * line.jobs, timer.arrivals, changed * line.jobs, line.jobs);
        if (!line.coupled && stage + 1 < line.stages && changed == stage && random.coin()) {
            timer.time(trial, stage);
            dispatcher.dispatchFrom(stage + 1, timer.arrivals, (stage + 1) * line.jobs);
            trial.copy(dispatcher.plan, line.first[stage + 1]);
            worker.spend(moveWork);
        }
        long value = timer.value(trial, changed, cutoff, ROUNDS);
        if (value < cutoff) {
            currentValue = value;
            current.copy(trial, line.first[changed]);
            keepTimes(changed);
            if (value < worker.bestValue()) {
                worker.offer(current.flat(), value);
            }
        } else {
            trial.copy(current, line.first[changed]);
        }
    }

    /** Mostly -1, 0 or 1, and now and then far. */
    private int offset() {
        int reach = 1 << Math.min(Long.numberOfTrailingZeros(random.next()) / 2, 10);
        return random.below(2 * reach + 1) - reach;
    }

    /** The first place on a machine whose job leaves at this time or later. */
    private int placeAt(int machine, int time) {
        int row = line.stageOf[machine] * line.jobs;
        int place = 0;
        while (place < current.counts[machine] && departures[row + current.jobs[machine][place]] < time) {
            place++;
        }
        return place;
    }

    /** Moves an operation, or exchanges two, or the ends of two machines' orders. Returns false if that cannot be. */
    private boolean changeStage(int kind, int machine, int place, int other, int otherPlace) {
        int job = current.jobs[machine][place];
        if (!line.canUse(job, other) || (machine == other && place == otherPlace)) {
            return false;
        } else if (kind < 5 || otherPlace == current.counts[other]) {
            trial.remove(machine, place);
            trial.insert(other, Math.min(otherPlace, trial.counts[other]), job);
            return true;
        } else if (kind < 7 || machine == other) {
            return exchange(machine, place, other, otherPlace);
        } else if (!canTake(other, machine, place) || !canTake(machine, other, otherPlace)) {
            return false;
        }
        trial.exchangeEnds(machine, place, other, otherPlace);
        return true;
    }

    private boolean canTake(int machine, int other, int firstPlace) {
        for (int place = firstPlace; place < current.counts[other]; place++) {
            if (!line.canUse(current.jobs[other][place], machine)) {
                return false;
            }
        }
        return true;
    }

    private boolean exchange(int machine, int place, int other, int otherPlace) {
        int job = trial.jobs[machine][place];
        int otherJob = trial.jobs[other][otherPlace];
        if (!line.canUse(job, other) || !line.canUse(otherJob, machine)) {
            return false;
        }
        trial.jobs[machine][place] = otherJob;
        trial.jobs[other][otherPlace] = job;
        return true;
    }

    /** Exchanges two jobs in all stages, or those up to or from this one. Returns the first that changed, or -1. */
    private int exchangeJobs(int job, int otherJob, int stage) {
        int changed = -1;
        int last = random.coin() ? stage : line.stages - 1;
        for (int at = random.coin() ? stage : 0; at <= last && job != otherJob; at++) {
            long one = find(job, at);
            long two = find(otherJob, at);
            if (one >= 0
                    && two >= 0
                    && exchange((int) (one >> Integer.SIZE), (int) one, (int) (two >> Integer.SIZE), (int) two)) {
                changed = changed < 0 ? at : changed;
            }
        }
        return changed;
    }

    /** The job's machine in a stage above its place there; -1 if it has none. */
    private long find(int job, int stage) {
        for (int machine = line.first[stage]; machine < line.first[stage + 1]; machine++) {
            for (int place = 0; place < current.counts[machine]; place++) {
                if (current.jobs[machine][place] == job) {
                    return (long) machine << Integer.SIZE | place;
                }
            }
        }
        return -1;
    }
}
