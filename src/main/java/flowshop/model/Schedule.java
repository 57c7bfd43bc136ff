package flowshop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An order of all jobs, or with stages an order for each machine, timed exactly. It keeps one completion per job; the
 * operations are worked out again when asked for, so a timetable of millions of rows takes little memory. Figures may
 * carry trailing zeros.
 */
public final class Schedule {
    private final Instance instance;
    private final Timing timing;
    private final int[] order;
    private final @Nullable MachineOrders machineOrders;

    // Per job, in the numbers in which the instance is timed.
    private final BigDecimal[] completions;
    private final BigDecimal[] setups;

    /**
     * Refuses an order that does not hold each job once, or that does not begin with the instance's fixed jobs. With
     * stages, the jobs are sent into the line in this order, the fixed ones before all others; see {@link Dispatch}.
     */
    public Schedule(Instance instance, int[] order) {
        this(instance, checked(instance, order), instance.stages().parallel() ? dispatch(instance, order) : null);
    }

    private Schedule(Instance instance, int[] sequence, @Nullable MachineOrders machineOrders) {
        this.instance = instance;
        this.machineOrders = machineOrders;
        timing = instance.timing();
        order = sequence.clone();
        completions = new BigDecimal[order.length];
        setups = new BigDecimal[order.length];
        if (QueueCompletions.fill(timing, order, completions)) {
            Arrays.fill(setups, BigDecimal.ZERO);
            return;
        }
        BigDecimal[] starts = new BigDecimal[order.length];
        forEachRoute((route, job) -> {
            starts[job] = route.start(0);
            completions[job] = route.completion();
            setups[job] = route.setups();
        });
        if (machineOrders != null) {
            List<Integer> byStart = Arrays.stream(sequence)
                    .boxed()
                    .sorted(Comparator.comparing(job -> starts[job]))
                    .toList();
            Arrays.setAll(order, byStart::get);
        }
    }

    /**
     * For a line with stages: each machine takes the jobs of its own order, as early as it can. Refuses orders that lack
     * a job in some stage, that put another job ahead of a fixed one, or that no timing can keep.
     *
     * @param orders per machine, job numbers
     * @param ties all jobs; those that start at the same time come in this order in {@link #order}
     */
    public static Schedule ofMachineOrders(Instance instance, int[][] orders, int[] ties) {
        if (!instance.stages().parallel()) {
            throw new InvalidInputException("no stage has several machines, so all take the jobs in one order");
        }
        checkEachOnce(instance, ties);
        MachineOrders timed = new MachineOrders(
                instance.timing(), Arrays.stream(orders).map(int[]::clone).toArray(int[][]::new));
        for (int job : ties) {
            if (!timed.holdsWhole(job)) {
                throw new InvalidInputException(
                        quoted(instance, job) + " lacks a machine in some stage; give it one in each that it visits");
            }
        }
        boolean[] isFixed = isFixed(instance);
        for (int[] order : orders) {
            for (int place = 1; place < order.length; place++) {
                if (isFixed[order[place]] && !isFixed[order[place - 1]]) {
                    throw new InvalidInputException(quoted(instance, order[place - 1]) + " goes ahead of "
                            + quoted(instance, order[place]) + ", which is fixed; put the fixed jobs first");
                }
            }
        }
        return new Schedule(instance, ties, timed);
    }

    private static MachineOrders dispatch(Instance instance, int[] order) {
        int fixed = instance.fixed().length;
        Dispatch dispatch = new Dispatch(instance.timing())
                .send(Arrays.copyOf(order, fixed))
                .send(Arrays.copyOfRange(order, fixed, order.length));
        return new MachineOrders(instance.timing(), dispatch.orders());
    }

    /** The jobs as the instance lists them, but for the fixed ones, which come first. */
    public static Schedule asGiven(Instance instance) {
        return new Schedule(instance, givenOrder(instance));
    }

    static int[] givenOrder(Instance instance) {
        boolean[] isFixed = isFixed(instance);
        IntStream rest = IntStream.range(0, isFixed.length).filter(job -> !isFixed[job]);
        return IntStream.concat(Arrays.stream(instance.fixed()), rest).toArray();
    }

    private static boolean[] isFixed(Instance instance) {
        boolean[] isFixed = new boolean[instance.jobs().size()];
        Arrays.stream(instance.fixed()).forEach(job -> isFixed[job] = true);
        return isFixed;
    }

    public Instance instance() {
        return instance;
    }

    /** Job numbers, first job first. With stages, that is the order in which the jobs start. */
    public int[] order() {
        return order.clone();
    }

    /** The jobs that a machine takes, in its order. */
    public int[] order(int machine) {
        return machineOrders != null
                ? machineOrders.order(machine)
                : Arrays.stream(order)
                        .filter(job -> instance.visits(job, machine))
                        .toArray();
    }

    public BigDecimal completion(int job) {
        return timing.seconds.back(completions[job]);
    }

    /** Completion minus due date, negative for an early job; null for a job without a due date. */
    public @Nullable BigDecimal lateness(int job) {
        BigDecimal due = timing.instance.jobs().get(job).due();
        return due == null ? null : timing.seconds.back(completions[job].subtract(due));
    }

    public BigDecimal value(Objective objective) {
        BigDecimal value = BigDecimal.ZERO;
        for (int job : order) {
            value = objective.include(value, timing.instance.jobs().get(job), completions[job], setups[job]);
        }
        return timing.seconds.back(value, objective);
    }

    /** Negative if this schedule is better by the first of the objectives by which the two differ; 0 if there is none. */
    public int compareTo(Schedule other, List<Objective> objectives) {
        return objectives.stream()
                .mapToInt(objective -> value(objective).compareTo(other.value(objective)))
                .filter(sign -> sign != 0)
                .findFirst()
                .orElse(0);
    }

    /** Refuses a plan with a start that ends more than {@link Limits#YEARS} after it. */
    public void checkHorizon() {
        Clock clock = instance.clock();
        if (clock != null) {
            clock.checkHorizon(value(Objective.MAKESPAN), "the plan ends");
        }
    }

    /** Visits the operations job by job in the order, and machine by machine within a job. A skip is no operation. */
    public void forEachOperation(Consumer<Operation> visitor) {
        forEachRoute((route, job) -> {
            for (int step = 0; step < route.steps(); step++) {
                visitor.accept(timing.seconds.back(route.operation(step)));
            }
        });
    }

    private void forEachRoute(ObjIntConsumer<Route> visitor) {
        ExactRecurrence line = new ExactRecurrence(timing);
        Route route = new Route(timing);
        for (int job : order) {
            if (machineOrders != null) {
                machineOrders.time(job, route);
            }
            visitor.accept(machineOrders != null ? route : line.pass(job), job);
        }
    }

    private static int[] checked(Instance instance, int[] order) {
        checkEachOnce(instance, order);
        int[] fixed = instance.fixed();
        int place = Arrays.mismatch(fixed, 0, fixed.length, order, 0, fixed.length);
        if (place >= 0) {
            throw new InvalidInputException(
                    "the order has " + quoted(instance, order[place]) + " in place " + (place + 1) + ", where "
                            + quoted(instance, fixed[place]) + " is fixed; begin with the fixed jobs");
        }
        return order;
    }

    private static void checkEachOnce(Instance instance, int[] order) {
        boolean[] placed = new boolean[instance.jobs().size()];
        for (int job : order) {
            if (job < 0 || job >= placed.length) {
                throw new InvalidInputException("the order holds job number " + job + ", which the instance lacks");
            }
            if (placed[job]) {
                throw new InvalidInputException(
                        "the order holds " + quoted(instance, job) + " twice; list each job once");
            }
            placed[job] = true;
        }
        for (int job = 0; job < placed.length; job++) {
            if (!placed[job]) {
                throw new InvalidInputException("the order lacks " + quoted(instance, job) + "; list every job");
            }
        }
    }

    private static String quoted(Instance instance, int job) {
        return "job \"" + instance.jobs().get(job).name() + "\"";
    }
}
