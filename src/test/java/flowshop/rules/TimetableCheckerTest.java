package flowshop.rules;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TEN;
import static java.math.BigDecimal.TWO;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.rules.Enumeration.Optimum;
import flowshop.rules.Plant.Changeover;
import flowshop.rules.Plant.Order;
import flowshop.rules.Plant.Station;
import flowshop.rules.Plant.Wait;
import flowshop.rules.Rota.Stop;
import flowshop.rules.Rota.Turn;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker can fail: the timetable of one line does not pass for that of a line with another rule. */
class TimetableCheckerTest {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2027, 1, 4, 0, 0);
    private static final List<Objective> LIST =
            List.of(Objective.LATE_JOBS, Objective.MAX_TARDINESS, Objective.SETUP_TIME);

    /** Two jobs of 1 and 10 hours on two machines, until a test changes the second job or a machine. */
    private static final class Draft {
        Map<Integer, BigDecimal> times = Map.of(0, ONE, 1, TEN);
        BigDecimal release = ZERO;
        BigDecimal weight = ONE;

        @Nullable
        BigDecimal due;

        Wait ownWait = Wait.ANY;
        Wait firstWait = Wait.ANY;
        int count = 1;
        BigDecimal ready = ZERO;
        Rota own = Rota.NONE;
        boolean pauses = true;
        Rota rota = Rota.NONE;
        List<Changeover> setups = List.of();
        List<Integer> fixed = List.of();
        String buffers = "unlimited";
        LocalDateTime start = MONDAY;

        Plant plant() {
            return new Plant(
                    List.of(
                            new Order(Map.of(0, ONE, 1, TEN), ZERO, null, ONE, null, Map.of(), Map.of()),
                            new Order(times, release, due, weight, null, Map.of(), Map.of(0, ownWait))),
                    List.of(
                            new Station(1, null, ZERO, Rota.NONE, true, firstWait),
                            new Station(count, null, ready, own, pauses, Wait.ANY)),
                    setups,
                    fixed,
                    buffers,
                    rota,
                    new WallClock("h", ONE, start, false));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void brokenRuleIsNamed(String rule, Plant timed, Plant other) {
        Printed result = Printed.parse(print(timed));
        TimetableChecker.check(timed, result);

        assertThatThrownBy(() -> TimetableChecker.check(other, result))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("[" + rule + "]");
    }

    static Stream<Arguments> brokenRuleIsNamed() {
        List<Changeover> setups = List.of(new Changeover("J0", "J1", TWO, "M1"));
        Rota mornings = new Rota(List.of(), List.of(new Turn(DayOfWeek.MONDAY, 5, 0, 8 * 60)));
        return Stream.of(
                added("release", line -> line.release = TEN),
                added("tardiness", line -> line.due = TEN),
                added("flowtime", line -> line.weight = TEN),
                added("route", line -> line.times = Map.of(1, TEN)),
                added("one job at a time", line -> line.ready = TEN),
                added("setup time", line -> line.setups = setups),
                added("fixed jobs first", line -> line.fixed = List.of(1)),
                added("blocked time", line -> line.buffers = "blocking"),
                added("no wait", line -> line.buffers = "no-wait"),
                added("least wait", line -> line.firstWait = new Wait(ONE, null)),
                added("least wait", line -> line.ownWait = new Wait(TEN, null)),
                added("longest wait", line -> line.firstWait = new Wait(null, TWO)),
                added("longest wait", line -> line.ownWait = new Wait(null, TWO)),
                added("start in working time", line -> line.own = stop(11, 12)),
                added("duration", line -> line.rota = stop(5, 6)),
                added("duration", line -> line.rota = mornings),
                added("date", line -> line.start = MONDAY.plusHours(1)),
                added("no pause", line -> line.own = stop(5, 6), line -> line.pauses = false),
                added("start in working time", line -> line.setups = setups, line -> line.own = stop(11, 12)),
                added("no job ahead of a fixed one", line -> line.count = 2, line -> line.fixed = List.of(1)),
                added("stages", line -> line.count = 2, line -> line.count = 3),
                removed("earliest start", line -> line.ready = TEN),
                removed("earliest start", line -> line.own = stop(11, 12)),
                removed("earliest start", line -> line.firstWait = new Wait(null, TWO)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        value  | "value":1            | "value":2
        values | "max-tardiness":13   | "max-tardiness":12
        values | "setup-time":2       | "setup-time":0
        date   | 2027-01-04T13:00:00  | 2027-01-04T13:00:01
        setup start | "setup_start":11 | "setup_start":10
        """)
    void wrongFigureIsNamed(String rule, String right, String wrong) {
        Draft line = new Draft();
        line.due = TEN;
        line.setups = List.of(new Changeover("J0", "J1", TWO, "M1"));
        Printed result = Printed.parse(print(line.plant()).replace(right, wrong));

        assertThatThrownBy(() -> TimetableChecker.check(line.plant(), result))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("[" + rule + "]");
    }

    @Test
    void workThatIsDoneAsABreakBeginsEndsThenAndNothingStartsInIt() {
        Timeline timeline = new Timeline(new WallClock("h", ONE, null, false), stop(10, 12), Rota.NONE);

        assertThat(timeline.end(ZERO, TEN)).isEqualByComparingTo(TEN);
        assertThat(timeline.end(ONE, TEN)).isEqualByComparingTo("13");
        assertThat(timeline.place(ONE, TEN, false)).hasToString("Span[start=12, end=22]");
        assertThat(timeline.place(TEN, ZERO, true)).hasToString("Span[start=12, end=12]");
    }

    /** Whichever job goes first, both have a machine to themselves at the second stage. */
    @Test
    void enumerationBreaksTiesByTheNextObjective() {
        Draft line = new Draft();
        line.count = 2;
        line.weight = TEN;

        Optimum optimum = Enumeration.optimum(line.plant(), List.of(Objective.MAKESPAN, Objective.FLOWTIME));

        assertThat(optimum.score().values()).map(BigDecimal::intValueExact).containsExactly(12, 10 * 11 + 12);
        assertThat(optimum.machineOrders().getFirst()).containsExactly(1, 0);
    }

    private static Arguments added(String rule, Consumer<Draft> change) {
        return added(rule, _ -> {}, change);
    }

    private static Arguments added(String rule, Consumer<Draft> both, Consumer<Draft> change) {
        return Arguments.of(rule, plant(both), plant(both.andThen(change)));
    }

    private static Arguments removed(String rule, Consumer<Draft> change) {
        return Arguments.of(rule, plant(change), plant(_ -> {}));
    }

    private static Plant plant(Consumer<Draft> change) {
        Draft line = new Draft();
        change.accept(line);
        return line.plant();
    }

    private static Rota stop(int from, int to) {
        return new Rota(List.of(new Stop(from, to)), List.of());
    }

    private static String print(Plant plant) {
        return TimetableTest.print(new Schedule(plant.instance(), new int[] {0, 1}), LIST);
    }
}
