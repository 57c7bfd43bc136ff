package flowshop.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowshop.model.Buffers;
import flowshop.model.Calendar;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.model.Setup;
import flowshop.model.Shift;
import flowshop.model.UnitOfTime;
import flowshop.search.Options;
import flowshop.search.Result;
import flowshop.search.StopReason;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Small results whose timetables can be worked out on paper. */
public final class Samples {
    /** Tries to be markup, a formula, a cell break and a terminal command at once. */
    public static final String HOSTILE = "=<b>&\"x\", \\ \033[2J\u009b\u202e é😀";

    private Samples() {}

    /** B then A: B runs 0-3 and 3-9.5, A runs 3-8 and 9.5-11.5. */
    public static Report plain() {
        return report(line(Job.named("A"), Job.named("B")), Objective.MAKESPAN, "11.5");
    }

    /** With a setup of 1 before A, and blocking: A runs 4-9, holds the saw until 10.5, and is done at 12.5. */
    public static Report realLine() {
        Job due = new Job("A", BigDecimal.ZERO, BigDecimal.TEN, BigDecimal.TWO, "A");
        Instance instance = line(due, Job.named("B"))
                .withSetups(List.of(new Setup("B", "A", BigDecimal.ONE, null)))
                .withBuffers(Buffers.BLOCKING);
        return report(instance, Objective.TARDINESS, "4");
    }

    public static Report hostile() {
        Instance instance = line(Job.named(HOSTILE), Job.named("B"))
                .withName(HOSTILE)
                .withMachines(List.of(Machine.named(HOSTILE), Machine.named("drill")));
        return report(instance, Objective.MAKESPAN, "0");
    }

    /**
     * In hours from Monday 4 January 2027 at 06:00, with work from 06:00 to 14:00. A is sawn 0-5 and drilled 5-7. After a
     * setup of 2, B is sawn 7-26 over the night; the drill is set up 7-25 and works 26-48.5. A is due at 6.
     */
    public static Instance inShifts() {
        Job due = new Job("A", BigDecimal.ZERO, new BigDecimal(6), BigDecimal.TWO, "A");
        Shift early = new Shift(EnumSet.allOf(DayOfWeek.class), LocalTime.of(6, 0), LocalTime.of(14, 0));
        return line(due, Job.named("B"))
                .withSetups(List.of(new Setup("A", "B", BigDecimal.TWO, null)))
                .withUnit(UnitOfTime.HOUR)
                .withStart(LocalDateTime.of(2027, 1, 4, 6, 0))
                .withCalendar(new Calendar(List.of(early), List.of()));
    }

    /** Two saws: A is sawn 0-5 on the first and B 0-3 on the second, so B is drilled first, 3-9.5, and A 9.5-11.5. */
    public static Instance twoSaws() {
        return line(Job.named("A"), Job.named("B")).withCounts(Map.of("saw", 2));
    }

    /** One job that takes so many hours on one machine, from Monday 4 January 2027 at 06:00. */
    public static Instance lasting(int hours) {
        return Instance.of("long", 1, 1, new int[] {hours})
                .withUnit(UnitOfTime.HOUR)
                .withStart(LocalDateTime.of(2027, 1, 4, 6, 0));
    }

    public static Report asGiven(Instance instance) {
        return asGiven(instance, Objective.MAKESPAN);
    }

    public static Report asGiven(Instance instance, Objective objective, Objective... tieBreakers) {
        Result result = new Result(
                Schedule.asGiven(instance), objective, BigDecimal.ZERO, StopReason.FINISHED, List.of(tieBreakers));
        return Report.ofGivenOrder(result, 0);
    }

    public static String written(Consumer<Sink> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Sink sink = new Sink(bytes);
        writer.accept(sink);
        sink.flush();
        return bytes.toString(UTF_8);
    }

    private static Instance line(Job first, Job second) {
        Decimals times = new Decimals();
        Stream.of("5", "2", "3", "6.5").map(BigDecimal::new).forEach(times::add);
        return Instance.of(
                "line 3", List.of(first, second), List.of(Machine.named("saw"), Machine.named("drill")), times);
    }

    private static Report report(Instance instance, Objective objective, String lowerBound) {
        Schedule schedule = new Schedule(instance, new int[] {1, 0});
        BigDecimal bound = new BigDecimal(lowerBound);
        StopReason reason =
                bound.compareTo(schedule.value(objective)) == 0 ? StopReason.OPTIMAL : StopReason.TIME_LIMIT;
        Options options = Options.builder().threads(2).build();
        return Report.ofSearch(new Result(schedule, objective, bound, reason), options, 1_000_000);
    }
}
