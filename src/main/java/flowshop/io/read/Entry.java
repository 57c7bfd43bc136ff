package flowshop.io.read;

import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import java.util.List;
import java.util.function.Supplier;

/** One of the instances in an input, or the reason why it cannot be read. */
public final class Entry {
    private final String name;
    private final Supplier<Instance> outcome;
    private final List<String> notes;

    private Entry(String name, Supplier<Instance> outcome, List<String> notes) {
        this.name = name;
        this.outcome = outcome;
        this.notes = notes;
    }

    static Entry of(Instance instance, List<String> notes) {
        return new Entry(instance.name(), () -> instance, notes);
    }

    static Entry refused(String name, InvalidInputException refusal) {
        Supplier<Instance> refuse = () -> {
            throw refusal;
        };
        return new Entry(name, refuse, List.of());
    }

    public String name() {
        return name;
    }

    /** Returns the instance, or throws the {@link InvalidInputException} that says what is wrong with it. */
    public Instance instance() {
        return outcome.get();
    }

    List<String> notes() {
        return notes;
    }
}
