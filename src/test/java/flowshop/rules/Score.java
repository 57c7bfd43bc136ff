package flowshop.rules;

import flowshop.model.Objective;
import flowshop.rules.Plant.Order;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The values of a list of objectives. The first decides, and each further one breaks ties. */
record Score(List<BigDecimal> values) implements Comparable<Score> {
    static Score of(Plant plant, List<Objective> objectives, IntFunction<BigDecimal> completions, BigDecimal setups) {
        List<BigDecimal> values = new ArrayList<>();
        for (Objective objective : objectives) {
            BigDecimal value = objective == Objective.SETUP_TIME ? setups : BigDecimal.ZERO;
            for (int job = 0; job < plant.jobs().size(); job++) {
                value = charge(objective, value, plant.jobs().get(job), completions.apply(job));
            }
            values.add(value);
        }
        return new Score(values);
    }

    /** For a graph that holds every job whole. */
    static Score of(ConstraintGraph graph, List<Objective> objectives) {
        return of(graph.floor.plant, objectives, graph::arrival, graph.setups());
    }

    private static BigDecimal charge(Objective objective, BigDecimal value, Order job, BigDecimal completion) {
        return switch (objective) {
            case MAKESPAN -> value.max(completion);
            case FLOWTIME -> value.add(job.weight().multiply(completion.subtract(job.release())));
            case TARDINESS -> value.add(job.weight().multiply(tardiness(job, completion)));
            case LATE_JOBS -> tardiness(job, completion).signum() > 0 ? value.add(job.weight()) : value;
            case MAX_TARDINESS -> value.max(tardiness(job, completion));
            case SETUP_TIME -> value;
        };
    }

    private static BigDecimal tardiness(Order job, BigDecimal completion) {
        return job.due() == null
                ? BigDecimal.ZERO
                : completion.subtract(job.due()).max(BigDecimal.ZERO);
    }

    BigDecimal first() {
        return values.getFirst();
    }

    @Override
    public int compareTo(Score other) {
        int sign = 0;
        for (int rank = 0; rank < values.size() && sign == 0; rank++) {
            sign = values.get(rank).compareTo(other.values.get(rank));
        }
        return sign;
    }
}
