package flowshop.kernel.beam;

import flowshop.model.shop.Clocked;
import flowshop.model.shop.Cost;
import flowshop.model.shop.LateJobs;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.MaxTardiness;
import flowshop.model.shop.Operations;
import flowshop.model.shop.Passages;
import flowshop.model.shop.Rule;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import flowshop.model.shop.WeightedTardiness;
import flowshop.model.shop.WorkingHours;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The shop on which beams run for another: that one itself if it is in their scope, and else a linear one that has
 * much the same good orders. Those are then evaluated on the true shop, and prove nothing.
 *
 * @param backward whether its orders run from the last job to the first
 */
public record StandIn(Shop shop, boolean backward) {
    /** Scaled times are counted in this many times finer steps if there is room, so that short ones stay apart. */
    private static final int FINER = 16;

    private static final double MOST_VALUE = 2e18;

    public static StandIn of(Shop shop) {
        if (Beam.SCOPE.covers(shop)) {
            return new StandIn(shop, false);
        } else if (shop.has(Rule.SETUP_SUM) && shop.stages == null) {
            return new StandIn(Shop.oneMachine(shop.jobs, (int) (shop.meanTime() * shop.machines), shop.setups), false);
        }
        Shop linear = shop.operations == null ? shop : slowedDown(shop, shop.operations);
        Cost cost = linear.cost.withoutClock();
        return switch (cost) {
            case Makespan _, WeightedTardiness _, Clocked _ -> new StandIn(linear.linear(cost), false);
            case LateJobs _ -> new StandIn(linear.linear(new WeightedTardiness(cost.due, cost.weight)), false);
            case MaxTardiness _ -> new StandIn(linear.mirror(releasesBackward(linear, cost.due)), true);
        };
    }

    /** An order of the stand-in as one of the true shop. */
    public int[] forward(int[] order) {
        return backward
                ? IntStream.range(0, order.length)
                        .map(at -> order[order.length - 1 - at])
                        .toArray()
                : order;
    }

    /** With time running backward, due dates are releases, and the greatest tardiness is a makespan. */
    private static int[] releasesBackward(Shop shop, int[] due) {
        int room = Math.min(shop.longest, Integer.MAX_VALUE - shop.longest);
        int latest = Math.min(Arrays.stream(due).max().orElse(0), room);
        return Arrays.stream(due).map(own -> Math.max(latest - own, 0)).toArray();
    }

    /**
     * A line that never stops, and whose machines are as much slower as they work less. Time is the working time of the
     * machine that works least, so the times of the others shrink.
     */
    private static Shop slowedDown(Shop shop, Operations operations) {
        WorkingHours[] hours = operations.hours;
        int span = IntStream.range(0, shop.machines)
                .map(machine -> hours[machine].end(shop.ready[machine], Math.max(shop.loads[machine], 1)))
                .max()
                .orElseThrow();
        int[] worked = Arrays.stream(hours)
                .mapToInt(own -> Math.max(own.worked(span), 1))
                .toArray();
        int least = Arrays.stream(worked).min().orElseThrow();
        WorkingHours slowest = hours[
                IntStream.range(0, shop.machines)
                        .filter(machine -> worked[machine] == least)
                        .findFirst()
                        .orElseThrow()];
        double steps = (double) FINER
                * ((double) shop.longest
                        + Arrays.stream(shop.cost.due)
                                .filter(due -> due < Integer.MAX_VALUE)
                                .max()
                                .orElse(0));
        int unit = steps < Integer.MAX_VALUE / 2.0 && steps * (double) shop.cost.totalWeight() < MOST_VALUE ? FINER : 1;
        double[] factors = Arrays.stream(worked)
                .mapToDouble(own -> (double) unit * least / own)
                .toArray();
        double waitFactor = (double) unit * least / span;
        Operations scaled = operations.scaled(factors, waitFactor);
        SetupTimes setups = shop.setups.derive(shop.machines, shop.setups.stride == 0, (from, to, machine) ->
                (int) (factors[machine] * shop.setups.fromStart(from, to, machine)));
        IntUnaryOperator date =
                time -> time == Integer.MAX_VALUE ? time : unit * Math.min(slowest.worked(time), shop.longest);
        return new Shop(
                Passages.of(scaled),
                Arrays.stream(shop.ready).map(date).toArray(),
                Arrays.stream(shop.release).map(date).toArray(),
                setups,
                shop.cost.withDue(Arrays.stream(shop.cost.due).map(date).toArray()));
    }
}
