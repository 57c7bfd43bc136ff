package flowshop.model;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.shop.Rule;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QueueCompletionsTest {
    private static final Set<Rule> QUEUING = Set.of(Rule.RELEASES, Rule.READY_TIMES, Rule.SKIPS);

    @Property(seed = "1", tries = 600)
    void eachJobCompletesWhenItsLastOperationEnds(@ForAll Random random) {
        Set<Rule> rules = Samples.someRules(random);
        rules.removeIf(rule -> !QUEUING.contains(rule) && random.nextInt(4) > 0);
        int digits = rules.contains(Rule.BREAKS) ? 2 : random.nextInt(1, 17);
        int decimals = rules.contains(Rule.BREAKS) ? 0 : Samples.oneOf(random, List.of(0, 0, 1, 3, 8, 16, 25));
        Instance instance = Samples.drawn(
                random,
                random.nextInt(1, 9),
                random.nextInt(1, 6),
                rules,
                () -> BigDecimal.valueOf(random.nextLong(Math.powExact(10L, digits)), random.nextInt(decimals + 1)));
        Schedule schedule = Schedule.asGiven(instance);

        BigDecimal[] ends = new BigDecimal[instance.jobs().size()];
        schedule.forEachOperation(operation -> ends[operation.job()] = operation.end());
        for (int job = 0; job < ends.length; job++) {
            assertThat(schedule.completion(job)).isEqualByComparingTo(ends[job]);
        }
    }

    @Example
    void takesOnlyLinesWhoseNumbersFitALong() {
        assertThat(takes(Samples.written("1.5 -", "1e15 0.1"))).isTrue();
        assertThat(takes(Samples.written("1.5 -", "1e15 0.001"))).isFalse();
        assertThat(takes(Samples.written("0 1e-20"))).isFalse();
    }

    private static boolean takes(Instance instance) {
        int[] order = Schedule.givenOrder(instance);
        return QueueCompletions.fill(instance.timing(), order, new BigDecimal[order.length]);
    }
}
