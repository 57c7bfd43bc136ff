package flowshop.cli.options;

import flowshop.cli.console.Console;
import flowshop.cli.files.FileExtensions;
import flowshop.cli.files.InputSource;
import flowshop.cli.files.OutputDestination;
import flowshop.cli.files.ResultOutputs;
import flowshop.io.write.CsvWriter;
import flowshop.io.write.JsonWriter;
import flowshop.io.write.Report;
import flowshop.io.write.ResultFormat;
import flowshop.io.write.Sink;
import flowshop.io.write.TextWriter;
import flowshop.io.write.gantt.GanttWriter;
import flowshop.io.write.workbook.WorkbookWriter;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.platform.StandardStream;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** In which forms a result is written, and where. */
public final class OutputOptions {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, csv, excel-csv, xlsx; or by --output")
    private @Nullable ResultFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result here, whole or not at all")
    private File output = InputSource.STANDARD;

    @Option(names = "--gantt", paramLabel = "FILE.svg", description = "Also draw a Gantt chart")
    private @Nullable File gantt;

    /**
     * Checks that the outputs can be written, without writing them.
     *
     * @param streamed whether standard output carries JSON Lines, which end with the result
     * @param inputs the files that the run reads, which no output may replace
     */
    public ResultOutputs open(Console console, boolean streamed, @Nullable File... inputs) {
        OutputDestination result = OutputDestination.of("--output", output, console, inputs);
        ResultFormat chosen = FileExtensions.resultFormatOf(format, output);
        if (chosen == ResultFormat.XLSX && result.isStandardOutput() && console.isTerminal(StandardStream.OUTPUT)) {
            throw new InvalidInputException("a workbook cannot be shown in a terminal; add --output plan.xlsx");
        }
        List<ResultOutputs.Part> parts = new ArrayList<>();
        if (!streamed || !result.isStandardOutput()) {
            parts.add(new ResultOutputs.Part(result, writer(chosen, console)));
        } else if (format != null && format != ResultFormat.JSON) {
            throw new InvalidInputException("--stream prints JSON Lines; add --output FILE for a result as " + format);
        }
        if (streamed) {
            parts.add(new ResultOutputs.Part(
                    OutputDestination.standardOutput(console),
                    (report, out) -> new JsonWriter(out).streamedResult(report)));
        }
        if (gantt != null) {
            OutputDestination chart = OutputDestination.of("--gantt", gantt, console, inputs);
            if (FileExtensions.isUnsupported(gantt)
                    || (chart.isStandardOutput() && (streamed || result.isStandardOutput()))) {
                throw new InvalidInputException(
                        "--gantt is " + gantt + "; the chart needs a file of its own that ends in .svg");
            }
            // The chart is written first, so that it exists by the time a script has read the result.
            parts.addFirst(new ResultOutputs.Part(chart, GanttWriter::write));
        }
        return new ResultOutputs(parts);
    }

    /** Says so if a CSV file, whose format was not asked for by name, would look garbled in Excel. */
    public void noteNamesOutsideAscii(Instance instance, Console console) {
        if (format == null
                && FileExtensions.resultFormatOf(null, output) == ResultFormat.CSV
                && CsvWriter.hasNamesOutsideAscii(instance)) {
            console.note(output + " has names outside ASCII, which Excel garbles when it opens plain UTF-8; "
                    + "for Excel, add --format excel-csv, or end the name in .xlsx");
        }
    }

    private BiConsumer<Report, Sink> writer(ResultFormat chosen, Console console) {
        return switch (chosen) {
            case TEXT -> (report, out) -> TextWriter.write(report, console.outputColumns(), out);
            case JSON -> (report, out) -> new JsonWriter(out).result(report);
            case CSV -> CsvWriter::write;
            case EXCEL_CSV -> CsvWriter::writeForExcel;
            case XLSX -> WorkbookWriter::write;
        };
    }
}
