package flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates, calendars, waits and ranked objectives, as keys and as options. */
class WorkingTimeCommandTest extends CommandTest {
    /** In this order: saw 0-5 and 5-8, paint 5-7 and 8-14. */
    private static final String TWO_JOBS = "job,saw,paint\nA,5,2\nB,3,6\n";

    private static final String FRIDAY = " --unit h --start 2027-01-08T06:00";

    /** Every key, with those that the dates depend on at the end. */
    private static final String DATED = """
            {"jobs": [{"name": "A", "times": [60, 200, 30], "release": "4.1.2027 07:20", "due": "2027-01-04",
                       "max_wait": [15, null, null]},
                      {"name": "B", "times": [90, 120, 45], "due": 600, "min_wait": [null, 5, null]}],
             "machines": ["saw", {"name": "oven", "pause": false, "min_wait": 30, "shifts": "Mon-Sun 00:00-24:00"},
                          {"name": "pack", "ready": "2027-01-04 09:00", "breaks": ["2027-01-05"], "max_wait": 7}],
             "shifts": ["Mon-Fri 06:00-12:00,12:30-16:00"], "breaks": [{"from": 480, "to": "2027-01-04T14:20"}],
             "start": "2027-01-04T06:00", "unit": "min"}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --break 4..6                            | 16
            --break paint=9..10 --break paint=11..13 | 17
            --break paint=9..10 --no-pause paint    | 16
            --min-wait saw=3                        | 17
            --min-wait saw=1 --min-wait 4           | 15
            --unit h --min-wait saw=90min           | 15.5
            --unit h --start 2027-01-08T06:00 --shifts Mon-Fri~06:00-14:00 | 78
            --unit h --start 2027-01-08T06:00 --shifts Fri~06:00-14:00 --shifts paint=00:00-24:00 | 14
            --unit h --start 8.1.2027~12:00 --break 2027-01-09 | 38
            --unit h --start 2027-01-08T06:00 --break saw=2027-01-08T07:00..2027-01-08T07:30 | 14.5
            --unit h --start 2027-01-08T06:00 --break saw=2027-01-08T07:00..07:30 | 14.5
            --unit h --start 2027-01-08T06:00 --ready paint=8~Jan~2027~4pm,saw=2027-01-01 | 18
            --unit h --start 1/8/2027 --date-order mdy --ready saw=1/9/2027 | 38
            """)
    void optionsChangeTheTiming(String options, String makespan) {
        assertThat(evaluate(options, TWO_JOBS).get("makespan")).hasToString(makespan);
    }

    @Test
    void aLongestWaitPutsOffTheOperationBeforeIt() {
        String plan = run("evaluate --format csv --ready paint=10 --max-wait saw=1", TWO_JOBS)
                .out();
        assertThat(plan).contains("A,saw,4,9", "A,paint,10,12");
    }

    @Test
    void keysComeInAnyOrder() {
        assertThat(run("evaluate --format csv", DATED)
                        .out()
                        .lines()
                        .map(row -> row.replaceAll("^(([^,]*,){4}).*", "$1")))
                .containsExactly(
                        "job,machine,start,end,",
                        "A,saw,80,140,",
                        "A,oven,140,340,",
                        "A,pack,390,420,",
                        "B,saw,140,230,",
                        "B,oven,340,460,",
                        "B,pack,465,530,");
    }

    @ParameterizedTest
    @CsvSource({"''", "--unit h", "--unit d", "--start 2027-01-04T10:10 --count oven=2"})
    void whatInspectPrintsReadsBackToTheSameProblem(String options) {
        String printed =
                run(("inspect --format json " + options).strip(), DATED).out();
        assertThat(run("inspect --format json", printed).out()).isEqualTo(printed);
        assertThat(run("evaluate --format csv", printed).out())
                .isNotEmpty()
                .isEqualTo(
                        run(("evaluate --format csv " + options).strip(), DATED).out());
    }

    @Test
    void anotherUnitKeepsEverySecond() {
        String inDays = run("inspect --format json --unit d", DATED).out();
        assertThat(run("inspect --format json --unit min", inDays).out())
                .isEqualTo(run("inspect --format json", DATED).out());
    }

    @Test
    void inspectShowsTheCalendarsAndWaits() {
        assertThat(run("inspect", DATED).out())
                .containsSubsequence(
                        "Start      Mon 2027-01-04 06:00",
                        "Mon-Fri 12:30-16:00",
                        "Mon 2027-01-04 14:00 to Mon 2027-01-04 14:20",
                        "oven   Shifts       Mon-Sun 00:00-24:00",
                        "Wait after   at least 30",
                        "15 after saw");
    }

    @Test
    void aNewStartLeavesEveryMomentWhereItWas() {
        String later = run("inspect --format json --start 2027-01-04T10:00 --break 0..30", DATED)
                .out();
        assertThat(later)
                .contains(
                        "\"due\":\"2027-01-04T16:00:00\"",
                        "{\"from\":\"2027-01-04T14:00:00\",\"to\":\"2027-01-04T14:20:00\"}",
                        "{\"from\":\"2027-01-04T10:00:00\",\"to\":\"2027-01-04T10:30:00\"}")
                .doesNotContain("release", "ready");
        String earlier = run("inspect --format json --start 2027-01-01", DATED).out();
        assertThat(earlier).containsOnlyOnce("release").contains("\"release\":\"2027-01-04T07:20:00\"");
    }

    @Test
    void theEarliestReleaseIsTheStart() {
        String jobs = """
                {"unit": "h", "breaks": [["15/01/2027", "15/01/2027 12:00"]], "jobs":
                 [{"times": [1], "release": "05/01/2027"}, {"times": [2], "release": "04/01/2027 08:00"}]}""";
        assertThat(evaluate("-q", jobs))
                .containsEntry("start", "2027-01-04T08:00:00")
                .containsEntry("makespan", 19);
    }

    @Test
    void aFrameCountsFromTheStartBesideIt() {
        String frame = """
                {"frame": "job,saw\\nA,5", "breaks": ["2027-01-05"], "start": "2027-01-04T22:00", "unit": "h"}""";
        assertThat(evaluate("-q", frame)).containsEntry("end_at", "2027-01-06T03:00:00");
    }

    @Test
    void ordersKeepTheBreaksOfTheirProductsLine() {
        write("products.json", """
                {"unit": "h", "start": "2027-01-04", "breaks": [[1, 2]], "jobs": [{"name": "P", "times": [5]}]}""");
        String orders = """
                {"start": "2027-01-04", "breaks": [[3, 5]], "jobs": [{"product": "P"}]}""";
        assertThat(evaluate("--times @products.json", orders)).containsEntry("makespan", 8);
        run("inspect --times @products.json", orders.replace("01-04", "01-05")).assertRefused("has another start");
    }

    @Test
    void aTimestampGetsANote() {
        assertThat(run("inspect" + FRIDAY, "{\"jobs\": [{\"times\": [5], \"due\": 1799042400000}]}")
                        .err())
                .contains("1799042400000 looks like a count from 1970");
    }

    @Test
    void solveKeepsTheRulesAndBreaksTies() {
        String due = "job,saw,paint,due\nA,5,2,99\nB,3,6,99\n";
        for (String command : List.of("solve --format json", "batch")) {
            assertThat(run(command + " --objective tardiness,makespan --break paint=3..5", due)
                            .json())
                    .containsEntry("values", Map.of("tardiness", 0, "makespan", 13))
                    .containsEntry("status", "optimal");
        }
    }

    @Test
    void nowIsAWholeMinuteThatHasNotPassed() {
        LocalDateTime before = LocalDateTime.now(ZoneId.systemDefault());
        LocalDateTime start = LocalDateTime.parse(
                (String) evaluate("--unit min --start now", TWO_JOBS).get("start"));
        assertThat(start).isAfterOrEqualTo(before.withNano(0)).isBefore(before.plusMinutes(10));
        assertThat(start.getSecond()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --start tomorrow                  | give a date such as 2027-01-04T06:00, or now
            --start 2027-02-30                | a day that the calendar lacks
            --start 2027-01-04                | standard input: with a start, the times need a unit
            --unit h --start 03/04/2027       | pass --date-order
            --shifts Mon-Fri~06:00-14:00      | --start
            --shifts Mon-Fri                  | --shifts: "Mon-Fri" has days without hours
            --break 6..4                      | --break: the break from 6 to 4 ends before it begins
            --break 480-540                   | --break: "480-540" is no break
            --break 12:00..12:30              | could be a time of day
            --break 2027-01-06                | say when the plan begins with --start
            --unit h --start 2027-01-04 --break 2027-01-06T08:00 | has no end
            --unit h --start 2027-01-04T00:00Z --ready saw=2027-01-05T00:00+01:00 | a plan has one clock
            --no-pause pain                   | --no-pause: there is no machine "pain"; did you mean "paint"?
            --min-wait saw=-1                 | --min-wait: "-1" is negative
            --min-wait saw=1,5                | --min-wait: "saw=1,5" does not fit
            --min-wait saw=1 --min-wait Saw=2 | listed twice
            --max-wait saw=2h                 | the jobs' times state none
            --min-wait saw=3 --max-wait saw=2 | standard input: after machine "saw", job "A" must wait at least 3
            --objective makespan,makespan     | names an objective twice
            --objective makespan,late         | late-jobs, max-tardiness, setup-time
            """)
    void refusesABadOption(String options, String complaint) {
        run("evaluate " + options, TWO_JOBS).assertRefused(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'jobs': [{'times': [1], 'due': '2027-01-04'}]         | jobs[0].due: "2027-01-04" is a date; say when
            'jobs': [{'times': [1], 'due': 'Monday'}]             | or a date like
            'jobs': [{'times': [1], 'release': '03/04/2027'}]     | jobs[0].release: "03/04/2027" could be
            'jobs': [{'times': [1, 2], 'min_wait': [3]}]          | has 2 times, but 1 under "min_wait"
            'times': [[1]], 'start': 'now'                        | pass --start now
            'times': [[1]], 'start': 0                            | start: found 0; write a date
            'times': [[1]], 'breaks': [[1, 2], [5, 4]]            | breaks[1]: the break from 5 to 4 ends before
            'times': [[1]], 'breaks': [[1, 2, 3]]                 | a break has two ends
            'times': [[1]], 'breaks': [{'to': 2}]                 | the break has no "from"
            'times': [[1]], 'machines': [{'pause': 'no'}]         | write true or false
            'times': [[1]], 'machines': [{'count': 1.5}]          | write a whole number from 1 to 1000
            'times': [[1]], 'machines': [{'pauses': false}]       | "pause": false keeps work
            """)
    void refusesABadKey(String keys, String complaint) {
        run("inspect", "{" + keys.replace('\'', '"') + "}").assertRefused(complaint);
    }

    @Test
    void whatCannotBeScheduledIsRefusedWithTheFilesName() {
        write("long.csv", TWO_JOBS);
        String rules = FRIDAY + " --shifts 06:00-11:00 --no-pause paint";
        run("inspect @long.csv" + rules).assertRefused("long.csv: job \"B\" takes 6", "may not pause");
        Outcome batch =
                run("batch --iterations 1 @long.csv -" + rules, "{\"machines\": [\"paint\"], \"times\": [[5], [5]]}");
        assertThat(batch.jsonLines().getFirst().get("error")).asString().contains("long.csv: job \"B\"");
        assertThat(batch.jsonLines().getLast()).containsEntry("end_at", "2027-01-09T11:00:00");
    }

    @Test
    void aListOfObjectivesGivesEachValue() {
        String due = "job,saw,paint,due\nA,5,2,6\nB,3,6,10\n";
        assertThat(evaluate("--objective late-jobs,max-tardiness,makespan", due))
                .containsEntry("objective", "late-jobs")
                .containsEntry("values", Map.of("late-jobs", 2, "max-tardiness", 4, "makespan", 14));
        assertThat(run("evaluate --objective makespan,late-jobs,setup-time", TWO_JOBS)
                        .err())
                .contains("no due dates, so every order has late-jobs 0", "no setups");
    }

    private Map<String, Object> evaluate(String options, String input) {
        return run("evaluate --format json " + options, input).json();
    }
}
