package flowshop.model;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of setups that holds no object per setup. Names and times repeat a great deal, so each is kept
 * once, and a setup is four numbers that point at them: as a rule 8 bytes.
 */
public final class SetupList extends AbstractList<Setup> implements RandomAccess {
    /** In place of a name's number: the start of the plan, or every machine. */
    public static final int NO_NAME = 0;

    private static final int BYTES_PER_SETUP = 8;
    private static final int BYTES_PER_NAME = 64;

    /** A {@link Decimals} entry, and the upper bits of the number that points at it. */
    private static final int BYTES_PER_TIME = 11;

    private final List<@Nullable String> names;
    private final Decimals times;
    private final PackedInts fromNames;
    private final PackedInts toNames;
    private final PackedInts machineNames;
    private final PackedInts timeNumbers;
    private final BitSet families;
    private final BitSet machines;
    private final int size;

    private SetupList(Builder built) {
        names = new ArrayList<>(built.names);
        times = built.times;
        fromNames = built.fromNames;
        toNames = built.toNames;
        machineNames = built.machineNames;
        timeNumbers = built.timeNumbers;
        families = (BitSet) built.families.clone();
        machines = (BitSet) built.machines.clone();
        families.clear(NO_NAME);
        machines.clear(NO_NAME);
        size = timeNumbers.size();
    }

    private SetupList(SetupList original, Decimals times) {
        this.times = times;
        names = original.names;
        fromNames = original.fromNames;
        toNames = original.toNames;
        machineNames = original.machineNames;
        timeNumbers = original.timeNumbers;
        families = original.families;
        machines = original.machines;
        size = original.size;
    }

    /** The same setups, which are not copied if they are in this form already. */
    public static SetupList copyOf(List<Setup> setups) {
        if (setups instanceof SetupList compact) {
            return compact;
        }
        Builder builder = new Builder();
        setups.forEach(builder::add);
        return builder.build();
    }

    @Override
    public Setup get(int index) {
        Objects.checkIndex(index, size);
        return new Setup(
                name(from(index)),
                Objects.requireNonNull(name(to(index))),
                time(timeNumber(index)),
                name(machine(index)));
    }

    @Override
    public int size() {
        return size;
    }

    /** The families that the setups lead from or to, in the order of their first mention. */
    public List<String> families() {
        return namesOf(families);
    }

    /** The machines that have setups of their own. */
    public List<String> machines() {
        return namesOf(machines);
    }

    /** About how much memory the list takes. */
    public long bytes() {
        return (long) size * BYTES_PER_SETUP
                + (long) names.size() * BYTES_PER_NAME
                + (long) times.size() * BYTES_PER_TIME;
    }

    /** The times, of which equal ones are as a rule given once. */
    Decimals times() {
        return times;
    }

    SetupList withTimes(UnaryOperator<BigDecimal> change) {
        return new SetupList(this, times.map(change));
    }

    int nameCount() {
        return names.size();
    }

    @Nullable
    String name(int number) {
        return names.get(number);
    }

    int from(int index) {
        return fromNames.get(index);
    }

    int to(int index) {
        return toNames.get(index);
    }

    int machine(int index) {
        return machineNames.get(index);
    }

    /** Setups with the same time mostly have the same number. */
    int timeNumber(int index) {
        return timeNumbers.get(index);
    }

    BigDecimal time(int number) {
        return Objects.requireNonNull(times.get(number));
    }

    private List<String> namesOf(BitSet numbers) {
        return numbers.stream()
                .mapToObj(number -> Objects.requireNonNull(name(number)))
                .toList();
    }

    /** Collects setups. It refuses more than {@link Limits#SETUPS}, and a time that a {@link Setup} may not have. */
    public static final class Builder {
        private static final int MOST_SHARED_TIMES = 1 << 16;

        /** Whole times below this are looked up in an array, without making an object. */
        private static final int SMALL_TIMES = 1 << 10;

        private final List<@Nullable String> names = new ArrayList<>();
        private final Map<String, Integer> nameNumbers = new HashMap<>();
        private final Decimals times = new Decimals();
        private final Map<BigDecimal, Integer> sharedTimes = new HashMap<>();

        /** By a small whole time, its number plus 1; or 0. */
        private int[] smallTimes = {};

        private final PackedInts fromNames = new PackedInts();
        private final PackedInts toNames = new PackedInts();
        private final PackedInts machineNames = new PackedInts();
        private final PackedInts timeNumbers = new PackedInts();
        private final BitSet families = new BitSet();
        private final BitSet machines = new BitSet();

        public Builder() {
            names.add(NO_NAME, null);
        }

        /** The number that stands for this family or machine in {@link #add(int, int, long, int)}. */
        public int number(@Nullable String name) {
            if (name == null) {
                return NO_NAME;
            }
            Integer known = nameNumbers.get(name);
            if (known != null) {
                return known;
            }
            nameNumbers.put(name, names.size());
            names.add(name);
            return names.size() - 1;
        }

        public void add(Setup setup) {
            append(number(setup.from()), number(setup.to()), timeNumber(setup.time()), number(setup.machine()));
        }

        /** The quick way, for a whole time. */
        public void add(int from, int to, long time, int machine) {
            if (time < 0 || time >= SMALL_TIMES) {
                String family = String.valueOf(names.get(to));
                append(
                        from,
                        to,
                        timeNumber(Checks.notNegative(BigDecimal.valueOf(time), "the setup time to", family)),
                        machine);
                return;
            }
            if (smallTimes.length == 0) {
                smallTimes = new int[SMALL_TIMES];
            }
            if (smallTimes[(int) time] == 0) {
                smallTimes[(int) time] = 1 + timeNumber(BigDecimal.valueOf(time));
            }
            append(from, to, smallTimes[(int) time] - 1, machine);
        }

        public int size() {
            return timeNumbers.size();
        }

        public SetupList build() {
            return new SetupList(this);
        }

        private int timeNumber(BigDecimal time) {
            Integer known = sharedTimes.get(time);
            if (known != null) {
                return known;
            }
            if (sharedTimes.size() < MOST_SHARED_TIMES) {
                sharedTimes.put(time, times.size());
            }
            times.addUnchecked(time);
            return times.size() - 1;
        }

        private void append(int from, int to, int timeNumber, int machine) {
            Limits.checkSetups(size() + 1L);
            fromNames.add(from);
            toNames.add(to);
            machineNames.add(machine);
            timeNumbers.add(timeNumber);
            families.set(from);
            families.set(to);
            machines.set(machine);
        }
    }
}
