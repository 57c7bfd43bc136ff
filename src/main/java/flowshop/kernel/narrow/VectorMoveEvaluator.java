package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;

import flowshop.kernel.Vectors;
import flowshop.kernel.line.Fronts;
import flowshop.kernel.line.OrderSetups;
import flowshop.kernel.moves.MoveEvaluator;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Rule;
import flowshop.model.shop.Scope;
import flowshop.model.shop.Shop;
import flowshop.platform.Alignment;
import jdk.incubator.vector.ShortVector;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a different move in each lane. A move leaves two long stretches of the order as they are: its middle, and
 * all after its end. So all lanes pass the order's own jobs together, and each lane takes part only during its two
 * stretches. The few jobs that it moves are passed by the scalar recurrence, on a front of its own.
 *
 * <p>A makespan needs no second stretch, as it has tails. Any other cost is given up as soon as {@link Fronts#bound} shows that no
 * lane can get under the cutoff. While a lane takes part, its times are at most {@link Shop#longest}, which the caller
 * has checked to fit; at other times it may overflow, and is not read.
 */
public final class VectorMoveEvaluator implements MoveEvaluator {
    public static final Scope SCOPE = Vectors.EVALUATOR_SCOPE;

    private static final int L = Lanes.COUNT;

    /** Positions before the second look at the bound; the gap then doubles. */
    private static final int FIRST_BOUND_GAP = 4;

    private final Shop shop;
    private final int machines;
    private final Fronts fronts;
    private final @Nullable OrderSetups setups;
    private final LaneRecurrence recurrence;
    private final LaneCosts costs;

    /** From its aligned origin, the front in lanes. */
    private final short[] lanes;

    private final Alignment alignment;
    private int origin;

    /** Per lane, its scalar front. */
    private final int[] ownFronts;

    /** Per position, a bit for each lane whose middle begins there, whose middle ends there, and whose move ends there. */
    private final int[] middles;

    private final int[] middleEnds;
    private final int[] ends;
    private final short[] delays = new short[L];

    public VectorMoveEvaluator(Shop shop, Fronts fronts) {
        SCOPE.require(shop);
        this.shop = shop;
        this.fronts = fronts;
        machines = shop.machines;
        setups = shop.has(Rule.SETUPS) ? new OrderSetups(shop) : null;
        recurrence = new LaneRecurrence(shop);
        costs = new LaneCosts(shop);
        lanes = new short[L + machines * L];
        alignment = new Alignment(lanes, L);
        ownFronts = new int[L * fronts.width];
        middles = new int[shop.jobs + 1];
        middleEnds = new int[middles.length];
        ends = new int[middles.length];
    }

    @Override
    public long load(int[] order, int length) {
        fronts.load(order, length);
        if (setups != null) {
            setups.load(order, length);
        }
        return fronts.value();
    }

    @Override
    public long lateWeightFrom(int position) {
        return fronts.lateWeightFrom(position);
    }

    @Override
    public void evaluate(Moves moves, long cutoff) {
        origin = alignment.origin();
        for (int first = 0; first < moves.count; first += L) {
            int count = Math.min(L, moves.count - first);
            int lastEnd = passChanges(moves, first, count);
            boolean finished = fronts.hasTails() || passRest(lastEnd, moves.value, first, count, cutoff);
            for (int move = first; move < first + count; move++) {
                moves.value[move] = finished ? Math.min(moves.value[move], cutoff) : cutoff;
            }
        }
    }

    /** Takes all lanes to the last end of a move, and returns that position. */
    private int passChanges(Moves moves, int first, int count) {
        int begin = fronts.length();
        int last = 0;
        for (int lane = 0, move = first; lane < count; lane++, move++) {
            middles[moves.middle(move)] |= 1 << lane;
            middleEnds[moves.middleEnd(move)] |= 1 << lane;
            ends[moves.end(move)] |= 1 << lane;
            begin = Math.min(begin, moves.middle(move));
            last = Math.max(last, moves.end(move));
        }
        int takingPart = 0;
        for (int position = begin; position <= last; position++) {
            if ((middles[position] | middleEnds[position] | ends[position]) != 0) {
                takingPart = changeLanes(position, moves, first, takingPart);
            }
            if (takingPart != 0 && position < last) {
                pass(position, takingPart);
            }
        }
        return last;
    }

    private int changeLanes(int position, Moves moves, int first, int takingPart) {
        long[] values = moves.value;
        for (int rest = middles[position]; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            int move = first + lane;
            long value = fronts.copyBefore(moves.begin(move), ownFronts, lane * fronts.width);
            values[move] = fronts.pass(moves.middleEnd(move), moves.end(move), ownFronts, lane * fronts.width, value);
            join(lane, position);
        }
        for (int rest = middleEnds[position]; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            int move = first + lane;
            long value = shop.cost.combine(values[move], leave(lane, moves.middle(move), position));
            values[move] = fronts.pass(moves.begin(move), moves.middle(move), ownFronts, lane * fronts.width, value);
        }
        for (int rest = ends[position]; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            if (fronts.hasTails()) {
                values[first + lane] = fronts.join(ownFronts, lane * fronts.width, position);
            } else {
                join(lane, position);
            }
        }
        int now = ((takingPart | middles[position]) & ~middleEnds[position]) | (fronts.hasTails() ? 0 : ends[position]);
        middles[position] = 0;
        middleEnds[position] = 0;
        ends[position] = 0;
        return now;
    }

    /** Puts a lane's own front into the lanes before a position. */
    private void join(int lane, int position) {
        costs.reset(lane);
        int own = lane * fronts.width;
        if (setups == null) {
            Columns.write(ownFronts, own, machines, lanes, origin + lane);
            return;
        }
        for (int machine = 0; machine < machines; machine++) {
            int setup = shop.setups.between(
                    ownFronts[own + machines + machine], setups.familyAfter(position, machine), machine);
            lanes[origin + machine * L + lane] = (short) (ownFronts[own + machine] + setup);
        }
    }

    /** Takes back the front of a lane that joined at one position and has come to another, and gives the cost between. */
    private long leave(int lane, int joined, int position) {
        int own = lane * fronts.width;
        Columns.read(lanes, origin + lane, ownFronts, own, machines);
        for (int machine = 0; setups != null && machine < machines; machine++) {
            int family = own + machines + machine;
            if (setups.positionBefore(position, machine) >= joined) {
                ownFronts[family] = setups.familyBefore(position, machine);
                ownFronts[own + machine] -= setups.spanning[position * machines + machine];
            } else {
                ownFronts[own + machine] -=
                        shop.setups.between(ownFronts[family], setups.familyAfter(position, machine), machine);
            }
        }
        return costs.of(lane);
    }

    private void pass(int position, int takingPart) {
        int job = fronts.order[position];
        recurrence.pass(job, lanes, origin, origin);
        if (setups != null) {
            recurrence.setUpAfter(job, lanes, origin, setups.spanning, (position + 1) * machines, 1);
        }
        if (!fronts.hasTails()) {
            costs.add(job, recurrence.completion, takingPart);
        }
    }

    /** Completes the values from a position on. Returns false if it gave up, because no lane can get under the cutoff. */
    private boolean passRest(int begin, long[] values, int first, int count, long cutoff) {
        int nextBound = begin;
        for (int position = begin, gap = FIRST_BOUND_GAP; position < fronts.length(); position++) {
            if (position == nextBound) {
                if (noneCanReach(cutoff, position, values, first, count)) {
                    return false;
                }
                nextBound += gap;
                gap *= 2;
            }
            pass(position, -1 >>> (Integer.SIZE - count));
        }
        for (int lane = 0; lane < count; lane++) {
            values[first + lane] = shop.cost.combine(values[first + lane], costs.of(lane));
        }
        return true;
    }

    private boolean noneCanReach(long cutoff, int position, long[] values, int first, int count) {
        ShortVector least = all(Short.MAX_VALUE);
        for (int machine = 0; machine < machines; machine++) {
            int setup = setups == null ? 0 : setups.spanning[position * machines + machine];
            ShortVector cached = all(fronts.rows[position * fronts.width + machine] + setup);
            least = Lanes.load(lanes, origin + machine * L).sub(cached).min(least);
        }
        least.intoArray(delays, 0);
        for (int lane = 0; lane < count; lane++) {
            if (fronts.bound(position, shop.cost.combine(values[first + lane], costs.of(lane)), delays[lane])
                    < cutoff) {
                return false;
            }
        }
        return true;
    }
}
