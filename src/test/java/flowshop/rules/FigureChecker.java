package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out a result's values and dates again from its timetable. */
final class FigureChecker {
    /** The others are printed only where they were asked for. */
    private static final List<Objective> ALWAYS = List.of(Objective.MAKESPAN, Objective.FLOWTIME, Objective.TARDINESS);

    private final Plant plant;
    private final Printed result;
    private final Map<Integer, BigDecimal> completions = new HashMap<>();
    private BigDecimal setups = BigDecimal.ZERO;

    FigureChecker(Plant plant, Printed result) {
        this.plant = plant;
        this.result = result;
        for (Printed row : result.rows("schedule")) {
            completions.put(Plant.jobNumber(row.text("job")), row.number("end"));
            setups = setups.add(row.numberOrZero("setup"));
        }
    }

    void check() {
        checkValues();
        checkCompletions();
        assertThat(result.has("start")).as("start").isEqualTo(plant.clock().start() != null);
        if (result.has("start")) {
            checkDates();
        }
    }

    private void checkValues() {
        for (Objective objective : Objective.values()) {
            String name = objective.toString();
            String key = name.replace('-', '_');
            BigDecimal value = value(objective);
            if (result.has(key) || ALWAYS.contains(objective)) {
                assertThat(result.numberOrZero(key)).as(key).isEqualByComparingTo(value);
            }
            if (result.has("values") && result.object("values").has(name)) {
                assertThat(result.object("values").number(name)).as("values").isEqualByComparingTo(value);
            }
            if (result.text("objective").equals(name)) {
                assertThat(result.number("value")).as("value").isEqualByComparingTo(value);
            }
        }
        assertThat(result.number("lower_bound")).as("bound").isBetween(BigDecimal.ZERO, result.number("value"));
    }

    private void checkCompletions() {
        if (!result.has("completions") && plant.jobs().stream().allMatch(job -> job.due() == null)) {
            return;
        }
        List<Printed> rows = result.rows("completions");
        assertThat(rows.stream().map(row -> row.text("job")).toList()).isEqualTo(result.texts("sequence"));
        for (Printed row : rows) {
            int job = Plant.jobNumber(row.text("job"));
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

    private void checkDates() {
        assertThat(result.text("unit")).as("unit").isEqualTo(plant.clock().unit());
        checkDate(result.text("start"), BigDecimal.ZERO);
        checkDate(result.text("end_at"), value(Objective.MAKESPAN));
        for (Printed row : result.rows("schedule")) {
            checkDate(row.text("start_at"), row.number("start"));
            checkDate(row.text("end_at"), row.number("end"));
        }
    }

    /** A part of a second may be rounded either way. */
    private void checkDate(String date, BigDecimal time) {
        LocalDateTime moment = plant.clock().moment(time);
        assertThat(LocalDateTime.parse(date))
                .as("date")
                .isBetween(moment, moment.plusSeconds(plant.clock().isWholeSecond(time) ? 0 : 1));
    }

    private BigDecimal value(Objective objective) {
        return Score.of(plant, List.of(objective), this::completion, setups).first();
    }

    private BigDecimal completion(int job) {
        return Objects.requireNonNull(completions.get(job));
    }
}
