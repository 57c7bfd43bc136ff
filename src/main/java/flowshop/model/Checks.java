package flowshop.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks that several parts of an instance share. */
final class Checks {
    private Checks() {}

    static BigDecimal notNegative(BigDecimal number, String what, String owner) {
        BigDecimal checked = Limits.checkNumber(number);
        if (checked.signum() < 0) {
            throw new InvalidInputException(
                    what + " \"" + owner + "\" is " + checked.toPlainString() + "; it must be 0 or more");
        }
        return checked;
    }

    /** Maps each name to its place in the list, and refuses a name that stands twice. */
    static Map<String, Integer> index(List<String> names, String kind) {
        Map<String, Integer> places = HashMap.newHashMap(names.size());
        for (String name : names) {
            Integer earlier = places.putIfAbsent(name, places.size());
            if (earlier != null) {
                throw new InvalidInputException(kind + "s " + (earlier + 1) + " and " + (places.size() + 1)
                        + " are both named \"" + name + "\"; give each " + kind + " its own name");
            }
        }
        return places;
    }
}
