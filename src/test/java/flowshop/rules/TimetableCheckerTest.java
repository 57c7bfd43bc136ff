package flowshop.rules;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TEN;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowshop.model.Objective;
import flowshop.rules.Plant.Changeover;
import flowshop.rules.Plant.Order;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker can fail: the timetable of a line without rules does not pass for that of a line with one. */
class TimetableCheckerTest {
    private static final Map<Integer, BigDecimal> TIMES = new TreeMap<>(Map.of(0, ONE, 1, TEN));
    private static final Order JOB = new Order(TIMES, ZERO, null, ONE, null);
    private static final List<Order> JOBS = List.of(JOB, JOB);
    private static final List<BigDecimal> FREE = List.of(ZERO, ZERO);

    @ParameterizedTest
    @MethodSource
    void brokenRuleIsNamed(String rule, Plant stricter) {
        Printed result = Printed.parse(TimetableTest.print(withSecond(JOB), List.of(0, 1), Objective.MAKESPAN));

        assertThatThrownBy(() -> TimetableChecker.check(stricter, result))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("[" + rule + "]");
    }

    static Stream<Arguments> brokenRuleIsNamed() {
        List<Changeover> setups = List.of(new Changeover("J0", "J1", ONE, "M1"));
        return Stream.of(
                Arguments.of("release", withSecond(new Order(TIMES, TEN, null, ONE, null))),
                Arguments.of("tardiness", withSecond(new Order(TIMES, ZERO, TEN, ONE, null))),
                Arguments.of("flowtime", withSecond(new Order(TIMES, ZERO, null, TEN, null))),
                Arguments.of("route", withSecond(new Order(Map.of(1, TEN), ZERO, null, ONE, null))),
                Arguments.of(
                        "one job at a time", new Plant(JOBS, List.of(ZERO, TEN), List.of(), List.of(), "unlimited")),
                Arguments.of("setup time", new Plant(JOBS, FREE, setups, List.of(), "unlimited")),
                Arguments.of("fixed jobs first", new Plant(JOBS, FREE, List.of(), List.of(1), "unlimited")),
                Arguments.of("blocked time", new Plant(JOBS, FREE, List.of(), List.of(), "blocking")),
                Arguments.of("no wait", new Plant(JOBS, FREE, List.of(), List.of(), "no-wait")));
    }

    private static Plant withSecond(Order job) {
        return new Plant(List.of(JOB, job), FREE, List.of(), List.of(), "unlimited");
    }
}
