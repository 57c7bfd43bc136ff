package flowshop.io.read;

import static flowshop.io.read.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.number.DecimalMark;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Schedule;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded, so a failure repeats. The system property fuzz.runs lengthens a search. */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 4_000);

    private static final List<String> SAMPLES = List.of(
            "job,saw,drill,due,family\nA,5,2,9,red\n\"B, b\",3,6.5,,white\nTotal,8,8.5,,\n",
            "sep=;\nPlan\nmachine;J1;J2\n;min;min\nsaw;1,250;0:01:30\ndrill;2;6,5\n",
            "# a b c\n1 5 2\n2 3 6\n3 4 1e0\n4 2 2\n",
            ",0,1\n0,5,2\n1,3,6\n",
            "job\tstep\tmachine\ttime\nA\t1\tsaw\t5\nA\t2\tdrill\t2\nB\t1\tsaw\t3\n",
            "number of jobs, number of machines\n3 2 123456789\nprocessing times :\n5 3 4\n2 6 1\n".repeat(2),
            "instance a\n2 2\n1 5 2 2\n1 3 2 6\nReldue\n-1 9 -1 4\n-1 7 -1 1\ninstance b\n1 2\n0 1 1 2\n",
            "3\n2\n5 2\n3 6\n4 1\n",
            "2\n2\n5 2\n3 6\n0 1\n2 0\n0 3\n4 0\n",
            "2\n2\n424242\n0\n9\n5 2\n1\n8\n3 6\n",
            "Order,Op,Work centre,Setup (h),Run (min/pc),Qty\nA,10,saw,1,2,5\nA,20,mill,0,3,5\nB,10,Saw,1,4,2\n",
            "Week,12,,,,\n,,,,,\n,job,Saw,,Drill,\n,,Setup,Run,Setup,Run\n,A,1,5,1,2 min\n,B,0,3,2,6\n\nPage:,1,,,,\n",
            "job,colour,qty,M1 (s),M10 (min),M2,max wait\nA,red,2,5,2,1,3\nB,blue,3,3,6,1,4\n",
            "{\"unit\": \"min\", \"jobs\": [{\"times\": [\"5\", \"1:00:00\"], \"quantity\": 2, \"setup\": [1, null]}]}\n",
            "job,m,n,wait,oven x2,pack\nstage,a,a,,,\nmachines,1,1,,,2\nA,5,2,1,3,4\nB,,3,2,6,1\nready,1,,,2,\n",
            "job,step,stage,machine,time,queue time\nA,1,x,m,5,1\nA,1,x,n,6,\nA,2,y,p,2,3\nB,1,x,n,3,1\n",
            "job,saw (h),release,due,due time\nA,5,2027-01-04,5.1.2027,14:30\nB,3,2027-01-05 08:00,1/13/2027,\n",
            "5 3\n2 1 2\n5 3 4 8 9\n2 6 1 7 7\n1 2 3 4 5\n",
            "from,to,time,machine\n,red,1,\nred,white,2,saw\n",
            "from,red,white\nred,0,5\nwhite,3,-\n",
            "[[5, 2], [3, 6.5]]\n{\"times\": [[1, null]], \"meta\": {\"a\": \"\\\"\"}}\n",
            "{\"name\": \"a\", \"sequence\": [\"1\", 2], \"order\": [1, 0]}\n",
            """
            {"machines": ["saw", {"name": "drill", "ready": 1}], "buffers": "blocking", "fixed": ["A"],
             "jobs": [{"name": "A", "times": [5, 2], "release": 1, "due": 2, "weight": 3, "family": "red"}],
             "setups": [{"from": null, "to": "red", "time": 1, "machine": "saw"}]}
            """);

    private static final List<String> SPLINTERS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "\"\"",
            "#",
            "-",
            ".",
            ":",
            "0",
            "1",
            "2",
            "e",
            "[",
            "]",
            "{",
            "}",
            "\\",
            "\0",
            "\240",
            "\302\240",
            "\377\376",
            "null",
            "job",
            "machine",
            "total",
            "due",
            "1e999999999",
            "99999999999999999999",
            "2147483648",
            "1,250",
            "1 days ",
            "\n2 2\n",
            "\nReldue\n");

    @Test
    void damagedInputGivesAnInstanceOrAMessageAndNothingElse() {
        Random random = new Random(1);
        Instance shop = read("job,saw\n1,1\n2,2\n").instance();
        int[] tried = new int[SAMPLES.size()];
        int[] accepted = new int[SAMPLES.size()];
        ReadOptions withTimes = Reading.options("--times", "product,coat (s/pc) / A,2 / B,3 / 1,4");
        List<ReadOptions> choices = List.of(
                withTimes,
                Reading.options("--machines", "drill,saw", "--unit", "h"),
                Reading.options("--column", "saw=setup", "--encoding", "GBK"));
        for (int run = 0; run < RUNS; run++) {
            int sample = random.nextInt(SAMPLES.size());
            String text = damaged(SAMPLES.get(sample), random);
            Supplier<InputStream> in = () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
            ReadOptions options = new ReadOptions(
                    sometimes(Layout.values(), random),
                    sometimes(FirstColumn.values(), random),
                    sometimes(DecimalMark.values(), random));

            tried[sample]++;
            boolean isInstance = succeeds(
                    text,
                    () -> new InstanceReader(options, _ -> {})
                            .readAll(in.get(), "f")
                            .forEachRemaining(entry -> Schedule.asGiven(entry.instance())));
            succeeds(
                    text,
                    () -> new InstanceReader(choices.get(random.nextInt(choices.size())), _ -> {})
                            .read(in.get(), "f", null));
            succeeds(
                    text,
                    () -> new InstanceReader(options, _ -> {})
                            .read(new ByteArrayInputStream(asWorkbook(text)), "f", null));
            succeeds(text, () -> new InstanceReader(options, _ -> {}).read(in.get(), "f", "3"));
            boolean isSetups = succeeds(
                    text,
                    () -> SetupReader.read(in.get(), "f", options, _ -> {}).applyTo(shop, _ -> {}));
            boolean isOrder = succeeds(text, () -> OrderReader.read(in.get(), "f", shop, _ -> {}));
            String original = SAMPLES.get(sample);
            accepted[sample] +=
                    (original.startsWith("from") ? isSetups : original.contains("sequence") ? isOrder : isInstance)
                            ? 1
                            : 0;
        }
        // A reader that refused everything, or a sample that is itself refused, would test nothing.
        for (int sample = 0; sample < SAMPLES.size(); sample++) {
            assertThat(accepted[sample]).as(SAMPLES.get(sample)).isGreaterThan(tried[sample] / 40);
        }
        assertThat(IntStream.of(accepted).sum()).as("both outcomes are common").isBetween(RUNS / 4, RUNS * 3 / 4);
    }

    /** The text as two sheets, the second with its rows reversed. */
    private static byte[] asWorkbook(String text) {
        List<String> lines = text.replaceAll("[^\n -~]|[.-]", "x").lines().toList();
        return Sheets.of("one", String.join(" / ", lines), "two", String.join(" / ", lines.reversed()))
                .bytes();
    }

    @Test
    void aRandomTableIsReadAsItWasWrittenOrElseWithANote() {
        Random random = new Random(2);
        for (int run = 0; run < RUNS; run++) {
            String separator = List.of(",", ";", "\t", " ", ", ").get(random.nextInt(5));
            boolean names = random.nextBoolean();
            boolean commas = !separator.startsWith(",") && random.nextBoolean();
            int machines = random.nextInt(2, 6);
            List<String> lines = new ArrayList<>();
            List<String> written = new ArrayList<>();
            if (random.nextBoolean()) {
                List<String> labels = List.of("job", "cut", "weld", "grind", "paint", "pack");
                lines.add(String.join(separator, labels.subList(names ? 0 : 1, machines + 1)));
            }
            for (int job = random.nextInt(1, 7); job > 0; job--) {
                List<String> times = Stream.generate(() -> random.nextInt(12) + (random.nextInt(4) == 0 ? ".5" : ""))
                        .limit(machines)
                        .toList();
                written.add(String.join(" ", times));
                String cells = String.join(separator, times);
                lines.add((names ? "part" + job + separator : "") + (commas ? cells.replace('.', ',') : cells));
            }
            String text = String.join("\n", lines);

            Reading reading = read(text);

            if (reading.notes().isEmpty()) {
                assertThat(reading.times()).as(text).isEqualTo(String.join(" / ", written));
            }
        }
    }

    private static boolean succeeds(String text, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage())
                    .as(text)
                    .matches("(?s)f[,:] .{10,600}")
                    .doesNotContain("f: f", "`", "jackson");
            return false;
        } catch (RuntimeException crash) {
            throw new AssertionError(text, crash);
        }
    }

    private static String damaged(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = random.nextBoolean() ? 1 : random.nextInt(1, 5); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(random.nextInt(8) == 0 ? 60 : 3));
            String replacement = switch (random.nextInt(6)) {
                case 0 -> "";
                case 1 -> text.substring(from, to).repeat(2);
                case 2 -> Character.toString(random.nextInt('a', 256));
                default -> SPLINTERS.get(random.nextInt(SPLINTERS.size()));
            };
            text.replace(from, to, replacement);
        }
        return text.toString();
    }

    private static <T> T sometimes(T[] values, Random random) {
        return random.nextInt(4) == 0 ? values[random.nextInt(values.length)] : null;
    }
}
