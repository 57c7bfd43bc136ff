package flowshop.io.read.label;

import static flowshop.io.read.label.Meaning.ACTIVITY;
import static flowshop.io.read.label.Meaning.BATCH;
import static flowshop.io.read.label.Meaning.DOUBTFUL;
import static flowshop.io.read.label.Meaning.DUE;
import static flowshop.io.read.label.Meaning.FAMILY;
import static flowshop.io.read.label.Meaning.FILLER;
import static flowshop.io.read.label.Meaning.INCLUDING;
import static flowshop.io.read.label.Meaning.JOB;
import static flowshop.io.read.label.Meaning.MACHINE;
import static flowshop.io.read.label.Meaning.MEASURE;
import static flowshop.io.read.label.Meaning.MOMENT;
import static flowshop.io.read.label.Meaning.MOST;
import static flowshop.io.read.label.Meaning.NUMBER;
import static flowshop.io.read.label.Meaning.PASSIVE;
import static flowshop.io.read.label.Meaning.PIECE;
import static flowshop.io.read.label.Meaning.PREPARATION;
import static flowshop.io.read.label.Meaning.PRODUCT;
import static flowshop.io.read.label.Meaning.QUANTITY;
import static flowshop.io.read.label.Meaning.RELEASE;
import static flowshop.io.read.label.Meaning.REMARK;
import static flowshop.io.read.label.Meaning.SETUP;
import static flowshop.io.read.label.Meaning.SPAN;
import static flowshop.io.read.label.Meaning.STEP;
import static flowshop.io.read.label.Meaning.TIME;
import static flowshop.io.read.label.Meaning.TOTAL;
import static flowshop.io.read.label.Meaning.WAIT;
import static flowshop.io.read.label.Meaning.WEIGHT;

import flowshop.io.read.label.Label.Doubt;
import flowshop.io.read.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out a label's role from its terms. A word that the vocabulary lacks makes it, as a rule, a machine's name. */
final class LabelReader {
    /** The roles that a label of one term has. Where a word has several meanings, the first counts. */
    private static final List<Map.Entry<Meaning, Role>> ROLES = List.of(
            Map.entry(JOB, Role.JOB),
            Map.entry(PRODUCT, Role.PRODUCT),
            Map.entry(MACHINE, Role.MACHINE),
            Map.entry(TIME, Role.TIME),
            Map.entry(STEP, Role.STEP),
            Map.entry(RELEASE, Role.RELEASE),
            Map.entry(DUE, Role.DUE),
            Map.entry(WEIGHT, Role.WEIGHT),
            Map.entry(FAMILY, Role.FAMILY),
            Map.entry(QUANTITY, Role.QUANTITY),
            Map.entry(Meaning.BASE_QUANTITY, Role.BASE_QUANTITY),
            Map.entry(TOTAL, Role.TOTAL),
            Map.entry(REMARK, Role.IGNORE),
            Map.entry(MEASURE, Role.IGNORE),
            Map.entry(SPAN, Role.IGNORE));

    /** Long enough that a label two edits away is more likely a slip than a machine. */
    private static final List<String> OFTEN_MISSPELT = List.of("release", "weight", "family", "duedate", "quantity");

    private static final int MOST_SLIPS = 2;

    /** After an unknown word, these may be part of a station's name: "Grind ID". */
    private static final Set<String> WEAK_NUMBER_WORDS = Set.of("id", "n", "name", "ref");

    /** "Line A" and "Plant A" are stations, although their keys are those of "línea" and "planta". */
    private static final Pattern LETTERED = Pattern.compile("[ _-][A-Za-z]$");

    private final String text;
    private final LabelUnit unit;

    /** All terms but the unit's. */
    private final List<Term> terms = new ArrayList<>();

    /** Of those, the ones outside brackets that are no fillers. */
    private final List<Term> head;

    private LabelReader(String text, String unitText) {
        this.text = text;
        LabelUnit own = LabelUnit.take(text, terms);
        unit = own.isStated() || unitText.isEmpty() ? own : unitIn(unitText);
        if (!own.isStated() && terms.size() > 1 && terms.getLast().key().equals(Spelling.key(unitText))) {
            terms.removeLast(); // The "h" of "oven_h", which the table has shown to be a unit.
        }
        // A last word is never a filler: "Setup D" is that of machine D.
        List<Term> outside = terms.stream().filter(term -> !term.isAside()).toList();
        head = IntStream.range(0, outside.size())
                .filter(at -> !outside.get(at).is(FILLER) || (at == outside.size() - 1 && isName(outside.get(at))))
                .mapToObj(outside::get)
                .toList();
    }

    static Label read(String text, String unitText) {
        Label label = new LabelReader(text, unitText).read();
        CountedName counted = CountedName.of(text);
        return counted == null
                ? label
                : label.withSubject(read(counted.rest(), unitText).subject());
    }

    /** The text may be a bare unit like "h", or a heading like "Time (h)". */
    private static LabelUnit unitIn(String unitText) {
        LabelUnit bare = LabelUnit.ofWhole(unitText);
        return bare.isStated() ? bare : LabelUnit.take(unitText, new ArrayList<>());
    }

    private static boolean isName(Term term) {
        return term.is(JOB)
                || (term.key().length() == 1 && Character.isLetter(term.key().charAt(0)));
    }

    private Label read() {
        Role role = role();
        if (role == Role.IGNORE && text.length() == 2 && text.chars().allMatch(sign -> sign >= 'A' && sign <= 'Z')) {
            // Stations go by initials, and some of those are a word or a unit somewhere.
            return new Label(text, Role.OTHER, Doubt.OTHER_NUMBERS, Spelling.key(text), false, LabelUnit.NONE);
        }
        String subject = head.stream()
                .filter(term -> !term.isAny(TIME, SETUP, PREPARATION) || (role != Role.SETUP && !term.is(TIME)))
                .map(Term::key)
                .collect(Collectors.joining());
        boolean isSum = role == Role.TOTAL || (has(TOTAL) && unit.pieces() == LabelUnit.UNSTATED);
        LabelUnit counted = isSum ? new LabelUnit(unit.kind(), unit.time(), LabelUnit.WHOLE_JOB) : unit;
        return new Label(text, role, doubt(role), subject, has(TIME), counted);
    }

    private Role role() {
        Role whole = text.strip().equals("#") ? Role.JOB : roleOf(Vocabulary.meanings(Spelling.key(text)));
        Role role = whole == Role.OTHER || whole == Role.TIME || namesSetup() ? byTerms(whole) : whole;
        return switch (unit.kind()) {
            case PIECES -> role == Role.QUANTITY || role.namesJobs() || head.isEmpty() ? Role.QUANTITY : Role.IGNORE;
            case MASS -> role == Role.QUANTITY ? role : Role.IGNORE;
            case FOREIGN -> role == Role.WEIGHT || role == Role.QUANTITY ? role : Role.IGNORE;
            case RATE -> role == Role.WEIGHT ? role : Role.IGNORE;
            case UNCLEAR -> role == Role.WEIGHT ? Role.IGNORE : role;
            default -> role == Role.IGNORE && unit.time() != null && head.size() == 1 && !has(SPAN) ? Role.OTHER : role;
        };
    }

    private static Role roleOf(Set<Meaning> meanings) {
        for (Map.Entry<Meaning, Role> entry : ROLES) {
            if (meanings.contains(entry.getKey())) {
                return entry.getValue();
            }
        }
        return Role.OTHER;
    }

    private Role byTerms(Role whole) {
        if (has(WAIT) || terms.stream().anyMatch(term -> term.is(Meaning.NO_MACHINE))) {
            return terms.stream().anyMatch(term -> term.is(MOST)) ? Role.MAX_WAIT : Role.MIN_WAIT;
        }
        if (namesSetup()) {
            return has(MEASURE) || has(QUANTITY) || (has(NUMBER) && !hasNumeral()) ? Role.IGNORE : Role.SETUP;
        }
        if (head.isEmpty()) {
            return unit.time() != null || unit.pieces() > 0 ? Role.TIME : whole;
        }
        if (head.size() == 1 && terms.stream().noneMatch(Term::isNumeral)) {
            Term word = head.getFirst();
            boolean isCode =
                    word.is(NUMBER) && !word.isAny(JOB, PRODUCT, DOUBTFUL) && !WEAK_NUMBER_WORDS.contains(word.key());
            return isCode ? Role.IGNORE : roleOf(word.meanings());
        }
        for (Meaning moment : List.of(DUE, RELEASE)) {
            if (has(moment) && head.stream().allMatch(term -> term.isAny(moment, TIME, JOB) || isDate(term))) {
                return roleOf(Set.of(moment));
            }
        }
        if (has(QUANTITY) && allAre(QUANTITY, JOB, PRODUCT, TOTAL, PIECE, BATCH, NUMBER, STEP)) {
            return Role.QUANTITY;
        }
        if (has(TOTAL) && allAre(TOTAL, TIME)) {
            return Role.TOTAL;
        }
        if (has(TIME) && allAre(TIME, STEP, MACHINE, PIECE, JOB)) {
            return Role.TIME;
        }
        return terms.stream().anyMatch(Term::isNumeral) && !has(MEASURE) ? whole : ofCompound(whole);
    }

    /** Of a label like "Order no.", "Drawing no." or "Oven temperature". */
    private Role ofCompound(Role whole) {
        List<Term> named = head.stream().filter(term -> !term.is(NUMBER)).toList();
        Role role = named.isEmpty() ? Role.JOB : roleOf(named.getLast().meanings());
        boolean agree = named.stream().allMatch(term -> roleOf(term.meanings()) == role || term.is(JOB));
        if (agree && (role.namesRows() || role == Role.STEP || role == Role.FAMILY || role == Role.WEIGHT)) {
            return role;
        }
        if (saysTime() || terms.stream().anyMatch(term -> term.is(ACTIVITY))) {
            return whole;
        }
        Term last = head.getLast();
        boolean isCode = last.is(NUMBER) && !WEAK_NUMBER_WORDS.contains(last.key());
        // English and German put the telling word last, and the Romance and Slavic languages first.
        boolean leads = head.getFirst().isAny(MEASURE, QUANTITY, REMARK)
                && ((head.size() == 2 && (last.isNumeral() || last.key().matches("[a-z]")))
                        || comesFirstInItsLanguage(head.getFirst().key()));
        return isCode || leads || last.isAny(MEASURE, QUANTITY, REMARK) ? Role.IGNORE : whole;
    }

    private static boolean comesFirstInItsLanguage(String key) {
        return !Vocabulary.isEnglish(key) && !Character.isIdeographic(key.charAt(0));
    }

    private Doubt doubt(Role role) {
        if (role == Role.SETUP) {
            boolean isPlain = terms.stream().anyMatch(term -> term.is(SETUP));
            return has(TIME) || unit.pieces() == LabelUnit.WHOLE_JOB
                    ? Doubt.NONE
                    : isPlain ? Doubt.SETUP_OR_STATION : Doubt.STATION_OR_SETUP;
        }
        if (terms.stream().anyMatch(term -> term.is(PASSIVE))) {
            return Doubt.PASSIVE;
        }
        String key = Spelling.key(text);
        boolean doubtful = (Vocabulary.meanings(key).contains(DOUBTFUL)
                        && !LETTERED.matcher(text).find())
                || (role == Role.OTHER
                        && (unit.kind() == LabelUnit.Kind.UNCLEAR
                                || hasTellingWord()
                                || namesMoment()
                                || describesMachines(key)
                                || resemblesRule(key)));
        return doubtful || role == Role.STEP ? Doubt.OTHER_NUMBERS : Doubt.NONE;
    }

    /** A word for a number tells in "Grind ID", but not in "Machine no 2". */
    private boolean hasTellingWord() {
        boolean tells = has(MEASURE) || has(QUANTITY) || has(TOTAL) || has(DUE) || (has(NUMBER) && !hasNumeral());
        return tells
                && !(head.size() > 1 && terms.stream().anyMatch(term -> term.is(ACTIVITY)))
                && head.stream().anyMatch(term -> term.key().length() > 1);
    }

    /** "Start time" and "Hora de entrega" do, but not "End milling". */
    private boolean namesMoment() {
        return has(MOMENT) && head.stream().allMatch(term -> term.isAny(MOMENT, TIME) || isDate(term));
    }

    /** Like "Machine group" or "Number of machines". */
    private static boolean describesMachines(String key) {
        Set<Meaning> meanings = Vocabulary.meanings(key);
        return meanings.contains(Meaning.STAGE) || meanings.contains(Meaning.MACHINE_COUNT);
    }

    private static boolean resemblesRule(String key) {
        return OFTEN_MISSPELT.stream()
                .anyMatch(word -> key.startsWith(word)
                        || (Math.abs(key.length() - word.length()) <= MOST_SLIPS
                                && Words.distance(key, word) <= MOST_SLIPS));
    }

    private boolean namesSetup() {
        return terms.stream().anyMatch(term -> term.isAny(SETUP, PREPARATION))
                && terms.stream().noneMatch(term -> term.is(INCLUDING))
                && text.indexOf('+') < 0
                && !has(FAMILY);
    }

    private static boolean isDate(Term term) {
        return term.key().equals("date") || term.unit() != null;
    }

    private boolean saysTime() {
        return unit.time() != null || has(TIME);
    }

    private boolean hasNumeral() {
        return head.stream().anyMatch(Term::isNumeral);
    }

    private boolean has(Meaning meaning) {
        return head.stream().anyMatch(term -> term.is(meaning));
    }

    private boolean allAre(Meaning... meanings) {
        return head.stream().allMatch(term -> term.isAny(meanings));
    }
}
