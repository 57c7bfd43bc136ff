package flowshop.io.read.label;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A label that stands for several machines alike: "oven x2", "2 x oven", "oven (2x)" or "oven (2 machines)". A capital
 * X, as in "Press X2", is part of a name.
 *
 * @param rest the label without the count
 */
public record CountedName(String rest, int count) {
    private static final String COUNT = "([1-9]\\d?)";

    /** Not the measures of "Plate 10 x 20". */
    private static final Pattern AFTER = Pattern.compile("(?:[ _]x|(?<!\\d) x | ?× ?)" + COUNT + "(?= ?[(\\[].*$|$)");

    private static final Pattern BEFORE = Pattern.compile("^" + COUNT + " ?(?:x |× ?)(?=\\p{L})");
    private static final Pattern IN_BRACKETS =
            Pattern.compile(" ?[(\\[](?:[x×] ?" + COUNT + "|" + COUNT + " ?(?:[x×]|(\\p{L}{2,})))[)\\]]");

    /** Null if the label has no count. */
    public static @Nullable CountedName of(String label) {
        if (label.length() > Spelling.LONGEST_LABEL || label.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        for (Pattern form : List.of(IN_BRACKETS, AFTER, BEFORE)) {
            Matcher found = form.matcher(label);
            if (found.find() && (found.groupCount() == 1 || found.group(3) == null || namesMachines(found.group(3)))) {
                String rest = (label.substring(0, found.start()) + label.substring(found.end())).strip();
                String count = found.group(found.group(1) == null ? 2 : 1);
                return rest.isEmpty() ? null : new CountedName(rest, Integer.parseInt(count));
            }
        }
        return null;
    }

    /** The label without its count, if it has one. */
    static String withoutCount(String label) {
        CountedName counted = of(label);
        return counted == null ? label : counted.rest;
    }

    /** Whether a label is like "Machines", "No. of machines" or "Machine count". */
    public static boolean labelsCounts(String label) {
        List<Term> terms = Vocabulary.terms(label).stream()
                .filter(term -> !term.is(Meaning.FILLER))
                .toList();
        if (terms.size() == 1) {
            return terms.getFirst().is(Meaning.MACHINE_COUNT);
        }
        // "Machines no." may count them, but "Machine no." names one.
        boolean isPlural = terms.stream().anyMatch(term -> term.is(Meaning.MACHINE_COUNT));
        return terms.size() == 2
                && terms.stream().anyMatch(term -> term.is(Meaning.MACHINE))
                && terms.stream()
                        .anyMatch(term -> term.isAny(Meaning.QUANTITY, Meaning.AMOUNT)
                                || (isPlural
                                        && term.isAny(Meaning.NUMBER, Meaning.MACHINE_FACT)
                                        && !term.is(Meaning.MACHINE)));
    }

    private static boolean namesMachines(String word) {
        return Vocabulary.mentions(word, Meaning.MACHINE);
    }
}
