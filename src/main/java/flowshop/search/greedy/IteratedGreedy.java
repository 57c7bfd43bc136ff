package flowshop.search.greedy;

import flowshop.kernel.line.Tails;
import flowshop.kernel.moves.Moves;
import flowshop.model.shop.Shop;
import flowshop.search.run.Worker;

/**
 * Iterated greedy (Ruiz and Stützle 2007): take some jobs out, put each back in its best place, descend, and go on from
 * the result unless it is much worse. The rest is improved while the jobs are out (Dubois-Lacoste, Pagnozzi and
 * Stützle 2017). It runs on one worker.
 */
public final class IteratedGreedy {
    /**
     * @param removed how many jobs are taken out
     * @param temperature as a share of what it costs to delay every job by the mean time of an operation
     * @param descendsPartly whether the rest is improved while the jobs are out
     */
    private record Settings(int removed, double temperature, boolean descendsPartly) {}

    private static final Settings FOR_MAKESPAN = new Settings(2, 0.045, true);
    private static final Settings FOR_SUM = new Settings(6, 0.015, false);

    /** Where jobs come in families, this share of the iterations takes out a whole run, up to a length. */
    private static final double RUN_SHARE = 0.3;

    private static final int LONGEST_RUN = 40;

    /**
     * A walk that gains nothing for jobs cubed over this many iterations has seen all that lies near. It then heats up:
     * each level doubles the temperature and may take out two more jobs, and the level after the last is the first.
     */
    private static final int CUBE_PER_PATIENCE = 40;

    private static final int HEAT_LEVELS = 4;

    private final Worker worker;
    private final boolean inFamilies;
    private final InsertionSearch insertionSearch;
    private final Settings settings;
    private final int removed;
    private final double temperature;
    private final int[] current;
    private final int[] trial;
    private final long patience;
    private long currentValue;
    private long fruitless;

    public IteratedGreedy(Worker worker) {
        this.worker = worker;
        Shop shop = worker.shop;
        insertionSearch = new InsertionSearch(worker);
        inFamilies = worker.kernels.statistics().comesInFamilies();
        settings = Tails.SCOPE.covers(shop) ? FOR_MAKESPAN : FOR_SUM;
        removed = Math.min(settings.removed(), shop.jobs - 1);
        temperature = settings.temperature()
                * shop.meanTime()
                * (double) shop.cost.delayCost(shop.cost.usualWeight() * shop.jobs);
        patience = 1 + (long) shop.jobs * shop.jobs * shop.jobs / CUBE_PER_PATIENCE;
        current = new int[shop.jobs];
        trial = new int[shop.jobs];
    }

    /** Searches from an order until this tick, leaves the best order met in its place, and returns that one's value. */
    public long improve(int[] order, long value, long until) {
        long best = insertionSearch.descend(order, order.length, value, until);
        System.arraycopy(order, 0, current, 0, order.length);
        currentValue = best;
        return resume(order, best, until);
    }

    /** Goes on from where the last search stood. The order is replaced by any that is as good. */
    long resume(int[] order, long value, long until) {
        long best = value;
        while (removed > 0 && worker.before(until)) {
            System.arraycopy(current, 0, trial, 0, trial.length);
            int heat = (int) (fruitless++ / patience % HEAT_LEVELS);
            long rebuilt = rebuild(heat, until);
            worker.offer(trial, rebuilt);
            long trialValue = insertionSearch.descend(trial, trial.length, rebuilt, until);
            if (trialValue <= best) {
                fruitless = trialValue < best ? 0 : fruitless;
                best = trialValue;
                System.arraycopy(trial, 0, order, 0, trial.length);
            }
            if (accepts(trialValue - currentValue, temperature * (1 << heat))) {
                currentValue = trialValue;
                System.arraycopy(trial, 0, current, 0, trial.length);
            }
        }
        return best;
    }

    private long rebuild(int heat, long until) {
        int length = trial.length;
        if (inFamilies && worker.random.fraction() < RUN_SHARE) {
            length = removeRun();
        }
        int kept = Math.max(trial.length - removed - worker.random.below(2 * heat + 1), 1);
        while (length > kept) {
            Moves.insert(trial, worker.random.below(length), --length);
        }
        if (settings.descendsPartly() && heat == 0) {
            insertionSearch.descend(trial, length, Long.MAX_VALUE, until);
        }
        long value = 0;
        while (length < trial.length && worker.running()) {
            value = insertionSearch.placeLast(trial, ++length);
        }
        return length < trial.length ? worker.evaluate(trial) : value;
    }

    /** Moves a random run of one family to the end of the trial, and returns how many jobs are before it. */
    private int removeRun() {
        int[] family = worker.shop.setups.family;
        int first = worker.random.below(trial.length);
        int end = first + 1;
        while (first > 0 && family[trial[first - 1]] == family[trial[first]]) {
            first--;
        }
        while (end < trial.length && family[trial[end]] == family[trial[first]]) {
            end++;
        }
        int size = Math.min(end - first, Math.min(LONGEST_RUN, trial.length - 1));
        for (int moved = 0; moved < size; moved++) {
            Moves.insert(trial, first, trial.length - 1);
        }
        return trial.length - size;
    }

    private boolean accepts(long worsening, double heated) {
        return worsening <= 0 || (double) worsening < -heated * StrictMath.log(worker.random.fraction());
    }
}
