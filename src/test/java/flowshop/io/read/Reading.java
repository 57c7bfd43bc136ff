package flowshop.io.read;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowshop.io.read.date.DateOptions;
import flowshop.io.read.date.DateOrder;
import flowshop.io.read.date.WrittenDate;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.label.LabelUnit;
import flowshop.io.read.text.TextEncoding;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.Stages;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An instance that a test has read, with the notes that came with it. */
public record Reading(Instance instance, List<String> notes) {
    public static Reading read(String text) {
        return read(text, ReadOptions.DETECT);
    }

    public static Reading read(String text, Layout layout) {
        return read(text, new ReadOptions(layout, null, null));
    }

    public static Reading read(String text, ReadOptions options) {
        return read(stream(text), options, null);
    }

    /** Lines are parted by " / ", and options are as on the command line: "--unit", "h". */
    public static Reading lines(String lines, String... options) {
        return read(stream(lines.replace(" / ", "\n")), options(options), null);
    }

    public static ReadOptions options(String... options) {
        Function<String, List<String>> values = name -> IntStream.range(1, options.length)
                .filter(at -> options[at - 1].equals(name))
                .mapToObj(at -> options[at])
                .toList();
        Function<String, Optional<String>> value =
                name -> values.apply(name).stream().findFirst();
        ReadOptions plain = new ReadOptions(
                null,
                null,
                null,
                value.apply("--sheet").orElse(null),
                value.apply("--encoding").map(TextEncoding::named).orElse(null),
                value.apply("--machines")
                        .map(list -> NameList.parse(list, "--machines"))
                        .orElse(List.of()),
                ColumnRoles.parse(values.apply("--column")),
                value.apply("--unit").map(unit -> LabelUnit.of(unit).time()).orElse(null),
                null,
                false,
                new DateOptions(
                        value.apply("--start").map(WrittenDate::parse).orElse(null),
                        value.apply("--date-order")
                                .map(order -> DateOrder.valueOf(order.toUpperCase(Locale.ROOT)))
                                .orElse(null)),
                values.apply("--stage").stream().map(NamedStage::parse).toList(),
                false);
        return value.apply("--times")
                .map(times -> plain.withTimes(
                        TimesReader.read(stream(times.replace(" / ", "\n")), "times.csv", plain, _ -> {})))
                .orElse(plain);
    }

    public static Reading read(byte[] bytes, String... options) {
        return read(new ByteArrayInputStream(bytes), options(options), null);
    }

    public static Reading read(InputStream in, ReadOptions options, String wanted) {
        List<String> notes = new ArrayList<>();
        return new Reading(new InstanceReader(options, notes::add).read(in, "plans/shop.txt", wanted), notes);
    }

    public static String refusal(String text) {
        return refusal(() -> read(text));
    }

    public static String refusal(Runnable reading) {
        return assertThatThrownBy(reading::run)
                .isInstanceOf(InvalidInputException.class)
                .actual()
                .getMessage();
    }

    public static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Like "5 2 / 3 -": a row per job, with a dash for a skip. */
    public String times() {
        List<String> rows = new ArrayList<>();
        for (int job = 0; job < instance.jobs().size(); job++) {
            List<String> row = new ArrayList<>();
            for (int machine = 0; machine < instance.machines().size(); machine++) {
                BigDecimal time = instance.time(job, machine);
                row.add(time == null ? "-" : time.toPlainString());
            }
            rows.add(String.join(" ", row));
        }
        return String.join(" / ", rows);
    }

    /** The jobs' own setups, like {@link #times}. */
    public String setups() {
        return IntStream.range(0, instance.jobs().size())
                .mapToObj(job -> IntStream.range(0, instance.machines().size())
                        .mapToObj(machine -> instance.jobSetup(job, machine).toPlainString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    /** The jobs' own waits, like {@link #times}: "3..9" for a least and a longest one, and a dash for neither. */
    public String waits() {
        return IntStream.range(0, instance.jobs().size())
                .mapToObj(job -> IntStream.range(0, instance.machines().size())
                        .mapToObj(machine -> span(instance.jobMinWait(job, machine), instance.jobMaxWait(job, machine)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    private static String span(BigDecimal least, BigDecimal most) {
        String text = (least == null ? "" : least.toPlainString()) + (most == null ? "" : ".." + most.toPlainString());
        return text.isEmpty() ? "-" : text;
    }

    /** Like "saw > oven: oven 1, oven 2". */
    public String stages() {
        Stages stages = instance.stages();
        return IntStream.range(0, stages.count())
                .mapToObj(stage -> (stages.end(stage) - stages.first(stage) > 1 ? stages.name(stage) + ": " : "")
                        + String.join(", ", machines().subList(stages.first(stage), stages.end(stage))))
                .collect(Collectors.joining(" > "));
    }

    public List<String> jobs() {
        return instance.jobs().stream().map(Job::name).toList();
    }

    public List<String> machines() {
        return instance.machines().stream().map(Machine::name).toList();
    }

    /** All the notes as one text. */
    public String told() {
        return String.join("\n", notes);
    }
}
