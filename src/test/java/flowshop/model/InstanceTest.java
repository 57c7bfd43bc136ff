package flowshop.model;

import static flowshop.model.Samples.job;
import static flowshop.model.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private static final Instance TWO = written("1 2", "3 -");

    @Test
    void timesAreReadJobByJob() {
        assertThat(TWO.time(1, 0)).isEqualByComparingTo("3");
        assertThat(TWO.time(1, 1)).isNull();
        assertThat(TWO.jobNumber("2")).isEqualTo(1);
        assertThat(TWO.jobNumber("3")).isEqualTo(-1);
    }

    @Test
    void theShapeMustHold() {
        assertRefused(() -> Instance.of("", 0, 2, new int[0]), "at least one job");
        assertRefused(() -> Instance.of("", 2, 2, new int[3]), "need 4 times, not 3");
        assertRefused(() -> written("1 2", "- -"), "job \"2\" skips every machine");
    }

    @Test
    void aSizePastTheLimitsIsRefusedBeforeItsTimesAreLookedAt() {
        assertRefused(() -> Instance.of("", 20_001, 1, new int[0]), "20001 jobs");
        assertRefused(() -> Instance.of("", 1, 1001, new int[0]), "1001 machines");
        assertRefused(() -> Instance.of("", 2001, 1000, new int[0]), "2001000 operations");
    }

    @Test
    void onlyADueDateMayBeNegative() {
        assertRefused(() -> written("1 2", "3 -4"), "on machine \"2\", the time of job \"2\" is -4");
        assertRefused(() -> written("-0.5"), "is -0.5");
        assertRefused(() -> job("a", -1, null, 1), "release of job \"a\"");
        assertRefused(() -> job("a", 0, null, -1), "weight of job \"a\"");
        assertRefused(() -> Samples.busyUntil(TWO, -1), "ready time of machine \"1\"");
        assertRefused(() -> new Setup("a", "b", BigDecimal.ONE.negate(), null), "setup time to \"b\"");
        assertThat(written(List.of(job("a", 0, -1, 1)), "1").hasDueDates()).isTrue();
    }

    @Test
    void namesAreUnique() {
        assertRefused(() -> written(List.of(Job.named("a"), Job.named("a")), "1", "2"), "jobs 1 and 2");
        assertRefused(() -> TWO.withMachines(List.of(Machine.named("m"), Machine.named("m"))), "machines 1 and 2");
    }

    @Test
    void fixedJobsExistAndAreListedOnce() {
        assertRefused(() -> TWO.withFixed(List.of("7")), "\"7\" is not in the instance");
        assertRefused(() -> TWO.withFixed(List.of("1", "1")), "\"1\" is listed twice");
    }

    @Test
    void aSetupIsListedOnceAndNamesAMachineThatExists() {
        Setup setup = new Setup("1", "2", BigDecimal.ONE, null);
        assertRefused(() -> TWO.withSetups(List.of(setup, setup)), "setups 1 and 2");
        assertRefused(() -> TWO.withSetups(List.of(new Setup("1", "2", BigDecimal.ONE, "saw"))), "machine \"saw\"");
    }

    private static void assertRefused(ThrowingCallable making, String message) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(making)
                .withMessageContaining(message);
    }
}
