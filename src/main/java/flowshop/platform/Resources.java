package flowshop.platform;

import java.io.File;

/**
 * What this process may use of the machine.
 *
 * @param cores the cores of its affinity mask, or its CPU quota rounded up if that is less
 * @param memoryBytes its memory quota, or {@link Long#MAX_VALUE} without one
 */
public record Resources(int cores, long memoryBytes) {
    /** Reads the present quotas, which costs a few small files. */
    public static Resources current() {
        return under(new File("/"), Runtime.getRuntime().availableProcessors());
    }

    /** Reads the quotas from the {@code proc} and {@code sys} folders of {@code root}. */
    static Resources under(File root, int processors) {
        ControlGroups groups = new ControlGroups(root);
        return new Resources(Math.clamp(groups.cores(), 1, processors), groups.memoryBytes());
    }
}
