package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import com.oracle.svm.core.AlwaysInline;
import flowshop.kernel.Vectors;
import flowshop.kernel.line.OrderSetups;
import flowshop.kernel.line.Tails;
import flowshop.kernel.moves.Batches;
import flowshop.kernel.moves.BestInsertion;
import flowshop.kernel.moves.Moves;
import flowshop.kernel.moves.TailRows;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import flowshop.platform.Alignment;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import org.jspecify.annotations.Nullable;

/**
 * Taillard's acceleration under every rule, with a different job taken out in each lane. All lanes pass the order's own
 * jobs, and the lane whose job it is then gets its old front back. A backward sweep stores the tails, and a forward
 * sweep joins front, job and tails at each place. Place k lies before position k of the whole order.
 *
 * <p>Layout: a row is one vector per machine, and one for the longest path from a release. From its aligned origin,
 * {@link #rows} has two fronts that take turns, two rows for a place's setups, and the {@link TailRows}. Every lane in use
 * holds the length of a path through some of the jobs, so it is at most {@link Shop#longest}, which the caller has
 * checked to fit a lane.
 */
public final class VectorInsertion implements BestInsertion {
    public static final Scope SCOPE = Vectors.INSERTION_SCOPE;

    private static final int L = Lanes.COUNT;

    private final Shop shop;
    private final int machines;
    private final Batches batches;
    private final LaneRecurrence forward;
    private final LaneRecurrence backward;
    private final @Nullable OrderSetups setups;
    private final boolean hasReleases;
    private final boolean hasSkips;

    /** Those of each fixed group of jobs, once it has been asked for; or a single one that all share. */
    private final @Nullable LaneJobs[] laneJobs;

    private final int row;
    private final TailRows tailRows;
    private final short[] rows;
    private final Alignment alignment;
    private int origin;

    /** Per position, whether the job of some lane stands there. */
    private final boolean[] removedAt;

    /** Null unless jobs do nothing but queue. */
    private final @Nullable QueuePairs pairs;

    // One vector each: the position of the removed job, and its makespan at the place in hand.
    private final short[] removed = new short[L];
    private final short[] joined = new short[L];

    private final PlaceChoice choice;

    /** @param keepsGroups whether there is memory for the setups of every group of jobs */
    public VectorInsertion(Shop shop, Batches batches, boolean keepsGroups) {
        SCOPE.require(shop);
        this.shop = shop;
        this.batches = batches;
        machines = shop.machines;
        forward = new LaneRecurrence(shop);
        backward = new LaneRecurrence(shop.mirror());
        setups = shop.has(Rule.SETUPS) ? new OrderSetups(shop) : null;
        hasReleases = shop.has(Rule.RELEASES);
        hasSkips = shop.has(Rule.SKIPS);
        laneJobs = new LaneJobs[batches.grouped() && keepsGroups ? vectorOf(shop.jobs - 1) + 1 : 1];
        row = (machines + 1) * L;
        tailRows = new TailRows(shop);
        rows = new short[L + (4 + tailRows.count) * row];
        alignment = new Alignment(rows, L);
        removedAt = new boolean[shop.jobs];
        choice = new PlaceChoice(shop.jobs + 1, removed);
        pairs = shop.onlyQueues() && setups == null ? new QueuePairs(shop, removed) : null;
    }

    /** Where jobs come in fixed groups, each has a fixed lane of a fixed vector. */
    private int vectorOf(int job) {
        return job / batches.size() * Math.ceilDiv(batches.size(), L) + job % batches.size() / L;
    }

    private int vectorOf(int[] order, Moves moves, int move) {
        return batches.grouped() ? vectorOf(order[moves.from[move]]) : move / L;
    }

    private int laneOf(int[] order, Moves moves, int move) {
        return (batches.grouped() ? order[moves.from[move]] % batches.size() : move) % L;
    }

    @Override
    public void findPlaces(int[] order, int length, Moves moves, int tieSeed) {
        align();
        if (setups != null) {
            setups.load(order, length);
        }
        for (long waiting = (1L << moves.count) - 1; waiting != 0; ) {
            int vector = vectorOf(order, moves, Long.numberOfTrailingZeros(waiting));
            LaneJobs jobs = laneJobs(vector % laneJobs.length);
            long taken = 0;
            for (int move = 0; move < moves.count; move++) {
                if (vectorOf(order, moves, move) == vector) {
                    int lane = laneOf(order, moves, move);
                    jobs.put(lane, order[moves.from[move]]);
                    removed[lane] = (short) moves.from[move];
                    removedAt[moves.from[move]] = true;
                    if (setups != null) {
                        setups.bypass(moves.from[move]);
                    }
                    choice.bar(moves, move, lane, Short.MAX_VALUE);
                    taken |= 1L << move;
                }
            }
            sweep(order, length, jobs);
            choice.findBest(length, tieSeed);
            for (waiting &= ~taken; taken != 0; taken &= taken - 1) {
                int move = Long.numberOfTrailingZeros(taken);
                int lane = laneOf(order, moves, move);
                int place = choice.bestPlace[lane];
                moves.to[move] = place < 0 ? moves.from[move] : place - (place > moves.from[move] ? 1 : 0);
                moves.value[move] = place < 0 ? Long.MAX_VALUE : choice.bestValue[lane];
                removedAt[moves.from[move]] = false;
                choice.bar(moves, move, lane, 0);
            }
        }
    }

    /** Without releases their paths are never written, and must read as 0 from the new origin too. */
    private void align() {
        int aligned = alignment.origin();
        if (aligned != origin) {
            Arrays.fill(rows, (short) 0);
            origin = aligned;
        }
    }

    private LaneJobs laneJobs(int index) {
        LaneJobs jobs = laneJobs[index];
        if (jobs == null) {
            jobs = new LaneJobs(shop);
            laneJobs[index] = jobs;
        }
        jobs.align();
        return jobs;
    }

    private void sweep(int[] order, int length, LaneJobs jobs) {
        storeTails(order, length, 0, length + 1);
        int front = origin;
        for (int machine = 0, ready = 0; machine < machines; machine++) {
            ready = Math.max(pairs == null ? 0 : ready, shop.ready[machine]);
            all(ready + (setups == null ? 0 : setups.spanning[machine])).intoArray(rows, front + machine * L);
        }
        for (int place = 0; place <= length; place++) {
            if (place > 0 && (place & (tailRows.segment - 1)) == 0) {
                storeTails(order, length, place + 1, Math.min(place + tailRows.segment, length + 1));
            }
            if (pairs != null && place + 1 < length) {
                pairs.joinAndPass(order, place, jobs, rows, front, tails(place), tails(place + 1), choice.makespans);
                place++;
                continue;
            } else if (setups == null) {
                jobs.join(rows, front, tails(place), joined);
            } else {
                joinWithSetups(setups, jobs, length, place, front);
            }
            load(joined, 0).max(load(rows, tails(place) + machines * L)).intoArray(choice.makespans, place * L);
            int next = 2 * origin + row - front;
            if (place < length) {
                pass(false, order[place], place, front, next);
                if (removedAt[place]) {
                    takeOut(false, place, front, next);
                }
            }
            front = next;
        }
    }

    @AlwaysInline("called several times per place")
    private int tails(int place) {
        return origin + (4 + tailRows.of(place)) * row;
    }

    /** Stores the tails of the places from {@code first} up to {@code end}, last first. */
    private void storeTails(int[] order, int length, int first, int end) {
        for (int place = end - 1; place >= first; place--) {
            if (place == length) {
                for (int at = tails(place); at < tails(place) + row; at += L) {
                    all(0).intoArray(rows, at);
                }
            } else if (pairs != null && place > first) {
                pairs.passBack(order, place, rows, tails(place + 1), tails(place), tails(place - 1));
                place--;
            } else {
                pass(true, order[place], place, tails(place + 1), tails(place));
                if (removedAt[place]) {
                    takeOut(true, place, tails(place + 1), tails(place));
                }
            }
        }
    }

    @AlwaysInline("the direction is a constant")
    private void pass(boolean back, int job, int position, int from, int to) {
        LaneRecurrence recurrence = back ? backward : forward;
        recurrence.pass(job, rows, from, to);
        if (setups != null) {
            int first = back ? (position + 1) * machines - 1 : (position + 1) * machines;
            recurrence.setUpAfter(job, rows, to, setups.spanning, first, back ? -1 : 1);
        }
        if (back && (hasReleases || pairs != null)) {
            ShortVector path = load(backward.completion, 0).add(all(Tails.earliestStart(shop, job)));
            path.max(load(rows, from + machines * L)).intoArray(rows, to + machines * L);
        }
    }

    /** Undoes the pass of a position in the lanes whose job stands there. */
    private void takeOut(boolean back, int position, int from, int to) {
        short[] vectors = rows;
        VectorMask<Short> out = load(removed, 0).eq(all(position));
        int at = 0;
        if (setups != null) {
            int[] bypassing = setups.bypassing;
            int[] spanning = setups.spanning;
            int step = back ? -1 : 1;
            int toOld = back ? machines : 0;
            for (int cell = position * machines + (back ? machines - 1 : 0); at < row - L; at += L, cell += step) {
                ShortVector bypassed = load(vectors, from + at).add(all(bypassing[cell] - spanning[cell + toOld]));
                load(vectors, to + at).blend(bypassed, out).intoArray(vectors, to + at);
            }
        }
        for (; at < row; at += L) {
            load(vectors, to + at).blend(load(vectors, from + at), out).intoArray(vectors, to + at);
        }
    }

    private void joinWithSetups(OrderSetups along, LaneJobs jobs, int length, int place, int front) {
        int ready = origin + 2 * row;
        int rest = ready + machines * L;
        jobs.exchangeSetups(along, place, rows, front, tails(place), ready);
        if (hasSkips || (place > 0 && removedAt[place - 1])) {
            correctBefore(along, place, front, ready);
        }
        if (hasSkips || (place < length && removedAt[place])) {
            correctAfter(along, place, length, tails(place), rest);
        }
        jobs.join(rows, ready, rest, joined);
    }

    // Where a lane's own job is the place's neighbour on a machine, its true neighbour is the one beyond.

    private void correctBefore(OrderSetups along, int place, int front, int ready) {
        for (int machine = 0, at = 0; machine < machines; machine++, at += L) {
            int before = along.positionBefore(place, machine);
            if (before >= 0 && removedAt[before]) {
                int cell = before * machines + machine;
                correct(before, front + at, ready + at, along.spanning[cell] - along.bypassing[cell]);
            }
        }
    }

    private void correctAfter(OrderSetups along, int place, int length, int tails, int rest) {
        for (int machine = 0, at = (machines - 1) * L; machine < machines; machine++, at -= L) {
            int after = along.positionAfter(place, machine);
            if (after < length && removedAt[after]) {
                int cell = after * machines + machine;
                correct(after, tails + at, rest + at, along.spanning[cell + machines] - along.bypassing[cell]);
            }
        }
    }

    @AlwaysInline("called once per machine and place")
    private void correct(int position, int from, int to, int change) {
        load(rows, to)
                .blend(load(rows, from).add(all(change)), load(removed, 0).eq(all(position)))
                .intoArray(rows, to);
    }
}
