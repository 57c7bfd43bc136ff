package flowshop.io.read.date;

import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A moment as it was written: a date, or a number that counts from the start. */
public sealed interface WrittenTime permits WrittenDate, WrittenTime.Offset {
    record Offset(BigDecimal time) implements WrittenTime {
        @Override
        public String toString() {
            return time.toPlainString();
        }
    }

    /** The time from the start, once all dates have been added. A refusal has no place yet. */
    default BigDecimal time(Dates dates, Moment moment, @Nullable UnitOfTime unit) {
        return switch (this) {
            case WrittenDate date -> dates.time(date, moment, unit);
            case Offset offset -> dates.time(offset.time(), moment, unit);
        };
    }
}
