package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import flowshop.kernel.Moves;
import flowshop.kernel.Reinserter;
import flowshop.model.Shop;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * Taillard's acceleration for the plain makespan, with a different job taken out in each lane. At place k a lane's
 * other jobs have the order's job k before the removed one and job k + 1 from there on, so its time is a blend of two
 * broadcasts. A backward sweep stores the tails, and a forward sweep joins front, job and tail at each place.
 *
 * <p>Layout: a row is one vector per machine, and {@link #tails} has a row per place. Every lane holds the length of a
 * path through some of the jobs, so it is at most {@link Shop#longest}, which the caller has checked to fit a lane.
 */
public final class VectorReinserter implements Reinserter {
    private static final int L = Lanes.COUNT;

    private final Shop shop;
    private final int batch;
    private final int row;
    private final short[] tails;
    private final short[] front;

    /** The times of each lane's removed job. */
    private final short[] own;

    // One vector each: the position of the removed job, and the best place so far with its makespan and rank.
    private final short[] removed = new short[L];
    private final short[] bestPlace = new short[L];
    private final short[] bestValue = new short[L];
    private final short[] bestRank = new short[L];

    public VectorReinserter(Shop shop, int batch) {
        this.shop = shop;
        this.batch = batch;
        row = shop.machines * L;
        tails = new short[shop.jobs * row];
        front = new short[row];
        own = new short[row];
    }

    @Override
    public int batch() {
        return batch;
    }

    @Override
    public void findPlaces(int[] order, int length, Moves moves, int salt) {
        int machines = shop.machines;
        for (int first = 0; first < moves.count; first += L) {
            int lanes = Math.min(L, moves.count - first);
            for (int lane = 0; lane < lanes; lane++) {
                removed[lane] = (short) moves.from[first + lane];
                Columns.write(shop.times, order[removed[lane]] * machines, machines, own, lane);
            }
            for (int machine = 0; machine < machines; machine++) {
                all(0).intoArray(tails, (length - 1) * row + machine * L);
                all(shop.ready[machine]).intoArray(front, machine * L);
            }
            for (int place = length - 2; place >= 0; place--) {
                storeTails(place, order[place] * machines, order[place + 1] * machines);
            }
            all(Short.MAX_VALUE).intoArray(bestValue, 0);
            all(Short.MAX_VALUE).intoArray(bestRank, 0);
            for (int place = 0; place < length; place++) {
                int next = Math.min(place + 1, length - 1); // After the last place the front is not read again.
                tryPlace(place, order[place] * machines, order[next] * machines, Reinserter.rank(place, salt));
            }
            for (int lane = 0; lane < lanes; lane++) {
                moves.to[first + lane] = bestPlace[lane];
                moves.value[first + lane] = bestValue[lane];
            }
        }
    }

    private void storeTails(int place, int job, int nextJob) {
        int[] times = shop.times;
        short[] rows = tails;
        int step = row;
        VectorMask<Short> shifted = load(removed, 0).compare(VectorOperators.LE, all(place));
        ShortVector tail = all(0);
        int at = (place + 1) * step;
        int machine = shop.machines;
        do {
            machine--;
            at -= L;
            ShortVector time = all(times[job + machine]).blend(all(times[nextJob + machine]), shifted);
            tail = tail.max(load(rows, at + step)).add(time);
            tail.intoArray(rows, at);
        } while (machine > 0);
    }

    /** Puts each lane's job in this place, and then moves the front past the job that stands there otherwise. */
    private void tryPlace(int place, int job, int nextJob, int placeRank) {
        int[] times = shop.times;
        short[] fronts = front;
        short[] owns = own;
        short[] rows = tails;
        int step = row;
        int tailRow = place * step;
        VectorMask<Short> shifted = load(removed, 0).compare(VectorOperators.LE, all(place));
        ShortVector inserted = all(0);
        ShortVector passed = all(0);
        ShortVector makespan = all(0);
        int at = 0;
        do {
            ShortVector free = load(fronts, at);
            inserted = inserted.max(free).add(load(owns, at));
            makespan = makespan.max(inserted.add(load(rows, tailRow + at)));
            passed = passed.max(free).add(all(times[job++]).blend(all(times[nextJob++]), shifted));
            passed.intoArray(fronts, at);
            at += L;
        } while (at < step);
        ShortVector best = load(bestValue, 0);
        ShortVector rank = load(bestRank, 0);
        VectorMask<Short> wins =
                makespan.lt(best).or(makespan.eq(best).and(all(placeRank).lt(rank)));
        best.min(makespan).intoArray(bestValue, 0);
        rank.blend(all(placeRank), wins).intoArray(bestRank, 0);
        load(bestPlace, 0).blend(all(place), wins).intoArray(bestPlace, 0);
    }
}
