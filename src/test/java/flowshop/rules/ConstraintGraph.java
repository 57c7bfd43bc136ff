package flowshop.rules;

import flowshop.model.Objective;
import flowshop.rules.Plant.Order;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Times orders without the solver's recurrence. Each rule is an arc that says "this start is at least that one plus a
 * length", and the earliest starts are the longest paths, found by relaxing arcs until none gives way. No arc leads
 * from a job to an earlier one, so jobs can be added one at a time and taken back.
 */
final class ConstraintGraph {
    private record Arc(int from, int to, BigDecimal length) {}

    private final Plant plant;
    private final int machines;

    /** A node per job and machine, and a last one for time 0. */
    private final BigDecimal[] start;

    private final int origin;

    /** By [job before + 1][job][machine], with 0 for no job before. */
    private final BigDecimal[][][] setups;

    ConstraintGraph(Plant plant) {
        this.plant = plant;
        int jobs = plant.jobs().size();
        machines = plant.ready().size();
        origin = jobs * machines;
        start = new BigDecimal[origin + 1];
        Arrays.fill(start, BigDecimal.ZERO);
        setups = new BigDecimal[jobs + 1][jobs][machines];
    }

    BigDecimal value(List<Integer> order, Objective objective) {
        BigDecimal value = BigDecimal.ZERO;
        for (int place = 0; place < order.size(); place++) {
            int job = order.get(place);
            value = plant.jobs().get(job).charge(objective, value, completion(order.subList(0, place), job));
        }
        return value;
    }

    /** Times the job after those before it, which must have been timed last in that order. */
    BigDecimal completion(List<Integer> before, int job) {
        Arrays.fill(start, node(job, 0), node(job + 1, 0), BigDecimal.ZERO);
        List<Arc> arcs = arcs(before, job);
        boolean moved = true;
        while (moved) {
            moved = false;
            for (Arc arc : arcs) {
                BigDecimal least = start[arc.from()].add(arc.length());
                if (least.compareTo(start[arc.to()]) > 0) {
                    start[arc.to()] = least;
                    moved = true;
                }
            }
        }
        Order order = plant.jobs().get(job);
        int last = order.route().getLast();
        return start[node(job, last)].add(order.time(last));
    }

    private List<Arc> arcs(List<Integer> before, int job) {
        Order order = plant.jobs().get(job);
        List<Integer> route = order.route();
        List<Arc> arcs = new ArrayList<>();
        for (int machine : route) {
            arcs.add(new Arc(origin, node(job, machine), order.release()));
            arcs.add(machineArc(before, job, machine));
        }
        for (int step = 1; step < route.size(); step++) {
            int from = node(job, route.get(step - 1));
            int to = node(job, route.get(step));
            BigDecimal time = order.time(route.get(step - 1));
            arcs.add(new Arc(from, to, time));
            if (plant.forbidsWaiting()) {
                arcs.add(new Arc(to, from, time.negate()));
            }
        }
        return arcs;
    }

    /** From the moment that the machine is free, through its setup. */
    private Arc machineArc(List<Integer> before, int job, int machine) {
        int to = node(job, machine);
        for (int earlier : before.reversed()) {
            Order order = plant.jobs().get(earlier);
            if (order.times().containsKey(machine)) {
                BigDecimal setup = setup(earlier, job, machine);
                List<Integer> route = order.route();
                return plant.blocks() && machine != route.getLast()
                        ? new Arc(node(earlier, route.get(route.indexOf(machine) + 1)), to, setup)
                        : new Arc(
                                node(earlier, machine), to, order.time(machine).add(setup));
            }
        }
        return new Arc(origin, to, plant.ready().get(machine).add(setup(-1, job, machine)));
    }

    private BigDecimal setup(int earlier, int job, int machine) {
        BigDecimal[] known = setups[earlier + 1][job];
        if (known[machine] == null) {
            known[machine] = plant.setup(earlier < 0 ? null : earlier, job, machine);
        }
        return known[machine];
    }

    private int node(int job, int machine) {
        return job * machines + machine;
    }
}
