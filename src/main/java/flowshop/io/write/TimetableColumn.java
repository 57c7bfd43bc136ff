package flowshop.io.write;

import flowshop.model.Instance;
import flowshop.model.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A figure of an operation, as JSON and CSV name it.
 *
 * @param isMoment whether it is a point in time, which has a date if the instance has a start
 */
record TimetableColumn(String name, boolean isMoment, Function<Operation, @Nullable BigDecimal> value) {
    /** The figures that the operations of this instance have. */
    static List<TimetableColumn> of(Instance instance, Extras extras) {
        List<TimetableColumn> columns = new ArrayList<>();
        columns.add(new TimetableColumn("start", true, Operation::start));
        columns.add(new TimetableColumn("end", true, Operation::end));
        if (extras.setups()) {
            columns.add(new TimetableColumn("setup_start", true, Operation::setupStart));
            columns.add(new TimetableColumn("setup", false, Operation::setup));
        }
        if (extras.setupEnds()) {
            columns.add(new TimetableColumn("setup_end", true, operation -> Extras.setupEnd(instance, operation)));
        }
        if (extras.blocking()) {
            columns.add(new TimetableColumn("blocked", false, operation -> Extras.blocked(instance, operation)));
        }
        return columns;
    }

    /** The name of its date. */
    String dateName() {
        return name + "_at";
    }
}
