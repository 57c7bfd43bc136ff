package flowshop.kernel;

import flowshop.model.Buffers;
import flowshop.model.Shop;
import java.util.Arrays;

/**
 * A makespan as the length of a round trip. When jobs never wait and none is released late or skips a machine, how
 * much later a job is completed than the one before depends on those two alone (Piehler 1960).
 */
public final class Delays {
    private Delays() {}

    public static boolean describe(Shop shop) {
        return shop.buffers == Buffers.NO_WAIT
                && !shop.sums
                && !shop.skips
                && Arrays.stream(shop.release).allMatch(release -> release == 0);
    }

    /** Fills in the delay from one job to each other. Job number {@code shop.jobs} is the start and the end. */
    public static void from(Shop shop, int job, long[] delays) {
        Recurrence recurrence = new Recurrence(shop);
        int[] rows = new int[2 * recurrence.width()];
        recurrence.start(rows, 0);
        int completion = job == shop.jobs ? 0 : recurrence.pass(job, rows, 0, 0);
        for (int next = 0; next < shop.jobs; next++) {
            delays[next] = next == job ? 0 : recurrence.pass(next, rows, 0, recurrence.width()) - completion;
        }
        delays[shop.jobs] = 0;
    }
}
