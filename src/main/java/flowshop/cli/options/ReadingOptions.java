package flowshop.cli.options;

import flowshop.cli.console.Console;
import flowshop.cli.files.InputSource;
import flowshop.io.read.FirstColumn;
import flowshop.io.read.InstanceReader;
import flowshop.io.read.Layout;
import flowshop.io.read.NameList;
import flowshop.io.read.ReadOptions;
import flowshop.io.read.TimesReader;
import flowshop.io.read.date.DateOptions;
import flowshop.io.read.date.DateOrder;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.number.DecimalMark;
import flowshop.io.read.text.TextEncoding;
import flowshop.model.UnitOfTime;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a file, where its content leaves a doubt or misleads. */
public final class ReadingOptions {
    @Option(names = "--sheet", paramLabel = "NAME|NUMBER", description = "The sheet of a workbook (default: detected)")
    private @Nullable String sheet;

    @Option(names = "--times", paramLabel = "FILE", description = "Times per product; the main file lists orders")
    private @Nullable File times;

    @Option(names = "--machines", paramLabel = "A,B", description = "The machines, in the order that jobs pass them")
    private @Nullable String machines;

    @Option(
            names = "--column",
            paramLabel = "LABEL=ROLE",
            description = {
                "A column's role; may be repeated. Roles: job,",
                "product, machine, time, step, setup, quantity,",
                "base-quantity, family, release, due, weight,",
                "min-wait, max-wait, stage, count, ignore"
            })
    private List<String> columns = List.of();

    @Option(names = "--unit", paramLabel = "UNIT", description = "s, min, h or d; stated units are converted to it")
    private @Nullable UnitOfTime unit;

    @Option(names = "--start", paramLabel = "DATE", description = "Time 0, such as 2027-01-04T06:00, or now")
    private @Nullable WrittenDate start;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, for dates like 03/04/2027")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250 or GBK (default: detected)")
    private @Nullable String encoding;

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "job-rows or machine-rows (default: detected)")
    private @Nullable Layout layout;

    @Option(
            names = "--first-column",
            paramLabel = "ROLE",
            description = "names or times, in a table (default: detected)")
    private @Nullable FirstColumn firstColumn;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, in a table (default: detected)")
    private @Nullable DecimalMark decimalMark;

    public @Nullable File timesFile() {
        return times;
    }

    /** The options, without the file of times. */
    public ReadOptions values() {
        String name = encoding;
        return new ReadOptions(
                layout,
                firstColumn,
                decimalMark,
                sheet,
                name == null ? null : RuleOptions.withContext("--encoding", () -> TextEncoding.named(name)),
                machines == null ? List.of() : NameList.parse(machines, "--machines"),
                ColumnRoles.parse(columns),
                unit,
                null,
                false,
                new DateOptions(start, dateOrder),
                List.of(),
                false);
    }

    /** Reads the file of times, if there is one, and returns the reader of the instances. */
    public InstanceReader reader(ReadOptions options, Console console) {
        ReadOptions plain = values().withRules(options.stages(), options.hasSetups());
        ReadOptions joined = times == null
                ? options
                : options.withTimes(InputSource.read(
                        times, console, (in, source) -> TimesReader.read(in, source, plain, console::note)));
        return new InstanceReader(joined, console::note);
    }
}
