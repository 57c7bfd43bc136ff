package flowshop.rules;

import flowshop.rules.Floor.Machine;
import flowshop.rules.Floor.Task;
import flowshop.rules.Timeline.Span;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Times operations without the solver's recurrence. Each rule says "this start is no earlier than that", and the
 * earliest starts are found by putting off whatever breaks a rule until nothing does. Operations join the end of their
 * machine's order one at a time, and can be taken back.
 */
final class ConstraintGraph {
    /** An operation, with its neighbours in its job (before, after) and on its machine (ahead, behind). */
    static final class Node {
        final Task task;
        final BigDecimal setup;
        Span span = UNTIMED;
        private final @Nullable Node before;
        private final @Nullable Node ahead;
        private final int changesBefore;
        private @Nullable Node after;
        private @Nullable Node behind;

        private Node(Task task, BigDecimal setup, @Nullable Node before, @Nullable Node ahead, int changesBefore) {
            this.task = task;
            this.setup = setup;
            this.before = before;
            this.ahead = ahead;
            this.changesBefore = changesBefore;
        }
    }

    private record Change(Node node, Span old) {}

    private static final Span UNTIMED = new Span(BigDecimal.ONE.negate(), BigDecimal.ZERO);

    /** An operation that is put off this long past the last break is taken to chase its own tail. */
    private static final int WEEKS_OF_PATIENCE = 30;

    final Floor floor;

    private final boolean keepsCalendars;
    private final int lastBreakEnd;
    private final @Nullable Node[] lastOfJob;
    private final @Nullable Node[] lastOnMachine;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final Deque<Node> doubtful = new ArrayDeque<>();

    /** The same orders on machines that never stop, where orders that contradict each other show at once. */
    private final @Nullable ConstraintGraph withoutCalendars;

    ConstraintGraph(Floor floor) {
        this(floor, floor.hasCalendar());
    }

    private ConstraintGraph(Floor floor, boolean keepsCalendars) {
        this.floor = floor;
        this.keepsCalendars = keepsCalendars;
        lastBreakEnd = floor.machines.stream()
                .mapToInt(machine -> machine.timeline().lastBreakEnd())
                .max()
                .orElseThrow();
        lastOfJob = new Node[floor.jobs];
        lastOnMachine = new Node[floor.machines.size()];
        withoutCalendars =
                keepsCalendars && floor.hasStages() && floor.isCoupled() ? new ConstraintGraph(floor, false) : null;
    }

    /** Times these orders, one per machine; null if no times keep them. */
    static @Nullable ConstraintGraph of(Floor floor, List<List<Integer>> orders) {
        ConstraintGraph graph = new ConstraintGraph(floor);
        for (Machine machine : floor.machines) {
            for (int job : orders.get(machine.number())) {
                if (!graph.add(Objects.requireNonNull(floor.task(job, machine)))) {
                    return null;
                }
            }
        }
        return graph;
    }

    /** Adds a job's next operation, unless no times keep the orders then. */
    boolean add(Task task) {
        if (withoutCalendars != null && !withoutCalendars.add(task)) {
            return false;
        }
        Node ahead = last(task.machine());
        BigDecimal setup = floor.setup(ahead == null ? Floor.NO_JOB : ahead.task.job(), task.job(), task.machine());
        Node node = new Node(task, setup, last(task.job()), ahead, changes.size());
        nodes.add(node);
        link(node, node);
        lastOfJob[task.job()] = node;
        lastOnMachine[task.machine().number()] = node;
        if (!settle(node)) {
            takeBack();
            return false;
        }
        return true;
    }

    /** Undoes the last {@link #add}. */
    void takeBack() {
        Node node = nodes.removeLast();
        while (changes.size() > node.changesBefore) {
            Change change = changes.removeLast();
            change.node().span = change.old();
        }
        link(node, null);
        lastOfJob[node.task.job()] = node.before;
        lastOnMachine[node.task.machine().number()] = node.ahead;
        if (withoutCalendars != null) {
            withoutCalendars.takeBack();
        }
    }

    private static void link(Node node, @Nullable Node successor) {
        if (node.before != null) {
            node.before.after = successor;
        }
        if (node.ahead != null) {
            node.ahead.behind = successor;
        }
    }

    private boolean settle(Node added) {
        BigDecimal first = null;
        doubtful.clear();
        doubtful.add(added);
        while (!doubtful.isEmpty()) {
            Node node = doubtful.remove();
            Span span = earliest(node);
            if (span == null) {
                return false;
            }
            if (span.start().compareTo(node.span.start()) > 0) {
                if (first == null) {
                    first = span.start();
                } else if (node.task.equals(added.task) && isHopeless(first, span.start())) {
                    return false;
                }
                changes.add(new Change(node, node.span));
                node.span = span;
                doubtNeighbours(node);
            }
        }
        return true;
    }

    /** Without calendars, only a circle of rules that gains time can come back to the operation that closed it. */
    private boolean isHopeless(BigDecimal firstStart, BigDecimal start) {
        WallClock clock = floor.plant.clock();
        int patience = WEEKS_OF_PATIENCE * Math.max(clock.ticksPerWeek(), 24 * 7);
        return !keepsCalendars || clock.tickAt(start) > Math.max(clock.tickAt(firstStart), lastBreakEnd) + patience;
    }

    private void doubtNeighbours(Node node) {
        doubt(node.after);
        doubt(node.behind);
        Node before = node.before;
        if (before != null) {
            doubt(before.task.mostWait() == null ? null : before);
            doubt(floor.plant.blocks() ? before.behind : null);
        }
    }

    private void doubt(@Nullable Node node) {
        if (node != null && !doubtful.contains(node)) {
            doubtful.add(node);
        }
    }

    private @Nullable Span earliest(Node node) {
        Task task = node.task;
        Span setup = setupSpan(node);
        if (setup == null) {
            return null;
        }
        BigDecimal start = setup.end().max(arrival(task.job(), node.before));
        if (node.after != null && task.mostWait() != null) {
            start = start.max(node.after.span.start().subtract(task.mostWait()).subtract(task.time()));
        }
        return place(task.machine(), start, task.time(), task.pauses());
    }

    /** A setup begins as soon as the machine is free, and one of no length needs no working time. */
    @Nullable
    Span setupSpan(Node node) {
        Machine machine = node.task.machine();
        BigDecimal free = node.ahead == null ? machine.ready() : departure(node.ahead);
        return node.setup.signum() == 0 ? new Span(free, free) : place(machine, free, node.setup, machine.pauses());
    }

    private BigDecimal departure(Node node) {
        return floor.plant.blocks() && node.after != null ? node.after.span.start() : node.span.end();
    }

    private @Nullable Span place(Machine machine, BigDecimal earliest, BigDecimal length, boolean pauses) {
        return keepsCalendars
                ? machine.timeline().place(earliest, length, pauses)
                : new Span(earliest, earliest.add(length));
    }

    /** When the job can start its next operation; if it has none, when it is complete. */
    BigDecimal arrival(int job) {
        return arrival(job, last(job));
    }

    private BigDecimal arrival(int job, @Nullable Node before) {
        return before == null
                ? floor.plant.jobs().get(job).release()
                : before.span.end().add(before.task.leastWait());
    }

    /** How many of the job's operations have been added. */
    int steps(int job) {
        Node last = last(job);
        return last == null ? 0 : last.task.step() + 1;
    }

    /** The job's operation on this machine, if it is the next that the job needs. */
    @Nullable
    Task next(int job, Machine machine) {
        Task task = floor.task(job, machine);
        return task != null && task.step() == steps(job) ? task : null;
    }

    private @Nullable Node last(int job) {
        return lastOfJob[job];
    }

    @Nullable
    Node last(Machine machine) {
        return lastOnMachine[machine.number()];
    }

    List<Node> nodes() {
        return nodes;
    }

    BigDecimal setups() {
        BigDecimal sum = BigDecimal.ZERO;
        for (Node node : nodes) {
            sum = sum.add(node.setup);
        }
        return sum;
    }

    /** For each machine, its jobs. */
    List<List<Integer>> orders() {
        return floor.machines.stream()
                .map(machine -> nodes.stream()
                        .filter(node -> node.task.machine().equals(machine))
                        .map(node -> node.task.job())
                        .toList())
                .toList();
    }
}
