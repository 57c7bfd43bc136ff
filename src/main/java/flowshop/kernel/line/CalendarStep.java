package flowshop.kernel.line;

import flowshop.model.shop.Operations;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Shop;

/** The step on machines that stop at times. */
final class CalendarStep implements Step {
    private final Shop shop;
    private final Operations operations;
    private final int machines;
    private final boolean hasSetups;

    /** Whether a job's time on one machine never depends on the machines after it. */
    private final boolean onlyQueues;

    private final IntRoute route;

    CalendarStep(Shop shop, Operations operations) {
        this.shop = shop;
        this.operations = operations;
        machines = shop.machines;
        hasSetups = shop.has(Rule.SETUPS);
        onlyQueues = !operations.blocking && !operations.hasMaxWaits();
        route = new IntRoute(operations);
    }

    @Override
    public int pass(int job, int[] rows, int from, int to) {
        if (from != to) {
            System.arraycopy(rows, from, rows, to, hasSetups ? 2 * machines : machines);
        }
        if (hasSetups || operations.hasOwnSetups()) {
            setUp(job, rows, to);
        }
        return onlyQueues ? queue(job, rows, to) : follow(job, rows, to);
    }

    private void setUp(int job, int[] rows, int front) {
        int family = shop.setups.family[job];
        for (int machine = 0, at = job * machines; machine < machines; machine++, at++) {
            if (operations.times[at] != Shop.SKIP) {
                int setup = operations.ownSetup(at);
                if (hasSetups) {
                    setup += shop.setups.between(rows[front + machines + machine], family, machine);
                    rows[front + machines + machine] = family;
                }
                rows[front + machine] = operations.setUp(machine, rows[front + machine], setup);
            }
        }
    }

    private int queue(int job, int[] rows, int front) {
        int[] times = operations.times;
        int arrival = shop.release[job];
        for (int machine = 0, at = job * machines; machine < machines; machine++, at++) {
            if (times[at] != Shop.SKIP) {
                int end = operations.end(machine, Math.max(arrival, rows[front + machine]), times[at]);
                rows[front + machine] = end;
                arrival = end + operations.minWait(at);
            }
        }
        return arrival;
    }

    private int follow(int job, int[] rows, int front) {
        route.steps = 0;
        for (int machine = 0; machine < machines; machine++) {
            if (shop.visits(job, machine)) {
                route.add(job, machine, rows[front + machine]);
            }
        }
        int completion = route.time(shop.release[job]);
        for (int step = 0; step < route.steps; step++) {
            rows[front + route.machine[step]] = route.departure(step);
        }
        return completion;
    }
}
