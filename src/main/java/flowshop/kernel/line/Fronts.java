package flowshop.kernel.line;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.Cost;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reusable completion-time buffer: the front (Taillard's heads) and the value before each position of one order,
 * and for makespan its tails too. Loading an order works out only the rows that differ from the last order's.
 */
public final class Fronts {
    /** The front before position k begins at k x {@link #width}. */
    public final int[] rows;

    public final int width;
    public final int[] order;
    public final Recurrence recurrence;

    private final Shop shop;
    private final long[] values;

    /** Per position, the weight of the jobs before it that would cost more if they were any later. */
    private final long[] lateWeights;

    /** Per position, the value of the jobs from there on; kept only for a greatest cost that has no tails. */
    private final long[] valuesFrom;

    private final long[] costs;
    private final boolean linear;
    private final boolean hasReleases;
    private int length;

    private final @Nullable Tails tails;

    /** The tails of the last k jobs begin at k x their width; they are up to date for k up to {@link #tailsKnown}. */
    private final int[] tailRows;

    private int tailsKnown;

    public Fronts(Shop shop) {
        this.shop = shop;
        recurrence = new Recurrence(shop);
        width = recurrence.width();
        rows = new int[(shop.jobs + 1) * width];
        order = new int[shop.jobs];
        values = new long[shop.jobs + 1];
        lateWeights = new long[shop.jobs + 1];
        hasReleases = shop.has(Rule.RELEASES);
        recurrence.start(rows, 0);
        tails = Tails.SCOPE.covers(shop) ? new Tails(shop) : null;
        linear = Scope.LINEAR.anyCost().covers(shop);
        valuesFrom = new long[tails == null && !shop.cost.isSum() ? shop.jobs + 1 : 0];
        costs = new long[shop.jobs];
        tailRows = new int[tails == null ? 0 : (shop.jobs + 1) * tails.width()];
        if (tails != null) {
            tails.end(tailRows, 0);
        }
    }

    /** Takes a new order. */
    public void load(int[] jobs, int count) {
        int same = 0;
        while (same < Math.min(tailsKnown, count) && order[length - 1 - same] == jobs[count - 1 - same]) {
            same++;
        }
        tailsKnown = same;
        int differs = Arrays.mismatch(order, 0, length, jobs, 0, count);
        Cost cost = shop.cost;
        for (int position = differs < 0 ? count : differs; position < count; position++) {
            int job = jobs[position];
            order[position] = job;
            int completion = recurrence.pass(job, rows, position * width, (position + 1) * width);
            costs[position] = cost.ofJob(job, completion);
            values[position + 1] = cost.combine(values[position], costs[position]);
            lateWeights[position + 1] = lateWeights[position] + (completion >= cost.due[job] ? cost.weight[job] : 0);
        }
        length = count;
        for (int position = count; valuesFrom.length > 0 && position >= 0; position--) {
            valuesFrom[position] = position == count ? 0 : Math.max(costs[position], valuesFrom[position + 1]);
        }
    }

    public int length() {
        return length;
    }

    /** The value of the jobs before this position. */
    public long valueBefore(int position) {
        return values[position];
    }

    public long value() {
        return values[length];
    }

    /** The weight of the jobs from this position on that would cost more if they were any later. */
    public long lateWeightFrom(int position) {
        return lateWeights[length] - lateWeights[position];
    }

    /** Copies the front before a position, and returns the value there. */
    @AlwaysInline("called several times per move")
    public long copyBefore(int position, int[] into, int at) {
        System.arraycopy(rows, position * width, into, at, width);
        return values[position];
    }

    /** Moves another front past the jobs from one position up to another, and returns its value with theirs. */
    @AlwaysInline("called several times per move")
    public long pass(int first, int end, int[] fronts, int front, long value) {
        long total = value;
        for (int position = first; position < end; position++) {
            total = shop.cost.include(total, order[position], recurrence.pass(order[position], fronts, front, front));
        }
        return total;
    }

    /** The value of the jobs from this position on, where there are no tails. */
    public long valueFrom(int position) {
        return valuesFrom.length > 0 ? valuesFrom[position] : value() - values[position];
    }

    /** Whether another front is the one before a position, so that the jobs from there on fare just the same. */
    @AlwaysInline("called once per job")
    public boolean matches(int position, int[] front) {
        int at = position * width;
        return front[width - 1] == rows[at + width - 1] && Arrays.equals(front, 0, width, rows, at, at + width);
    }

    /** Whether {@link #join} gives the value of an order. */
    public boolean hasTails() {
        return tails != null;
    }

    /** The makespan of another front followed by this order's jobs from a position on. */
    public int join(int[] fronts, int front, int position) {
        Tails own = Objects.requireNonNull(tails);
        for (; tailsKnown < length - position; tailsKnown++) {
            int row = tailsKnown * own.width();
            own.prepend(order[length - 1 - tailsKnown], tailRows, row, row + own.width());
        }
        return own.join(fronts, front, tailRows, (length - position) * own.width());
    }

    /**
     * A lower bound for an order that has the same jobs as this one from {@code position} on. Moving a whole front by
     * some time moves each later completion by just as much; where releases hold jobs up, by no more; and where
     * machines stop, by any amount in that direction.
     *
     * @param before the other order's value before the position
     * @param delay the least, over machines, by which it is later ready for those jobs; negative if earlier
     */
    public long bound(int position, long before, int delay) {
        if (!linear && delay < 0) {
            return before;
        }
        long shift = hasReleases || !linear ? Math.min(delay, 0) : delay;
        return shop.cost.combine(before, shop.cost.shifted(valueFrom(position), shift, lateWeightFrom(position)));
    }
}
