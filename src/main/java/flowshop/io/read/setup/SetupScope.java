package flowshop.io.read.setup;

import flowshop.io.read.LineNames;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Role;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import flowshop.model.Setup;
import flowshop.model.SetupList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Which machines a table of setups is for, if it has no column to say so.
 *
 * @param label a matrix's corner, or the label of a list's times
 * @param place what a note calls that label
 * @param hasCaptions whether a title or a sheet's name may speak of one machine
 */
record SetupScope(Label label, String place, boolean hasCaptions) {
    /** The setups on the machine or stage that the label names, or else as they are. */
    List<Setup> apply(List<Setup> setups, Instance instance, Consumer<String> notes) {
        if (instance.machines().size() == 1) {
            return setups;
        }
        LineNames names = new LineNames(instance);
        // "Setup" or "Time" over the times is no machine, even if the line has one of that name.
        String name = label.role() == Role.OTHER && names.has(label.name()) ? label.name() : label.subject();
        if (Role.of(name) != Role.OTHER || !names.has(name)) {
            if (hasCaptions && instance.stages().count() > 1) {
                notes.accept("the setups hold on every machine; if they are for one, write its name " + place);
            }
            return setups;
        }
        String machine = names.inFull(name);
        notes.accept("the setups hold on " + Words.quote(machine) + " only, since it is named " + place);
        SetupList.Builder placed = new SetupList.Builder();
        setups.forEach(setup -> placed.add(new Setup(setup.from(), setup.to(), setup.time(), machine)));
        return placed.build();
    }
}
