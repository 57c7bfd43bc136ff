package flowshop.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a sequence of jobs into an order for each machine of a line with stages. The first stage takes the jobs in the
 * sequence. Later ones take them as they arrive, ties by the sequence, each on the machine that ends it soonest, ties
 * to the first. Under blocking or a longest wait each job is placed whole, in turn.
 */
final class Dispatch {
    private final Timing timing;
    private final Instance instance;
    final ExactRecurrence line;
    private final List<List<Integer>> orders = new ArrayList<>();

    Dispatch(Timing timing) {
        this.timing = timing;
        instance = timing.instance;
        line = new ExactRecurrence(timing);
        instance.machines().forEach(machine -> orders.add(new ArrayList<>()));
    }

    /** Takes up these orders, which may lack some jobs. Refuses them if they cannot be timed. */
    Dispatch resume(int[][] given) {
        MachineOrders timed = new MachineOrders(timing, given);
        for (int machine = 0; machine < given.length; machine++) {
            orders.set(
                    machine,
                    new ArrayList<>(Arrays.stream(given[machine]).boxed().toList()));
            if (given[machine].length > 0) {
                int last = given[machine][given[machine].length - 1];
                line.occupy(machine, last, timed.departure(last, machine));
            }
        }
        return this;
    }

    /**
     * Places these jobs after all that were sent before. Those that an earlier plan has on one usable machine in each of
     * their stages keep their machines and their orders, if that can be timed; the others are sent in turn.
     */
    Dispatch keep(List<List<Integer>> earlier, int[] sequence) {
        Map<Integer, List<Integer>> routes = new HashMap<>();
        for (int machine = 0; machine < earlier.size() && earlier.size() == orders.size(); machine++) {
            for (int job : earlier.get(machine)) {
                routes.computeIfAbsent(job, _ -> new ArrayList<>()).add(machine);
            }
        }
        Set<Integer> kept = Arrays.stream(sequence)
                .filter(job -> isRoute(job, routes.getOrDefault(job, List.of())))
                .boxed()
                .collect(Collectors.toSet());
        if (kept.isEmpty()) {
            return send(sequence);
        }
        try {
            resume(IntStream.range(0, orders.size())
                    .mapToObj(machine -> Stream.concat(
                                    orders.get(machine).stream(),
                                    earlier.get(machine).stream().filter(kept::contains))
                            .mapToInt(Integer::intValue)
                            .toArray())
                    .toArray(int[][]::new));
        } catch (InvalidInputException untimed) {
            return send(sequence);
        }
        return send(Arrays.stream(sequence).filter(job -> !kept.contains(job)).toArray());
    }

    private boolean isRoute(int job, List<Integer> machines) {
        Stages stages = instance.stages();
        return machines.stream().allMatch(machine -> timing.canUse(job, machine))
                && machines.stream()
                        .map(stages::of)
                        .toList()
                        .equals(IntStream.range(0, stages.count())
                                .filter(stage -> visits(instance, job, stage))
                                .boxed()
                                .toList());
    }

    /** Places these jobs after all that were sent before. */
    Dispatch send(int[] sequence) {
        if (timing.coupled) {
            Arrays.stream(sequence).forEach(job -> note(job, line.pass(job)));
            return this;
        }
        BigDecimal[] arrivals = instance.jobs().stream().map(Job::release).toArray(BigDecimal[]::new);
        for (int stage = 0; stage < instance.stages().count(); stage++) {
            int at = stage;
            List<Integer> queue = Arrays.stream(sequence)
                    .filter(job -> visits(instance, job, at))
                    .boxed()
                    .sorted(Comparator.comparing(job -> at == 0 ? BigDecimal.ZERO : arrivals[job]))
                    .toList();
            for (int job : queue) {
                arrivals[job] =
                        note(job, line.passStage(job, stage, arrivals[job])).readyAfter(0);
            }
        }
        return this;
    }

    static boolean visits(Instance instance, int job, int stage) {
        return IntStream.range(instance.stages().first(stage), instance.stages().end(stage))
                .anyMatch(machine -> instance.visits(job, machine));
    }

    private Route note(int job, Route route) {
        for (int step = 0; step < route.steps(); step++) {
            orders.get(route.machine(step)).add(job);
        }
        return route;
    }

    int[][] orders() {
        return orders.stream()
                .map(order -> order.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }
}
