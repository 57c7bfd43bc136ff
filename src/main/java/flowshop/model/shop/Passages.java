package flowshop.model.shop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How jobs pass a line that never stops, as {@link Shop#times}, {@link Shop#lags} and {@link Shop#slacks} have it.
 *
 * @param buffers {@link Rule#BLOCKING}, {@link Rule#NO_WAIT} or null
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody writes to the arrays, or compares two of these.
public record Passages(
        int[] times, int[] lags, int[] slacks, @Nullable Rule buffers) {
    private static final int[] NONE = {};

    public Passages {
        lags = Arrays.stream(lags).anyMatch(lag -> lag != 0) ? lags : NONE;
        slacks = Arrays.stream(slacks).anyMatch(slack -> slack != Operations.NO_LIMIT) ? slacks : NONE;
    }

    /** Operations without lags. */
    public static Passages of(int[] times, @Nullable Rule buffers) {
        return new Passages(times, NONE, NONE, buffers);
    }

    /** Under blocking a job waits on its machine, so the least wait is part of its time there. */
    public static Passages of(Operations operations) {
        Rule buffers = operations.blocking ? Rule.BLOCKING : null;
        if (operations.onlyTimes()) {
            return of(operations.times, buffers);
        }
        int[] times = operations.times.clone();
        int[] lags = new int[times.length];
        int[] slacks = new int[times.length];
        Arrays.fill(slacks, Operations.NO_LIMIT);
        boolean neverWaits = operations.hasMaxWaits();
        for (int at = 0, before = -1; at < times.length; at++) {
            before = at % operations.machines == 0 ? -1 : before;
            if (times[at] == Shop.SKIP) {
                continue;
            }
            times[at] += operations.ownSetup(at);
            lags[at] = -operations.ownSetup(at);
            if (before >= 0) {
                times[before] += buffers == Rule.BLOCKING ? operations.minWait(before) : 0;
                lags[at] += buffers == Rule.BLOCKING ? 0 : operations.minWait(before);
                int most = operations.maxWait(before);
                slacks[at] = most >= Operations.AMPLE ? Operations.NO_LIMIT : most - operations.minWait(before);
                neverWaits &= slacks[at] == 0;
            }
            before = at;
        }
        return neverWaits ? new Passages(times, lags, NONE, Rule.NO_WAIT) : new Passages(times, lags, slacks, buffers);
    }

    /** The same with time running backward. Under blocking a slack stretches the operation before it, and stays with that. */
    Passages mirror(int machines) {
        int[] mirrorTimes = new int[times.length];
        int[] mirrorLags = new int[lags.length];
        int[] mirrorSlacks = new int[slacks.length];
        Arrays.fill(mirrorSlacks, Operations.NO_LIMIT);
        for (int first = 0; first < times.length; first += machines) {
            int next = -1;
            int afterNext = -1;
            for (int own = first + machines - 1, at = first; own >= first; own--, at++) {
                mirrorTimes[at] = times[own];
                if (times[own] != Shop.SKIP) {
                    int stretched = buffers == Rule.BLOCKING ? afterNext : next;
                    if (lags.length > 0 && next >= 0) {
                        mirrorLags[at] = lags[next];
                    }
                    if (slacks.length > 0 && stretched >= 0) {
                        mirrorSlacks[at] = slacks[stretched];
                    }
                    afterNext = next;
                    next = own;
                }
            }
        }
        return new Passages(mirrorTimes, mirrorLags, mirrorSlacks, buffers);
    }
}
