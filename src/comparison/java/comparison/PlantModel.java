package comparison;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import comparison.Plant.Job;
import comparison.Plant.Machine;
import comparison.Plant.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A model of every rule. An operation has an optional interval on each machine that it can use, and each machine's
 * order is a circuit. Without stages, all circuits follow one ranking of the jobs.
 */
final class PlantModel {
    private record Arc(int machine, int from, int to) {}

    final CpModel model = new CpModel();

    private final Plant plant;
    private final long horizon;
    private final IntVar makespan;
    private final IntVar[][] starts;
    private final IntVar[][] ends;
    private final IntVar[] ranks;
    private final Map<Task, Literal> chosen = new HashMap<>();
    private final Map<Arc, Literal> arcs = new HashMap<>();
    private final LinearExprBuilder setupTime = LinearExpr.newBuilder();

    PlantModel(Plant plant, long horizon) {
        this.plant = plant;
        this.horizon = horizon;
        int jobs = plant.jobs().size();
        makespan = newTime();
        starts = new IntVar[jobs][];
        ends = new IntVar[jobs][];
        ranks = new IntVar[jobs];
        for (int job = 0; job < jobs; job++) {
            addJob(job);
        }
        for (int machine = 0; machine < plant.machines().size(); machine++) {
            addMachine(machine);
            keepFixed(machine);
        }
    }

    private void addJob(int job) {
        List<List<Task>> route = plant.jobs().get(job).route();
        starts[job] = route.stream().map(step -> newTime()).toArray(IntVar[]::new);
        ends[job] = route.stream().map(step -> newTime()).toArray(IntVar[]::new);
        ranks[job] = model.newIntVar(0, plant.hasStages() ? 0 : plant.jobs().size() - 1, "");
        model.addGreaterOrEqual(starts[job][0], plant.jobs().get(job).release());
        model.addLessOrEqual(completion(job), makespan);
        for (int step = 0; step < route.size(); step++) {
            List<Task> choices = route.get(step);
            choices.forEach(task -> chosen.put(task, model.newBoolVar("")));
            model.addExactlyOne(choices.stream().map(chosen::get).toList());
            long shortest = choices.stream().mapToLong(Task::time).min().orElseThrow();
            model.addGreaterOrEqual(difference(ends[job][step], starts[job][step]), shortest);
            if (step + 1 < route.size()) {
                LinearExpr wait = difference(starts[job][step + 1], ends[job][step]);
                model.addGreaterOrEqual(wait, 0);
                for (Task task : choices) {
                    model.addLinearConstraint(wait, task.leastWait(), Math.min(task.mostWait(), horizon))
                            .onlyEnforceIf(chosen.get(task));
                }
            }
        }
    }

    private void addMachine(int number) {
        Machine machine = plant.machines().get(number);
        List<Task> tasks = plant.tasksOn(number);
        if (tasks.isEmpty()) {
            return;
        }
        WorkingWindows windows = new WorkingWindows(model, machine.hours().until(horizon + 1));
        CircuitConstraint circuit = model.addCircuit();
        BoolVar unused = model.newBoolVar("");
        circuit.addArc(0, 0, unused);
        List<IntervalVar> stays = new ArrayList<>();
        LinearExprBuilder load = LinearExpr.newBuilder();
        for (int index = 0; index < tasks.size(); index++) {
            Task task = tasks.get(index);
            Literal here = chosen.get(task);
            model.addImplication(here, unused.not());
            circuit.addArc(index + 1, index + 1, here.not());
            circuit.addArc(index + 1, 0, model.newBoolVar(""));
            addWork(task, machine, windows);
            LinearExpr setup = addArcsTo(index, tasks, circuit, windows);
            setupTime.add(setup);
            load.add(setup).addTerm(here, task.time());
            boolean stretches = plant.blocking() || !machine.hours().always();
            stays.add(
                    stretches
                            ? model.newOptionalIntervalVar(start(task), newTime(), departure(task), here, "")
                            : model.newOptionalFixedSizeIntervalVar(start(task), task.time(), here, ""));
        }
        // Both are redundant, but they are what propagates and what gives the linear relaxation a bound.
        model.addNoOverlap(stays);
        model.addLessOrEqual(load, makespan);
    }

    private void addWork(Task task, Machine machine, WorkingWindows windows) {
        IntVar end = ends[task.job()][task.step()];
        LinearExpr time = LinearExpr.constant(task.time());
        if (machine.hours().always()) {
            model.addEquality(difference(end, start(task)), time).onlyEnforceIf(chosen.get(task));
        } else if (machine.pauses() && task.mostWait() == Plant.UNLIMITED && task.time() > 0) {
            windows.withPauses(chosen.get(task), start(task), end, time);
        } else {
            windows.inOnePiece(chosen.get(task), start(task), end, time);
        }
    }

    /** Returns the length of the task's setup. Node 0 of the circuit is the empty machine. */
    private LinearExpr addArcsTo(int index, List<Task> tasks, CircuitConstraint circuit, WorkingWindows windows) {
        Task task = tasks.get(index);
        Machine machine = plant.machines().get(task.machine());
        LinearExprBuilder length = LinearExpr.newBuilder();
        Map<Literal, LinearArgument> freeForSetup = new LinkedHashMap<>();
        for (int from = -1; from < tasks.size(); from++) {
            if (from != index) {
                int before = from < 0 ? Plant.NO_JOB : tasks.get(from).job();
                LinearArgument free = from < 0 ? LinearExpr.constant(machine.ready()) : departure(tasks.get(from));
                long setup = plant.setup(before, task);
                BoolVar arc = model.newBoolVar("");
                arcs.put(new Arc(task.machine(), before, task.job()), arc);
                circuit.addArc(from + 1, index + 1, arc);
                model.addGreaterOrEqual(difference(start(task), free), setup).onlyEnforceIf(arc);
                if (from >= 0 && !plant.hasStages()) {
                    model.addLessThan(ranks[before], ranks[task.job()]).onlyEnforceIf(arc);
                }
                if (setup > 0) {
                    length.addTerm(arc, setup);
                    freeForSetup.put(arc, free);
                }
            }
        }
        if (!machine.hours().always() && !freeForSetup.isEmpty()) {
            placeSetup(task, length.build(), freeForSetup, windows);
        }
        return length.build();
    }

    /** {@code free} has the arcs that call for a setup, and from when each leaves the machine free. */
    private void placeSetup(Task task, LinearExpr length, Map<Literal, LinearArgument> free, WorkingWindows windows) {
        BoolVar needed = model.newBoolVar("");
        IntVar start = newTime();
        IntVar end = newTime();
        model.addEquality(LinearExpr.sum(free.keySet().toArray(LinearArgument[]::new)), needed);
        free.forEach((arc, time) -> model.addLessOrEqual(time, start).onlyEnforceIf(arc));
        model.addLessOrEqual(end, start(task));
        if (plant.machines().get(task.machine()).pauses()) {
            windows.withPauses(needed, start, end, length);
        } else {
            windows.inOnePiece(needed, start, end, length);
        }
    }

    private void keepFixed(int machine) {
        List<Integer> fixed = plant.fixed().get(machine);
        List<Integer> visitors = plant.tasksOn(machine).stream().map(Task::job).toList();
        beginWith(machine, fixed.stream().filter(visitors::contains).toList());
    }

    /** Makes the machine take these jobs first. */
    void beginWith(int machine, List<Integer> jobs) {
        int before = Plant.NO_JOB;
        for (int job : jobs) {
            model.addEquality(arcs.get(new Arc(machine, before, job)), 1);
            before = job;
        }
    }

    /** Adds what it takes to measure the goal. The measure may be too high where it is not minimised. */
    LinearArgument measure(Goal goal) {
        if (goal == Goal.MAKESPAN || goal == Goal.SETUP_TIME) {
            return goal == Goal.MAKESPAN ? makespan : setupTime.build();
        }
        LinearExprBuilder sum = LinearExpr.newBuilder();
        List<LinearArgument> latenesses = new ArrayList<>(List.of(LinearExpr.constant(0)));
        for (int index = 0; index < plant.jobs().size(); index++) {
            Job job = plant.jobs().get(index);
            if (goal == Goal.FLOWTIME) {
                sum.addTerm(LinearExpr.affine(completion(index), 1, -job.release()), job.weight());
            } else if (job.due() != Plant.UNLIMITED) {
                LinearExpr lateness = LinearExpr.affine(completion(index), 1, -job.due());
                latenesses.add(lateness);
                if (goal == Goal.LATE_JOBS) {
                    BoolVar late = model.newBoolVar("");
                    model.addLessOrEqual(lateness, 0).onlyEnforceIf(late.not());
                    sum.addTerm(late, job.weight());
                } else if (goal == Goal.TARDINESS) {
                    sum.addTerm(greatest(List.of(LinearExpr.constant(0), lateness)), job.weight());
                }
            }
        }
        return goal == Goal.MAX_TARDINESS ? greatest(latenesses) : sum.build();
    }

    private IntVar greatest(List<LinearArgument> terms) {
        IntVar greatest = model.newIntVar(0, Integer.MAX_VALUE, "");
        model.addMaxEquality(greatest, terms);
        return greatest;
    }

    private IntVar start(Task task) {
        return starts[task.job()][task.step()];
    }

    private IntVar departure(Task task) {
        boolean held = plant.blocking() && task.step() + 1 < starts[task.job()].length;
        return held ? starts[task.job()][task.step() + 1] : ends[task.job()][task.step()];
    }

    private IntVar completion(int job) {
        return ends[job][ends[job].length - 1];
    }

    private IntVar newTime() {
        return model.newIntVar(0, horizon, "");
    }

    private static LinearExpr difference(LinearArgument later, LinearArgument earlier) {
        return LinearExpr.newBuilder().add(later).addTerm(earlier, -1).build();
    }
}
