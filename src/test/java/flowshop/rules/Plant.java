package flowshop.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowshop.io.read.InstanceReader;
import flowshop.io.read.ReadOptions;
import flowshop.model.Instance;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line as a user writes it down, with no use of the model. The solver gets it only as JSON, which is also how a
 * counter-example is printed. Job 3 is named "J3", and station 0 "M0". {@link Floor} says what it all means.
 *
 * @param rota the breaks and shifts of the whole line
 */
record Plant(
        List<Order> jobs,
        List<Station> stations,
        List<Changeover> setups,
        List<Integer> fixed,
        String buffers,
        Rota rota,
        WallClock clock) {
    /** A job. Its maps are by station, and it has a time for each that it can use. */
    record Order(
            Map<Integer, BigDecimal> times,
            BigDecimal release,
            @Nullable BigDecimal due,
            BigDecimal weight,
            @Nullable String family,
            Map<Integer, BigDecimal> ownSetups,
            Map<Integer, Wait> waits) {}

    /** An entry of "machines": one machine, or {@code count} alike ones. */
    record Station(int count, @Nullable String stage, BigDecimal ready, Rota rota, boolean pauses, Wait waitAfter) {}

    record Wait(@Nullable BigDecimal least, @Nullable BigDecimal most) {
        static final Wait ANY = new Wait(null, null);

        Wait orElse(Wait other) {
            return new Wait(least == null ? other.least : least, most == null ? other.most : most);
        }
    }

    record Changeover(
            @Nullable String from,
            String to,
            BigDecimal time,
            @Nullable String machine) {}

    static String jobName(int job) {
        return "J" + job;
    }

    static int jobNumber(String name) {
        return Integer.parseInt(name.substring(1));
    }

    static String stationName(int station) {
        return "M" + station;
    }

    boolean blocks() {
        return buffers.equals("blocking");
    }

    boolean forbidsWaiting() {
        return buffers.equals("no-wait");
    }

    Instance instance() {
        return read(toString());
    }

    static Instance read(String text) {
        ByteArrayInputStream json = new ByteArrayInputStream(text.getBytes(UTF_8));
        return new InstanceReader(ReadOptions.DETECT, _ -> {}).read(json, "plant", null);
    }

    @Override
    public String toString() {
        return new PlantJson(this).text();
    }
}
