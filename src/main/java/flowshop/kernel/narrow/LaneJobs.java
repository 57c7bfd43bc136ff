package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.line.OrderSetups;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Rule;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import flowshop.platform.Alignment;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;

/**
 * A different job in each lane, to be put between a front and some tails. A lane keeps its job until it gets another.
 *
 * <p>Layout: from its aligned origin, {@link #cells} has the releases and the total times; a row each for the times,
 * the lags, the masks of the machines visited, the drops and a raised front; and for each family a row of the setups
 * from it and one of those to it. A row is one vector per machine. A skipped machine has 0 everywhere.
 */
final class LaneJobs {
    private static final int L = Lanes.COUNT;
    private static final int RELEASE = 0;
    private static final int TOTAL = L;
    private static final int TIMES = 2 * L;
    private static final int OWN_ROWS = 5;
    private static final int NONE = -1;

    private final Shop shop;
    private final int row;
    private final boolean blocking;
    private final boolean noWait;
    private final boolean limitsWaits;
    private final boolean irregular;
    private final int families;
    private final int[] jobs = new int[L];
    final short[] cells;
    private final Alignment alignment;
    private final short[] start = new short[L];
    private int origin;

    LaneJobs(Shop shop) {
        this.shop = shop;
        row = shop.machines * L;
        blocking = shop.has(Rule.BLOCKING);
        noWait = shop.has(Rule.NO_WAIT);
        limitsWaits = shop.has(Rule.MAX_WAITS);
        irregular = shop.has(Rule.SKIPS) || shop.has(Rule.LAGS) || limitsWaits;
        families = shop.has(Rule.SETUPS) ? shop.setups.families + 1 : 0;
        cells = new short[L + TIMES + (OWN_ROWS + 2 * families) * row];
        alignment = new Alignment(cells, L);
        Arrays.fill(jobs, NONE);
    }

    /** Follows the array if the collector has moved it. */
    void align() {
        int aligned = alignment.origin();
        if (aligned != origin) {
            System.arraycopy(cells, origin, cells, aligned, cells.length - L);
            origin = aligned;
        }
    }

    void put(int lane, int job) {
        if (jobs[lane] == job) {
            return;
        }
        jobs[lane] = job;
        cells[origin + RELEASE + lane] = (short) shop.release[job];
        cells[origin + TOTAL + lane] = (short) shop.totals[job];
        Columns.write(shop.times, job * shop.machines, shop.machines, cells, origin + TIMES + lane);
        for (int machine = 0; irregular && machine < shop.machines; machine++) {
            int at = origin + TIMES + machine * L + lane;
            cells[at] = (short) (shop.work(job, machine) + shop.lag(job, machine));
            cells[at + row] = (short) shop.lag(job, machine);
            cells[at + 2 * row] = (short) (shop.visits(job, machine) ? -1 : 0);
            long slack = machine + 1 < shop.machines ? shop.slackTo(job, machine + 1) : Operations.NO_LIMIT;
            cells[at + 3 * row] = (short) Math.min(slack + cells[at], shop.longest);
        }
        for (int family = 0; family < families; family++) {
            putSetups(job, shop.setups.row(family, shop.setups.family[job]), setupsFrom(family) + lane);
            putSetups(job, shop.setups.row(shop.setups.family[job], family), setupsFrom(family) + row + lane);
        }
    }

    private void putSetups(int job, int first, int at) {
        SetupTimes setups = shop.setups;
        for (int machine = 0; machine < shop.machines; machine++) {
            cells[at + machine * L] =
                    (short) (shop.visits(job, machine) ? setups.times[first + machine * setups.stride] : 0);
        }
    }

    private int setupsFrom(int family) {
        return origin + TIMES + (OWN_ROWS + 2 * family) * row;
    }

    /**
     * Exchanges the setup that spans a place for those to and from each lane's job. The front and the tails both hold
     * that setup. On a machine that the job skips, the front keeps it.
     *
     * @param tails the tail of the last machine comes first
     * @param into where the new front begins; the new tails follow it
     */
    void exchangeSetups(OrderSetups setups, int place, short[] rows, int front, int tails, int into) {
        short[] own = cells;
        int[] spanning = setups.spanning;
        int machines = shop.machines;
        boolean even = place > 0 && !irregular;
        int toJob = setupsFrom(setups.familyBefore(place, 0));
        int fromJob = setupsFrom(setups.familyAfter(place, 0)) + row;
        for (int machine = 0, at = 0, back = row - L; machine < machines; machine++, at += L, back -= L) {
            ShortVector old = all(spanning[place * machines + machine]);
            if (even) {
                load(rows, front + at).sub(old).add(load(own, toJob + at)).intoArray(rows, into + at);
            } else {
                toJob = setupsFrom(setups.familyBefore(place, machine));
                fromJob = setupsFrom(setups.familyAfter(place, machine)) + row;
                ShortVector change = load(own, toJob + at).sub(old);
                if (irregular) {
                    load(own, origin + TIMES + 2 * row + at)
                            .and(change)
                            .add(load(rows, front + at))
                            .intoArray(rows, into + at);
                } else {
                    load(rows, front + at).add(change).intoArray(rows, into + at);
                }
            }
            load(rows, tails + back).sub(old).add(load(own, fromJob + at)).intoArray(rows, into + row + back);
        }
    }

    /**
     * Writes the longest paths through a front, each lane's job and some tails.
     *
     * @param tails the tail of the last machine comes first
     */
    void join(short[] rows, int front, int tails, short[] makespans) {
        if (noWait) {
            delayStart(rows, front);
        } else if (limitsWaits) {
            putOff(rows, front);
        }
        if (irregular) {
            short[] fronts = limitsWaits ? cells : rows;
            int first = limitsWaits ? origin + TIMES + 4 * row : front;
            if (blocking) {
                join(fronts, first, rows, tails, makespans, true, true);
            } else {
                join(fronts, first, rows, tails, makespans, true, false);
            }
        } else if (blocking) {
            join(rows, front, rows, tails, makespans, false, true);
        } else {
            join(rows, front, rows, tails, makespans, false, false);
        }
    }

    /**
     * Raises the front to when each machine can take the job, if it is to keep its longest waits. The job leaves for a
     * machine no sooner than it leaves for the next, less the drop, which is its passage and the slack after it.
     */
    private void putOff(short[] rows, int front) {
        short[] own = cells;
        int step = row;
        ShortVector leaves = all(0);
        for (int at = step - L, time = origin + TIMES + at; at >= 0; at -= L, time -= L) {
            ShortVector ready = load(rows, front + at);
            ShortVector lag = load(own, time + step);
            ShortVector visits = load(own, time + 2 * step);
            leaves = ready.sub(lag)
                    .and(visits)
                    .max(all(0))
                    .max(all(0).sub(load(own, time + 3 * step)).add(leaves));
            lag.add(leaves).and(visits).max(ready).intoArray(own, time + 4 * step);
        }
    }

    @AlwaysInline("the flags are constants")
    private void join(
            short[] fronts, int front, short[] rows, int tails, short[] makespans, boolean masked, boolean holds) {
        short[] own = cells;
        int step = row;
        int time = origin + TIMES;
        int tail = tails + step;
        ShortVector end = load(noWait ? start : own, noWait ? 0 : origin + RELEASE);
        ShortVector makespan = all(0);
        // The tail of the machine that the job is on, which under blocking it leaves only for the next.
        ShortVector held = all(0);
        do {
            tail -= L;
            ShortVector ready = load(fronts, front);
            ShortVector rest = load(rows, tail);
            ShortVector visits = masked ? load(own, time + 2 * step) : ready;
            ShortVector departure =
                    masked ? ready.sub(load(own, time + step)).and(visits).max(end) : ready.max(end);
            if (holds) {
                makespan = departure.add(held).max(makespan);
                held = masked ? rest.sub(held).and(visits).add(held) : rest;
            }
            end = departure.add(load(own, time));
            makespan = rest.add(masked ? visits.and(end).max(ready) : end).max(makespan);
            front += L;
            time += L;
        } while (tail > tails);
        makespan.intoArray(makespans, 0);
    }

    /** Where in {@link #cells} the times begin. */
    int firstTime() {
        return origin + TIMES;
    }

    int releases() {
        return origin + RELEASE;
    }

    /** A job that may not wait is completed when it would be if it could, and starts that much later. */
    private void delayStart(short[] rows, int front) {
        ShortVector end = load(cells, origin + RELEASE);
        for (int at = 0, time = origin + TIMES; at < row; at += L, time += L) {
            ShortVector ready = load(rows, front + at);
            if (irregular) {
                end = ready.sub(load(cells, time + row))
                        .and(load(cells, time + 2 * row))
                        .max(end)
                        .add(load(cells, time));
            } else {
                end = ready.max(end).add(load(cells, time));
            }
        }
        all(0).sub(load(cells, origin + TOTAL)).add(end).intoArray(start, 0);
    }
}
