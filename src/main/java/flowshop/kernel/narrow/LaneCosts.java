package flowshop.kernel.narrow;

import static flowshop.kernel.narrow.Lanes.all;
import static flowshop.kernel.narrow.Lanes.load;

import com.oracle.svm.core.AlwaysInline;
import flowshop.model.shop.MaxTardiness;
import flowshop.model.shop.Shop;
import flowshop.model.shop.WeightedTardiness;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The running value of some jobs in each lane. A sum of weighted tardiness does not fit a lane, so the upper and the
 * lower half of each tardiness's bits are summed apart, and moved to {@code long}s before either can overflow. A greatest
 * tardiness does fit. Other costs are worked out lane by lane.
 */
final class LaneCosts {
    private static final int L = Lanes.COUNT;
    private static final int HALF = Short.SIZE / 2;

    /** Halves of this total weight fit a lane with its sign bit clear. */
    private static final int ROOM = 1 << (HALF - 1);

    private final Shop shop;
    private final boolean inHalves;
    private final boolean greatest;
    private final short[] low = new short[L];
    private final short[] high = new short[L];
    private final long[] settled = new long[L];
    private long room = ROOM;

    LaneCosts(Shop shop) {
        this.shop = shop;
        inHalves = shop.cost instanceof WeightedTardiness;
        greatest = shop.cost instanceof MaxTardiness;
    }

    /** Starts a lane again from 0. */
    @AlwaysInline("called several times per move")
    void reset(int lane) {
        if (greatest) {
            low[lane] = 0;
        } else {
            settled[lane] -= of(lane);
        }
    }

    /** Adds the cost of a job with these completions. Lanes without a bit in {@code takingPart} may get any. */
    void add(int job, short[] completions, int takingPart) {
        long weight = shop.cost.weight[job];
        if (greatest) {
            ShortVector due = all(Math.min(shop.cost.due[job], shop.longest));
            load(completions, 0).sub(due).max(load(low, 0)).intoArray(low, 0);
            return;
        } else if (!inHalves || weight > ROOM) {
            for (int lanes = takingPart; lanes != 0; lanes &= lanes - 1) {
                int lane = Integer.numberOfTrailingZeros(lanes);
                settled[lane] = shop.cost.include(settled[lane], job, completions[lane]);
            }
            return;
        }
        if (weight > room) {
            settle();
        }
        room -= weight;
        ShortVector due = all(Math.min(shop.cost.due[job], shop.longest));
        ShortVector late = load(completions, 0).max(due).sub(due);
        ShortVector factor = all((int) weight);
        late.and(all((1 << HALF) - 1)).mul(factor).add(load(low, 0)).intoArray(low, 0);
        late.lanewise(VectorOperators.ASHR, HALF).mul(factor).add(load(high, 0)).intoArray(high, 0);
    }

    @AlwaysInline("called several times per move")
    long of(int lane) {
        return settled[lane] + ((long) high[lane] << HALF) + low[lane];
    }

    private void settle() {
        for (int lane = 0; lane < L; lane++) {
            settled[lane] = of(lane);
        }
        all(0).intoArray(low, 0);
        all(0).intoArray(high, 0);
        room = ROOM;
    }
}
