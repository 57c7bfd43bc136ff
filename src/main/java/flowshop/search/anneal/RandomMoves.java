package flowshop.search.anneal;

import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Shop;
import flowshop.search.run.SplitMix;
import flowshop.search.run.Window;

/**
 * Draws batches of moves. Those of one batch lie in one {@link Window}. Where jobs come in families, taking one out of
 * its <em>run</em>, the neighbours of the same family, rarely pays; so runs and parts of runs move as blocks, and single
 * jobs mostly go to others of their family.
 */
final class RandomMoves {
    // The length of a window of positions.
    private static final int SHORTEST_WINDOW = 12;
    private static final int LONGEST_WINDOW = 400;

    /** The share of interchanges among the moves of single jobs. */
    private static final double INTERCHANGES = 0.35;

    /** Where jobs come in families, the share of the batches that move blocks; and the fewest runs in their window. */
    private static final double BLOCKS = 0.3;

    private static final int FEWEST_RUNS = 6;

    /** So many positions are drawn in search of one that suits a family. */
    private static final int FAMILY_DRAWS = 6;

    private final SplitMix random;
    private final Window window;
    private final int jobs;
    private final int batchSize;
    private final int[] family;
    private final boolean inFamilies;

    /** The position at which each run begins, and last the number of jobs. */
    private final int[] runStarts;

    RandomMoves(Shop shop, SplitMix random, boolean inFamilies, int batchSize) {
        this.batchSize = batchSize;
        this.random = random;
        jobs = shop.jobs;
        window = new Window(random, jobs, SHORTEST_WINDOW, LONGEST_WINDOW);
        family = shop.setups.family;
        this.inFamilies = inFamilies;
        runStarts = new int[jobs + 1];
    }

    /** Fills a batch, and returns a position in its window. */
    int draw(int[] order, Moves moves) {
        moves.clear();
        if (inFamilies && random.fraction() < BLOCKS) {
            drawBlocks(order, moves);
            return moves.begin(0);
        }
        window.draw();
        while (moves.count < batchSize) {
            int from = window.any();
            int to = window.other(from);
            for (int draw = 1; inFamilies && draw < FAMILY_DRAWS && family[order[to]] != family[order[from]]; draw++) {
                to = window.other(from);
            }
            moves.add(from, to, random.fraction() < INTERCHANGES);
        }
        return window.first() + window.length() / 3;
    }

    /** Moves a run, its beginning or its end to where two runs meet. */
    private void drawBlocks(int[] order, Moves moves) {
        int runs = 0;
        for (int position = 0; position < jobs; position++) {
            runStarts[runs] = position;
            runs += position == 0 || family[order[position]] != family[order[position - 1]] ? 1 : 0;
        }
        runStarts[runs] = jobs;
        int span = Math.min(random.logUniform(FEWEST_RUNS, 2 * runs + FEWEST_RUNS), runs);
        int firstRun = random.below(runs - span + 1);
        while (moves.count < batchSize) {
            int run = firstRun + random.below(span);
            int length = runStarts[run + 1] - runStarts[run];
            int size = random.coin() ? length : random.logUniform(1, length);
            int from = runStarts[run] + (random.coin() ? 0 : length - size);
            int target = firstRun + random.below(span);
            for (int draw = random.coin() ? 1 : FAMILY_DRAWS;
                    draw < FAMILY_DRAWS && (target == run || family[order[runStarts[target]]] != family[order[from]]);
                    draw++) {
                target = firstRun + random.below(span);
            }
            int place = runStarts[target + (random.coin() ? 0 : 1)];
            moves.addBlock(from, place <= from ? place : place - size, size);
        }
    }
}
