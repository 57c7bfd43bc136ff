package flowshop.kernel;

import flowshop.kernel.moves.Moves;
import java.util.Arrays;

/**
 * A cheapest assignment of a successor to each city, with the dual prices that prove it so. After arcs are forbidden,
 * only the cities that lost their successor need {@link #reassign}, each by one shortest augmenting path. Any other square
 * assignment problem reads the same, with rows for cities and columns for successors.
 */
public final class Assignment {
    /** The cost of a forbidden arc: more than any tour, and small enough to add up. */
    public static final long FORBIDDEN = 1L << 48;

    private static final int NONE = -1;

    public final int[] successor;
    private final int[] predecessor;

    /** Per city, the price of entering it. A city's price of leaving is what makes its own arc's reduced cost 0. */
    private final long[] prices;

    private final long[] distance;
    private final int[] reachedFrom;

    /** The cities that the search has reached. The distance of the first {@link #settled} is final. */
    private final int[] reached;

    private int settled;
    private int reachedCount;

    public Assignment(int cities) {
        successor = new int[cities];
        predecessor = new int[cities];
        prices = new long[cities];
        distance = new long[cities];
        reachedFrom = new int[cities];
        reached = new int[cities];
        Arrays.fill(successor, NONE);
        Arrays.fill(predecessor, NONE);
        Arrays.fill(distance, Long.MAX_VALUE);
    }

    public void copy(Assignment other) {
        System.arraycopy(other.successor, 0, successor, 0, successor.length);
        System.arraycopy(other.predecessor, 0, predecessor, 0, predecessor.length);
        System.arraycopy(other.prices, 0, prices, 0, prices.length);
    }

    /** Takes every city off its successor. Prices stay, times a factor, so it is quick to assign under like costs. */
    public void restart(double factor) {
        Arrays.fill(successor, NONE);
        Arrays.fill(predecessor, NONE);
        long highest = Arrays.stream(prices).max().orElse(0);
        Arrays.setAll(prices, city -> (long) Math.max(factor * (double) (prices[city] - highest), -0x1p-8 * FORBIDDEN));
    }

    public long enteringPrice(int city) {
        return prices[city];
    }

    public long cost(long[][] costs) {
        long cost = 0;
        for (int city = 0; city < successor.length; city++) {
            cost += costs[city][successor[city]];
        }
        return cost;
    }

    /** By how much the cost would at least rise if a city had to take this arc. */
    public long reducedCost(int city, int to, int[] delays) {
        return delays[to] - prices[to] - (delays[successor[city]] - prices[successor[city]]);
    }

    /**
     * Gives a city its first successor, moving others along as needed.
     *
     * @param arcs per city, the successors that it may have
     * @return how many cities it looked at
     */
    public int assign(int city, int[][] arcs, long[][] costs) {
        augment(city, arcs, costs, Long.MAX_VALUE);
        return settled;
    }

    /**
     * Takes a city off an arc that has just been forbidden, and returns by how much the cost rises. If that would reach
     * the limit, it returns the limit and leaves the assignment unfit for use.
     */
    public long reassign(int city, long oldCost, int[][] arcs, long[][] costs, long limit) {
        long leaving = oldCost - prices[successor[city]];
        predecessor[successor[city]] = NONE;
        return augment(city, arcs, costs, leaving + limit) - leaving;
    }

    /** Dijkstra's search for the shortest augmenting path. Returns its length, or the limit if none is shorter. */
    private long augment(int city, int[][] arcs, long[][] costs, long limit) {
        for (; reachedCount > 0; reachedCount--) {
            distance[reached[reachedCount - 1]] = Long.MAX_VALUE;
        }
        settled = 0;
        int entered;
        long offset = 0;
        for (int from = city; ; offset = distance[entered] - (costs[from][entered] - prices[entered])) {
            relax(from, arcs[from], costs[from], offset, limit);
            if (settled == reachedCount) {
                return limit;
            }
            entered = settleNearest();
            from = predecessor[entered];
            if (from == NONE) {
                break;
            }
        }
        long length = distance[entered];
        for (int index = 0; index < settled; index++) {
            prices[reached[index]] += distance[reached[index]] - length;
        }
        for (int from = NONE; from != city; ) {
            from = reachedFrom[entered];
            predecessor[entered] = from;
            int vacated = successor[from];
            successor[from] = entered;
            entered = vacated;
        }
        return length;
    }

    private void relax(int from, int[] arcs, long[] costs, long offset, long limit) {
        for (int to : arcs) {
            long through = offset + costs[to] - prices[to];
            if (through < distance[to] && through < limit) {
                if (distance[to] == Long.MAX_VALUE) {
                    reached[reachedCount++] = to;
                }
                distance[to] = through;
                reachedFrom[to] = from;
            }
        }
    }

    private int settleNearest() {
        int nearest = settled;
        long least = Long.MAX_VALUE;
        for (int index = settled; index < reachedCount; index++) {
            if (distance[reached[index]] < least) {
                least = distance[reached[index]];
                nearest = index;
            }
        }
        Moves.interchange(reached, nearest, settled);
        return reached[settled++];
    }
}
