package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.model.Objective;
import flowshop.model.Schedule;
import flowshop.rules.Enumeration.Optimum;
import flowshop.search.Algorithm;
import flowshop.search.Solver;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds for every algorithm, on any number of threads, however early the run is cut short. */
class EveryRunTest {
    @Property(tries = 700, seed = "5")
    void optimumLiesBetweenBoundAndValue(
            @ForAll("small") Plant plant, @ForAll("objectives") List<Objective> objectives, @ForAll("runs") Run run) {
        Assume.that(run.takes(plant));

        run.solve(plant, objectives).assertTrueTo(Enumeration.optimum(plant, objectives));
    }

    @Property(tries = 400, seed = "9")
    void optimumLiesBetweenTheBoundAndTheValueOfBeams(
            @ForAll("withoutStages") Plant plant,
            @ForAll("objectives") List<Objective> objectives,
            @ForAll("runsWithBeams") Run run) {
        run.solve(plant, objectives).assertTrueTo(Enumeration.optimum(plant, objectives));
    }

    @Property(tries = 500, seed = "15")
    void evaluateGivesATrueBound(
            @ForAll("small") Plant plant, @ForAll("objectives") List<Objective> objectives, @ForAll Random random) {
        Schedule schedule = new Schedule(plant.instance(), TimetableTest.array(Plants.orderFor(plant, random)));

        Printed result =
                Printed.of(Solver.evaluate(schedule, objectives.getFirst(), objectives.subList(1, objectives.size())));

        new Outcome(result, result.number("lower_bound")).assertTrueTo(Enumeration.optimum(plant, objectives));
    }

    @Property(tries = 300, seed = "6")
    void optimalInitialPlanIsNeverLost(
            @ForAll("small") Plant plant, @ForAll("objectives") List<Objective> objectives, @ForAll("runs") Run run) {
        Assume.that(run.takes(plant));
        Optimum optimum = Enumeration.optimum(plant, objectives);
        List<List<Integer>> machineOrders = new Floor(plant).hasStages() ? optimum.machineOrders() : List.of();

        Outcome outcome = run.solve(plant, objectives, optimum.order(), machineOrders);

        assertThat(outcome.result().score()).isEqualByComparingTo(optimum.score());
    }

    @Property(tries = 150, seed = "7")
    void initialOrderMayLackJobsAndIgnoreTheFixedOnes(
            @ForAll("small") Plant plant,
            @ForAll("objectives") List<Objective> objectives,
            @ForAll("runs") Run run,
            @ForAll Random random) {
        Assume.that(run.takes(plant));
        int jobs = plant.jobs().size();
        List<Integer> some = Plants.shuffled(jobs, random).subList(0, 1 + random.nextInt(jobs));

        run.solve(plant, objectives, some, List.of()).assertTrueTo(Enumeration.optimum(plant, objectives));
    }

    /** The old plan lacks some jobs, and its machines are drawn at random. */
    @Property(tries = 200, seed = "16")
    void fixedJobsKeepTheMachinesOfTheInitialPlan(
            @ForAll("staged") Plant plant,
            @ForAll("objectives") List<Objective> objectives,
            @ForAll("runs") Run run,
            @ForAll Random random) {
        Floor floor = new Floor(plant);
        List<Integer> order = Plants.orderFor(plant, random);
        List<Integer> old =
                order.subList(0, random.nextInt(Math.max(1, plant.fixed().size()), order.size() + 1));
        List<List<Integer>> machineOrders = Plants.machineOrdersFor(floor, old, random);
        Assume.that(run.takes(plant) && ConstraintGraph.of(floor, machineOrders) != null);

        Outcome outcome = run.solve(plant, objectives, old, machineOrders);

        outcome.assertTrueTo(Enumeration.keeping(plant, objectives, machineOrders));
    }

    /** Too many jobs to enumerate, and enough to fill the lanes of a vector. */
    @Property(tries = 60, seed = "8")
    void secondRunIsNoWorseThanTheFirstAndRespectsItsBound(
            @ForAll("large") Plant plant,
            @ForAll("objectives") List<Objective> objectives,
            @ForAll("runs") Run one,
            @ForAll("runs") Run two) {
        Assume.that(one.takes(plant) && two.takes(plant));
        Outcome first = one.solve(plant, objectives);
        Printed plan = first.result();

        Outcome second =
                two.solve(plant, objectives, plan.order(), plan.has("stages") ? plan.machineOrders() : List.of());

        assertThat(second.result().score()).isLessThanOrEqualTo(plan.score());
        assertThat(second.result().number("value")).isGreaterThanOrEqualTo(first.bound());
    }

    @Provide
    Arbitrary<Plant> small() {
        return Plants.small(Numerals.ALL);
    }

    @Provide
    Arbitrary<Plant> withoutStages() {
        return Plants.of(1, 7, Numerals.ALL);
    }

    @Provide
    Arbitrary<Plant> staged() {
        return Plants.smallStaged(Numerals.ALL).filter(plant -> !plant.fixed().isEmpty());
    }

    @Provide
    Arbitrary<Plant> large() {
        return Arbitraries.oneOf(
                Plants.of(10, 36, Numerals.ALL), Plants.staged(10, 36, Plants.shapes(1, 4, 3), Numerals.ALL));
    }

    @Provide
    Arbitrary<List<Objective>> objectives() {
        return Plants.objectives();
    }

    @Provide
    Arbitrary<Run> runs() {
        return Run.of(Algorithm.values());
    }

    @Provide
    Arbitrary<Run> runsWithBeams() {
        return Run.of(Algorithm.AUTO, Algorithm.BEAM);
    }
}
