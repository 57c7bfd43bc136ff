package flowshop.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Schedule;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentsTest {
    @ParameterizedTest
    @CsvSource({
        "18, 2.5, 08:30",
        "18, 18, 24:00",
        "18, 0.0125, 06:00:45",
        "18, 24, 5 Jan 06:00",
        "18, -240, 2026-12-25 06:00",
        "162, 150, Sun 12:00",
        "162, 170, 11 Jan 08:00",
        "163, 150, 10 Jan 12:00",
        "9000, 150, 2027-01-10 12:00",
        "18, 999999999999, 999999999999"
    })
    void aDateSaysEnoughToTellItFromAllOthersOfThePlan(int makespan, BigDecimal time, String text) {
        assertThat(moments(makespan).end(time)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, on time", "-26.5, 1 d 2 h 30 min early", "0.333333333, 20 min late", "0.00001, 0.00001 h late"})
    void latenessIsALengthOfTime(BigDecimal lateness, String text) {
        assertThat(moments(1).punctuality(lateness)).isEqualTo(text);
    }

    private static Moments moments(int makespan) {
        return new Moments(Schedule.asGiven(Samples.lasting(makespan)));
    }
}
