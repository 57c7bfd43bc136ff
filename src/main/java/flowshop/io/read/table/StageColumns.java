package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.CountedName;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Meaning;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.text.Words;
import flowshop.model.Limits;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the columns that give each machine's stage and count, and says how they were read. */
final class StageColumns {
    static final int NONE = -1;

    private StageColumns() {}

    /** The column of stages beside this one of machines, or {@link #NONE}. */
    static int stages(Table table, int machine) {
        return find(table, machine, Role.STAGE, column -> labelsStages(table.label(column)));
    }

    static boolean labelsStages(String label) {
        String key = Spelling.key(label);
        return Vocabulary.meanings(key).contains(Meaning.STAGE)
                || (Vocabulary.mentions(label, Meaning.STAGE)
                        && Vocabulary.terms(label).stream()
                                .allMatch(term -> term.isAny(Meaning.STAGE, Meaning.NUMBER, Meaning.FILLER)));
    }

    /** The column of counts beside this one of machines, or {@link #NONE}. */
    static int counts(Table table, int machine) {
        return find(table, machine, Role.COUNT, column -> holdsCounts(table, column));
    }

    /** "Machines" above words names them. */
    static boolean holdsCounts(Table table, int column) {
        return CountedName.labelsCounts(table.label(column)) && !table.holdsWords(column);
    }

    private static int find(Table table, int machine, Role role, IntPredicate byLabel) {
        int[] given = table.columnsOf(role);
        return given.length > 0
                ? given[0]
                : IntStream.range(0, table.labels().size())
                        .filter(column -> column != machine
                                && !table.meaning(column).isGiven()
                                && byLabel.test(column)
                                && !ColumnContent.isEmpty(table, column))
                        .findFirst()
                        .orElse(NONE);
    }

    /** Gives a machine the count in this cell, if there is one. */
    static void count(Line line, int machine, Table table, int row, int column) {
        if (table.isBlank(row, column)) {
            return;
        }
        table.refuseFault(row, column);
        String text = Spelling.narrow(table.text(row, column));
        long count = text.matches("\\d{1,9}([.,]0{1,2}|\\.0{4,})?") ? Long.parseLong(text.split("[.,]", -1)[0]) : 0;
        if (count < 1 || count > Limits.MACHINES) {
            throw table.error(
                    row,
                    column,
                    Words.quote(text) + " is no number of machines; write a whole number from 1 to " + Limits.MACHINES);
        }
        if (line.count(machine) > 1 && line.count(machine) != count) {
            throw table.error(
                    row,
                    column,
                    Words.quote(line.labels().get(machine)) + " has " + line.count(machine)
                            + " machines elsewhere, and " + count + " here; give it one count");
        }
        line.setCount(machine, (int) count);
    }

    /** {@code undo} ends the note. */
    static void noteCounts(Line line, Table table, int column, String undo) {
        List<String> several = IntStream.range(0, line.size())
                .filter(machine -> line.count(machine) > 1)
                .mapToObj(machine -> line.count(machine) + " of "
                        + Words.quote(Label.nameIn(line.labels().get(machine))))
                .toList();
        table.origin()
                .note(table.columnPlace(column) + " was read as the number of machines alike in each stage"
                        + (several.isEmpty() ? "" : ", so there are " + Words.and(several)) + undo);
    }

    static void noteStages(Line line, Table table, int column, String undo) {
        List<String> stages = line.describeStages();
        if (!stages.isEmpty()) {
            table.origin()
                    .note("by " + table.columnPlace(column) + ", a job takes one machine of the stage"
                            + (stages.size() == 1 ? " " : "s ") + Words.and(stages) + undo);
        }
    }

    /** The end of a note that offers to leave a column out, unless the user has given it its role. */
    static String orIgnore(Table table, int column, String condition) {
        return table.meaning(column).isGiven()
                ? ""
                : "; if " + condition + ", pass " + ColumnRoles.option(table.label(column), Role.IGNORE);
    }
}
