package flowshop.rules;

import flowshop.model.Objective;
import flowshop.rules.ConstraintGraph.Node;
import flowshop.rules.Floor.Machine;
import flowshop.rules.Floor.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries every order; with stages, every choice of machines and every order on each. It leaves out only what cannot
 * beat the best schedule even if no job that is still to place got in the way of another.
 */
final class Enumeration {
    /**
     * @param order the one order of all machines; with stages, the jobs as they are first placed
     * @param machineOrders for each machine, its jobs
     */
    record Optimum(Score score, List<Integer> order, List<List<Integer>> machineOrders) {}

    /** More than any schedule of a drawn plant costs. */
    private static final BigDecimal UNBEATEN = new BigDecimal("1e30");

    private final Floor floor;
    private final List<Objective> objectives;
    private final ConstraintGraph graph;
    private final boolean coupled;

    /** For each stage, what the stages before it have handed over so far: the jobs' arrivals, and the setups' sum. */
    private final List<List<BigDecimal[]>> handedOver;

    private Optimum best;

    private Enumeration(Plant plant, List<Objective> objectives, List<List<Integer>> initialOrders, Score toBeat) {
        floor = new Floor(plant);
        this.objectives = objectives;
        graph = Dispatcher.placeFixed(floor, initialOrders);
        coupled = floor.isCoupled();
        handedOver = Stream.<List<BigDecimal[]>>generate(ArrayList::new)
                .limit(floor.stages.size())
                .toList();
        best = new Optimum(toBeat, List.of(), List.of());
    }

    static Optimum optimum(Plant plant, List<Objective> objectives) {
        return keeping(plant, objectives, List.of());
    }

    /** The optimum where the fixed jobs keep their places in an initial plan. */
    static Optimum keeping(Plant plant, List<Objective> objectives, List<List<Integer>> initialOrders) {
        Score unbeaten = new Score(Collections.nCopies(objectives.size(), UNBEATEN));
        return new Enumeration(plant, objectives, initialOrders, unbeaten).run();
    }

    /** The optimum if it beats this score, and else that score without a schedule. */
    static Optimum below(Plant plant, List<Objective> objectives, Score toBeat) {
        return new Enumeration(plant, objectives, List.of(), toBeat).run();
    }

    private Optimum run() {
        if (floor.hasStages()) {
            fill(0, 0);
        } else {
            extendOrder();
        }
        return best;
    }

    private void extendOrder() {
        if (isSettled(0)) {
            return;
        }
        for (int job = 0; job < floor.jobs; job++) {
            if (graph.steps(job) == 0 && new Dispatcher(graph).placeWhole(job)) {
                extendOrder();
                floor.route(job).forEach(_ -> graph.takeBack());
            }
        }
    }

    /** Gives this machine of the stage each further job, or none and goes on to the next machine. */
    private void fill(int stage, int place) {
        List<Machine> machines = floor.stages.get(stage);
        Machine machine = machines.get(place);
        if (isSettled(machine.number())) {
            return;
        }
        boolean stageIsDone = true;
        for (int job = 0; job < floor.jobs; job++) {
            Task task = graph.next(job, machine);
            stageIsDone &= task == null;
            if (task != null && graph.add(task)) {
                fill(stage, place);
                graph.takeBack();
            }
        }
        if (place + 1 < machines.size()) {
            fill(stage, place + 1);
        } else if (stageIsDone && (coupled || isNewHandOver(stage + 1))) {
            fill(stage + 1, 0);
        }
    }

    /** Where no stage holds back an earlier one, later arrivals and more setups can lead to nothing better. */
    private boolean isNewHandOver(int stage) {
        BigDecimal[] state = new BigDecimal[floor.jobs + 1];
        for (int job = 0; job < floor.jobs; job++) {
            state[job] = graph.arrival(job);
        }
        state[floor.jobs] = objectives.contains(Objective.SETUP_TIME) ? graph.setups() : BigDecimal.ZERO;
        List<BigDecimal[]> seen = handedOver.get(stage);
        for (BigDecimal[] other : seen.reversed()) {
            if (isNoWorse(other, state)) {
                return false;
            }
        }
        seen.removeIf(other -> isNoWorse(state, other));
        return seen.add(state);
    }

    private static boolean isNoWorse(BigDecimal[] one, BigDecimal[] other) {
        for (int index = 0; index < one.length; index++) {
            if (one[index].compareTo(other[index]) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether the schedule is whole or hopeless, if the machines before this one take no more jobs. */
    private boolean isSettled(int firstOpen) {
        BigDecimal[] completions = new BigDecimal[floor.jobs];
        for (int job = 0; job < floor.jobs; job++) {
            completions[job] = soonestCompletion(job, firstOpen);
            if (completions[job].compareTo(UNBEATEN) >= 0) {
                return true;
            }
        }
        Score score = Score.of(floor.plant, objectives, job -> completions[job], graph.setups());
        if (score.compareTo(best.score()) >= 0) {
            return true;
        }
        if (IntStream.range(0, floor.jobs)
                .anyMatch(job -> graph.steps(job) < floor.route(job).size())) {
            return false;
        }
        List<Integer> order =
                graph.nodes().stream().map(node -> node.task.job()).distinct().toList();
        best = new Optimum(score, order, graph.orders());
        return true;
    }

    private BigDecimal soonestCompletion(int job, int firstOpen) {
        List<List<Task>> route = floor.route(job);
        BigDecimal arrival = graph.arrival(job);
        for (int step = graph.steps(job); step < route.size(); step++) {
            BigDecimal soonest = UNBEATEN;
            for (Task task : route.get(step)) {
                if (task.machine().number() >= firstOpen) {
                    Node ahead = graph.last(task.machine());
                    BigDecimal start =
                            arrival.max(ahead == null ? task.machine().ready() : ahead.span.end());
                    Timeline.Span span = task.machine().timeline().place(start, task.time(), task.pauses());
                    soonest = span == null ? soonest : soonest.min(span.end().add(task.leastWait()));
                }
            }
            if (soonest.compareTo(UNBEATEN) >= 0) {
                return UNBEATEN;
            }
            arrival = soonest;
        }
        return arrival;
    }
}
