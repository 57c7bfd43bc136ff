package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Words;
import flowshop.model.UnitOfTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the end of a label like "oven_h" or "Four en h" as a unit. Alone it may be part of a name, so another column
 * must state a unit, or all machines end in one.
 */
final class UnitSuffixes {
    private static final Pattern SUFFIXED =
            Pattern.compile("(.*\\p{L}.*[ _-])(\\p{Ll}|\\p{L}{2}|\\p{L}{3}(?=\\.))\\.?");

    private UnitSuffixes() {}

    static Table apply(Table table) {
        Map<Integer, String> units = new HashMap<>();
        boolean anyStates = false;
        boolean allEndInOne = true;
        for (int column = 0; column < table.labels().size(); column++) {
            boolean isMachine = table.role(column) == Role.OTHER || table.role(column) == Role.TIME;
            if (table.meaning(column).unit().time() != null) {
                anyStates = true;
            } else if (isMachine
                    || table.role(column) == Role.SETUP
                    || table.role(column).isWait()) {
                String suffix = suffix(table, column);
                if (suffix != null) {
                    units.put(column, suffix);
                }
                allEndInOne = allEndInOne && (suffix != null || !isMachine || table.holdsWords(column));
            }
        }
        return !units.isEmpty() && (anyStates || (allEndInOne && units.size() > 1)) ? table.withUnits(units) : table;
    }

    private static @Nullable String suffix(Table table, int column) {
        String label = table.label(column);
        Matcher parts = SUFFIXED.matcher(Words.shorten(label));
        UnitOfTime unit = parts.matches() ? LabelUnit.ofWhole(parts.group(2)).time() : null;
        if (unit == null || unit == UnitOfTime.DAY) {
            return null;
        }
        // "line_h" beside "line_g" is just the next line.
        boolean isOfSeries = table.labels().stream()
                .anyMatch(other ->
                        other.length() == label.length() && !other.equals(label) && other.startsWith(parts.group(1)));
        return isOfSeries ? null : parts.group(2);
    }
}
