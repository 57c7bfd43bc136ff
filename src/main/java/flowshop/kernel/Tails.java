package flowshop.kernel;

import flowshop.model.Buffers;
import flowshop.model.Setups;
import flowshop.model.Shop;
import java.util.Arrays;

/**
 * The {@link Recurrence} run backward, for Taillard's acceleration under every rule. A tail stands for the last jobs
 * of an order. Its row holds, per machine, the longest path to the end from the moment that the machine is set up for
 * its first job among them; then, if there are setups, that job's family; and last the longest path from a release.
 */
final class Tails {
    /** In place of a family: none of the jobs visits the machine. */
    private static final int NONE = -1;

    private final Shop shop;
    private final int machines;
    private final boolean changesOver;
    private final int width;

    Tails(Shop shop) {
        this.shop = shop;
        machines = shop.machines;
        changesOver = shop.setups.any();
        width = (changesOver ? 2 * machines : machines) + 1;
    }

    int width() {
        return width;
    }

    /** Writes the tail of no jobs. */
    void end(int[] rows, int at) {
        Arrays.fill(rows, at, at + width, 0);
        Arrays.fill(rows, at + machines, at + width - 1, NONE);
    }

    /** Writes at {@code to} the tail of a job followed by the tail at {@code from}. */
    void prepend(int job, int[] rows, int from, int to) {
        if (shop.plain) {
            prependPlain(shop.times, job * machines, rows, from, to, machines);
            return;
        }
        System.arraycopy(rows, from, rows, to, width);
        if (changesOver) {
            changeOver(job, rows, to);
        }
        int fromStart = shop.buffers == Buffers.NO_WAIT ? prependNoWait(job, rows, to) : prependWaiting(job, rows, to);
        rows[to + width - 1] = Math.max(rows[to + width - 1], shop.release[job] + fromStart);
    }

    /** The makespan of a front followed by a tail. */
    int join(int[] fronts, int front, int[] tails, int tail) {
        int makespan = shop.plain ? 0 : tails[tail + width - 1];
        for (int machine = 0; machine < machines; machine++) {
            int path = fronts[front + machine] + tails[tail + machine];
            if (changesOver && tails[tail + machines + machine] != NONE) {
                path += shop.setups.between(
                        fronts[front + machines + machine], tails[tail + machines + machine], machine);
            }
            makespan = Math.max(makespan, path);
        }
        return makespan;
    }

    private static void prependPlain(int[] times, int first, int[] rows, int from, int to, int machines) {
        int path = 0;
        for (int machine = machines - 1; machine >= 0; machine--) {
            path = Math.max(path, rows[from + machine]) + times[first + machine];
            rows[to + machine] = path;
        }
    }

    /** Afterwards a visited machine's entry is the longest path from the moment that the job leaves it. */
    private void changeOver(int job, int[] rows, int at) {
        Setups setups = shop.setups;
        for (int machine = 0; machine < machines; machine++) {
            if (shop.times[job * machines + machine] != Shop.SKIP) {
                int next = rows[at + machines + machine];
                rows[at + machine] += next == NONE ? 0 : setups.between(setups.family[job], next, machine);
                rows[at + machines + machine] = setups.family[job];
            }
        }
    }

    /** Returns the longest path from the job's start. A blocking job leaves a machine when it starts on the next. */
    private int prependWaiting(int job, int[] rows, int at) {
        boolean blocking = shop.buffers == Buffers.BLOCKING;
        int path = 0;
        int next = NONE;
        for (int machine = machines - 1; machine >= 0; machine--) {
            int time = shop.times[job * machines + machine];
            if (time != Shop.SKIP) {
                path = Math.max(path, rows[at + machine]);
                if (blocking && next != NONE) {
                    rows[at + next] = path;
                }
                path += time;
                rows[at + machine] = path;
                next = machine;
            }
        }
        return path;
    }

    /** Returns the longest path from the job's start, which fixes all of its operations. */
    private int prependNoWait(int job, int[] rows, int at) {
        int path = 0;
        int travelled = 0;
        for (int machine = 0; machine < machines; machine++) {
            int time = shop.times[job * machines + machine];
            if (time != Shop.SKIP) {
                travelled += time;
                path = Math.max(path, travelled + rows[at + machine]);
            }
        }
        travelled = 0;
        for (int machine = 0; machine < machines; machine++) {
            int time = shop.times[job * machines + machine];
            if (time != Shop.SKIP) {
                rows[at + machine] = path - travelled;
                travelled += time;
            }
        }
        return path;
    }
}
