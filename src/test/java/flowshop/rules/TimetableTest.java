package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Solver;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TimetableTest {
    @Property(tries = 400, seed = "1")
    void anyOrderIsTimedWithinTheRulesAndAsEarlyAsTheyAllow(
            @ForAll("plants") Plant plant, @ForAll Objective objective, @ForAll Random random) {
        List<Integer> order = Plants.orderFor(plant, random);

        Printed result = Printed.parse(print(plant, order, objective));

        TimetableChecker.check(plant, result);
        assertThat(result.number("value")).isEqualByComparingTo(new ConstraintGraph(plant).value(order, objective));
        assertThat(result.number("lower_bound"))
                .isLessThanOrEqualTo(Enumeration.optimum(plant, objective).value());
    }

    @Provide
    Arbitrary<Plant> plants() {
        return Plants.of(1, 6, Numerals.ALL);
    }

    static String print(Plant plant, List<Integer> order, Objective objective) {
        int[] jobs = order.stream().mapToInt(Integer::intValue).toArray();
        return Printed.json(Solver.evaluate(new Schedule(plant.instance(), jobs), objective));
    }
}
