package flowshop.kernel.line;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import org.jspecify.annotations.Nullable;

/**
 * The recurrence of completion times in ints, as a step from one front to the next. A front is a row of {@link #width}
 * ints: when each machine is free, and then, if there are setups, the family that each is set up for. Rows lie in the
 * caller's flat arrays. The encoding leaves room for every time, so none overflows. One thread uses it.
 */
public final class Recurrence {
    public static final Scope SCOPE = Scope.MONOTONE;

    private final Shop shop;
    private final int machines;
    private final int width;

    private final boolean onlyQueues;

    private final boolean hasSetups;
    private final boolean sameFamilyEverywhere;
    private final boolean blocking;
    private final boolean noWait;
    private final boolean limitsWaits;

    /** Takes the place of the linear step where the shop has a rule that is not linear. */
    private final @Nullable Step step;

    public Recurrence(Shop shop) {
        SCOPE.require(shop);
        this.shop = shop;
        machines = shop.machines;
        hasSetups = shop.has(Rule.SETUPS);
        sameFamilyEverywhere = shop.sameFamilyEverywhere();
        blocking = shop.has(Rule.BLOCKING);
        noWait = shop.has(Rule.NO_WAIT);
        limitsWaits = shop.has(Rule.MAX_WAITS);
        step = shop.operations != null
                ? new CalendarStep(shop, shop.operations)
                : shop.has(Rule.SETUP_SUM) ? new SetupStep(shop) : null;
        onlyQueues = shop.onlyQueues();
        width = hasSetups ? 2 * machines : machines;
    }

    public int width() {
        return width;
    }

    /** Writes the front before the first job. */
    public void start(int[] rows, int at) {
        System.arraycopy(shop.ready, 0, rows, at, machines);
        System.arraycopy(shop.setups.initial, 0, rows, at + machines, width - machines);
    }

    /** The value of the first {@code length} jobs of an order. */
    public long value(int[] order, int length) {
        int[] front = new int[width];
        start(front, 0);
        long value = 0;
        for (int position = 0; position < length; position++) {
            value = shop.cost.include(value, order[position], pass(order[position], front, 0, 0));
        }
        return value;
    }

    /** Writes the front after a job at {@code to}, which may equal {@code from}, and returns the job's completion. */
    @AlwaysInline("it only chooses a loop")
    public int pass(int job, int[] rows, int from, int to) {
        if (step != null) {
            return step.pass(job, rows, from, to);
        } else if (hasSetups) {
            setUp(job, rows, from, to);
        }
        int ready = hasSetups ? to : from;
        return onlyQueues
                ? queue(shop.times, job * machines, shop.release[job], rows, ready, to, machines)
                : process(job, rows, ready, to);
    }

    /** The textbook's step: C(j, i) = max(C(j, i - 1), C(j - 1, i)) + p(j, i). */
    private static int queue(int[] times, int first, int release, int[] rows, int from, int to, int machines) {
        int end = release;
        for (int machine = 0; machine < machines; machine++) {
            end = Math.max(end, rows[from + machine]) + times[first + machine];
            rows[to + machine] = end;
        }
        return end;
    }

    private int process(int job, int[] rows, int ready, int to) {
        int from = limitsWaits ? putOff(job, rows, ready, to) : ready;
        int[] times = shop.times;
        int first = job * machines;
        int end = noWait ? Math.max(shop.release[job], startWithoutPause(job, rows, from)) : shop.release[job];
        int held = -1;
        for (int machine = 0; machine < machines; machine++) {
            int free = rows[from + machine];
            int time = times[first + machine];
            if (time != Shop.SKIP) {
                int lag = shop.lag(job, machine);
                int departure = Math.max(end, free - lag);
                if (blocking && held >= 0) {
                    rows[to + held] = departure;
                }
                held = machine;
                end = departure + lag + time;
                free = end;
            }
            rows[to + machine] = free;
        }
        return end;
    }

    /** Writes at {@code to}, and returns that, when each machine can take the job if it is to keep its longest waits. */
    private int putOff(int job, int[] rows, int from, int to) {
        long leastEnd = 0;
        for (int machine = machines - 1, at = job * machines + machine; machine >= 0; machine--, at--) {
            int free = rows[from + machine];
            if (shop.times[at] != Shop.SKIP) {
                free = (int) Math.max(free, leastEnd - shop.times[at]);
                leastEnd = (long) free - shop.lag(job, machine) - shop.slacks[at];
            }
            rows[to + machine] = free;
        }
        return to;
    }

    private void setUp(int job, int[] rows, int from, int to) {
        SetupTimes setups = shop.setups;
        int family = setups.family[job];
        if (sameFamilyEverywhere) {
            addSetups(setups.times, setups.row(rows[from + machines], family), setups.stride, rows, from, to, family);
            return;
        }
        for (int machine = 0; machine < machines; machine++) {
            int before = rows[from + machines + machine];
            boolean visits = shop.visits(job, machine);
            rows[to + machine] = rows[from + machine] + (visits ? setups.between(before, family, machine) : 0);
            rows[to + machines + machine] = visits ? family : before;
        }
    }

    private void addSetups(int[] setups, int setup, int stride, int[] rows, int from, int to, int family) {
        for (int machine = 0; machine < machines; machine++, setup += stride) {
            rows[to + machine] = rows[from + machine] + setups[setup];
            rows[to + machines + machine] = family;
        }
    }

    /** The first moment from which the job meets no busy machine. */
    private int startWithoutPause(int job, int[] rows, int from) {
        int start = 0;
        int travelled = 0;
        for (int machine = 0; machine < machines; machine++) {
            int time = shop.times[job * machines + machine];
            if (time != Shop.SKIP) {
                travelled += shop.lag(job, machine);
                start = Math.max(start, rows[from + machine] - travelled);
                travelled += time;
            }
        }
        return start;
    }
}
