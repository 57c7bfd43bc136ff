package flowshop.kernel.tree;

import flowshop.model.shop.SetupTimes;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The shortest setup to a family is often one from itself, but a machine must get to every family somehow. This is the
 * least that such a walk through the families takes, beyond each job's shortest setup.
 */
public final class FamilyWalk {
    /** Up to this many families the shortest walk is found (Held and Karp 1962); beyond, each has its cheapest way in. */
    private static final int FEW_FAMILIES = 12;

    private FamilyWalk() {}

    /**
     * The walk on a machine that these jobs use.
     *
     * @param least per family, as {@link SetupTimes#least} gives it
     * @param opening what it takes beyond that to begin with a family
     */
    public static long shortest(
            SetupTimes setups, int machine, IntPredicate uses, int[] least, IntUnaryOperator opening) {
        int[] present = IntStream.range(0, setups.family.length)
                .filter(uses)
                .map(job -> setups.family[job])
                .distinct()
                .toArray();
        if (present.length > FEW_FAMILIES) {
            return cheapestWaysIn(setups, machine, present, least, opening);
        }
        long[][] ways = new long[present.length][present.length];
        for (int from = 0; from < present.length; from++) {
            for (int to = 0; to < present.length; to++) {
                ways[from][to] =
                        from == to ? 0 : setups.between(present[from], present[to], machine) - least[present[to]];
            }
        }
        return throughAll(ways, Arrays.stream(present).map(opening).toArray());
    }

    /**
     * Per position, the least that the changes of family up to there take on any machine, beyond the jobs' shortest
     * setups. It takes so many families to have that many jobs, and all but one of them must be changed to.
     *
     * @param least per machine, as {@link SetupTimes#least} gives it; no job may skip a machine
     */
    public static long[] byPosition(SetupTimes setups, int[][] least) {
        int[] sizes = new int[setups.families];
        Arrays.stream(setups.family).forEach(family -> sizes[family]++);
        int[] present = IntStream.range(0, sizes.length)
                .filter(family -> sizes[family] > 0)
                .toArray();
        long[][] ways = new long[present.length][present.length];
        long[] waysIn = new long[present.length];
        for (int to = 0; to < present.length; to++) {
            waysIn[to] = Integer.MAX_VALUE;
            for (int from = 0; from < present.length; from++) {
                long way = from == to ? 0 : Integer.MAX_VALUE;
                for (int machine = 0; way > 0 && machine < least.length; machine++) {
                    way = Math.min(
                            way, setups.between(present[from], present[to], machine) - least[machine][present[to]]);
                }
                ways[from][to] = way;
                waysIn[to] = from == to ? waysIn[to] : Math.min(waysIn[to], way);
            }
        }
        Arrays.sort(waysIn);
        Arrays.sort(sizes);
        long[] changes = new long[setups.family.length];
        for (int position = 1, used = 1, covered = sizes[sizes.length - 1]; position < changes.length; position++) {
            changes[position] = changes[position - 1];
            if (position == covered) {
                changes[position] += waysIn[used - 1];
                covered += sizes[sizes.length - ++used];
            }
        }
        if (present.length <= FEW_FAMILIES) {
            changes[changes.length - 1] = throughAll(ways, new int[present.length]);
        }
        return changes;
    }

    /** About the work of {@link #shortest}, in the units of the budget. */
    public static long work(SetupTimes setups) {
        long families = setups.families;
        return (families * families) << (families > FEW_FAMILIES ? 0 : families);
    }

    private static long throughAll(long[][] ways, int[] openings) {
        int count = ways.length;
        for (int via = 0; via < count; via++) {
            for (long[] row : ways) {
                for (int to = 0; to < count; to++) {
                    row[to] = Math.min(row[to], row[via] + ways[via][to]);
                }
            }
        }
        long[] walks = new long[count * (1 << count)];
        long shortest = 0;
        for (int set = 1; set < 1 << count; set++) {
            shortest = Long.MAX_VALUE;
            for (int ends = set; ends != 0; ends &= ends - 1) {
                int last = Integer.numberOfTrailingZeros(ends);
                int before = set ^ (1 << last);
                long walk = before == 0 ? openings[last] : Long.MAX_VALUE;
                for (int others = before; others != 0; others &= others - 1) {
                    int other = Integer.numberOfTrailingZeros(others);
                    walk = Math.min(walk, walks[before * count + other] + ways[other][last]);
                }
                walks[set * count + last] = walk;
                shortest = Math.min(shortest, walk);
            }
        }
        return shortest;
    }

    private static long cheapestWaysIn(
            SetupTimes setups, int machine, int[] present, int[] least, IntUnaryOperator opening) {
        long sum = 0;
        long openingAdds = Long.MAX_VALUE;
        for (int to : present) {
            int cheapest = Integer.MAX_VALUE;
            for (int from : present) {
                cheapest = from == to ? cheapest : Math.min(cheapest, setups.between(from, to, machine) - least[to]);
            }
            sum += cheapest;
            openingAdds = Math.min(openingAdds, (long) opening.applyAsInt(to) - cheapest);
        }
        return sum + openingAdds;
    }
}
