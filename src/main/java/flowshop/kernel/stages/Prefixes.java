package flowshop.kernel.stages;

import flowshop.model.shop.Plan;
import flowshop.model.shop.StageLine;
import java.util.Arrays;

/** A node of the exact search with stages: the beginning of each machine's order, and whether that may still grow. */
public final class Prefixes {
    /** In place of a job: the machine takes no more. */
    public static final int CLOSE = -1;

    public final Plan plan;
    public final boolean[] open;

    /** The number of steps taken. */
    public int depth;

    /** At [job x stages + stage], the operation's machine and the job before it there; -1 for none. */
    final int[] machineOf;

    final int[] before;

    private final StageLine line;

    /** Per step, its machine. */
    private final int[] path;

    public Prefixes(StageLine line) {
        this.line = line;
        plan = new Plan(line);
        open = new boolean[line.machines];
        machineOf = new int[line.leastTimes.length];
        before = new int[machineOf.length];
        path = new int[mostDepth()];
        Arrays.fill(open, true);
        Arrays.fill(machineOf, -1);
    }

    public int mostDepth() {
        return machineOf.length + line.machines;
    }

    /** Whether the job has an operation in the stage that has no machine yet. */
    public boolean waits(int job, int stage) {
        return machineOf[job * line.stages + stage] < 0 && line.visits(job, stage);
    }

    /** The last job on a machine; -1 for none. */
    public int last(int machine) {
        return plan.counts[machine] == 0 ? -1 : plan.jobs[machine][plan.counts[machine] - 1];
    }

    /** The stage of the last step; 0 before the first. */
    public int lastStage() {
        return depth == 0 ? 0 : line.stageOf[path[depth - 1]];
    }

    /** Gives a machine one more job, or closes it. */
    public void step(int machine, int job) {
        path[depth++] = machine;
        if (job == CLOSE) {
            open[machine] = false;
        } else {
            machineOf[job * line.stages + line.stageOf[machine]] = machine;
            before[job * line.stages + line.stageOf[machine]] = last(machine);
            plan.add(machine, job);
        }
    }

    public void undo() {
        int machine = path[--depth];
        if (open[machine]) {
            machineOf[plan.remove(machine, plan.counts[machine] - 1) * line.stages + line.stageOf[machine]] = -1;
        }
        open[machine] = true;
    }
}
