package flowshop.io.read.table;

import flowshop.io.read.label.Role;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the jobs' own waits. Least waits in one place add up, as transport and curing do, and the shortest limit holds. */
final class Waits {
    private final Line line;
    private final Decimals times;

    /** By role, and in it laid out as the times. */
    private final Map<Role, @Nullable BigDecimal[]> waits = new EnumMap<>(Role.class);

    /** {@code times} are job by job, and tell which machines a job can use. */
    Waits(Line line, Decimals times) {
        this.line = line;
        this.times = times;
    }

    /** What a wait with this role is called in a note. */
    static String kind(Role role) {
        return role == Role.MAX_WAIT ? "the longest wait" : "the least wait";
    }

    boolean canUse(int job, int machine) {
        return !times.isAbsent(job * line.size() + machine);
    }

    void addAfter(int job, int machine, Role role, BigDecimal wait) {
        if (canUse(job, machine)) {
            @Nullable BigDecimal[] all = waits.computeIfAbsent(role, _ -> new BigDecimal[times.size()]);
            int at = job * line.size() + machine;
            BigDecimal earlier = all[at];
            all[at] = earlier == null ? wait : role == Role.MAX_WAIT ? earlier.min(wait) : earlier.add(wait);
        }
    }

    /** A wait before a machine is one after the last stage that the job passes before it, if there is any. */
    void addBefore(int job, int machine, Role role, BigDecimal wait) {
        int before = line.stageOf(machine).findFirst().orElseThrow() - 1;
        while (before >= 0 && !canUse(job, before)) {
            before--;
        }
        if (before >= 0) {
            line.stageOf(before).forEach(each -> addAfter(job, each, role, wait));
        }
    }

    Instance applyTo(Instance instance) {
        return waits.isEmpty() ? instance : instance.withJobWaits(of(Role.MIN_WAIT), of(Role.MAX_WAIT));
    }

    private Decimals of(Role role) {
        Decimals list = new Decimals();
        Arrays.stream(waits.getOrDefault(role, new BigDecimal[0])).forEach(list::add);
        return list;
    }
}
