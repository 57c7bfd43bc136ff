package flowshop.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a sequence of jobs into an order for each machine of a line with stages. The first stage takes the jobs in the
 * sequence. Later ones take them as they arrive, ties by the sequence, each on the machine that ends it soonest, ties
 * to the first. Under blocking or a longest wait each job is placed whole, in turn.
 */
final class Dispatch {
    private final Timing timing;
    private final Instance instance;
    private final ExactRecurrence line;
    private final List<List<Integer>> orders = new ArrayList<>();

    Dispatch(Timing timing) {
        this.timing = timing;
        instance = timing.instance;
        line = new ExactRecurrence(timing);
        instance.machines().forEach(machine -> orders.add(new ArrayList<>()));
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
