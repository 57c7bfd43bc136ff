package flowshop.io.read.table;

import flowshop.io.read.grid.Table;
import flowshop.io.read.label.Label;
import flowshop.io.read.label.Role;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.text.Origin;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.Job;
import flowshop.model.UnitOfTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a table of times gives, whatever its shape.
 *
 * @param times job by job, one entry per machine
 * @param setups the jobs' own, likewise; or empty
 * @param timeLabels for each machine, the label above its times
 */
record TableTimes(
        List<Job> jobs,
        Line line,
        Decimals times,
        Decimals setups,
        Waits waits,
        List<Label> timeLabels,
        StatedUnits units,
        DateCells dates) {
    Instance instance(Origin origin) {
        StageHints.noteZeros(origin, line, times, job -> jobs.get(job).name());
        Instance plain = origin.checked(() -> Instance.of(origin.stem(), jobs, line.machines(), times));
        Instance ofJobs = waits.applyTo(setups.size() == 0 ? plain : plain.withJobSetups(setups));
        Instance instance = origin.checked(() -> line.applyTo(ofJobs));
        return dates.started(units.unit() == null ? instance : instance.withUnit(units.unit()));
    }

    /** The units of a table whose times are in these columns, the first machine's first. */
    static StatedUnits unitsOf(Table table, IntStream timeColumns, @Nullable UnitOfTime given, boolean keepExact) {
        IntStream moments = IntStream.range(0, table.columns())
                .filter(column -> table.role(column) == Role.RELEASE || table.role(column) == Role.DUE)
                .filter(column -> !ColumnContent.holdsDates(table, column));
        IntStream waits = IntStream.of(WaitColumns.of(table));
        List<UnitOfTime> ofTimes = timeColumns.boxed().flatMap(table::unitsOf).toList();
        List<UnitOfTime> stated = Stream.concat(
                        ofTimes.stream(),
                        IntStream.concat(moments, waits).boxed().flatMap(table::unitsOf))
                .toList();
        if (given == null && ofTimes.isEmpty() && !stated.isEmpty()) {
            table.origin()
                    .note("the releases, due dates or waits are in " + stated.getFirst()
                            + ", and the times were taken to be so too; if they are not, give their unit with --unit");
        }
        StatedUnits units = new StatedUnits(table.origin()::note, given);
        units.state(stated);
        if (keepExact) {
            units.keepExact(stated);
        }
        return units;
    }
}
