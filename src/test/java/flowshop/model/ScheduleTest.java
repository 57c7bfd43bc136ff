package flowshop.model;

import static flowshop.model.Samples.job;
import static flowshop.model.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Timetables worked out by hand. An operation is written start-end, with /departure if the job stays on. */
class ScheduleTest {
    private static final Instance THREE = written("1 5 1", "1 1 1", "4 1 2");

    @Test
    void jobsQueueBetweenMachines() {
        Schedule schedule = Schedule.asGiven(THREE);
        assertThat(timetable(schedule)).isEqualTo("0-1 1-6 6-7 1-2 6-7 7-8 2-6 7-8 8-10");
        assertThat(schedule.value(Objective.MAKESPAN)).isEqualByComparingTo("10");
        assertThat(schedule.value(Objective.FLOWTIME)).isEqualByComparingTo("25");
        assertThat(schedule.value(Objective.TARDINESS)).isZero();
    }

    @Test
    void aBlockedJobHoldsItsMachine() {
        assertThat(timetable(THREE.withBuffers(Buffers.BLOCKING)))
                .isEqualTo("0-1 1-6 6-7 1-2/6 6-7 7-8 6-10 10-11 11-13");
    }

    @Test
    void aJobThatCannotWaitStartsLater() {
        assertThat(timetable(THREE.withBuffers(Buffers.NO_WAIT))).isEqualTo("0-1 1-6 6-7 5-6 6-7 7-8 6-10 10-11 11-13");
    }

    @Test
    void aSkipOvertakesWhereAZeroQueues() {
        assertThat(timetable(written("1 9", "1 -"))).isEqualTo("0-1 1-10 1-2");
        assertThat(timetable(written("1 9", "1 0"))).isEqualTo("0-1 1-10 1-2 10-10");
        assertThat(Schedule.asGiven(written("1 9", "1 -")).value(Objective.MAKESPAN))
                .isEqualByComparingTo("10");
    }

    @Test
    void aSetupRunsOnceTheMachineIsReadyAndBeforeItsJobArrives() {
        List<Setup> setups = List.of(
                new Setup(null, "1", BigDecimal.TWO, null),
                new Setup("1", "2", BigDecimal.ONE, null),
                new Setup("1", "2", BigDecimal.TEN, "2"));
        Instance instance = Samples.busyUntil(written("3 1", "2 1").withSetups(setups), 1);
        assertThat(timetable(instance)).isEqualTo("3-6 6-7 7-9 17-18");
    }

    @Test
    void sumsAreWeightedAndCountFromTheReleaseOrTheDueDate() {
        List<Job> jobs = List.of(job("a", 2, 9, 3), job("b", 0, -1, 2), job("c", 20, null, 1));
        Schedule schedule = Schedule.asGiven(written(jobs, "4", "1", "5"));
        assertThat(timetable(schedule)).isEqualTo("2-6 6-7 20-25");
        assertThat(schedule.value(Objective.FLOWTIME)).isEqualByComparingTo("31");
        assertThat(schedule.value(Objective.TARDINESS)).isEqualByComparingTo("16");
        assertThat(schedule.lateness(0)).isEqualByComparingTo("-3");
        assertThat(schedule.lateness(2)).isNull();
    }

    @Test
    void decimalsAddUpExactly() {
        assertThat(timetable(written("0.1 0.2", "100000000000000000 1e-20")))
                .isEqualTo("0-0.1 0.1-0.3 0.1-100000000000000000.1 "
                        + "100000000000000000.1-100000000000000000.10000000000000000001");
    }

    @Test
    void fixedJobsComeFirstInTheGivenOrder() {
        assertThat(Schedule.asGiven(THREE.withFixed(List.of("3", "1"))).order()).containsExactly(2, 0, 1);
    }

    @Test
    void aWrongOrderIsRefusedByTheJobAtFault() {
        assertRefused(THREE, "job \"2\" twice", 0, 1, 1);
        assertRefused(THREE, "lacks job \"2\"", 0, 2);
        assertRefused(THREE, "job number 3", 0, 1, 3);
        assertRefused(THREE.withFixed(List.of("2")), "where job \"2\" is fixed", 0, 1, 2);
    }

    private static void assertRefused(Instance instance, String message, int... order) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> new Schedule(instance, order))
                .withMessageContaining(message);
    }

    private static String timetable(Instance instance) {
        return timetable(Schedule.asGiven(instance));
    }

    private static String timetable(Schedule schedule) {
        List<String> operations = new ArrayList<>();
        schedule.forEachOperation(operation -> {
            boolean stays = operation.departure().compareTo(operation.end()) > 0;
            operations.add(operation.start() + "-" + operation.end() + (stays ? "/" + operation.departure() : ""));
        });
        return String.join(" ", operations);
    }
}
