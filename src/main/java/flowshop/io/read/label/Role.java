package flowshop.io.read.label;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a row or column of a table holds. */
public enum Role {
    JOB,

    /** What an order makes. It names the jobs where nothing else does. */
    PRODUCT,

    /** The names of machines, in a table with a row per operation. */
    MACHINE,

    TIME,
    STEP,
    SETUP,
    QUANTITY,

    /** The number of pieces that the times in its row are for. */
    BASE_QUANTITY,

    FAMILY,
    RELEASE,
    DUE,
    WEIGHT,
    MIN_WAIT,
    MAX_WAIT,

    /** A machine's stage, where each row is a machine or an operation. Only the user gives this role. */
    STAGE,

    /** The number of machines alike, likewise. */
    COUNT,

    IGNORE,
    TOTAL,

    /** The label does not say, so it is as a rule a machine's name. */
    OTHER;

    /** The roles that {@code --column} takes. */
    public static List<Role> choices() {
        return Arrays.stream(values())
                .filter(role -> role != TOTAL && role != OTHER)
                .toList();
    }

    /** The role that this label gives. In a corner such as "job \ machine", the first word is the one that tells. */
    public static Role of(String label) {
        return Label.of(label).role();
    }

    /** Whether the name of a row says that it sums up others. This is quicker than {@link #of}. */
    public static boolean isTotal(String name) {
        String key = Spelling.key(name);
        return Vocabulary.meanings(key).contains(Meaning.TOTAL) || key.equals("totaltime");
    }

    /** JOB for a label like "J1" or "Job 1", MACHINE for one like "M1" or "Machine_1", else OTHER. */
    public static Role ofNumbered(String label) {
        String key = Spelling.key(label);
        String word = Spelling.withoutNumber(key);
        if (word.length() == key.length()) {
            return OTHER;
        }
        if (word.equals("j") || word.equals("m")) {
            return word.equals("j") ? JOB : MACHINE;
        }
        Role role = of(word);
        return role.namesJobs() ? JOB : role == MACHINE ? MACHINE : OTHER;
    }

    public boolean namesJobs() {
        return this == JOB || this == PRODUCT;
    }

    public boolean namesRows() {
        return namesJobs() || this == MACHINE;
    }

    /** Whether the column is one of the fields of a {@link flowshop.model.Job}. */
    public boolean describesJob() {
        return this == RELEASE || this == DUE || this == WEIGHT || this == FAMILY;
    }

    public boolean isWait() {
        return this == MIN_WAIT || this == MAX_WAIT;
    }

    /** The name that users type and read. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
