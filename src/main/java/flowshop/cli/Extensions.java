package flowshop.cli;

import flowshop.io.write.Format;
import flowshop.model.InvalidInputException;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the end of an output's name promises, so that no file holds something else. */
final class Extensions {
    private static final Map<String, Format> FORMATS =
            Map.of("json", Format.JSON, "jsonl", Format.JSON, "ndjson", Format.JSON, "csv", Format.CSV);

    /** Kinds of file that a name can promise and flowshop does not write. */
    private static final List<String> FOREIGN = List.of("png", "jpg", "jpeg", "pdf", "xls", "xlsx", "ods");

    private Extensions() {}

    /** The format that was asked for, or else the one that the file's name implies. */
    static Format formatOf(@Nullable Format asked, File output) {
        if (asked != null) {
            return asked;
        }
        if (fitsNoFormat(output)) {
            throw refusal(output, "end the name in .txt, .json or .csv. A chart is drawn by --gantt FILE.svg");
        }
        return FORMATS.getOrDefault(of(output), Format.TEXT);
    }

    /** For a command that has only one format: refuses a name that promises another. */
    static void require(Format only, File output, String advice) {
        if (fitsNoFormat(output) || FORMATS.getOrDefault(of(output), only) != only) {
            throw refusal(output, advice);
        }
    }

    static boolean isForeign(File file) {
        return FOREIGN.contains(of(file));
    }

    private static boolean fitsNoFormat(File file) {
        return isForeign(file) || of(file).equals("svg");
    }

    private static InvalidInputException refusal(File output, String advice) {
        return new InvalidInputException("--output " + output + " cannot be written as ." + of(output) + "; " + advice);
    }

    private static String of(File file) {
        int dot = file.getName().lastIndexOf('.');
        return dot < 0 ? "" : file.getName().substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
