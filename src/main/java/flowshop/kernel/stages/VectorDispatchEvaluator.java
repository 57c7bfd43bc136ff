package flowshop.kernel.stages;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.Vectors;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Makespan;
import flowshop.model.shop.Shop;
import flowshop.model.shop.StageLine;
import flowshop.platform.Alignment;
import java.util.Arrays;
import java.util.Objects;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Dispatches a different order in each lane, on {@link AlikeStages}. A <em>key</em> is a time with a job's number in
 * its lowest bits. A stage keeps the keys of the jobs on its machines sorted, in registers. Each arriving job takes the
 * place of the least, and that one has then ended before any job that is still there or yet to come. So the jobs leave in
 * the order in which the next stage takes them, and nothing else needs sorting. Only the times are looked up lane by lane.
 *
 * <p>Layout: from its aligned origin, {@link #lanes} has a vector of keys per position and some more for the machines'
 * ready times, which leave first; and as many of times. {@link AlikeStages} has checked that keys fit.
 */
public final class VectorDispatchEvaluator extends DispatchEvaluator {
    private static final VectorSpecies<Integer> INTS =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Vectors.BITS));
    private static final int L = INTS.length();
    private static final int MOST = AlikeStages.MOST_MACHINES;

    private final StageLine line;
    private final int bits;
    private final int mask;

    /** Per stage, each job's time there as a key; and the keys of its ready times, sorted and padded. */
    private final int[][] times;

    private final int[][] ready;
    private final int[] releases;
    private final int[] lanes;
    private final int toTimes;
    private final Alignment alignment;

    public VectorDispatchEvaluator(Shop shop) {
        super(shop);
        if (!AlikeStages.describe(shop)) {
            throw new IllegalArgumentException("under " + shop.rules + " the jobs do not leave a stage in order");
        }
        line = Objects.requireNonNull(shop.stages);
        bits = AlikeStages.jobBits(line);
        mask = (1 << bits) - 1;
        times = new int[line.stages][mask + 1];
        ready = new int[line.stages][MOST];
        for (int stage = 0; stage < line.stages; stage++) {
            for (int job = 0; job < line.jobs; job++) {
                times[stage][job] = line.leastTimes[job * line.stages + stage] << bits;
            }
            Arrays.fill(ready[stage], Integer.MAX_VALUE);
            for (int index = 0; index < line.size(stage); index++) {
                ready[stage][index] = line.ready[line.first[stage] + index] << bits | mask;
            }
            Arrays.sort(ready[stage]);
        }
        releases = new int[line.jobs];
        Arrays.setAll(releases, job -> shop.release[job] << bits | job);
        toTimes = (line.jobs + 2 * MOST) * L;
        lanes = new int[L + 2 * toTimes];
        alignment = new Alignment(lanes, L);
    }

    @Override
    public void evaluate(Moves moves, long cutoff) {
        int origin = alignment.origin();
        int keys = origin + MOST * L;
        for (int first = 0; first < moves.count; first += L) {
            int count = Math.min(L, moves.count - first);
            for (int position = 0; position < length; position++) {
                all(releases[order[position]]).intoArray(lanes, keys + position * L);
            }
            for (int lane = 0; lane < count; lane++) {
                enter(moves, first + lane, keys + lane);
            }
            for (int stage = 0; stage < line.stages; stage++) {
                lookUp(lanes, keys, keys + length * L, toTimes, times[stage]);
                pass(stage, keys);
            }
            for (int lane = 0; lane < count; lane++) {
                moves.value[first + lane] = Math.min(value(keys + lane), cutoff);
            }
        }
    }

    private void enter(Moves moves, int move, int column) {
        int at = column + moves.begin(move) * L;
        at = enter(moves.middleEnd(move), moves.end(move), at);
        at = enter(moves.middle(move), moves.middleEnd(move), at);
        enter(moves.begin(move), moves.middle(move), at);
    }

    private int enter(int first, int end, int column) {
        int at = column;
        for (int position = first; position < end; position++, at += L) {
            lanes[at] = releases[order[position]];
        }
        return at;
    }

    private static void lookUp(int[] cells, int first, int end, int toTimes, int[] table) {
        int jobMask = table.length - 1;
        for (int at = first; at < end; at += 4) {
            cells[at + toTimes] = table[cells[at] & jobMask];
            cells[at + toTimes + 1] = table[cells[at + 1] & jobMask];
            cells[at + toTimes + 2] = table[cells[at + 2] & jobMask];
            cells[at + toTimes + 3] = table[cells[at + 3] & jobMask];
        }
    }

    private void pass(int stage, int keys) {
        int size = line.size(stage);
        if (size <= 3) {
            passFew(ready[stage], size, keys);
        } else if (size <= 5) {
            passSome(ready[stage], size, keys);
        } else {
            passMany(ready[stage], size, keys);
        }
        if (ready[stage][0] != ready[stage][size - 1]) {
            dropReadyTimes(keys - size * L, keys + length * L);
        }
    }

    private void passFew(int[] starts, int size, int keys) {
        pass(starts, size, keys, 3);
    }

    private void passSome(int[] starts, int size, int keys) {
        pass(starts, size, keys, 5);
    }

    private void passMany(int[] starts, int size, int keys) {
        pass(starts, size, keys, MOST);
    }

    /** The keys are written over those that came in, {@code size} positions earlier, so the jobs' begin where they did. */
    @AlwaysInline("the number of registers is a constant")
    private void pass(int[] starts, int size, int keys, int registers) {
        int[] cells = lanes;
        int back = size * L;
        int ahead = toTimes;
        int stop = keys + length * L;
        IntVector jobBits = all(mask);
        IntVector timeBits = all(~mask);
        IntVector first = all(starts[0]);
        IntVector second = all(starts[1]);
        IntVector third = all(starts[2]);
        IntVector fourth = all(starts[3]);
        IntVector fifth = all(starts[4]);
        IntVector sixth = all(starts[5]);
        IntVector seventh = all(starts[6]);
        IntVector eighth = all(starts[7]);
        for (int at = keys; at < stop; at += L) {
            IntVector arrival = ints(cells, at);
            IntVector end =
                    arrival.and(jobBits).or(timeBits.and(first)).max(arrival).add(ints(cells, at + ahead));
            jobBits.or(timeBits).and(first).intoArray(cells, at - back);
            first = end.min(second);
            second = end.min(third).max(second);
            third = registers > 3 ? end.min(fourth).max(third) : end.max(third);
            if (registers > 3) {
                fourth = end.min(fifth).max(fourth);
                fifth = registers > 5 ? end.min(sixth).max(fifth) : end.max(fifth);
            }
            if (registers > 5) {
                sixth = end.min(seventh).max(sixth);
                seventh = end.min(eighth).max(seventh);
                eighth = end.max(eighth);
            }
        }
        int at = stop - back;
        IntVector every = all(-1);
        every.and(first).intoArray(cells, at);
        every.and(second).intoArray(cells, at + L);
        every.and(third).intoArray(cells, at + 2 * L);
        if (registers > 3) {
            every.and(fourth).intoArray(cells, at + 3 * L);
            every.and(fifth).intoArray(cells, at + 4 * L);
        }
        if (registers > 5) {
            every.and(sixth).intoArray(cells, at + 5 * L);
            every.and(seventh).intoArray(cells, at + 6 * L);
            every.and(eighth).intoArray(cells, at + 7 * L);
        }
    }

    /** Where the machines are ready at different times, those leave among the jobs, and each lane closes up. */
    private void dropReadyTimes(int first, int end) {
        for (int lane = 0; lane < L; lane++) {
            for (int from = end - L + lane, to = from; from >= first; from -= L) {
                lanes[to] = lanes[from];
                to -= (lanes[from] & mask) == mask ? 0 : L;
            }
        }
    }

    private long value(int column) {
        if (shop.cost instanceof Makespan) {
            return lanes[column + (length - 1) * L] >> bits;
        }
        long value = 0;
        for (int at = column; at < column + length * L; at += L) {
            value = shop.cost.include(value, lanes[at] & mask, lanes[at] >> bits);
        }
        return value;
    }

    @AlwaysInline("a vector must not cross a call")
    private static IntVector ints(int[] array, int at) {
        return IntVector.fromArray(INTS, array, at);
    }

    @AlwaysInline("a vector must not cross a call")
    private static IntVector all(int value) {
        return IntVector.broadcast(INTS, value);
    }
}
