package flowshop.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Stretches of time in their order, joined where they touch or overlap. Each holds its beginning and not its end. */
final class Stretches {
    private final List<BigDecimal> from = new ArrayList<>();
    private final List<BigDecimal> to = new ArrayList<>();

    Stretches(List<Break> spans) {
        for (Break span :
                spans.stream().sorted(Comparator.comparing(Break::from)).toList()) {
            if (!to.isEmpty() && span.from().compareTo(to.getLast()) <= 0) {
                to.set(to.size() - 1, to.getLast().max(span.to()));
            } else if (span.from().compareTo(span.to()) < 0) {
                from.add(span.from());
                to.add(span.to());
            }
        }
    }

    int size() {
        return from.size();
    }

    BigDecimal from(int index) {
        return from.get(index);
    }

    BigDecimal to(int index) {
        return to.get(index);
    }

    BigDecimal length(int index) {
        return to(index).subtract(from(index));
    }

    /** How many have begun by this time. */
    int begun(BigDecimal time) {
        return count(index -> from(index).compareTo(time) <= 0);
    }

    /** How many pass a test that all pass up to some index, and none after it. */
    int count(IntPredicate test) {
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
