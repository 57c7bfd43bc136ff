package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.line.Recurrence;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;

/**
 * The {@link Recurrence} in lanes: one job passes a different front in each lane. Since all lanes have the same job,
 * its rules are scalar branches. A front is a row of one vector per machine, in the caller's array. It holds when each
 * machine is ready for the next job that visits it, the setup for that job included.
 */
final class LaneRecurrence {
    private static final int L = Lanes.COUNT;

    /** One vector: the completion of the last job passed. */
    final short[] completion = new short[L];

    private final Shop shop;
    private final int machines;
    private final boolean blocking;
    private final boolean noWait;
    private final boolean limitsWaits;

    /** Per job, whether it visits every machine and has no lags. */
    private final boolean[] regular;

    LaneRecurrence(Shop shop) {
        this.shop = shop;
        machines = shop.machines;
        blocking = shop.has(Rule.BLOCKING);
        noWait = shop.has(Rule.NO_WAIT);
        regular = new boolean[shop.jobs];
        Arrays.fill(regular, true);
        limitsWaits = shop.has(Rule.MAX_WAITS);
        for (int at = 0; (shop.has(Rule.SKIPS) || shop.has(Rule.LAGS)) && at < shop.times.length; at++) {
            regular[at / machines] &= shop.times[at] != Shop.SKIP && shop.lag(at / machines, at % machines) == 0;
        }
    }

    /** Writes the front after a job at {@code to}, which may equal {@code from}, without the setups that follow. */
    @AlwaysInline("it only chooses a loop")
    void pass(int job, short[] rows, int ready, int to) {
        int from = limitsWaits ? putOff(job, rows, ready, to) : ready;
        if (noWait) {
            passWithoutPause(job, rows, from, to);
        } else if (!regular[job]) {
            passIrregular(job, rows, from, to);
        } else if (blocking) {
            passBlocking(job * machines, shop.release[job], rows, from, to);
        } else {
            passQueuing(job * machines, shop.release[job], rows, from, to);
        }
    }

    /** Adds the setups that follow a job, on the machines that it visits. They lie {@code step} apart. */
    void setUpAfter(int job, short[] rows, int at, int[] setups, int first, int step) {
        boolean visitsAll = regular[job];
        for (int machine = 0; machine < machines; machine++, at += L, first += step) {
            if (visitsAll || shop.visits(job, machine)) {
                load(rows, at).add(all(setups[first])).intoArray(rows, at);
            }
        }
    }

    /** As in {@link Recurrence}. A drop past the longest time changes nothing, so it is cut to fit a lane. */
    private int putOff(int job, short[] rows, int from, int to) {
        int[] times = shop.times;
        ShortVector next = all(0);
        long gap = Operations.NO_LIMIT;
        for (int machine = machines - 1, at = job * machines + machine; machine >= 0; machine--, at--) {
            if (times[at] == Shop.SKIP) {
                load(rows, from + machine * L).intoArray(rows, to + machine * L);
                continue;
            }
            next = all((int) -Math.min(gap + times[at], shop.longest)).add(next).max(load(rows, from + machine * L));
            next.intoArray(rows, to + machine * L);
            gap = (long) shop.lag(job, machine) + shop.slacks[at];
        }
        return to;
    }

    private void passQueuing(int time, int release, short[] rows, int from, int to) {
        int[] times = shop.times;
        int stop = time + machines;
        ShortVector end = all(release);
        do {
            end = load(rows, from).max(end).add(all(times[time++]));
            end.intoArray(rows, to);
            from += L;
            to += L;
        } while (time < stop);
        end.intoArray(completion, 0);
    }

    private void passBlocking(int time, int release, short[] rows, int from, int to) {
        int[] times = shop.times;
        int stop = time + machines;
        ShortVector end = load(rows, from).max(all(release)).add(all(times[time++]));
        while (time < stop) {
            from += L;
            ShortVector departure = load(rows, from).max(end);
            departure.intoArray(rows, to);
            end = departure.add(all(times[time++]));
            to += L;
        }
        end.intoArray(rows, to);
        end.intoArray(completion, 0);
    }

    private void passIrregular(int job, short[] rows, int from, int to) {
        int[] times = shop.times;
        ShortVector end = all(shop.release[job]);
        int held = -1;
        for (int machine = 0; machine < machines; machine++, from += L, to += L) {
            int time = times[job * machines + machine];
            if (time == Shop.SKIP) {
                load(rows, from).intoArray(rows, to);
                continue;
            }
            int lag = shop.lag(job, machine);
            ShortVector departure = load(rows, from).sub(all(lag)).max(end);
            if (blocking && held >= 0) {
                departure.intoArray(rows, held);
            }
            held = to;
            end = departure.add(all(lag + time));
            end.intoArray(rows, to);
        }
        end.intoArray(completion, 0);
    }

    private void passWithoutPause(int job, short[] rows, int from, int to) {
        int[] times = shop.times;
        ShortVector start = all(shop.release[job]);
        int travelled = 0;
        for (int machine = 0; machine < machines; machine++) {
            int time = times[job * machines + machine];
            if (time != Shop.SKIP) {
                travelled += shop.lag(job, machine);
                start = load(rows, from + machine * L).sub(all(travelled)).max(start);
                travelled += time;
            }
        }
        all(travelled).add(start).intoArray(completion, 0);
        travelled = 0;
        for (int machine = 0; machine < machines; machine++) {
            int time = times[job * machines + machine];
            if (time == Shop.SKIP) {
                load(rows, from + machine * L).intoArray(rows, to + machine * L);
            } else {
                travelled += shop.lag(job, machine) + time;
                all(travelled).add(start).intoArray(rows, to + machine * L);
            }
        }
    }
}
