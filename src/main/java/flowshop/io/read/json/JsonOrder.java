package flowshop.io.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import flowshop.io.read.EarlierPlan;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the job order in JSON: a list of names, a result, or the last whole line of a captured stream. It streams,
 * since the timetable in a result can be longer than any instance.
 */
public final class JsonOrder {
    private final Input input;
    private final Instance instance;

    /** What one value says. An improvement has only the numbers of the jobs, a result their names too. */
    private record Found(
            @Nullable String name, List<String> items, boolean numbered, Map<String, List<String>> machines) {}

    public JsonOrder(Input input, Instance instance) {
        this.input = input;
        this.instance = instance;
    }

    public EarlierPlan read() {
        Found last = null;
        try (JsonParser parser = JsonValues.FACTORY.createParser(input.remainder())) {
            while (parser.nextToken() != null) {
                Found found = parser.isExpectedStartArrayToken()
                        ? new Found(null, items(parser), false, Map.of())
                        : inObject(parser);
                // Of the results of a batch, the one for this instance counts.
                if (found != null
                        && (last == null || isForInstance(found) || !isForInstance(last) || found.name() == null)) {
                    last = found;
                }
            }
        } catch (JsonProcessingException broken) {
            if (last == null) {
                int line =
                        broken.getLocation() == null ? 1 : broken.getLocation().getLineNr();
                throw input.error("line " + line, "the JSON is broken or cut short; give a whole result, or job names");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (last == null) {
            throw input.error(
                    "the JSON has no \"sequence\"; give the result of an earlier run, or a list of job names");
        }
        return new EarlierPlan(last.numbered() ? names(last.items()) : last.items(), last.machines());
    }

    private boolean isForInstance(Found found) {
        return instance.name().equals(found.name());
    }

    private @Nullable Found inObject(JsonParser parser) throws IOException {
        String name = null;
        List<String> sequence = null;
        List<String> order = null;
        Map<String, List<String>> machines = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
            if (key.equals("sequence") && isList) {
                sequence = items(parser);
            } else if (key.equals("order") && isList) {
                order = items(parser);
            } else if (key.equals("stages") && isList) {
                addMachines(parser, machines);
            } else {
                name = key.equals("name") ? parser.getValueAsString() : name;
                parser.skipChildren();
            }
        }
        return sequence != null
                ? new Found(name, sequence, false, machines)
                : order != null ? new Found(name, order, true, machines) : null;
    }

    /** From a list of stages, each with its "machines"; or from such a list, each with a "name" and a "sequence". */
    private void addMachines(JsonParser parser, Map<String, List<String>> machines) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.isExpectedStartObjectToken()) {
                throw input.error(
                        "line " + parser.currentLocation().getLineNr(),
                        "the \"stages\" are not those of a result; give a whole result, or job names");
            }
            String name = "";
            List<String> sequence = null;
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
                if (key.equals("machines") && isList) {
                    addMachines(parser, machines);
                } else if (key.equals("sequence") && isList) {
                    sequence = items(parser);
                } else {
                    name = key.equals("name") ? parser.getValueAsString("") : name;
                    parser.skipChildren();
                }
            }
            if (sequence != null) {
                machines.put(name, sequence);
                input.checkSize(1, machines.size());
            }
        }
    }

    private List<String> items(JsonParser parser) throws IOException {
        List<String> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.hasToken(JsonToken.VALUE_STRING)
                    && !parser.currentToken().isNumeric()) {
                throw input.error(
                        "line " + parser.currentLocation().getLineNr(),
                        "item " + (items.size() + 1)
                                + " of the order is no job name; write it like [\"A\", \"C\", \"B\"]");
            }
            items.add(parser.getText());
            input.checkSize(items.size(), 1);
        }
        return items;
    }

    /** Numbers mean something only for the very jobs that they were counted from. */
    private List<String> names(List<String> numbers) {
        int jobs = instance.jobs().size();
        Map<String, String> byNumber = HashMap.newHashMap(jobs);
        instance.jobs().forEach(job -> byNumber.put(Integer.toString(byNumber.size()), job.name()));
        if (numbers.size() != jobs || !byNumber.keySet().containsAll(numbers)) {
            throw input.error("the \"order\" does not number this instance's " + Words.count(jobs, "job")
                    + " from 0; give a result with a \"sequence\", or a list of job names");
        }
        return numbers.stream().map(byNumber::get).toList();
    }
}
