package flowshop.io.read.date;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says about dates.
 *
 * @param others the dates in other options, whose offsets must agree with those of the input
 */
public record DateOptions(
        @Nullable WrittenDate start, @Nullable DateOrder order, List<WrittenDate> others) {
    public static final DateOptions NONE = new DateOptions(null, null);

    public DateOptions(@Nullable WrittenDate start, @Nullable DateOrder order) {
        this(start, order, List.of());
    }

    public DateOptions withOthers(List<WrittenDate> dates) {
        return new DateOptions(start, order, dates);
    }
}
