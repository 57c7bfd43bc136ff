package flowshop.io.write;

import static flowshop.io.write.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import flowshop.model.Objective;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    @Test
    void aPlainResultHasExactlyTheDocumentedKeysOnOneLine() {
        assertThat(json(Samples.plain())).isEqualTo("""
                {"name":"line 3","jobs":2,"machines":2,"objective":"makespan","value":11.5,"lower_bound":11.5,\
                "gap":0.0,"status":"optimal","stop_reason":"optimal","makespan":11.5,"flowtime":21,\
                "sequence":["B","A"],"order":[1,0],"schedule":[{"job":"B","machine":"saw","start":0,"end":3},\
                {"job":"B","machine":"drill","start":3,"end":9.5},{"job":"A","machine":"saw","start":3,"end":8},\
                {"job":"A","machine":"drill","start":9.5,"end":11.5}],"algorithm":"auto","seed":0,"threads":2,\
                "seconds":0.001}
                """);
    }

    @Test
    void aRealLineShowsSetupsBlockedTimeAndLateness() throws IOException {
        String json = json(Samples.realLine());
        assertThat(JSON.std.mapFrom(json))
                .containsAllEntriesOf(Map.of("value", 5, "tardiness", 5, "gap", 0.2, "status", "feasible"));
        assertThat(json).contains("""
                "completions":[{"job":"B","completion":9.5,"due":null,"lateness":null},\
                {"job":"A","completion":12.5,"due":10,"lateness":2.5}]""", """
                {"job":"A","machine":"saw","start":4,"end":9,"setup_start":3,"setup":1,"blocked":1.5}""");
    }

    @Test
    void withAStartEveryMomentHasItsDate() {
        assertThat(json(Samples.asGiven(Samples.inShifts()))).contains("""
                "start":"2027-01-04T06:00:00","unit":"h","end_at":"2027-01-06T06:30:00",""", """
                "completions":[{"job":"A","completion":7,"due":6,"lateness":1,"completion_at":"2027-01-04T13:00:00",\
                "due_at":"2027-01-04T12:00:00"},{"job":"B","completion":48.5,"due":null,"lateness":null,\
                "completion_at":"2027-01-06T06:30:00","due_at":null}]""", """
                {"job":"B","machine":"drill","start":26,"end":48.5,"setup_start":7,"setup":2,"setup_end":25,\
                "start_at":"2027-01-05T08:00:00","end_at":"2027-01-06T06:30:00",\
                "setup_start_at":"2027-01-04T13:00:00","setup_end_at":"2027-01-05T07:00:00"}""");
    }

    @Test
    void aListOfObjectivesGivesEachValueByName() {
        assertThat(json(Samples.asGiven(Samples.inShifts(), Objective.LATE_JOBS, Objective.SETUP_TIME)))
                .contains("""
                        "objective":"late-jobs","value":2,"values":{"late-jobs":2,"setup-time":4},""", """
                        "makespan":48.5,"flowtime":62.5,"tardiness":2,"late_jobs":2,"setup_time":4,""");
    }

    @Test
    void withStagesEachMachineHasItsOrder() {
        assertThat(json(Samples.asGiven(Samples.twoSaws()))).contains("""
                "stages":[{"name":"saw","machines":[{"name":"saw 1","sequence":["A"]},\
                {"name":"saw 2","sequence":["B"]}]},\
                {"name":"drill","machines":[{"name":"drill","sequence":["B","A"]}]}]""", """
                {"job":"B","machine":"saw 2","stage":"saw","start":0,"end":3}""");
    }

    @Test
    void namesComeBackAsTheyWere() throws IOException {
        assertThat(JSON.std.mapFrom(json(Samples.hostile())))
                .containsEntry("name", Samples.HOSTILE)
                .containsEntry("sequence", List.of("B", Samples.HOSTILE));
    }

    private static String json(Report report) {
        return written(out -> new JsonWriter(out).result(report));
    }
}
