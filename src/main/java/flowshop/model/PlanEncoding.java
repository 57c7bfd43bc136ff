package flowshop.model;

import flowshop.model.shop.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Translates between the schedules of a line with stages and the flat {@link Plan}s of its free jobs. */
final class PlanEncoding {
    private final Instance instance;
    private final FreeJobs free;

    PlanEncoding(Instance instance, FreeJobs free) {
        this.instance = instance;
        this.free = free;
    }

    int[] encode(int[][] orders) {
        return Arrays.stream(orders)
                .flatMapToInt(order -> IntStream.concat(
                        Arrays.stream(order)
                                .map(job -> Arrays.binarySearch(free.numbers, job))
                                .filter(job -> job >= 0),
                        IntStream.of(Plan.END)))
                .toArray();
    }

    /** Keeps the machines and the orders of the jobs that these orders hold whole, and dispatches the others in turn. */
    int[] complete(List<List<Integer>> orders, int[] turns) {
        return encode(afterFixed().keep(orders, turns).orders());
    }

    /**
     * A plan that rounding let pass may have no exact timing. Its jobs are then dispatched instead, in the order in
     * which the plan first names them.
     */
    Schedule decode(int[] flat) {
        int[][] orders = new int[free.fixedOrders.length][];
        for (int machine = 0, first = 0; machine < orders.length; machine++) {
            int end = first;
            while (flat[end] != Plan.END) {
                end++;
            }
            orders[machine] = IntStream.concat(Arrays.stream(free.fixedOrders[machine]), numbers(flat, first, end))
                    .toArray();
            first = end + 1;
        }
        int[] turns = numbers(flat, 0, flat.length).distinct().toArray();
        int[] ties = IntStream.concat(Arrays.stream(free.fixed), Arrays.stream(turns))
                .toArray();
        try {
            return Schedule.ofMachineOrders(instance, orders, ties);
        } catch (InvalidInputException untimed) {
            return Schedule.ofMachineOrders(instance, afterFixed().send(turns).orders(), ties);
        }
    }

    private IntStream numbers(int[] flat, int first, int end) {
        return Arrays.stream(flat, first, end).filter(job -> job != Plan.END).map(job -> free.numbers[job]);
    }

    private Dispatch afterFixed() {
        return new Dispatch(free.timing).resume(free.fixedOrders);
    }
}
