package flowshop.kernel;

import flowshop.model.Buffers;
import flowshop.model.Setups;
import flowshop.model.Shop;

/**
 * The shop's rules as a step from one front to the next. A front is a row of {@link #width} ints: when each machine is
 * free, and then, if there are setups, the family that each is set up for. Rows lie in the caller's flat arrays. No
 * time is past {@link Shop#longest}, so none overflows.
 */
public final class Recurrence {
    private final Shop shop;
    private final int machines;
    private final boolean changesOver;
    private final int width;

    public Recurrence(Shop shop) {
        this.shop = shop;
        machines = shop.machines;
        changesOver = shop.setups.any();
        width = changesOver ? 2 * machines : machines;
    }

    public int width() {
        return width;
    }

    /** Writes the front before the first job. */
    public void start(int[] rows, int at) {
        System.arraycopy(shop.ready, 0, rows, at, machines);
        System.arraycopy(shop.setups.initial, 0, rows, at + machines, width - machines);
    }

    /** The value of the first {@code length} jobs of an order. */
    public long value(int[] order, int length) {
        int[] front = new int[width];
        start(front, 0);
        long value = 0;
        for (int position = 0; position < length; position++) {
            value = shop.include(value, order[position], pass(order[position], front, 0, 0));
        }
        return value;
    }

    /** Writes the front after a job at {@code to}, which may equal {@code from}, and returns the job's completion. */
    public int pass(int job, int[] rows, int from, int to) {
        return shop.plain
                ? passPlain(shop.times, job * machines, rows, from, to, machines)
                : passRules(job, rows, from, to);
    }

    private static int passPlain(int[] times, int first, int[] rows, int from, int to, int machines) {
        int end = 0;
        for (int machine = 0; machine < machines; machine++) {
            end = Math.max(end, rows[from + machine]) + times[first + machine];
            rows[to + machine] = end;
        }
        return end;
    }

    private int passRules(int job, int[] rows, int from, int to) {
        int[] times = shop.times;
        int first = job * machines;
        if (changesOver) {
            changeOver(job, rows, from, to);
        }
        int available = changesOver ? to : from;
        int end = shop.release[job];
        if (shop.buffers == Buffers.NO_WAIT) {
            end = Math.max(end, startWithoutPause(first, rows, available));
        }
        boolean blocking = shop.buffers == Buffers.BLOCKING;
        int held = -1;
        for (int machine = 0; machine < machines; machine++) {
            int free = rows[available + machine];
            int time = times[first + machine];
            if (time != Shop.SKIP) {
                int start = Math.max(end, free);
                if (blocking && held >= 0) {
                    rows[to + held] = start;
                }
                held = machine;
                end = start + time;
                free = end;
            }
            rows[to + machine] = free;
        }
        return end;
    }

    private void changeOver(int job, int[] rows, int from, int to) {
        Setups setups = shop.setups;
        int family = setups.family[job];
        for (int machine = 0; machine < machines; machine++) {
            int before = rows[from + machines + machine];
            boolean visits = shop.times[job * machines + machine] != Shop.SKIP;
            rows[to + machine] = rows[from + machine] + (visits ? setups.between(before, family, machine) : 0);
            rows[to + machines + machine] = visits ? family : before;
        }
    }

    private int startWithoutPause(int first, int[] rows, int available) {
        int start = 0;
        int travelled = 0;
        for (int machine = 0; machine < machines; machine++) {
            int time = shop.times[first + machine];
            if (time != Shop.SKIP) {
                start = Math.max(start, rows[available + machine] - travelled);
                travelled += time;
            }
        }
        return start;
    }
}
