package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.rules.ConstraintGraph.Node;
import flowshop.rules.Floor.Machine;
import flowshop.rules.Floor.Task;
import flowshop.rules.Timeline.Span;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Tests a printed timetable. First it compares the times that it is shown with each rule, and computes no start. Then
 * it asks the {@link ConstraintGraph} whether the same orders allow any start to be earlier.
 */
final class TimetableChecker {
    private final Floor floor;
    private final Plant plant;
    private final Printed result;
    private final List<Printed> schedule;

    private TimetableChecker(Plant plant, Printed result) {
        floor = new Floor(plant);
        this.plant = plant;
        this.result = result;
        schedule = result.rows("schedule");
    }

    /** Returns the jobs of each machine, in its order. */
    static List<List<Integer>> check(Plant plant, Printed result) {
        TimetableChecker checker = new TimetableChecker(plant, result);
        checker.checkSequence();
        result.order().forEach(checker::checkJob);
        List<List<Integer>> orders = checker.machineOrders();
        checker.floor.machines.forEach(machine -> checker.checkMachine(machine, orders.get(machine.number())));
        new FigureChecker(plant, result).check();
        checker.checkEarliest(orders);
        return orders;
    }

    /** A search must also leave the fixed jobs where the initial plan has them, or else where they are dispatched. */
    static void checkSolved(Plant plant, Printed result, List<List<Integer>> initialOrders) {
        assertThat(Dispatcher.onlyFixed(plant, check(plant, result)))
                .as("places of the fixed jobs")
                .isEqualTo(
                        Dispatcher.placeFixed(new Floor(plant), initialOrders).orders());
    }

    private void checkSequence() {
        List<Integer> order = result.order();
        assertThat(order.stream().sorted().toList())
                .as("each job once")
                .isEqualTo(IntStream.range(0, floor.jobs).boxed().toList());
        assertThat(result.texts("sequence"))
                .isEqualTo(order.stream().map(Plant::jobName).toList());
        if (floor.hasStages()) {
            assertThat(order.stream().map(job -> rowsOf(job).getFirst().number("start")))
                    .as("sequence by start")
                    .isSorted();
        } else {
            assertThat(order.subList(0, plant.fixed().size()))
                    .as("fixed jobs first")
                    .isEqualTo(plant.fixed());
        }
    }

    private void checkJob(int job) {
        List<Printed> rows = rowsOf(job);
        assertThat(rows).as("route").hasSameSizeAs(floor.route(job));
        assertThat(rows.getFirst().number("start"))
                .as("release")
                .isGreaterThanOrEqualTo(plant.jobs().get(job).release());
        for (int step = 0; step < rows.size(); step++) {
            Printed row = rows.get(step);
            List<Task> named = floor.route(job).get(step).stream()
                    .filter(task -> task.machine().name().equals(row.text("machine")))
                    .toList();
            assertThat(named).as("route").hasSize(1);
            Task task = named.getFirst();
            checkWork(task.machine(), row.number("start"), task.time(), row.number("end"), task.pauses());
            BigDecimal next =
                    task.isLast() ? row.number("end") : rows.get(step + 1).number("start");
            checkWait(task, row, next.subtract(row.number("end")));
            assertThat(row.has("stage") ? row.text("stage") : "")
                    .as("stage")
                    .isEqualTo(floor.hasStages() ? task.machine().stageName() : "");
        }
    }

    private static void checkWork(
            Machine machine, BigDecimal start, BigDecimal length, BigDecimal end, boolean pauses) {
        assertThat(machine.timeline().worksAt(start))
                .as("start in working time")
                .isTrue();
        assertThat(end).as("duration").isEqualByComparingTo(machine.timeline().end(start, length));
        if (!pauses) {
            assertThat(end).as("no pause").isEqualByComparingTo(start.add(length));
        }
    }

    private void checkWait(Task task, Printed row, BigDecimal wait) {
        assertThat(wait).as("one machine at a time").isNotNegative();
        assertThat(wait).as("least wait").isGreaterThanOrEqualTo(task.leastWait());
        if (task.mostWait() != null) {
            assertThat(wait)
                    .as(plant.forbidsWaiting() ? "no wait" : "longest wait")
                    .isLessThanOrEqualTo(task.mostWait());
        }
        assertThat(row.numberOrZero("blocked"))
                .as("blocked time")
                .isEqualByComparingTo(plant.blocks() ? wait : BigDecimal.ZERO);
    }

    private List<List<Integer>> machineOrders() {
        assertThat(result.has("stages")).as("stages").isEqualTo(floor.hasStages());
        if (!floor.hasStages()) {
            return floor.machines.stream()
                    .map(machine -> result.order().stream()
                            .filter(job -> floor.task(job, machine) != null)
                            .toList())
                    .toList();
        }
        List<Printed> stages = result.rows("stages");
        assertThat(stages.stream()
                        .flatMap(stage -> stage.rows("machines").stream()
                                .map(machine -> stage.text("name") + "/" + machine.text("name"))))
                .as("stages")
                .isEqualTo(floor.machines.stream()
                        .map(machine -> machine.stageName() + "/" + machine.name())
                        .toList());
        return result.machineOrders();
    }

    private void checkMachine(Machine machine, List<Integer> order) {
        assertThat(schedule.stream()
                        .filter(row -> row.text("machine").equals(machine.name()))
                        .map(row -> Plant.jobNumber(row.text("job"))))
                .as("the machine's jobs")
                .containsExactlyInAnyOrderElementsOf(order);
        assertThat(order.stream().map(job -> !plant.fixed().contains(job)))
                .as("no job ahead of a fixed one")
                .isSorted();
        BigDecimal free = machine.ready();
        int before = Floor.NO_JOB;
        for (int job : order) {
            Printed row = row(job, machine);
            BigDecimal setup = floor.setup(before, job, machine);
            assertThat(row.numberOrZero("setup")).as("setup time").isEqualByComparingTo(setup);
            if (setup.signum() > 0) {
                BigDecimal start = row.number("setup_start");
                assertThat(start).as("setup start").isGreaterThanOrEqualTo(free);
                free = machine.timeline().end(start, setup);
                checkWork(machine, start, setup, free, machine.pauses());
            }
            assertThat(row.number("start")).as("one job at a time").isGreaterThanOrEqualTo(free);
            free = row.number("end").add(row.numberOrZero("blocked"));
            before = job;
        }
    }

    private void checkEarliest(List<List<Integer>> orders) {
        ConstraintGraph graph = Objects.requireNonNull(ConstraintGraph.of(floor, orders), "times for the orders");
        for (Node node : graph.nodes()) {
            Printed row = row(node.task.job(), node.task.machine());
            assertThat(row.number("start")).as("earliest start").isEqualByComparingTo(node.span.start());
            if (node.setup.signum() > 0) {
                Span setup = Objects.requireNonNull(graph.setupSpan(node));
                assertThat(row.number("setup_start")).as("earliest setup").isEqualByComparingTo(setup.start());
            }
        }
    }

    private Printed row(int job, Machine machine) {
        return rowsOf(job).get(Objects.requireNonNull(floor.task(job, machine)).step());
    }

    private List<Printed> rowsOf(int job) {
        String name = Plant.jobName(job);
        return schedule.stream().filter(row -> row.text("job").equals(name)).toList();
    }
}
