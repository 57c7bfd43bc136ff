package flowshop.search;

import flowshop.kernel.line.Recurrence;
import flowshop.model.Encoding;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.model.shop.Limit;
import java.math.BigDecimal;
import java.util.Arrays;

/** An objective whose search is over, and the value by it that the searches for later objectives must keep to. */
final class Goal {
    final Encoding encoding;
    final Limit limit;

    /** Whether the limit shuts out no order that is as good in the user's numbers, so that later bounds hold. */
    final boolean fair;

    private final Recurrence recurrence;

    /** A value in the shop under this is better than the one reached. */
    private final long least;

    Goal(Encoding encoding, Objective objective, Schedule reached) {
        this.encoding = encoding;
        recurrence = new Recurrence(encoding.shop());
        BigDecimal exact = reached.value(objective);
        long value =
                valueOf(encoding.encode(Arrays.stream(reached.order()).boxed().toList()));
        limit = encoding.limit(value, exact);
        fair = encoding.atLeast(limit.most() + 1).compareTo(exact) > 0;
        long whole = value - value % encoding.shop().cost.grain();
        least = whole > 0 && encoding.atLeast(whole - 1).compareTo(exact) < 0 ? whole : 0;
    }

    boolean isBeatenBy(int[] order) {
        return valueOf(order) < least;
    }

    private long valueOf(int[] order) {
        return recurrence.value(order, order.length);
    }
}
