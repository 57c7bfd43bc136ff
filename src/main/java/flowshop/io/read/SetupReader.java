package flowshop.io.read;

import flowshop.io.read.grid.Separators;
import flowshop.io.read.grid.SheetGrid;
import flowshop.io.read.json.JsonSetups;
import flowshop.io.read.json.JsonSplitter;
import flowshop.io.read.json.JsonValues;
import flowshop.io.read.setup.SetupFile;
import flowshop.io.read.setup.TableSetups;
import flowshop.io.read.text.ForeignFormats;
import flowshop.io.read.text.Input;
import flowshop.io.read.text.Words;
import flowshop.io.read.workbook.Sheet;
import flowshop.io.read.workbook.Workbook;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;

/** Reads a file of setups: a JSON list, a table of from, to, time and perhaps machine, or a matrix of families. */
public final class SetupReader {
    private SetupReader() {}

    /** Of the options, only the decimal mark and the encoding apply. */
    public static SetupFile read(InputStream in, String source, ReadOptions options, Consumer<String> notes) {
        Input input = new Input(in, source);
        SetupFile setups = Workbook.isIn(input) ? inWorkbook(input, options) : inText(input, options);
        input.takeNotes().forEach(notes);
        return setups;
    }

    /** Those on the first sheet that looks like setups, or on the only one. */
    private static SetupFile inWorkbook(Input input, ReadOptions options) {
        List<Sheet> sheets = Workbook.read(input).stream()
                .filter(sheet -> !sheet.isHidden() && sheet.rows() > 0)
                .toList();
        for (Sheet sheet : sheets) {
            SheetGrid grid = new SheetGrid(sheet, input);
            if (sheets.size() == 1 || TableSetups.areIn(new SheetGrid(sheet, input))) {
                SetupFile setups = TableSetups.read(grid, sheet.name(), options.decimalMark());
                if (sheets.size() > 1) {
                    input.note("the setups were read from the sheet " + Words.quote(sheet.name()));
                }
                input.takeOver(grid.origin());
                noteUnread(sheets.subList(sheets.indexOf(sheet) + 1, sheets.size()), input);
                return setups;
            }
        }
        throw input.error(
                "no sheet holds setups; list them as from, to, time, or write the families above and beside a matrix");
    }

    private static void noteUnread(List<Sheet> others, Input input) {
        for (Sheet sheet : others) {
            if (TableSetups.areIn(new SheetGrid(sheet, input))) {
                input.note("the sheet " + Words.quote(sheet.name()) + " looks like changeover times too, and was not "
                        + "read; for several machines, make one list of from, to, time and machine");
            }
        }
    }

    private static SetupFile inText(Input input, ReadOptions options) {
        input.decodeUnlessUtf8(options.encoding());
        if (input.isBlank()) {
            throw input.error("the file is empty; list the setups as from,to,time");
        }
        if (JsonSplitter.areIn(input)) {
            return JsonValues.parseOnly(input, "the setups", json -> JsonSetups.readFile(json, options));
        }
        ForeignFormats.refuse(input);
        return TableSetups.read(Separators.cut(input), null, options.decimalMark());
    }
}
