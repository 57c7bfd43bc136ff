package flowshop.kernel.beam;

import static flowshop.kernel.beam.SlotTable.GROUP;

import flowshop.kernel.guide.Weights;
import flowshop.model.shop.Shop;
import java.util.Arrays;

/** The scalar twin of {@link VectorChildScorer}: one child at a time, with the same float operations in the same order. */
final class ScalarChildScorer extends ChildScorer {
    /** The node's front, and 0 for the exit. */
    private final int[] fronts;

    private final int[] ahead;

    /** Per machine and for the exit, the front plus the entry of the child at hand. */
    private final int[] entered;

    ScalarChildScorer(Shop shop, Weights weights, Candidates candidates) {
        super(shop, weights, candidates);
        fronts = new int[machines + 1];
        ahead = new int[machines];
        entered = new int[machines + 1];
    }

    @Override
    void addWorkScores() {
        for (int slot = 0; slot < candidates.count; slot++) {
            int work = table.address(slot) + SlotTable.WORK;
            slotScores[slot] = jobScores[slot];
            for (int machine = 0; machine < machines; machine++) {
                slotScores[slot] +=
                        (float) table.cells[work + machine * GROUP] * weights.rows[own() + machines + machine];
            }
        }
    }

    @Override
    void sumParts(int[] state, int node, int first, int end, int front, int gaps) {
        Arrays.fill(parts, 0);
        for (int at = first; at < end; at++) {
            parts[(at - first) % GROUP] += (float) (state[node + at] - bestRow[at]) * rowWeights[at];
        }
        for (int machine = 0; machine < gaps; machine++) {
            float gap = (float) (state[node + front + machine + 1] - state[node + front + machine]);
            float shortfall = weights.fullGap - Math.min(gap, weights.fullGap);
            parts[machine % GROUP] += shortfall * shortfall * otherGaps[machine];
        }
    }

    @Override
    void scoreSlots(Layer layer, int node, float nodeScore, float threshold) {
        int[] state = layer.state;
        int bits = node + layer.bits;
        int other = 1 - weights.side;
        System.arraycopy(state, node + layer.front(weights.side), fronts, 0, machines);
        for (int machine = 0; layer.sides == 2 && machine < machines; machine++) {
            ahead[machine] = ahead(
                    state,
                    node + layer.work(weights.side),
                    node + layer.front(other),
                    node + layer.work(other),
                    machine);
        }
        for (int machine = 1; regular && machine <= machines; machine++) {
            entries[machine] = entries[0] + machine * GROUP;
        }
        for (int group = 0; group * GROUP < candidates.count; group++) {
            passing[group] = 0;
            for (int open = open(state, bits, group); open != 0; open &= open - 1) {
                int slot = group * GROUP + Integer.numberOfTrailingZeros(open);
                scores[slot] = scoreChild(table.address(slot), slotScores[slot] + nodeScore);
                passing[group] |= scores[slot] < threshold ? Integer.lowestOneBit(open) : 0;
            }
        }
    }

    private float scoreChild(int job, float score) {
        int[] cells = table.cells;
        int waitsFor = blocking ? 1 : 0;
        enter(job);
        int end = start(job);
        int before = weights.bestNode[own()];
        int floor = 0;
        int bound = 0;
        for (int machine = 0; machine < machines; machine++) {
            end = step(job, end, machine, machine + waitsFor);
            floor = Math.max(floor, fronts[machine]);
            int front = regular ? end : Math.max(end, floor);
            bound = Math.max(bound, front + ahead[machine] - cells[job + SlotTable.WORK + machine * GROUP]);
            float gap = (float) (front - before);
            float shortfall = weights.fullGap - Math.min(gap, weights.fullGap);
            score += gap * gapSlopes[machine] + shortfall * shortfall * weights.gaps[own() + machine];
            before = front;
        }
        if (shop.cost.isSum()) {
            float tardiness = (float) Math.max(end - cells[job + SlotTable.DUE], 0);
            return score + tardiness * Float.intBitsToFloat(cells[job + SlotTable.WEIGHT]) * weights.cost;
        }
        return bound < cutoff ? score + (float) (bound - boundOrigin) * weights.bound : Float.POSITIVE_INFINITY;
    }

    private void enter(int job) {
        for (int machine = 0; machine < (blocking ? machines + 1 : machines); machine++) {
            entered[machine] = fronts[machine] + table.cells[job + entries[machine]];
        }
        for (int machine = machines - 1, next = 0; limitsWaits && machine >= 0; machine--) {
            next = Math.max(Math.max(entered[machine], 0), next - table.cells[job + table.drop + machine * GROUP]);
            entered[machine] = next;
        }
    }

    private int start(int job) {
        int time = table.cells[job + SlotTable.RELEASE];
        if (blocking) {
            return Math.max(time, entered[0]);
        }
        for (int machine = 0; noWait && machine < machines; machine++) {
            time = step(job, time, machine, machine);
        }
        return noWait ? time - table.cells[job + SlotTable.TOTAL] : time;
    }

    private int step(int job, int time, int machine, int awaited) {
        return Math.max(time + table.cells[job + table.passage + machine * GROUP], entered[awaited]);
    }
}
