package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.Shop;
import jdk.incubator.vector.ShortVector;

/**
 * The sweeps of {@link VectorInsertion} where jobs do nothing but queue, two positions at a time. That halves the loads,
 * the stores and the loop's own instructions, which outnumber those of the recurrence. Fronts rise along the line, so a
 * job of no time changes none: that is how the lane whose job stands at a position leaves it out.
 */
final class QueuePairs {
    private static final int L = Lanes.COUNT;

    private final int machines;
    private final int[] times;
    private final int[] mirrorTimes;
    private final int[] release;

    /** One vector: per lane, the position of its job. */
    private final short[] removed;

    QueuePairs(Shop shop, short[] removed) {
        this.removed = removed;
        machines = shop.machines;
        times = shop.times;
        mirrorTimes = shop.mirror().times;
        release = shop.release;
    }

    /** All bits in the lanes that keep the job at a position. */
    @AlwaysInline("a vector must not cross a call")
    private ShortVector keeping(int position) {
        return all(-1).blend(all(0), load(removed, 0).eq(all(position)));
    }

    /** From the tails after a position, writes those from it on, and those from the position before on. */
    void passBack(int[] order, int position, short[] rows, int from, int to, int toBefore) {
        int[] own = mirrorTimes;
        int job = order[position];
        int before = order[position - 1];
        int time = job * machines;
        int toOther = before * machines - time;
        int stop = time + machines;
        ShortVector keeps = keeping(position);
        ShortVector keepsBefore = keeping(position - 1);
        ShortVector end = all(0);
        ShortVector endBefore = all(0);
        do {
            end = load(rows, from).max(end).add(all(own[time]).and(keeps));
            end.intoArray(rows, to);
            endBefore = end.max(endBefore).add(all(own[time + toOther]).and(keepsBefore));
            endBefore.intoArray(rows, toBefore);
            from += L;
            to += L;
            toBefore += L;
        } while (++time < stop);
        ShortVector path = all(release[job]).add(end).and(keeps).max(load(rows, from));
        path.intoArray(rows, to);
        all(release[before]).add(endBefore).and(keepsBefore).max(path).intoArray(rows, toBefore);
    }

    /**
     * Writes the makespans of the lanes' jobs at a place and at the next, and takes the front past both positions.
     *
     * @param tails as those of the next place, they have the last machine first, and then the path from a release
     */
    void joinAndPass(
            int[] order,
            int place,
            LaneJobs jobs,
            short[] rows,
            int front,
            int tails,
            int nextTails,
            short[] makespans) {
        short[] cells = jobs.cells;
        int[] own = times;
        int time = order[place] * machines;
        int toOther = order[place + 1] * machines - time;
        int stop = time + machines;
        int cell = jobs.firstTime();
        int tail = tails + machines * L;
        int toNext = nextTails - tails;
        ShortVector keeps = keeping(place);
        ShortVector keepsNext = keeping(place + 1);
        ShortVector passed = all(release[order[place]]).and(keeps);
        ShortVector passedNext = all(release[order[place + 1]]).and(keepsNext);
        ShortVector end = load(cells, jobs.releases());
        ShortVector endNext = end;
        ShortVector makespan = load(rows, tail);
        ShortVector makespanNext = load(rows, tail + toNext);
        do {
            tail -= L;
            ShortVector ready = load(rows, front);
            ShortVector work = load(cells, cell);
            end = ready.max(end).add(work);
            makespan = load(rows, tail).add(end).max(makespan);
            passed = ready.max(passed).add(all(own[time]).and(keeps));
            endNext = passed.max(endNext).add(work);
            makespanNext = load(rows, tail + toNext).add(endNext).max(makespanNext);
            passedNext = passed.max(passedNext).add(all(own[time + toOther]).and(keepsNext));
            passedNext.intoArray(rows, front);
            front += L;
            cell += L;
        } while (++time < stop);
        makespan.intoArray(makespans, place * L);
        makespanNext.intoArray(makespans, (place + 1) * L);
    }
}
