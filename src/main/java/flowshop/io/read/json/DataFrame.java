package flowshop.io.read.json;

import flowshop.io.read.FirstColumn;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.grid.Grid;
import flowshop.io.read.grid.Header;
import flowshop.io.read.grid.Table;
import flowshop.io.read.grid.TableBody;
import flowshop.io.read.grid.TextGrid;
import flowshop.io.read.label.Role;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.label.Vocabulary;
import flowshop.io.read.setup.SetupFile;
import flowshop.io.read.setup.TableSetups;
import flowshop.io.read.table.ProductTimes;
import flowshop.io.read.table.TableReader;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.Words;
import flowshop.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A data frame inside JSON: CSV text whose first line is the header and whose first column is the index. It goes to the
 * readers of tables, so that a file means the same by its path and through pandas.
 */
final class DataFrame {
    static final String KEY = "frame";

    /** What pandas calls a column that had no label in its file. */
    private static final Pattern UNNAMED = Pattern.compile("Unnamed: \\d+");

    private final Input source;
    private final Input input;
    private final Grid grid;

    /** Takes the text that the cursor stands on. It can be read later, once the keys that bear on it are known. */
    DataFrame(JsonCursor json) throws IOException {
        byte[] text = json.isText() ? json.text().getBytes(StandardCharsets.UTF_8) : new byte[0];
        source = json.input();
        input = new Input(new ByteArrayInputStream(text), json.place());
        grid = TextGrid.ofFrame(input);
        json.expect(grid.hasRow(0), "a frame as CSV text, like \"job,saw\\nA,5\"");
    }

    Instance readJobs(ReadOptions options) {
        return read(table -> named(table, options, TableReader::read));
    }

    ProductTimes readProducts(ReadOptions options) {
        return read(table -> named(table, options, TableReader::readProducts));
    }

    SetupFile readSetups(ReadOptions options) {
        return read(table -> TableSetups.read(table, options.decimalMark()));
    }

    private <T> T read(Function<Table, T> reader) {
        List<String> labels = grid.texts(0).stream()
                .map(label -> UNNAMED.matcher(label).matches() ? "" : Words.strip(label))
                .toList();
        T value = reader.apply(TableBody.of(grid, new Header(labels, 1)));
        source.takeOver(input);
        return value;
    }

    /** Row numbers name the rows only if no column does. Any other index always names them. */
    private static <T> T named(Table table, ReadOptions options, BiFunction<Table, ReadOptions, T> reader) {
        if (table.beginsWithRowNumbers()) {
            return reader.apply(table.labelRowsBy(0), options);
        }
        List<Role> levels = Vocabulary.terms(table.label(0)).stream()
                .map(term -> Role.of(term.key()))
                .toList();
        if (levels.stream().anyMatch(Role::namesJobs)
                && levels.contains(Role.MACHINE)
                && Vocabulary.meanings(Spelling.key(table.label(0))).isEmpty()) {
            throw table.origin().error("the index holds both jobs and machines; make them columns, with reset_index()");
        }
        return reader.apply(table, options.withFirstColumn(FirstColumn.NAMES));
    }
}
