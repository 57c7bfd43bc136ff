package flowshop.kernel.line;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.Arrays;

/**
 * A makespan as the length of a travelling salesman's tour. When jobs never wait and none is released late or skips a
 * machine, how much later a job starts than the one before depends on those two alone (Piehler 1960). The jobs are the
 * cities, and one more, numbered {@code shop.jobs}, is the start and the end. This is the scalar twin.
 */
public sealed class Delays permits VectorDelays {
    /** The shops of this scope whose jobs may not wait are the tours. */
    public static final Scope SCOPE =
            Scope.TEXTBOOK.with(Rule.NO_WAIT, Rule.SETUPS, Rule.LAGS).only(Makespan.class);

    final Shop shop;

    /** Indexed as the shop's times: when the job takes up each machine, counted from its start. */
    final int[] arrivals;

    public Delays(Shop shop) {
        if (!describe(shop)) {
            throw new IllegalArgumentException("under " + shop.rules + " the value of an order is not that of a tour");
        }
        this.shop = shop;
        arrivals = new int[shop.times.length];
        for (int job = 0; job < shop.jobs; job++) {
            for (int machine = 0, end = 0, at = job * shop.machines; machine < shop.machines; machine++, at++) {
                arrivals[at] = end + shop.lag(job, machine);
                end = arrivals[at] + shop.times[at];
            }
        }
    }

    public static boolean describe(Shop shop) {
        return shop.has(Rule.NO_WAIT) && SCOPE.covers(shop);
    }

    /** The delay from one city to another; from a city to itself it has no meaning. */
    public final int between(int city, int next) {
        if (next == shop.jobs) {
            return city == next ? 0 : shop.totals[city];
        }
        int delay = Integer.MIN_VALUE;
        for (int machine = 0; machine < shop.machines; machine++) {
            delay = Math.max(
                    delay, ready(city, shop.setups.family[next], machine) - arrivals[next * shop.machines + machine]);
        }
        return delay;
    }

    /**
     * When the job takes up a machine on average, counted from its start. A delay plus this, less a term of the city
     * before, is the mean idle time between the two.
     */
    public final double meanArrival(int job) {
        return Arrays.stream(arrivals, job * shop.machines, (job + 1) * shop.machines)
                .average()
                .orElseThrow();
    }

    /** Fills in the delay from a city to each. */
    public void from(int city, int[] delays) {
        Arrays.setAll(delays, next -> between(city, next));
    }

    /** When a machine is ready for a family after a city, counted from that one's start. */
    @AlwaysInline("called once per machine and pair of cities")
    final int ready(int city, int family, int machine) {
        if (city == shop.jobs) {
            return shop.ready[machine] + shop.setups.between(shop.setups.initial[machine], family, machine);
        }
        int at = city * shop.machines + machine;
        return arrivals[at] + shop.times[at] + shop.setups.between(shop.setups.family[city], family, machine);
    }
}
