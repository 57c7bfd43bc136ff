package flowshop.io.write;

import flowshop.model.Instance;
import flowshop.model.Objective;
import flowshop.model.Operation;
import flowshop.model.Schedule;
import flowshop.search.Result;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes JSON objects, each on one line, so that any number of them are JSON Lines. */
public final class JsonWriter {
    private static final long NANOS_PER_MICRO = 1_000;
    private static final int MICRO_DECIMALS = 6;

    private static final byte[] END = Sink.encode(",\"end\":");
    private static final byte[] SETUP_START = Sink.encode(",\"setup_start\":");
    private static final byte[] SETUP = Sink.encode(",\"setup\":");
    private static final byte[] BLOCKED = Sink.encode(",\"blocked\":");

    private final Sink out;

    /** Whether the array being written has no element yet. */
    private boolean empty;

    public JsonWriter(Sink out) {
        this.out = out;
    }

    public void result(Report report) {
        out.put('{');
        resultFields(report);
    }

    /** The last line of a stream. */
    public void streamedResult(Report report) {
        out.put("{\"type\":\"result\",");
        resultFields(report);
    }

    public void improvement(int[] order, BigDecimal value, BigDecimal lowerBound, long nanos) {
        out.put("{\"type\":\"improvement\"");
        number("value", value);
        number("lower_bound", lowerBound);
        seconds(nanos);
        order(order);
        out.line("}");
    }

    /** A line of a batch, which names the instance's file unless that is null, for standard input. */
    public void batchResult(@Nullable String file, Report report) {
        openBatchLine(file);
        resultFields(report);
    }

    /** The line of an instance that could not be solved. */
    public void batchError(@Nullable String file, String name, String message) {
        openBatchLine(file);
        out.put("\"name\":").put(Escapes.json(name));
        text("error", message);
        out.line("}");
    }

    private void openBatchLine(@Nullable String file) {
        out.put(file == null ? "{" : "{\"file\":" + Escapes.json(file) + ",");
    }

    private void resultFields(Report report) {
        Instance instance = report.instance();
        Schedule schedule = report.schedule();
        Extras extras = Extras.of(instance);
        out.put("\"name\":").put(Escapes.json(instance.name()));
        key("jobs").put(instance.jobs().size());
        key("machines").put(instance.machines().size());
        figures(report.result(), extras);
        openArray("sequence");
        for (int job : schedule.order()) {
            element().put(Escapes.json(instance.jobs().get(job).name()));
        }
        out.put(']');
        order(schedule.order());
        // Each name is joined to the keys around it once, since copying many short pieces is most of the work.
        byte[][] jobs = Escapes.encodeAll(instance.jobs(), job -> "{\"job\":" + Escapes.json(job.name()));
        byte[][] machines = Escapes.encodeAll(
                instance.machines(), machine -> ",\"machine\":" + Escapes.json(machine.name()) + ",\"start\":");
        if (extras.anyRule()) {
            completions(schedule, jobs);
        }
        openArray("schedule");
        schedule.forEachOperation(step -> operation(step, jobs[step.job()], machines[step.machine()], extras));
        out.put(']');
        text("algorithm", report.algorithm());
        key("seed").put(Long.toString(report.seed()));
        key("threads").put(report.threads());
        seconds(report.nanos());
        out.line("}");
    }

    private void figures(Result result, Extras extras) {
        text("objective", result.objective());
        number("value", result.value());
        number("lower_bound", result.lowerBound());
        key("gap").put(Double.toString(result.gap()));
        text("status", result.optimal() ? "optimal" : "feasible");
        text("stop_reason", result.stopReason());
        number("makespan", result.schedule().value(Objective.MAKESPAN));
        number("flowtime", result.schedule().value(Objective.FLOWTIME));
        if (extras.dueDates() || result.objective() == Objective.TARDINESS) {
            number("tardiness", result.schedule().value(Objective.TARDINESS));
        }
    }

    private void order(int[] order) {
        openArray("order");
        for (int job : order) {
            element().put(job);
        }
        out.put(']');
    }

    private void completions(Schedule schedule, byte[][] jobs) {
        openArray("completions");
        for (int job : schedule.order()) {
            element().put(jobs[job]);
            number("completion", schedule.completion(job));
            number("due", schedule.instance().jobs().get(job).due());
            number("lateness", schedule.lateness(job));
            out.put('}');
        }
        out.put(']');
    }

    private void operation(Operation operation, byte[] job, byte[] machine, Extras extras) {
        element().put(job).put(machine);
        out.put(operation.start()).put(END).put(operation.end());
        if (extras.setups()) {
            out.put(SETUP_START).put(operation.setupStart()).put(SETUP).put(operation.setup());
        }
        if (extras.blocking()) {
            out.put(BLOCKED).put(Extras.blocked(operation));
        }
        out.put('}');
    }

    private void seconds(long nanos) {
        key("seconds").fixedPoint(nanos / NANOS_PER_MICRO, MICRO_DECIMALS);
    }

    private void number(String key, @Nullable BigDecimal number) {
        if (number == null) {
            key(key).put("null");
        } else {
            key(key).put(number);
        }
    }

    private void text(String key, Object text) {
        key(key).put(Escapes.json(text.toString()));
    }

    /** Begins a field that is not its object's first. */
    private Sink key(String key) {
        return out.put(',').put('"').put(key).put('"').put(':');
    }

    private void openArray(String key) {
        key(key).put('[');
        empty = true;
    }

    private Sink element() {
        if (!empty) {
            out.put(',');
        }
        empty = false;
        return out;
    }
}
