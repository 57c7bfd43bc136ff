package flowshop.rules;

import flowshop.rules.Floor.Machine;
import flowshop.rules.Floor.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Sends jobs through a line as the manual says that {@code evaluate} does. */
record Dispatcher(ConstraintGraph graph) {
    private record Choice(Task task, BigDecimal end) {}

    /** The fixed jobs go through the line as a group, and then the others in this order. */
    static ConstraintGraph dispatch(Floor floor, List<Integer> sequence) {
        List<Integer> fixed = floor.plant.fixed();
        Dispatcher dispatcher = new Dispatcher(new ConstraintGraph(floor));
        dispatcher.send(fixed);
        dispatcher.send(sequence.stream().filter(job -> !fixed.contains(job)).toList());
        return dispatcher.graph();
    }

    /** The fixed jobs alone: on the machines of the initial plan if there is one, and else dispatched. */
    static ConstraintGraph placeFixed(Floor floor, List<List<Integer>> initialOrders) {
        return initialOrders.isEmpty()
                ? dispatch(floor, List.of())
                : Objects.requireNonNull(ConstraintGraph.of(floor, onlyFixed(floor.plant, initialOrders)));
    }

    static List<List<Integer>> onlyFixed(Plant plant, List<List<Integer>> orders) {
        return orders.stream()
                .map(order -> order.stream().filter(plant.fixed()::contains).toList())
                .toList();
    }

    private void send(List<Integer> jobs) {
        Floor floor = graph.floor;
        if (!floor.hasStages() || floor.isCoupled()) {
            jobs.forEach(job -> require(placeWhole(job)));
            return;
        }
        List<Integer> queue = jobs;
        for (List<Machine> stage : floor.stages) {
            for (int job : queue) {
                if (stage.stream().anyMatch(machine -> graph.next(job, machine) != null)) {
                    require(graph.add(soonestFirst(job).getFirst()));
                }
            }
            queue = jobs.stream().sorted(Comparator.comparing(graph::arrival)).toList();
        }
    }

    /** Adds the rest of the job, unless it has no way through. A machine that leads nowhere gives way to the next. */
    boolean placeWhole(int job) {
        if (graph.steps(job) == graph.floor.route(job).size()) {
            return true;
        }
        for (Task task : soonestFirst(job)) {
            require(graph.add(task));
            if (placeWhole(job)) {
                return true;
            }
            graph.takeBack();
        }
        return false;
    }

    private List<Task> soonestFirst(int job) {
        List<Choice> choices = new ArrayList<>();
        for (Task task : graph.floor.route(job).get(graph.steps(job))) {
            if (graph.add(task)) {
                choices.add(new Choice(task, graph.nodes().getLast().span.end()));
                graph.takeBack();
            }
        }
        return choices.stream()
                .sorted(Comparator.comparing(Choice::end))
                .map(Choice::task)
                .toList();
    }

    private static void require(boolean placed) {
        if (!placed) {
            throw new IllegalStateException("the plant cannot be scheduled");
        }
    }
}
