package flowshop.io.write.gantt;

import flowshop.model.Clock;
import flowshop.model.Objective;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import java.math.BigDecimal;
import java.util.function.Consumer;

/** The time axis of a Gantt chart: from the last tick before anything happens to the makespan. */
final class TimeScale {
    private final Ticks ticks;
    private final BigDecimal end;
    private final double pixelsPerUnit;

    /** The width is in pixels. */
    TimeScale(Schedule schedule, double width) {
        BigDecimal makespan = schedule.value(Objective.MAKESPAN);
        FirstActivity first = new FirstActivity(makespan);
        schedule.forEachOperation(first);
        end = makespan.compareTo(first.time) > 0 ? makespan : makespan.add(BigDecimal.ONE);
        Clock clock = schedule.instance().clock();
        ticks = clock == null
                ? NumberTicks.of(first.time, end, width)
                : CalendarTicks.of(clock, first.time, end, width);
        pixelsPerUnit = width / end.subtract(start()).doubleValue();
    }

    BigDecimal start() {
        return ticks.start();
    }

    BigDecimal end() {
        return end;
    }

    Ticks ticks() {
        return ticks;
    }

    boolean holds(BigDecimal time) {
        return start().compareTo(time) <= 0 && time.compareTo(end) <= 0;
    }

    /** Pixels from the start. Times off the scale stand at its ends. */
    double offset(BigDecimal time) {
        return time.max(start()).min(end).subtract(start()).doubleValue() * pixelsPerUnit;
    }

    /** Finds when the first setup or operation begins. With skipped machines, that need not be the first job's. */
    private static final class FirstActivity implements Consumer<Operation> {
        private BigDecimal time;

        FirstActivity(BigDecimal latest) {
            time = latest;
        }

        @Override
        public void accept(Operation operation) {
            time = time.min(operation.setup().signum() > 0 ? operation.setupStart() : operation.start());
        }
    }
}
