package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Term;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Finds the rows of a table of jobs whose names say that they are none: "Capacity", "Total hours", "Setup". */
final class OddRows {
    /** Shorter names are initials, and any of those is a word in some language. */
    private static final int SHORTEST_WORD = 3;

    private OddRows() {}

    /** The table without the rows that are surely no jobs. Those, and the ones in doubt, get a note. */
    static Table drop(Table table) {
        Table across = table.transposed();
        List<String> dropped = new ArrayList<>();
        List<String> doubted = new ArrayList<>();
        Table jobs = table.keepRows(row -> {
            List<Term> terms = Vocabulary.terms(across.label(row));
            if (isNoJob(terms)) {
                dropped.add(across.columnPlace(row));
                return false;
            }
            if (mayBeNoJob(across.label(row), terms)) {
                doubted.add(across.columnPlace(row));
            }
            return true;
        });
        if (jobs.rows() == 0) {
            return table;
        }
        if (!dropped.isEmpty()) {
            table.origin()
                    .note(Words.and(dropped)
                            + (dropped.size() == 1
                                    ? " was dropped as no job; if it"
                                    : " were dropped as no jobs; if any")
                            + " is one, rename it");
        }
        if (!doubted.isEmpty()) {
            table.origin()
                    .note(Words.and(doubted)
                            + (doubted.size() == 1 ? " was read as a job; if it" : " were read as jobs; if one")
                            + " is none, remove it");
        }
        return jobs;
    }

    /** A fact on the machines, or a total that the vocabulary explains in full. "Total Oil" and "Sum 2" may be jobs. */
    private static boolean isNoJob(List<Term> terms) {
        List<Term> words = terms.stream().filter(term -> !term.isAside()).toList();
        if (words.size() == 1) {
            return words.getFirst().is(Meaning.MACHINE_FACT);
        }
        return words.stream().anyMatch(term -> term.is(Meaning.TOTAL))
                && words.stream().filter(term -> !term.isNumeral()).count() > 1
                && words.stream()
                        .allMatch(term -> term.isNumeral()
                                || term.unit() != null
                                || term.isAny(
                                        Meaning.TOTAL,
                                        Meaning.TIME,
                                        Meaning.MEASURE,
                                        Meaning.MACHINE,
                                        Meaning.MACHINE_FACT,
                                        Meaning.PER,
                                        Meaning.FILLER));
    }

    private static boolean mayBeNoJob(String name, List<Term> terms) {
        if (terms.stream().anyMatch(term -> term.is(Meaning.TOTAL))) {
            return true;
        }
        if (terms.isEmpty() || terms.getLast().isNumeral() || name.length() < SHORTEST_WORD) {
            return false;
        }
        Term first = terms.getFirst();
        return first.isAny(
                        Meaning.RELEASE, Meaning.DUE, Meaning.WEIGHT, Meaning.FAMILY, Meaning.QUANTITY, Meaning.SETUP)
                || (terms.size() == 1 && first.isAny(Meaning.DOUBTFUL, Meaning.CALENDAR, Meaning.MOST, Meaning.MIN));
    }
}
