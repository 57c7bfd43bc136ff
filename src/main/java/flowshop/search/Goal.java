package flowshop.search;

import flowshop.kernel.Kernels;
import flowshop.model.Encoding;
import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.model.shop.Limit;
import java.math.BigDecimal;
import java.util.function.ToLongFunction;

/** An objective whose search is over, and the value by it that the searches for later objectives must keep to. */
final class Goal {
    final Encoding encoding;
    final Limit limit;

    /** Whether the limit shuts out no order that is as good in the user's numbers, so that later bounds hold. */
    final boolean fair;

    private final ToLongFunction<int[]> valuation;

    /** A value in the shop under this is better than the one reached. */
    private final long least;

    Goal(Encoding encoding, Objective objective, Schedule reached) {
        this.encoding = encoding;
        valuation = Kernels.valuation(encoding.shop());
        BigDecimal exact = reached.value(objective);
        long value = valuation.applyAsLong(encoding.encode(reached));
        limit = encoding.limit(value, exact);
        fair = encoding.atLeast(limit.most() + 1).compareTo(exact) > 0;
        long whole = value - value % encoding.shop().cost.grain();
        least = whole > 0 && encoding.atLeast(whole - 1).compareTo(exact) < 0 ? whole : 0;
    }

    boolean isBeatenBy(int[] order) {
        return valuation.applyAsLong(order) < least;
    }
}
