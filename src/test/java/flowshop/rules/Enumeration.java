package flowshop.rules;

import flowshop.model.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Tries every order. It leaves out only those whose beginning already costs as much as the best whole order. */
final class Enumeration {
    record Optimum(BigDecimal value, List<Integer> order) {}

    /** More than any order of a drawn plant costs. */
    private static final BigDecimal UNBEATEN = new BigDecimal("1e30");

    private final Plant plant;
    private final Objective objective;
    private final ConstraintGraph graph;
    private final List<Integer> placed = new ArrayList<>();
    private Optimum best = new Optimum(UNBEATEN, List.of());

    private Enumeration(Plant plant, Objective objective) {
        this.plant = plant;
        this.objective = objective;
        graph = new ConstraintGraph(plant);
    }

    static Optimum optimum(Plant plant, Objective objective) {
        Enumeration enumeration = new Enumeration(plant, objective);
        enumeration.extend(BigDecimal.ZERO);
        return enumeration.best;
    }

    private void extend(BigDecimal value) {
        if (value.compareTo(best.value()) >= 0) {
            return;
        }
        if (placed.size() == plant.jobs().size()) {
            best = new Optimum(value, List.copyOf(placed));
        }
        for (int job = 0; job < plant.jobs().size(); job++) {
            if (mayComeNext(job)) {
                BigDecimal completion = graph.completion(placed, job);
                placed.add(job);
                extend(plant.jobs().get(job).charge(objective, value, completion));
                placed.removeLast();
            }
        }
    }

    private boolean mayComeNext(int job) {
        return placed.size() < plant.fixed().size() ? plant.fixed().get(placed.size()) == job : !placed.contains(job);
    }
}
