package flowshop.model.shop;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The costs and rules that a kernel or a bound honours. Each declares its own as a constant named {@code SCOPE}, and
 * refuses any other shop. A scope lists what it takes, so a new rule or cost is outside all of them until it is added.
 */
public record Scope(Set<Class<? extends Cost>> costs, Set<Rule> rules) {
    /** The textbook's recurrence and costs. */
    public static final Scope TEXTBOOK =
            new Scope(Set.of(Makespan.class, WeightedTardiness.class), Set.of(Rule.READY_TIMES));

    /**
     * The rules under which each completion time is a maximum of sums of earlier ones (a max-plus linear map). So an
     * order has tails as well as heads, and delaying all machines by some time delays no later job by more.
     */
    public static final Scope LINEAR = TEXTBOOK.with(
            Rule.RELEASES,
            Rule.SKIPS,
            Rule.SETUPS,
            Rule.LAGS,
            Rule.MAX_WAITS,
            Rule.BLOCKING,
            Rule.NO_WAIT,
            Rule.WEIGHTS,
            Rule.DUE_DATES);

    /** All rules by which a job takes one front to the next, and a later front never to an earlier one. */
    public static final Scope MONOTONE = LINEAR.anyCost().with(Rule.BREAKS, Rule.SETUP_SUM);

    /** The same rules for every cost. */
    public Scope anyCost() {
        return new Scope(
                Set.of(Makespan.class, WeightedTardiness.class, MaxTardiness.class, LateJobs.class, Clocked.class),
                rules);
    }

    /** The same costs under these rules too. */
    public Scope with(Rule... more) {
        return new Scope(costs, Stream.concat(rules.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()));
    }

    /** The same rules for one cost. */
    public Scope only(Class<? extends Cost> cost) {
        return new Scope(Set.of(cost), rules);
    }

    public boolean covers(Shop shop) {
        return costs.contains(shop.cost.getClass()) && rules.containsAll(shop.rules);
    }

    /** Refuses a shop that is not covered, for which the caller's answers might be wrong. */
    public void require(Shop shop) {
        if (!covers(shop)) {
            throw new IllegalArgumentException(
                    shop.cost.getClass().getSimpleName() + " under " + shop.rules + " is outside " + this);
        }
    }
}
