package flowshop.io.read;

import java.util.List;

/** Units of time in a header. They are never converted, so they only have to agree. */
final class Units {
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("ms"),
            List.of("s", "sec", "secs", "second", "seconds"),
            List.of("min", "mins", "minute", "minutes"),
            List.of("h", "hr", "hrs", "hour", "hours"),
            List.of("d", "day", "days"));

    private Units() {}

    static boolean isUnit(String text) {
        return unit(text) >= 0;
    }

    /** Whether cells without numbers are a row of units, in which a dash stands for none. */
    static boolean areRow(List<String> cells) {
        return cells.stream().skip(1).anyMatch(Units::isUnit)
                || cells.stream().allMatch(cell -> Role.key(cell).isEmpty());
    }

    /** The unit of a label like "saw (min)", or else the empty string. */
    static String inLabel(String label) {
        int bracket = Math.max(label.lastIndexOf('('), label.lastIndexOf('['));
        return bracket > 0 && isUnit(label.substring(bracket)) ? Role.key(label.substring(bracket)) : "";
    }

    /** Refuses two different units among these texts. */
    static void checkAlike(List<String> texts, Input input) {
        List<String> units = texts.stream().filter(Units::isUnit).toList();
        for (String unit : units) {
            if (unit(unit) != unit(units.getFirst())) {
                throw input.error("the table has times in both " + Words.quote(units.getFirst()) + " and "
                        + Words.quote(unit) + "; convert them to one unit");
            }
        }
    }

    private static int unit(String text) {
        String key = Role.key(text);
        for (int unit = 0; unit < SPELLINGS.size(); unit++) {
            if (SPELLINGS.get(unit).contains(key)) {
                return unit;
            }
        }
        return -1;
    }
}
