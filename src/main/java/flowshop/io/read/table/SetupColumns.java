package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the machine that each setup column of a table belongs to: by its label, or else by where it stands. */
final class SetupColumns {
    static final String MAY_RUN_EARLY = "a setup may run before its job arrives";

    /** What pandas adds to a label that stands twice. */
    private static final Pattern REPEAT_MARK = Pattern.compile(".*\\D\\.\\d+");

    private final Table table;
    private final LeftOut leftOut;
    private final List<Integer> machines;

    /** By a machine's column, its setup's. */
    private final Map<Integer, Integer> pairs = new TreeMap<>();

    private SetupColumns(Table table, List<Integer> machines, LeftOut leftOut) {
        this.table = table;
        this.machines = machines;
        this.leftOut = leftOut;
    }

    /**
     * By a machine's column, that of its setups. A column that turns out to be a station is added to {@code machines},
     * which stay in the table's order.
     */
    static Map<Integer, Integer> pair(Table table, List<Integer> machines, List<Integer> setups, LeftOut leftOut) {
        SetupColumns columns = new SetupColumns(table, machines, leftOut);
        List<Integer> unpaired =
                setups.stream().filter(setup -> !columns.pairByLabel(setup)).toList();
        if (!columns.pairByPlace(unpaired)) {
            List<Integer> stations =
                    unpaired.stream().filter(columns::isStation).toList();
            machines.addAll(stations);
            Collections.sort(machines);
        }
        return columns.pairs;
    }

    private boolean pairByLabel(int setup) {
        Label label = table.meaning(setup);
        if (isBare(setup) || label.doubt() == Label.Doubt.STATION_OR_SETUP) {
            return false;
        }
        String subject = label.subject();
        List<Integer> named = machines.stream()
                .filter(machine -> table.meaning(machine).subject().equals(subject))
                .toList();
        if (named.isEmpty()
                && (Spelling.withoutNumber(subject).isEmpty() || Role.ofNumbered(subject) == Role.MACHINE)) {
            named = machines.stream()
                    .filter(machine ->
                            numberOf(table.meaning(machine).subject()).equals(numberOf(subject)))
                    .toList();
        }
        return named.size() == 1 && pairs.putIfAbsent(named.getFirst(), setup) == null;
    }

    /** Pairs all of these with the machines just after them, or else all with those just before, if they are setups. */
    private boolean pairByPlace(List<Integer> setups) {
        if (setups.isEmpty() || !areSurelySetups(setups)) {
            return setups.isEmpty();
        }
        if (setups.size() == 1 && machines.size() == 1 && pairs.isEmpty()) {
            pairs.put(machines.getFirst(), setups.getFirst());
            return true;
        }
        for (int side : new int[] {1, -1}) {
            if (setups.stream()
                    .allMatch(setup -> machines.contains(setup + side) && !pairs.containsKey(setup + side))) {
                setups.forEach(setup -> pairs.put(setup + side, setup));
                return true;
            }
        }
        if (setups.size() == machines.size()
                && pairs.isEmpty()
                && setups.stream().allMatch(setup -> table.meaning(setup).isGiven())) {
            IntStream.range(0, setups.size()).forEach(place -> pairs.put(machines.get(place), setups.get(place)));
            return true;
        }
        return false;
    }

    private boolean areSurelySetups(List<Integer> setups) {
        if (setups.stream().allMatch(setup -> table.meaning(setup).isGiven())) {
            return true;
        }
        if (setups.size() == 1) {
            boolean isClear = table.meaning(setups.getFirst()).doubt() == Label.Doubt.NONE;
            return machines.size() == 1
                    && (table.role(machines.getFirst()) == Role.TIME
                            || (isClear && !looksLikeTheMachines(setups.getFirst())));
        }
        return setups.stream().allMatch(this::isBare)
                || (setups.size() == machines.size() - pairs.size()
                        && setups.stream().map(table::meaning).allMatch(SetupColumns::isNoStation));
    }

    /** "Setup time mould" and "Setup 2" are none, but "Mould setup" may be. */
    private static boolean isNoStation(Label label) {
        return label.doubt() == Label.Doubt.NONE
                || (label.doubt() == Label.Doubt.SETUP_OR_STATION
                        && Spelling.withoutNumber(label.subject()).length() <= 1);
    }

    /** Decides on a column that belongs to no machine, and says so. */
    private boolean isStation(int setup) {
        Label label = table.meaning(setup);
        String place = table.columnPlace(setup);
        String example = Words.quote(
                (machines.isEmpty() ? "saw" : table.meaning(machines.getFirst()).name()) + " setup");
        if (label.isGiven()) {
            throw table.origin()
                    .error(
                            place,
                            "it is not clear which machine needs this setup; put it beside that machine's column, or label it like "
                                    + example);
        }
        if (label.doubt() == Label.Doubt.NONE && !looksLikeTheMachines(setup)) {
            leftOut.add(setup, LeftOut.Reason.CHOSEN);
            table.found(setup, "left out: a setup, of no stated machine");
            table.origin()
                    .note(place
                            + " is a setup and no machine, but does not say which machine needs it, so it was left out; label it like "
                            + example + ", or pass " + ColumnRoles.option(label.text(), Role.SETUP)
                            + " for the machine beside it" + leftOut.ifItIs(setup, "a station", Role.TIME));
            return false;
        }
        boolean namesMachine = machines.stream()
                .anyMatch(machine -> table.meaning(machine).subject().equals(label.subject()));
        if (label.doubt() != Label.Doubt.STATION_OR_SETUP || namesMachine) {
            table.origin().note(place + " was read as a machine" + leftOut.ifItIs(setup, "a setup", Role.SETUP));
        }
        return true;
    }

    /** In "Setup time, Cut time, Pack time", the word for time is no sign of a setup. After the machines it is. */
    private boolean looksLikeTheMachines(int setup) {
        return machines.isEmpty()
                || (setup < machines.getLast()
                        && machines.stream()
                                .map(table::meaning)
                                .allMatch(label -> label.saysTime() && label.role() != Role.TIME));
    }

    private boolean isBare(int setup) {
        return table.meaning(setup).subject().isEmpty() || isRepeat(table.label(setup));
    }

    static boolean isRepeat(String label) {
        return REPEAT_MARK.matcher(label).matches();
    }

    static String numberOf(String subject) {
        return subject.substring(Spelling.withoutNumber(subject).length());
    }
}
