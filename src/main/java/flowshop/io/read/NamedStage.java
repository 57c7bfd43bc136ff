package flowshop.io.read;

import flowshop.io.read.text.Words;
import flowshop.model.InvalidInputException;
import java.util.List;

/** One {@code --stage}: its name, and the machines or smaller stages in it, as the user spells them. */
public record NamedStage(String name, List<String> machines) {
    /** The text is like "melt=Melt-1,Melt-2". A refusal does not name the option. */
    public static NamedStage parse(String text) {
        int split = text.indexOf('=');
        String name = Words.strip(text.substring(0, Math.max(split, 0)));
        List<String> machines = name.isEmpty() ? List.of() : NameList.parse(text.substring(split + 1), name);
        if (machines.isEmpty()) {
            throw new InvalidInputException(
                    Words.quote(text) + " is no stage; give its name and its machines, as in melt=Melt-1,Melt-2");
        }
        return new NamedStage(name, machines);
    }
}
