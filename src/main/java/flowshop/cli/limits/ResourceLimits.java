package flowshop.cli.limits;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.SetupList;
import flowshop.platform.Heap;
import flowshop.platform.Resources;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The cores and the memory that a run may use.
 *
 * @param heapBytes how much live data fits under the memory limit, after the binary and the garbage collector
 */
public record ResourceLimits(int cores, long heapBytes) {
    private static final long DEFAULT_LIMIT = 256L << 20;
    private static final long LARGEST_LIMIT = 1L << 50;
    private static final long LEAST_FOR_SEARCH = 1L << 20;

    /** Each thread's stack takes address space too. One thread per this many bytes of a ceiling leaves room for all. */
    private static final long CEILING_PER_THREAD = 4L << 20;

    // What an instance takes, with its schedules and the names that the writers encode.
    private static final long BYTES_PER_OPERATION = 9;
    private static final long BYTES_PER_JOB = 400;

    /** With stages, a schedule keeps each operation's machine, place and departure, and two are held at once. */
    private static final long BYTES_PER_STAGED_OPERATION = 120;

    private static final String UNITS = "KMGT";
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,18}(?:\\.\\d{1,9})?) ?([" + UNITS + "])(?:i?B)?");

    /** Caps the memory of the process from now on: at a size such as "32M", or at the default for null. */
    public static ResourceLimits enforce(@Nullable String limit, Consumer<String> notes) {
        Resources resources = Resources.current();
        Optional<Heap.Ceiling> ceiling = Heap.ceiling();
        return new ResourceLimits(
                cores(resources, ceiling), Heap.limitProcessTo(memoryLimit(limit, resources, ceiling, notes)));
    }

    /** In bytes. A container's quota lowers only the default; a ceiling also lowers a limit that was given. */
    static long memoryLimit(
            @Nullable String limit, Resources resources, Optional<Heap.Ceiling> ceiling, Consumer<String> notes) {
        long wanted = limit == null ? Math.min(DEFAULT_LIMIT, resources.memoryBytes()) : parse(limit);
        if (ceiling.isEmpty() || wanted <= ceiling.get().bytes()) {
            return wanted;
        }
        if (limit != null) {
            notes.accept("--memory-limit is " + limit + ", but " + ceiling.get().setting() + " allows only "
                    + (ceiling.get().bytes() >> 20) + "M; using that");
        }
        return ceiling.get().bytes();
    }

    static int cores(Resources resources, Optional<Heap.Ceiling> ceiling) {
        long bytes = ceiling.isEmpty() ? Long.MAX_VALUE : ceiling.get().bytes();
        return Math.clamp(bytes / CEILING_PER_THREAD, 1, resources.cores());
    }

    static long parse(String limit) {
        Matcher size = SIZE.matcher(limit.strip());
        if (!size.matches()) {
            throw new InvalidInputException(
                    "--memory-limit is \"" + limit + "\"; give a size with its unit, such as 64M or 2G");
        }
        int power = 1 + UNITS.indexOf(Character.toUpperCase(size.group(2).charAt(0)));
        long bytes = new BigDecimal(size.group(1))
                .multiply(BigDecimal.valueOf(1L << (10 * power)))
                .min(BigDecimal.valueOf(LARGEST_LIMIT))
                .longValue();
        if (bytes < Heap.SMALLEST_LIMIT) {
            throw new InvalidInputException(
                    "--memory-limit is " + limit + "; it must be " + (Heap.SMALLEST_LIMIT >> 20) + "M or more");
        }
        return bytes;
    }

    /** The equal share of each of several searches that run at once, on one core each. */
    public ResourceLimits sharedBy(int searches) {
        return new ResourceLimits(1, heapBytes / searches);
    }

    /**
     * What is left for the search with the instance in memory. It is computed from the instance's size, not measured:
     * the beam's width depends on it, and a run with {@code --iterations} must be repeatable.
     */
    public ResourceLimits afterHolding(Instance instance) {
        long jobs = instance.jobs().size();
        long held = jobs * instance.machines().size() * BYTES_PER_OPERATION * (instance.hasJobSetups() ? 2 : 1)
                + jobs * BYTES_PER_JOB
                + (instance.stages().parallel() ? jobs * instance.stages().count() * BYTES_PER_STAGED_OPERATION : 0)
                + setupBytes(instance);
        return new ResourceLimits(cores, Math.max(LEAST_FOR_SEARCH, heapBytes - held));
    }

    /** The list of setups, and the table that finds them. */
    private static long setupBytes(Instance instance) {
        SetupList setups = SetupList.copyOf(instance.setups());
        long families =
                instance.jobs().stream().map(job -> job.family()).distinct().count();
        long side = Math.min(families, setups.families().size()) + 2;
        long tables = setups.machines().isEmpty() ? 1 : instance.machines().size();
        return setups.isEmpty() ? 0 : setups.bytes() + side * side * tables * Integer.BYTES;
    }
}
