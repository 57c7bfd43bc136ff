package flowshop.io.read.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words what is wrong with a piece of JSON, and where. */
final class JsonMessages {
    /** Where Jackson's messages turn from the input to Jackson. */
    private static final List<String> ASIDES = List.of(
            ": was expecting",
            " (for ",
            " (start marker",
            ": enable",
            ": maybe",
            " (not recognized",
            ", from `",
            " in VALUE_",
            " in null",
            ": expected a valid",
            " (code ");

    private static final List<String> STAGE_WORDS =
            List.of("perstage", "parallel", "stages", "machinecount", "nummachines", "capacity");
    private static final List<String> BREAK_WORDS = List.of("pause", "break", "downtime", "holiday", "maintenance");
    private static final List<String> SHIFT_WORDS = List.of("shift", "calendar", "workinghours", "workhours");

    private JsonMessages() {}

    static String explain(JsonProcessingException broken) {
        String cause = String.valueOf(broken.getOriginalMessage());
        if (broken instanceof StreamConstraintsException) {
            return cause.contains("nesting")
                    ? "the JSON is nested past the limit of " + JsonValues.MAX_DEPTH + " levels; flatten it"
                    : "a number, key or text is too long; shorten it";
        }
        if (cause.contains("end-of-input")) {
            return "the JSON stops before it is complete; close its quotes and brackets";
        }
        for (String aside : ASIDES) {
            cause = cause.contains(aside) ? cause.substring(0, cause.indexOf(aside)) : cause;
        }
        cause = Character.toLowerCase(cause.charAt(0))
                + cause.substring(1).replace(" ('", " '").replace(" ((", " (");
        return "not valid JSON: " + cause + "; check the commas, double quotes and brackets there";
    }

    /** Like jobs[2].times[0], as jq and Python would index it. */
    static String path(@Nullable JsonStreamContext context) {
        if (context == null || context.inRoot()) {
            return "";
        }
        String outer = path(context.getParent());
        if (context.inArray()) {
            return context.hasCurrentIndex() ? outer + "[" + context.getCurrentIndex() + "]" : outer;
        }
        String key = context.getCurrentName();
        return key == null ? outer : (outer.isEmpty() ? "" : outer + ".") + Words.shorten(key);
    }

    /** Says what is meant by a key that other tools use, or that belongs in another place. */
    static String unknownKey(String key, List<String> known) {
        String unknown = "unknown key " + Words.quote(key);
        String rule = ruleFor(key, known);
        if (rule != null) {
            return unknown + "; " + rule + "; data of your own go under \"" + JsonCursor.META + "\"";
        }
        String suggestion = byMeaning(key, known)
                .map(meant -> "; the key for that is " + Words.quote(meant) + "; ")
                .orElseGet(() -> Words.didYouMean(key, known));
        return unknown + suggestion + "use one of " + String.join(", ", known) + ", or " + JsonCursor.META
                + " for data of your own";
    }

    /** How to state the rule that the key seems to ask for; null if it asks for none. */
    private static @Nullable String ruleFor(String key, List<String> known) {
        String word = Spelling.key(key);
        boolean inMachine = known.equals(JsonMachine.KEYS);
        if (known.contains("from")) {
            return null;
        }
        if (STAGE_WORDS.stream().anyMatch(word::contains)
                || List.of("count", "stage").contains(key)) {
            return "that asks for several machines in a stage: give an entry of \"machines\" a \"count\", as in"
                    + " {\"name\": \"oven\", \"count\": 2}, or give neighbours the same \"stage\"";
        }
        if (key.equals("pause")) {
            return "for work that may not stop at a break, give an entry of \"machines\" \"pause\": false;"
                    + " times without work are \"breaks\"";
        }
        if (BREAK_WORDS.stream().anyMatch(word::contains)) {
            return "times without work are the \"breaks\" of the instance or a machine, like"
                    + " [{\"from\": 480, \"to\": 540}]"
                    + (inMachine ? ", and \"pause\": false keeps work from stopping at them" : "");
        }
        if (SHIFT_WORDS.stream().anyMatch(word::contains)) {
            return "working hours are the \"shifts\" of the instance or a machine, like [\"Mon-Fri 06:00-14:00\"]";
        }
        if (word.contains("wait") || Vocabulary.terms(key).stream().anyMatch(term -> term.is(Meaning.WAIT))) {
            return "the least and longest wait after an operation are the \"min_wait\" and \"max_wait\" of an entry of"
                    + " \"machines\", or of a job";
        }
        if (word.startsWith("start") && known.equals(JsonInstance.KEYS)) {
            return "the date of time 0 is \"start\", like \"2027-01-04T06:00\"";
        }
        return null;
    }

    /** The known key that is another word for this one, as "times" is for "durations". */
    private static Optional<String> byMeaning(String key, List<String> known) {
        if (Vocabulary.meanings(Spelling.key(key)).contains(Meaning.REMARK)) {
            return Optional.of(JsonCursor.META);
        }
        Role role = Role.of(key) == Role.OTHER && key.endsWith("s")
                ? Role.of(key.substring(0, key.length() - 1))
                : Role.of(key);
        return known.stream()
                .filter(candidate -> role != Role.OTHER && role != Role.IGNORE && role == Role.of(candidate))
                .findFirst();
    }
}
