package flowshop.io.write;

import static flowshop.io.write.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Instance;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.search.Result;
import flowshop.search.StopReason;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextWriterTest {
    @Test
    void showsSizeOrderValueSavingAndTimetable() {
        assertThat(text(Samples.plain(), 80)).isEqualTo("""
                line 3: 2 jobs, 2 machines

                Order      B, A
                Makespan   11.5 (optimal)
                Saving     3 (20.69%) over the order in the file, which gives 14.5
                Flowtime   21
                Machines   saw, drill

                Job   saw   drill
                B     0-3   3-9.5
                A     3-8   9.5-11.5
                """);
    }

    @Test
    void showsSetupsBlockedTimeAndLateJobs() {
        assertThat(text(Samples.realLine(), 80))
                .contains("Tardiness  5 (at most 25% above the optimum, which is 4 or more)\n")
                .contains("Late       1 of 2 jobs\n", "Stopped    at the time limit\n")
                .contains("A     [1] 4-9 (1.5)   [1] 10.5-12.5   10    2.5 late\n");
    }

    @Test
    void withAStartItShowsDatesAndNamesADayWhereItChanges() {
        assertThat(text(Samples.asGiven(Samples.inShifts()), 100))
                .startsWith("line 3: 2 jobs, 2 machines, setups, shifts, times in h\n")
                .endsWith("""
                        Start      Mon 2027-01-04 06:00
                        End        Wed 2027-01-06 06:30
                        Machines   saw, drill

                        Job   saw                       drill                 Due
                        A     Mon 06:00-11:00           11:00-13:00           Mon 12:00   1 h late
                        B     [2] Mon 13:00-Tue 08:00   [2] 08:00-Wed 06:30   -

                        Cells read: [setup] start-end
                        """);
    }

    @Test
    void withStagesItShowsEachMachinesOrder() {
        assertThat(text(Samples.asGiven(Samples.twoSaws()), 80))
                .startsWith("line 3: 2 jobs, 3 machines in 2 stages\n")
                .endsWith("""
                        Stage   Machine   Order
                        saw     saw 1     A
                                saw 2     B
                        drill   drill     B, A

                        Job   saw            drill
                        A     0-5 on saw 1   9.5-11.5
                        B     0-3 on saw 2   3-9.5
                        """);
    }

    @Test
    void aListIsNotOptimalUntilAllOfItIsProved() {
        Schedule schedule = Samples.plain().schedule();
        Result result = new Result(
                schedule, Objective.MAX_TARDINESS, BigDecimal.ZERO, StopReason.TIME_LIMIT, List.of(Objective.MAKESPAN));
        assertThat(text(Report.ofGivenOrder(result, 0), 80)).contains("""
                Max tardiness  0 (the least possible)
                Makespan       11.5 (breaks ties; not proved optimal)
                Saving         3 (20.69%) over the order in the file, which gives 14.5
                Flowtime       21
                """);
    }

    @Test
    void fallsBackToTotalsAndHasNoTableOfManyJobs() {
        Report wide = Samples.asGiven(Instance.of("wide", 2, 40, new int[80]));
        assertThat(text(wide, 80)).endsWith("Job   Start   End\n1     0       0\n2     0       0\n");
        assertThat(text(Samples.asGiven(Samples.inShifts()), 20)).contains("Mon 12:00   1 h late\n");
        assertThat(text(Samples.asGiven(Instance.of("long", 31, 1, new int[31])), 80))
                .doesNotContain("Job");
    }

    @Test
    void wideCharactersKeepTheColumnsInLine() {
        Instance instance = Instance.of("shop", 1, 2, new int[] {1, 2})
                .withMachines(List.of(Machine.named("切断機"), Machine.named("b")));
        assertThat(text(Samples.asGiven(instance), 80)).endsWith("Job   切断機   b\n1     0-1      1-3\n");
    }

    @Test
    void theDistanceFromTheOptimumIsRoundedUp() {
        assertThat(Figures.verdict(new BigDecimal("100001"), new BigDecimal("100000")))
                .contains("at most 0.01%");
    }

    @Test
    void sendsNoControlCodes() {
        assertThat(text(Samples.hostile(), 500)).contains("\\u001b[2J").doesNotContainPattern("[\\p{Cc}&&[^\n]]");
    }

    private static String text(Report report, int columns) {
        return written(out -> TextWriter.write(report, columns, out));
    }
}
