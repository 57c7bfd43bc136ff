package flowshop.io.read;

import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Machine;
import flowshop.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The orders of an earlier result, by name. Neither a refusal nor a note has a place yet.
 *
 * @param sequence first job first
 * @param machines each machine's own order, if the result has stages; else empty
 */
public record EarlierPlan(List<String> sequence, Map<String, List<String>> machines) {
    public static EarlierPlan of(List<String> sequence) {
        return new EarlierPlan(sequence, Map.of());
    }

    /** This very plan on the instance, which must have all its jobs and machines. */
    public Schedule schedule(Instance instance, Consumer<String> notes) {
        int[] order = numbers(sequence, instance);
        if (!fitsStages(instance, notes)) {
            return new Schedule(instance, order);
        }
        List<String> gone = goneMachines(instance);
        if (!gone.isEmpty()) {
            throw new InvalidInputException("the plan uses " + Words.list(gone) + ", which the instance lacks; give the"
                    + " --count and --stage that it was made with, or its jobs alone with --sequence");
        }
        int[][] orders = instance.machines().stream()
                .map(machine -> numbers(orderOf(machine), instance))
                .toArray(int[][]::new);
        noteOtherSequence(instance, order, orders, notes);
        return Schedule.ofMachineOrders(instance, orders, order);
    }

    /** The job numbers of the sequence, without the jobs that are gone. */
    public List<Integer> keptSequence(Instance instance, Consumer<String> notes) {
        List<String> vanished =
                sequence.stream().filter(name -> instance.jobNumber(name) < 0).toList();
        if (!vanished.isEmpty()) {
            notes.accept("dropped " + Words.count(vanished.size(), "job") + " that the instance lacks: "
                    + Words.list(vanished));
        }
        return known(sequence, instance);
    }

    /**
     * Per machine, the job numbers of its order; or empty if there are no such orders. A job is in them only if it still
     * has exactly one machine, which it can use, in each stage that it visits. The search places the others anew.
     */
    public List<List<Integer>> keptOrders(Instance instance, Consumer<String> notes) {
        if (!fitsStages(instance, notes)) {
            return List.of();
        }
        List<List<Integer>> orders = new ArrayList<>();
        instance.machines().forEach(machine -> orders.add(known(orderOf(machine), instance)));
        BitSet moved = withoutPlace(instance, orders);
        List<String> names = sequence.stream()
                .filter(name -> instance.jobNumber(name) >= 0 && moved.get(instance.jobNumber(name)))
                .toList();
        if (!names.isEmpty()) {
            notes.accept(Words.count(names.size(), "job")
                    + " cannot keep the plan's machines, and will be placed anew: " + Words.list(names));
        }
        orders.replaceAll(order -> order.stream().filter(job -> !moved.get(job)).toList());
        if (IntStream.of(instance.fixed()).anyMatch(job -> !moved.get(job))) {
            notes.accept("fixed jobs keep their machines, even where another is free sooner; "
                    + "to let the search choose, give the plan's jobs alone, as a list of names");
        }
        return orders.stream().allMatch(List::isEmpty) ? List.of() : orders;
    }

    private static BitSet withoutPlace(Instance instance, List<List<Integer>> orders) {
        BitSet lost = new BitSet();
        int[] places = new int[instance.jobs().size()];
        for (int stage = 0; stage < instance.stages().count(); stage++) {
            int first = instance.stages().first(stage);
            int end = instance.stages().end(stage);
            Arrays.fill(places, 0);
            for (int machine = first; machine < end; machine++) {
                for (int job : orders.get(machine)) {
                    if (++places[job] > 1 || instance.time(job, machine) == null) {
                        lost.set(job);
                    }
                }
            }
            IntStream.range(0, places.length)
                    .filter(job -> places[job] == 0)
                    .filter(job -> IntStream.range(first, end).anyMatch(machine -> instance.time(job, machine) != null))
                    .forEach(lost::set);
        }
        return lost;
    }

    /** Whether both the plan and the instance have stages. */
    private boolean fitsStages(Instance instance, Consumer<String> notes) {
        if (machines.isEmpty()) {
            return false;
        }
        if (!instance.stages().parallel()) {
            notes.accept("the plan has stages of several machines, but the instance has none, so only its sequence was"
                    + " taken; to have them, pass --count or --stage");
        }
        return instance.stages().parallel();
    }

    /** Someone who has sorted the list of jobs would otherwise not see why nothing changes. */
    private static void noteOtherSequence(Instance instance, int[] order, int[][] orders, Consumer<String> notes) {
        int[] places = new int[instance.jobs().size()];
        IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
        boolean differs = Arrays.stream(orders, 0, instance.stages().end(0))
                .anyMatch(own -> IntStream.range(1, own.length).anyMatch(at -> places[own[at - 1]] > places[own[at]]));
        if (differs) {
            notes.accept("the machines' own orders were taken, though the jobs are listed in another; to send the jobs"
                    + " in as they are listed, give their names alone");
        }
    }

    private List<String> goneMachines(Instance instance) {
        List<String> gone = new ArrayList<>(machines.keySet());
        gone.removeIf(name -> machines.getOrDefault(name, List.of()).isEmpty());
        instance.machines().forEach(machine -> gone.remove(machine.name()));
        return gone;
    }

    private List<String> orderOf(Machine machine) {
        return machines.getOrDefault(machine.name(), List.of());
    }

    private static List<Integer> known(List<String> names, Instance instance) {
        return names.stream().map(instance::jobNumber).filter(job -> job >= 0).toList();
    }

    private static int[] numbers(List<String> names, Instance instance) {
        for (String name : names) {
            if (instance.jobNumber(name) < 0) {
                throw new InvalidInputException("there is no job \"" + name + "\"; use the jobs' names, such as \""
                        + instance.jobs().getFirst().name() + "\", between commas");
            }
        }
        return names.stream().mapToInt(instance::jobNumber).toArray();
    }
}
