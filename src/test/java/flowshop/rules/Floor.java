package flowshop.rules;

import flowshop.rules.Plant.Changeover;
import flowshop.rules.Plant.Order;
import flowshop.rules.Plant.Station;
import flowshop.rules.Plant.Wait;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the manual makes of a plant: its single machines in their stages, and what each job needs of each. */
final class Floor {
    /** The {@code number} counts all machines, and the {@code station} is its entry in the plant. */
    record Machine(
            int number,
            String name,
            int station,
            String stageName,
            BigDecimal ready,
            boolean pauses,
            Timeline timeline) {}

    /**
     * A job's operation, if it runs on this machine.
     *
     * @param step its place among the job's operations
     */
    record Task(
            int job,
            int step,
            boolean isLast,
            Machine machine,
            BigDecimal time,
            BigDecimal leastWait,
            @Nullable BigDecimal mostWait) {
        boolean pauses() {
            return machine.pauses() && mostWait == null;
        }
    }

    static final int NO_JOB = -1;

    final Plant plant;
    final int jobs;
    final List<Machine> machines = new ArrayList<>();
    final List<List<Machine>> stages = new ArrayList<>();

    /** By job and step, the choices. */
    private final List<List<List<Task>>> routes;

    /** By [job][machine]. */
    private final @Nullable Task[][] tasks;

    /** By [job before + 1][job][machine]. */
    private final @Nullable BigDecimal[][][] setups;

    Floor(Plant plant) {
        this.plant = plant;
        jobs = plant.jobs().size();
        IntStream.range(0, plant.stations().size()).forEach(this::addMachines);
        tasks = new Task[jobs][machines.size()];
        setups = new BigDecimal[jobs + 1][jobs][machines.size()];
        routes = IntStream.range(0, jobs).mapToObj(this::findRoute).toList();
    }

    private void addMachines(int number) {
        Station station = plant.stations().get(number);
        String name = Plant.stationName(number);
        String stage = Objects.requireNonNullElse(station.stage(), name);
        if (machines.isEmpty() || !machines.getLast().stageName().equals(stage)) {
            stages.add(new ArrayList<>());
        }
        Timeline timeline = new Timeline(plant.clock(), plant.rota(), station.rota());
        for (int copy = 1; copy <= station.count(); copy++) {
            String own = station.count() == 1 ? name : name + " " + copy;
            machines.add(new Machine(machines.size(), own, number, stage, station.ready(), station.pauses(), timeline));
            stages.getLast().add(machines.getLast());
        }
    }

    private List<List<Task>> findRoute(int job) {
        Order order = plant.jobs().get(job);
        List<List<Machine>> usable = stages.stream()
                .map(stage -> stage.stream()
                        .filter(machine -> order.times().containsKey(machine.station()))
                        .toList())
                .filter(stage -> !stage.isEmpty())
                .toList();
        return IntStream.range(0, usable.size())
                .mapToObj(step -> usable.get(step).stream()
                        .map(machine -> addTask(job, step, step == usable.size() - 1, machine))
                        .toList())
                .toList();
    }

    private Task addTask(int job, int step, boolean isLast, Machine machine) {
        Order order = plant.jobs().get(job);
        Wait wait = order.waits()
                .getOrDefault(machine.station(), Wait.ANY)
                .orElse(plant.stations().get(machine.station()).waitAfter());
        BigDecimal time = Objects.requireNonNull(order.times().get(machine.station()));
        BigDecimal least = Objects.requireNonNullElse(wait.least(), BigDecimal.ZERO);
        Task task = isLast
                ? new Task(job, step, true, machine, time, BigDecimal.ZERO, null)
                : new Task(job, step, false, machine, time, least, plant.forbidsWaiting() ? least : wait.most());
        tasks[job][machine.number()] = task;
        return task;
    }

    /** For each of the job's operations, the machines that it can use. */
    List<List<Task>> route(int job) {
        return routes.get(job);
    }

    @Nullable
    Task task(int job, Machine machine) {
        return tasks[job][machine.number()];
    }

    boolean hasStages() {
        return stages.size() < machines.size();
    }

    boolean hasCalendar() {
        return machines.stream().anyMatch(machine -> !machine.timeline().neverStops());
    }

    /** Whether a later operation can hold back an earlier one, or its machine. */
    boolean isCoupled() {
        return !plant.buffers().equals("unlimited")
                || routes.stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .anyMatch(task -> task.mostWait() != null);
    }

    /** The job's own setup, and the changeover between the families on top of it. */
    BigDecimal setup(int jobBefore, int job, Machine machine) {
        BigDecimal setup = setups[jobBefore + 1][job][machine.number()];
        if (setup == null) {
            setup = plant.jobs()
                    .get(job)
                    .ownSetups()
                    .getOrDefault(machine.station(), BigDecimal.ZERO)
                    .add(changeover(jobBefore == NO_JOB ? null : family(jobBefore), family(job), machine));
            setups[jobBefore + 1][job][machine.number()] = setup;
        }
        return setup;
    }

    /** The machine's own setup for the pair, else the one for all machines, else 0. */
    private BigDecimal changeover(@Nullable String from, String to, Machine machine) {
        BigDecimal shared = BigDecimal.ZERO;
        for (Changeover setup : plant.setups()) {
            if (Objects.equals(setup.from(), from) && setup.to().equals(to)) {
                if (setup.machine() == null) {
                    shared = setup.time();
                } else if (setup.machine().equals(Plant.stationName(machine.station()))) {
                    return setup.time();
                }
            }
        }
        return shared;
    }

    private String family(int job) {
        return Objects.requireNonNullElse(plant.jobs().get(job).family(), Plant.jobName(job));
    }
}
