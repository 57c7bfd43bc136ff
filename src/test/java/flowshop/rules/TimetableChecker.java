package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.rules.Plant.Order;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tests a printed timetable against the rules. It computes no start: it only compares those that it is shown. */
final class TimetableChecker {
    private final Plant plant;
    private final Printed result;
    private final List<Printed> schedule;

    private TimetableChecker(Plant plant, Printed result) {
        this.plant = plant;
        this.result = result;
        schedule = result.rows("schedule");
    }

    static void check(Plant plant, Printed result) {
        TimetableChecker checker = new TimetableChecker(plant, result);
        checker.checkOrder();
        result.order().forEach(checker::checkJob);
        IntStream.range(0, plant.ready().size()).forEach(checker::checkMachine);
        checker.checkFigures();
        checker.checkCompletions();
    }

    private void checkOrder() {
        List<Integer> order = result.order();
        assertThat(order.stream().sorted().toList())
                .as("each job once")
                .isEqualTo(IntStream.range(0, plant.jobs().size()).boxed().toList());
        assertThat(order.subList(0, plant.fixed().size()))
                .as("fixed jobs first")
                .isEqualTo(plant.fixed());
        assertThat(result.texts("sequence"))
                .isEqualTo(order.stream().map(Plant::jobName).toList());
    }

    private void checkJob(int job) {
        Order order = plant.jobs().get(job);
        List<Printed> rows = rowsOf(job);
        assertThat(rows.stream().map(row -> row.text("machine")).toList())
                .as("route")
                .isEqualTo(order.route().stream().map(Plant::machineName).toList());
        assertThat(rows.getFirst().number("start")).as("release").isGreaterThanOrEqualTo(order.release());
        for (int step = 0; step < rows.size(); step++) {
            Printed row = rows.get(step);
            BigDecimal end = row.number("end");
            BigDecimal wait = step + 1 == rows.size()
                    ? BigDecimal.ZERO
                    : rows.get(step + 1).number("start").subtract(end);
            assertThat(end.subtract(row.number("start")))
                    .as("duration")
                    .isEqualByComparingTo(order.time(order.route().get(step)));
            assertThat(wait).as("one machine at a time").isNotNegative();
            assertThat(plant.forbidsWaiting() && wait.signum() > 0)
                    .as("no wait")
                    .isFalse();
            assertThat(row.numberOrZero("blocked"))
                    .as("blocked time")
                    .isEqualByComparingTo(plant.blocks() ? wait : BigDecimal.ZERO);
        }
    }

    private void checkMachine(int machine) {
        BigDecimal free = plant.ready().get(machine);
        Integer before = null;
        for (int job : result.order()) {
            int step = plant.jobs().get(job).route().indexOf(machine);
            if (step >= 0) {
                Printed row = rowsOf(job).get(step);
                BigDecimal setup = plant.setup(before, job, machine);
                assertThat(row.numberOrZero("setup")).as("setup time").isEqualByComparingTo(setup);
                if (setup.signum() > 0) {
                    assertThat(row.number("setup_start")).as("setup start").isEqualByComparingTo(free);
                }
                assertThat(row.number("start")).as("one job at a time").isGreaterThanOrEqualTo(free.add(setup));
                free = row.number("end").add(row.numberOrZero("blocked"));
                before = job;
            }
        }
    }

    private void checkFigures() {
        Map<String, BigDecimal> values = new HashMap<>();
        for (Objective objective : java.util.List.of(Objective.MAKESPAN, Objective.FLOWTIME, Objective.TARDINESS)) {
            BigDecimal value = BigDecimal.ZERO;
            for (int job : result.order()) {
                value = plant.jobs().get(job).charge(objective, value, completion(job));
            }
            String key = objective.toString();
            assertThat(result.numberOrZero(key)).as(key).isEqualByComparingTo(value);
            values.put(key, value);
        }
        assertThat(result.number("value")).as("value").isEqualByComparingTo(values.get(result.text("objective")));
        assertThat(result.number("lower_bound")).as("bound").isBetween(BigDecimal.ZERO, result.number("value"));
    }

    private void checkCompletions() {
        if (!result.has("completions") && plant.jobs().stream().allMatch(job -> job.due() == null)) {
            return;
        }
        List<Printed> rows = result.rows("completions");
        assertThat(rows.stream().map(row -> row.text("job")).toList()).isEqualTo(result.texts("sequence"));
        for (int place = 0; place < rows.size(); place++) {
            Printed row = rows.get(place);
            int job = result.order().get(place);
            BigDecimal due = plant.jobs().get(job).due();
            assertThat(row.number("completion")).as("completion").isEqualByComparingTo(completion(job));
            assertThat(row.has("lateness")).as("lateness").isEqualTo(due != null);
            if (due != null) {
                assertThat(row.number("lateness"))
                        .as("lateness")
                        .isEqualByComparingTo(completion(job).subtract(due));
            }
        }
    }

    private BigDecimal completion(int job) {
        return rowsOf(job).getLast().number("end");
    }

    private List<Printed> rowsOf(int job) {
        String name = Plant.jobName(job);
        return schedule.stream().filter(row -> row.text("job").equals(name)).toList();
    }
}
