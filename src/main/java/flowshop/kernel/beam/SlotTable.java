package flowshop.kernel.beam;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Rule;
import flowshop.model.shop.SetupTimes;
import flowshop.model.shop.Shop;
import flowshop.platform.Alignment;

/**
 * The candidate jobs laid out for vectors, in a form that makes every rule the same step. A job that left the machine
 * before at time t leaves this one at max(t + passage, front + entry):
 *
 * <ul>
 *   <li>With queues, the front is this machine's, and the entry is the setup plus the job's time.
 *   <li>Under blocking, the front is the next machine's, and the entry is the setup there.
 *   <li>A machine that the job skips has no passage, and an entry of {@link #NEVER}.
 *   <li>Under no-wait the step with queues gives the completion, and from that the start.
 *   <li>Under longest waits, a sweep from the last machine comes first. It raises each front + entry to that of the
 *       next machine less a drop, which is the passage between the two and the slack.
 * </ul>
 *
 * <p>Layout: slots are stored in groups of {@link #GROUP}, row by row, so that one row of a group is a vector with a
 * job in each lane. Rows that would be equal are stored once.
 */
final class SlotTable {
    /** Slots per group. It is the same on every processor, and a multiple of the lane count on each. */
    static final int GROUP = 16;

    /** Added to a front, it gives a time before 0. */
    static final int NEVER = Integer.MIN_VALUE;

    // Where rows begin in a group. The weight is a float's bits, and the work has a row per machine.
    static final int RELEASE = 0;
    static final int DUE = GROUP;
    static final int WEIGHT = 2 * GROUP;
    static final int TOTAL = 3 * GROUP;
    static final int WORK = 4 * GROUP;

    final int passage;
    final int drop;

    /** For each family that a machine may be set up for, a row per machine and one for the exit. */
    private final int entries;

    /** The ints of one group. */
    final int groupSize;

    final int[] cells;

    /** Where the first group begins in {@link #cells}. */
    int origin;

    private final Shop shop;
    private final boolean blocking;
    private final boolean hasSetups;
    private final Alignment alignment;

    SlotTable(Shop shop, int slots) {
        this.shop = shop;
        blocking = shop.has(Rule.BLOCKING);
        hasSetups = shop.has(Rule.SETUPS);
        passage = shop.has(Rule.LAGS) ? WORK + shop.machines * GROUP : WORK;
        drop = shop.has(Rule.MAX_WAITS) ? passage + shop.machines * GROUP : passage;
        entries = hasSetups || blocking || shop.has(Rule.SKIPS) ? drop + shop.machines * GROUP : WORK;
        groupSize = entries == WORK ? drop + shop.machines * GROUP : entry(lastFamily(shop) + 1, 0);
        cells = new int[GROUP + Math.ceilDiv(slots, GROUP) * groupSize];
        alignment = new Alignment(cells, GROUP);
    }

    /** At most how many bytes one slot takes. */
    static long slotBytes(Shop shop) {
        return Integer.BYTES
                * (WORK / GROUP + (lastFamily(shop) + (shop.has(Rule.MAX_WAITS) ? 4L : 3L)) * (shop.machines + 1));
    }

    private static int lastFamily(Shop shop) {
        return shop.has(Rule.SETUPS) ? shop.setups.families : 0;
    }

    /** The row for entering a machine that is set up for a family; that is 0 in a shop without setups. */
    int entry(int family, int machine) {
        return entries + (family * (shop.machines + 1) + machine) * GROUP;
    }

    /** Where a slot's cell of the first row is. */
    @AlwaysInline("called once per vector and node")
    int address(int slot) {
        return origin + slot / GROUP * groupSize + (slot & GROUP - 1);
    }

    /** Follows the array if the collector has moved it. */
    void align() {
        int aligned = alignment.origin();
        if (aligned != origin) {
            System.arraycopy(cells, origin, cells, aligned, cells.length - GROUP);
            origin = aligned;
        }
    }

    void load(int slot, int job) {
        int at = address(slot);
        cells[at + RELEASE] = shop.release[job];
        cells[at + DUE] = shop.cost.due[job];
        cells[at + WEIGHT] = Float.floatToRawIntBits((float) shop.cost.weight[job]);
        cells[at + TOTAL] = shop.totals[job];
        for (int machine = 0; machine < shop.machines; machine++) {
            cells[at + WORK + machine * GROUP] = shop.work(job, machine);
            cells[at + passage + machine * GROUP] = shop.work(job, machine) + shop.lag(job, machine);
        }
        for (int machine = 0; drop != passage && machine < shop.machines; machine++) {
            cells[at + drop + machine * GROUP] = drop(job, machine);
        }
        for (int from = 0; entries != WORK && from <= lastFamily(shop); from++) {
            loadEntries(at + entry(from, 0), job, from);
        }
    }

    /** An entry is about the end on its machine, or under blocking about the start. */
    private int drop(int job, int machine) {
        if (machine + 1 == shop.machines) {
            return shop.longest;
        }
        int between = blocking ? machine : machine + 1;
        long gap = (long) shop.work(job, between) + shop.lag(job, between) + shop.slackTo(job, machine + 1);
        return (int) Math.min(gap, shop.longest);
    }

    private void loadEntries(int at, int job, int from) {
        SetupTimes setups = shop.setups;
        int row = setups.row(from, setups.family[job]);
        for (int machine = 0; machine < shop.machines; machine++) {
            int setup = hasSetups ? setups.times[row + machine * setups.stride] : 0;
            int entry = blocking ? setup - shop.lag(job, machine) : setup + shop.work(job, machine);
            cells[at + machine * GROUP] = shop.visits(job, machine) ? entry : NEVER;
        }
        cells[at + shop.machines * GROUP] = NEVER;
    }

    void exchange(int slot, int other) {
        int one = address(slot);
        int two = address(other);
        for (int row = 0; row < groupSize; row += GROUP) {
            Moves.interchange(cells, one + row, two + row);
        }
    }
}
