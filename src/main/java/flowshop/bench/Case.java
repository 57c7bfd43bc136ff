package flowshop.bench;

import flowshop.model.Instance;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a benchmark.
 *
 * @param name as tables of results give it
 * @param best its best known value, if there is one
 */
public record Case(String name, Instance instance, @Nullable BigDecimal best) {
    private static final Comparator<Case> BY_SIZE =
            Comparator.comparingInt(Case::jobs).thenComparingInt(Case::stages);

    /** Groups cases of one size, the smallest size first. */
    public static List<List<Case>> bySize(List<Case> cases) {
        Map<Case, List<Case>> groups = cases.stream()
                .collect(Collectors.groupingBy(one -> one, () -> new TreeMap<>(BY_SIZE), Collectors.toList()));
        return List.copyOf(groups.values());
    }

    public int jobs() {
        return instance.jobs().size();
    }

    public int machines() {
        return instance.machines().size();
    }

    /** A job has one operation in each, so they give the size. */
    public int stages() {
        return instance.stages().count();
    }

    /** Nothing without a best known value, or if that is 0 and was missed. */
    OptionalDouble percentAbove(BigDecimal value) {
        if (best == null || best.signum() <= 0) {
            return best != null && value.compareTo(best) == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        return OptionalDouble.of(100 * value.subtract(best).doubleValue() / best.doubleValue());
    }
}
