package flowshop.rules;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** The rules and the kind of numbers of one plant, and the dice that it is drawn with. */
record Mix(Set<Rule> rules, Numerals numerals, Random random) {
    enum Rule {
        RELEASE,
        DUE,
        WEIGHT,
        FAMILIES,
        SETUPS,
        SETUPS_BY_MACHINE,
        OWN_SETUPS,
        SKIPS,
        ZEROS,
        READY,
        FIXED,
        LEAST_WAITS,
        LONGEST_WAITS,
        OWN_WAITS,
        BREAKS,
        SHIFTS,
        NO_PAUSE,
        DATES,
        BREAKS_BY_MACHINE,
        SHIFTS_BY_MACHINE
    }

    static final int MOST_STEPS = 9;

    /**
     * A few rules are as likely as many, and so are mixes without waits, without calendars and with one calendar for
     * the whole line, since each takes other paths through the kernels.
     */
    static Arbitrary<Set<Rule>> ofRules() {
        return Arbitraries.oneOf(
                Arbitraries.of(Rule.class).set().ofMaxSize(2),
                Arbitraries.of(Rule.class).set().ofMinSize(2).ofMaxSize(5),
                upTo(Rule.FIXED),
                upTo(Rule.OWN_WAITS),
                upTo(Rule.DATES),
                upTo(Rule.SHIFTS_BY_MACHINE));
    }

    private static Arbitrary<Set<Rule>> upTo(Rule last) {
        return Arbitraries.subsetOf(EnumSet.range(Rule.RELEASE, last));
    }

    boolean has(Rule rule) {
        return rules.contains(rule);
    }

    boolean sometimes(Rule rule) {
        return has(rule) && random.nextInt(3) == 0;
    }

    boolean mostly(Rule rule) {
        return has(rule) && random.nextInt(4) != 0;
    }

    BigDecimal timeIf(boolean wanted, int mostSteps) {
        return wanted ? numerals.of(1 + random.nextInt(mostSteps), random) : BigDecimal.ZERO;
    }

    String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
