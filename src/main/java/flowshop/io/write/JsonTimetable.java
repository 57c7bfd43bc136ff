package flowshop.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import flowshop.model.Clock;
import flowshop.model.Instance;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The "schedule" of a result. It can have two million operations, so it is streamed, and names are encoded once. */
final class JsonTimetable implements JsonOutput.Streamed {
    private static final SerializableString JOB = new SerializedString("job");
    private static final SerializableString MACHINE = new SerializedString("machine");
    private static final SerializableString STAGE = new SerializedString("stage");

    private record Field(TimetableColumn column, SerializableString key, SerializableString dateKey) {
        BigDecimal of(Operation operation) {
            return Objects.requireNonNull(column.value().apply(operation));
        }
    }

    private final Schedule schedule;
    private final Extras extras;
    private final List<SerializableString> jobs;
    private final Field[] fields;

    // By machine.
    private final List<SerializableString> machines;
    private final List<SerializableString> stages;

    JsonTimetable(Schedule schedule, Extras extras) {
        this.schedule = schedule;
        this.extras = extras;
        Instance instance = schedule.instance();
        jobs = texts(instance.jobs().size(), job -> instance.jobs().get(job).name());
        machines = texts(
                instance.machines().size(),
                machine -> instance.machines().get(machine).name());
        stages = texts(extras.stages() ? machines.size() : 0, machine -> Extras.stage(instance, machine));
        fields = TimetableColumn.of(instance, extras).stream()
                .map(each -> new Field(each, new SerializedString(each.name()), new SerializedString(each.dateName())))
                .toArray(Field[]::new);
    }

    private static List<SerializableString> texts(int count, IntFunction<String> name) {
        return IntStream.range(0, count).mapToObj(name).map(JsonOutput::text).toList();
    }

    @Override
    public void writeTo(JsonGenerator out) throws IOException {
        out.writeStartArray();
        schedule.forEachOperation(operation -> {
            try {
                write(operation, out);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        out.writeEndArray();
    }

    private void write(Operation operation, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeFieldName(JOB);
        out.writeRawValue(jobs.get(operation.job()));
        out.writeFieldName(MACHINE);
        out.writeRawValue(machines.get(operation.machine()));
        if (extras.stages()) {
            out.writeFieldName(STAGE);
            out.writeRawValue(stages.get(operation.machine()));
        }
        for (Field field : fields) {
            out.writeFieldName(field.key);
            JsonOutput.number(field.of(operation), out);
        }
        Clock clock = extras.clock();
        if (clock != null) {
            for (Field field : fields) {
                if (field.column.isMoment()) {
                    out.writeFieldName(field.dateKey);
                    out.writeString(Dates.iso(clock.date(field.of(operation))));
                }
            }
        }
        out.writeEndObject();
    }
}
