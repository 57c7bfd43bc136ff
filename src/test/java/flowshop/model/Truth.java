package flowshop.model;

import flowshop.model.shop.Clocked;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Limit;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.MaxTardiness;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;
import flowshop.model.shop.WeightedTardiness;
import flowshop.model.shop.WorkingHours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Values and optima of a shop, worked out slowly in {@code long}s and with no code of the kernels. */
public final class Truth {
    private final Shop shop;
    private final long[] free;
    private final int[] family;

    private Truth(Shop shop) {
        this.shop = shop;
        free = Arrays.stream(shop.ready).asLongStream().toArray();
        family = shop.setups.initial.clone();
    }

    /** The value of an order, which need not hold all jobs. */
    public static long value(Shop shop, int[] order) {
        Truth line = new Truth(shop);
        long value = 0;
        for (int job : order) {
            long end = line.complete(job);
            long cost = switch (shop.cost) {
                case Makespan _ -> end;
                case WeightedTardiness sum -> sum.weight[job] * Math.max(0, end - sum.due[job]);
                case MaxTardiness greatest -> Math.max(0, end - greatest.due[job]);
                case LateJobs _, Clocked _ -> shop.cost.ofJob(job, (int) end);
            };
            value = shop.cost.isSum() ? value + cost : Math.max(value, cost);
        }
        long excess = 0;
        for (Limit limit : shop.limits) {
            excess += Math.max(value(limit.shop(), order) - limit.most(), 0);
        }
        return excess > 0 ? Limit.BROKEN + excess : value;
    }

    public static long optimum(Shop shop) {
        return orders(shop.jobs).stream()
                .mapToLong(order -> value(shop, order))
                .min()
                .orElseThrow();
    }

    /** Every order of this many jobs. */
    public static List<int[]> orders(int jobs) {
        if (jobs == 0) {
            return List.of(new int[0]);
        }
        List<int[]> orders = new ArrayList<>();
        for (int[] shorter : orders(jobs - 1)) {
            int[] longer = Arrays.copyOf(shorter, jobs);
            longer[jobs - 1] = jobs - 1;
            IntStream.range(0, jobs).forEach(place -> orders.add(inserted(longer, jobs - 1, place)));
        }
        return orders;
    }

    /** A copy of the order, with the job at one position moved to another. */
    public static int[] inserted(int[] order, int from, int to) {
        int[] moved = new int[order.length];
        for (int position = 0, next = 0; position < order.length; position++) {
            next += next == from ? 1 : 0;
            moved[position] = position == to ? order[from] : order[next++];
        }
        return moved;
    }

    public static int[] interchanged(int[] order, int one, int other) {
        int[] moved = order.clone();
        moved[one] = order[other];
        moved[other] = order[one];
        return moved;
    }

    /** Each start is raised to what some rule asks, until none asks for more. */
    private long complete(int job) {
        int[] route = IntStream.range(0, shop.machines)
                .filter(machine -> shop.visits(job, machine))
                .toArray();
        Operation[] operations = new Operation[route.length];
        long setups = 0;
        for (int step = 0; step < route.length; step++) {
            int setup = shop.setups.between(family[route[step]], shop.setups.family[job], route[step]);
            operations[step] = shop.operations == null
                    ? linear(job, route[step], setup)
                    : underBreaks(
                            shop.operations, job * shop.machines, step == 0 ? -1 : route[step - 1], route[step], setup);
            family[route[step]] = shop.setups.family[job];
            setups += setup;
        }
        if (shop.has(Rule.SETUP_SUM)) {
            return setups;
        }
        long[] starts = new long[route.length];
        for (long[] before = {}; !Arrays.equals(starts, before); ) {
            before = starts.clone();
            for (int step = 0; step < route.length; step++) {
                Operation own = operations[step];
                long arrival = step == 0 ? shop.release[job] : operations[step - 1].end(starts[step - 1]);
                long start = Math.max(own.ready, arrival + own.lag);
                if (step + 1 < route.length) {
                    start = Math.max(start, starts[step + 1] - operations[step + 1].longestGap - own.time);
                }
                starts[step] = own.hours.start((int) Math.max(start, 0), own.time, own.whole);
            }
        }
        boolean blocking = shop.operations == null ? shop.has(Rule.BLOCKING) : shop.operations.blocking;
        for (int step = 0; step < route.length; step++) {
            free[route[step]] = !blocking || step + 1 == route.length
                    ? operations[step].end(starts[step])
                    : starts[step + 1] - (shop.operations == null ? operations[step + 1].lag : 0);
        }
        return operations[route.length - 1].end(starts[route.length - 1]);
    }

    /** The lag and the longest gap are those from the end of the job's last operation to the start of this one. */
    private record Operation(long ready, int time, int lag, long longestGap, WorkingHours hours, boolean whole) {
        long end(long start) {
            return hours.end((int) start, time);
        }
    }

    private Operation linear(int job, int machine, int setup) {
        int lag = shop.lag(job, machine);
        long slack = shop.has(Rule.NO_WAIT) ? 0 : shop.slackTo(job, machine);
        return new Operation(
                free[machine] + setup, shop.work(job, machine), lag, lag + slack, WorkingHours.ALWAYS, true);
    }

    private Operation underBreaks(Operations all, int first, int before, int machine, int setup) {
        int at = first + machine;
        return new Operation(
                all.setUp(machine, (int) free[machine], setup + all.ownSetup(at)),
                all.times[at],
                before < 0 ? 0 : all.minWait(first + before),
                before < 0 ? 0 : all.maxWait(first + before),
                all.hours[machine],
                !all.pauses[machine] || all.maxWait(at) != Operations.NO_LIMIT);
    }
}
