package flowshop.io.read.label;

import flowshop.io.read.text.Words;
import flowshop.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The roles that the user gives to columns with {@code --column}, by their labels. */
public final class ColumnRoles {
    public static final ColumnRoles NONE = new ColumnRoles(List.of());

    private record Choice(String label, Role role) {
        boolean fits(Label other) {
            String folded = Spelling.fold(label);
            return folded.equals(Spelling.fold(other.text())) || folded.equals(Spelling.fold(other.name()));
        }
    }

    private final List<Choice> choices;

    private ColumnRoles(List<Choice> choices) {
        this.choices = choices;
    }

    /** From entries like "Qty=quantity". */
    public static ColumnRoles parse(List<String> entries) {
        List<String> known = Role.choices().stream().map(Role::toString).toList();
        List<Choice> choices = new ArrayList<>();
        for (String entry : entries) {
            int split = entry.lastIndexOf('=');
            String role =
                    entry.substring(split + 1).strip().toLowerCase(Locale.ROOT).replace('_', '-');
            if (split <= 0 || !known.contains(role)) {
                throw new InvalidInputException(
                        "--column is " + Words.quote(entry) + (split > 0 ? Words.didYouMean(role, known) : "; ")
                                + "write LABEL=ROLE, with one of the roles " + String.join(", ", known));
            }
            Choice choice = new Choice(
                    Words.strip(entry.substring(0, split)), Role.choices().get(known.indexOf(role)));
            if (choices.stream().anyMatch(other -> other.label().equals(choice.label()) && !other.equals(choice))) {
                throw new InvalidInputException(
                        "--column gives " + Words.quote(choice.label()) + " two roles; keep one");
            }
            choices.add(choice);
        }
        return new ColumnRoles(choices);
    }

    /** The option that gives this label a role, as a shell takes it. */
    public static String option(String label, Role role) {
        return "--column " + Words.argument(Words.onOneLine(label) + "=" + role);
    }

    public boolean isEmpty() {
        return choices.isEmpty();
    }

    /** These roles, and this one for each other column with one of these labels. */
    public ColumnRoles with(List<String> labels, Role role) {
        return new ColumnRoles(Stream.concat(choices.stream(), labels.stream().map(label -> new Choice(label, role)))
                .toList());
    }

    /** The label with the role that the user gave it, if any. Its exact spelling counts first. */
    public Label apply(Label label) {
        return choices.stream()
                .filter(choice -> choice.label().equals(label.text()))
                .findFirst()
                .or(() -> choices.stream().filter(choice -> choice.fits(label)).findFirst())
                .map(choice -> label.given(choice.role()))
                .orElse(label);
    }

    /** The role that the user gave to this label, if any. It reads the label only if some role was given. */
    public @Nullable Role of(String text) {
        Label label = choices.isEmpty() ? null : apply(Label.of(text));
        return label != null && label.isGiven() ? label.role() : null;
    }

    /** Refuses a choice that fits none of these labels. The refusal has no place yet. */
    public void checkAgainst(List<String> labels) {
        for (Choice choice : choices) {
            if (labels.stream().noneMatch(label -> choice.fits(Label.of(label)))) {
                throw new InvalidInputException(
                        "--column names " + Words.quote(choice.label()) + ", but no column has that label"
                                + Words.didYouMean(choice.label(), labels) + "name one of " + Words.list(labels));
            }
        }
    }
}
