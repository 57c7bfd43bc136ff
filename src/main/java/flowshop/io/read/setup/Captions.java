package flowshop.io.read.setup;

import flowshop.io.read.grid.Grid;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.label.Term;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Words;
import flowshop.model.UnitOfTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is written over a table of setups: its titles, the nearest first, and then its sheet's name. */
record Captions(List<String> texts) {
    static final Captions NONE = new Captions(List.of());

    /** Those above the row of {@code whole} that has these cells, and below any other table. */
    static Captions above(Grid whole, List<String> header, @Nullable String sheet) {
        List<String> wanted = filled(header);
        List<String> texts = new ArrayList<>();
        for (int row = 0; whole.hasRow(row); row++) {
            List<String> cells = filled(whole.texts(row));
            if (cells.containsAll(wanted)) {
                break;
            }
            if (cells.size() == 1 && !whole.isComment(row)) {
                texts.addFirst(cells.getFirst());
            } else if (countNumbers(whole, row) > 1) {
                texts.clear();
            }
        }
        if (sheet != null) {
            texts.add(sheet);
        }
        return new Captions(texts);
    }

    /** The first that they state, as "Changeovers in minutes" does. */
    Optional<UnitOfTime> unit() {
        return texts.stream().flatMap(text -> Stream.ofNullable(unitIn(text))).findFirst();
    }

    private static @Nullable UnitOfTime unitIn(String text) {
        LabelUnit stated = Label.of(text).unit();
        List<Term> terms = Vocabulary.terms(text);
        boolean isProse = IntStream.range(1, terms.size()).anyMatch(at -> isProse(terms.get(at - 1), terms.get(at)));
        return stated.isForeign() || isProse ? null : stated.time();
    }

    /** "Open 24 hours" and "Changes by day" state no unit. */
    private static boolean isProse(Term before, Term word) {
        boolean beginsAside = word.isAside() && !before.isAside();
        return word.unit() != null
                && !beginsAside
                && (before.isNumeral()
                        || (word.unit() == UnitOfTime.DAY && !before.key().equals("in")));
    }

    private static long countNumbers(Grid grid, int row) {
        return IntStream.range(0, grid.width(row))
                .filter(column -> !grid.isEmpty(row, column) && grid.isNumber(row, column))
                .count();
    }

    private static List<String> filled(List<String> cells) {
        return cells.stream().map(Words::strip).filter(cell -> !cell.isEmpty()).toList();
    }
}
