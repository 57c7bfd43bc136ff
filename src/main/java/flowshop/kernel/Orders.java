package flowshop.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Orders of the jobs by a key. */
public final class Orders {
    private Orders() {}

    /** The numbers 0 to {@code count} - 1 by rising key; equal keys keep the numbers' order. */
    public static int[] by(int count, IntToDoubleFunction key) {
        double[] keys = new double[count];
        int[] order = new int[count];
        Arrays.setAll(keys, key);
        Arrays.setAll(order, number -> number);
        sort(order, keys, new int[count]);
        return order;
    }

    /** The key of Johnson's (1954) rule, for a job with these times on two machines; they must be under 2^50. */
    public static double johnson(long first, long second) {
        return first < second ? (double) first - 0x1p51 : (double) -second;
    }

    /** Sorts numbers by their keys, stably and without allocating: a merge sort through the spare array. */
    public static void sort(int[] order, double[] keys, int[] spare) {
        int count = order.length;
        for (int run = 1; run < count; run *= 2) {
            System.arraycopy(order, 0, spare, 0, count);
            for (int first = 0; first + run < count; first += 2 * run) {
                merge(spare, first, first + run, Math.min(first + 2 * run, count), keys, order);
            }
        }
    }

    private static void merge(int[] from, int first, int middle, int end, double[] keys, int[] into) {
        int left = first;
        int right = middle;
        for (int at = first; at < end; at++) {
            boolean takeLeft = right == end || (left < middle && keys[from[left]] <= keys[from[right]]);
            into[at] = takeLeft ? from[left++] : from[right++];
        }
    }
}
