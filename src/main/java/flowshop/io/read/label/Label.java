package flowshop.io.read.label;

/**
 * What the label of a row or column says.
 *
 * @param text as it is written
 * @param subject the words that are left without those for times, setups and units: "saw" of "Saw setup (min)"
 * @param saysTime whether it has a word for time, such as "time" or "duration"
 */
public record Label(String text, Role role, Doubt doubt, String subject, boolean saysTime, LabelUnit unit) {
    /** Why the role may be another. */
    public enum Doubt {
        NONE,

        /** The user gave the role, so nothing may overrule it. */
        GIVEN,

        /** "Setup" may also be a station. */
        SETUP_OR_STATION,

        /** "Preparation" more likely is one. */
        STATION_OR_SETUP,

        /** "Curing" may need no machine. */
        PASSIVE,

        /** "Count" or "Grind ID" may be other numbers than times. */
        OTHER_NUMBERS
    }

    public static Label of(String text) {
        return of(text, "");
    }

    /** {@code unitText} is what a row of units, or a heading above several columns, adds to it. */
    public static Label of(String text, String unitText) {
        return LabelReader.read(text, unitText);
    }

    public Label given(Role newRole) {
        return new Label(text, newRole, Doubt.GIVEN, subject, saysTime, unit);
    }

    Label withSubject(String newSubject) {
        return new Label(text, role, doubt, newSubject, saysTime, unit);
    }

    /** The label with the unit that a title states for all times, as far as it has none of its own. */
    public Label orIn(LabelUnit general) {
        if (role != Role.OTHER && role != Role.TIME && role != Role.SETUP && !role.isWait()) {
            return this;
        }
        LabelUnit merged = new LabelUnit(
                unit.kind(),
                unit.time() == null ? general.time() : unit.time(),
                unit.pieces() == LabelUnit.UNSTATED && role != Role.SETUP && !role.isWait()
                        ? general.pieces()
                        : unit.pieces());
        return new Label(text, role, doubt, subject, saysTime, merged);
    }

    public boolean isGiven() {
        return doubt == Doubt.GIVEN;
    }

    /** The text up to a unit in brackets, and without a count of machines. */
    public String name() {
        return nameIn(text);
    }

    /** The {@link #name} of a label, without reading the rest of it. */
    public static String nameIn(String label) {
        String text = CountedName.withoutCount(label);
        int bracket = Math.max(Math.max(text.lastIndexOf('('), text.lastIndexOf('[')), text.lastIndexOf('（'));
        return bracket > 0 && LabelUnit.of(text.substring(bracket)).isStated()
                ? text.substring(0, bracket).stripTrailing()
                : text;
    }
}
