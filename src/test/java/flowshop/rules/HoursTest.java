package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flowshop.model.Objective;
import flowshop.search.Solver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A shift that ends at 06:20 is no decimal in hours. The plan must still be as good as the best one in minutes. */
class HoursTest {
    private static final Pattern TIME = Pattern.compile("(?<=[:\\[,])(?<!\"weight\":)(?<!\"count\":)\\d+(?=[,\\]}])");
    private static final BigDecimal MINUTES_PER_HOUR = BigDecimal.valueOf(60);
    private static final BigDecimal ROUNDING = new BigDecimal("0.001");
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Property(tries = 150, seed = "17")
    void optimumInHoursIsThatInMinutes(@ForAll("dated") Plant plant, @ForAll("objectives") List<Objective> objectives) {
        String inHours = TIME.matcher(plant.toString().replace("\"min\"", "\"h\""))
                .replaceAll(time ->
                        new BigDecimal(time.group()).divide(MINUTES_PER_HOUR).toPlainString());

        Printed result = Printed.of(Solver.solve(
                Plant.read(inHours),
                Run.aimingAt(objectives).timeLimit(PATIENCE).build()));

        List<BigDecimal> optimum =
                Enumeration.optimum(plant, objectives).score().values();
        for (int rank = 0; rank < objectives.size(); rank++) {
            BigDecimal value = result.score().values().get(rank);
            boolean isTime = objectives.get(rank) != Objective.LATE_JOBS;
            assertThat(isTime ? value.multiply(MINUTES_PER_HOUR) : value)
                    .as("value")
                    .isCloseTo(optimum.get(rank), within(ROUNDING));
        }
        assertThat(result.text("status")).as("status").isEqualTo("optimal");
    }

    /** All their moments are written as dates, so that every number but a weight or a count is a length of time. */
    @Provide
    Arbitrary<Plant> dated() {
        return Plants.small(List.of(Numerals.THIRDS))
                .filter(plant -> plant.clock().writesDates());
    }

    @Provide
    Arbitrary<List<Objective>> objectives() {
        return Plants.objectives();
    }
}
