package flowshop.rules;

import com.fasterxml.jackson.jr.ob.JSON;
import flowshop.rules.Plant.Changeover;
import flowshop.rules.Plant.Order;
import flowshop.rules.Plant.Station;
import flowshop.rules.Plant.Wait;
import flowshop.rules.Rota.Turn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a plant as the manual says, and leaves out the keys that it does not need. */
record PlantJson(Plant plant) {
    String text() {
        WallClock clock = plant.clock();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        if (clock.start() != null) {
            json.put("unit", clock.unit());
            json.put("start", clock.start().toString());
        }
        putRota(json, plant.rota());
        json.put("buffers", plant.buffers());
        put(json, "fixed", plant.fixed().stream().map(Plant::jobName).toList());
        json.put("machines", perStation(this::station));
        json.put(
                "jobs",
                IntStream.range(0, plant.jobs().size()).mapToObj(this::job).toList());
        put(json, "setups", plant.setups().stream().map(PlantJson::setup).toList());
        try {
            return JSON.std.with(JSON.Feature.WRITE_NULL_PROPERTIES).asString(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Object station(int number) {
        Station station = plant.stations().get(number);
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", Plant.stationName(number));
        put(json, "count", station.count() > 1 ? station.count() : null);
        put(json, "stage", station.stage());
        put(json, "ready", station.ready().signum() > 0 ? moment(station.ready()) : null);
        putRota(json, station.rota());
        put(json, "pause", station.pauses() ? null : false);
        put(json, "min_wait", station.waitAfter().least());
        put(json, "max_wait", station.waitAfter().most());
        return json;
    }

    private Object job(int number) {
        Order job = plant.jobs().get(number);
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", Plant.jobName(number));
        json.put("times", perStation(job.times()::get));
        put(json, "setup", perStation(job.ownSetups()::get));
        put(
                json,
                "min_wait",
                perStation(k -> job.waits().getOrDefault(k, Wait.ANY).least()));
        put(
                json,
                "max_wait",
                perStation(k -> job.waits().getOrDefault(k, Wait.ANY).most()));
        put(json, "release", job.release().signum() > 0 ? moment(job.release()) : null);
        put(json, "due", job.due() == null ? null : moment(job.due()));
        put(json, "weight", job.weight().compareTo(BigDecimal.ONE) == 0 ? null : job.weight());
        put(json, "family", job.family());
        return json;
    }

    private static Object setup(Changeover setup) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("from", setup.from());
        json.put("to", setup.to());
        json.put("time", setup.time());
        put(json, "machine", setup.machine());
        return json;
    }

    private void putRota(Map<String, @Nullable Object> json, Rota rota) {
        WallClock clock = plant.clock();
        put(json, "shifts", rota.shifts().stream().map(Turn::text).toList());
        put(
                json,
                "breaks",
                rota.breaks().stream()
                        .map(stop ->
                                Map.of("from", moment(clock.time(stop.from())), "to", moment(clock.time(stop.to()))))
                        .toList());
    }

    private Object moment(BigDecimal time) {
        WallClock clock = plant.clock();
        return clock.writesDates() && clock.isWholeSecond(time)
                ? clock.moment(time).toString()
                : time;
    }

    private List<@Nullable Object> perStation(IntFunction<@Nullable Object> value) {
        return IntStream.range(0, plant.stations().size()).mapToObj(value).toList();
    }

    private static void put(Map<String, @Nullable Object> json, String key, @Nullable Object value) {
        if (value instanceof List<?> list ? list.stream().anyMatch(Objects::nonNull) : value != null) {
            json.put(key, value);
        }
    }
}
