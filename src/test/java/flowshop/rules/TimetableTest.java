package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import flowshop.search.StopReason;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** How given orders are timed, with no search. */
class TimetableTest {
    @Property(tries = 600, seed = "1")
    void anyOrderIsTimedWithinTheRulesAndAsEarlyAsTheyAllow(
            @ForAll("lines") Plant plant, @ForAll("objectives") List<Objective> objectives, @ForAll Random random) {
        List<Integer> order = Plants.orderFor(plant, random);

        Printed result = Printed.parse(print(new Schedule(plant.instance(), array(order)), objectives));

        TimetableChecker.check(plant, result);
        assertThat(result.order()).isEqualTo(order);
    }

    @Property(tries = 600, seed = "10")
    void sequenceIsDispatchedToTheMachinesThatEndEachJobSoonest(
            @ForAll("staged") Plant plant, @ForAll("objectives") List<Objective> objectives, @ForAll Random random) {
        List<Integer> sequence = Plants.orderFor(plant, random);

        Printed result = Printed.parse(print(new Schedule(plant.instance(), array(sequence)), objectives));

        assertThat(TimetableChecker.check(plant, result))
                .isEqualTo(Dispatcher.dispatch(new Floor(plant), sequence).orders());
    }

    @Property(tries = 600, seed = "11")
    void machinesOwnOrdersAreTimedIfAnyTimesKeepThem(@ForAll("staged") Plant plant, @ForAll Random random) {
        Floor floor = new Floor(plant);
        List<Integer> sequence = Plants.orderFor(plant, random);
        List<List<Integer>> orders = Plants.machineOrdersFor(floor, sequence, random);
        int[][] arrays = orders.stream().map(TimetableTest::array).toArray(int[][]::new);
        Instance instance = plant.instance();

        if (ConstraintGraph.of(floor, orders) == null) {
            assertThatThrownBy(() -> Schedule.ofMachineOrders(instance, arrays, array(sequence)))
                    .isInstanceOf(InvalidInputException.class);
        } else {
            Schedule schedule = Schedule.ofMachineOrders(instance, arrays, array(sequence));
            Printed result = Printed.parse(print(schedule, List.of(Objective.MAKESPAN)));
            assertThat(TimetableChecker.check(plant, result)).isEqualTo(orders);
        }
    }

    @Property(tries = 1500, seed = "12", maxDiscardRatio = 100)
    void workThatFitsNoShiftIsRefused(@ForAll("unchecked") Plant plant) {
        Assume.that(new Obstacles(new Floor(plant)).surely());

        assertThatThrownBy(() -> Schedule.asGiven(plant.instance()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageMatching("(?s).*[MS]\\d.*");
    }

    @Provide
    Arbitrary<Plant> lines() {
        return Plants.of(1, 8, Numerals.ALL);
    }

    @Provide
    Arbitrary<Plant> staged() {
        return Plants.staged(1, 8, Plants.shapes(1, 4, 3), Numerals.ALL);
    }

    @Provide
    Arbitrary<Plant> unchecked() {
        return Plants.any(1, 4, Arbitraries.of(1, 1, 2).list().ofMinSize(1).ofMaxSize(4), Numerals.ALL);
    }

    @Provide
    Arbitrary<List<Objective>> objectives() {
        return Plants.objectives();
    }

    static String print(Schedule schedule, List<Objective> objectives) {
        List<Objective> tieBreakers = objectives.subList(1, objectives.size());
        return Printed.json(
                new Result(schedule, objectives.getFirst(), BigDecimal.ZERO, StopReason.FINISHED, tieBreakers));
    }

    static int[] array(List<Integer> jobs) {
        return jobs.stream().mapToInt(Integer::intValue).toArray();
    }
}
