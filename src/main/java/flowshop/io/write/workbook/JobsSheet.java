package flowshop.io.write.workbook;

import flowshop.io.write.Extras;
import flowshop.model.Job;
import flowshop.model.Schedule;
import java.util.ArrayList;
import java.util.List;

/** The jobs in their order, a row each. {@code --initial} reads this sheet, by its name and its first two headings. */
final class JobsSheet {
    private final Schedule schedule;
    private final List<Job> jobs;
    private final ScheduleTotals totals;
    private final TimeCells times;
    private final boolean hasFamilies;
    private final boolean hasReleases;
    private final boolean hasDueDates;

    JobsSheet(Schedule schedule, ScheduleTotals totals, TimeCells times) {
        this.schedule = schedule;
        this.totals = totals;
        this.times = times;
        jobs = schedule.instance().jobs();
        hasFamilies = hasFamilies(jobs);
        hasReleases = jobs.stream().anyMatch(job -> job.release().signum() != 0);
        hasDueDates = schedule.instance().hasDueDates();
    }

    static boolean hasFamilies(List<Job> jobs) {
        return jobs.stream().anyMatch(job -> !job.family().equals(job.name()));
    }

    /** A job's place in the order, its name, and its family if there are any. */
    static List<Column> leadingColumns(List<Job> jobs) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofNumbers("Position", Integer.toString(jobs.size()).length()));
        columns.add(Column.ofText("Job", jobs.stream().map(Job::name)));
        if (hasFamilies(jobs)) {
            columns.add(Column.ofText("Family", jobs.stream().map(Job::family)));
        }
        return columns;
    }

    void addTo(XlsxFile file) {
        file.addSheet("Jobs", SheetWriter.Layout.TABLE, columns(), sheet -> {
            int position = 0;
            for (int job : schedule.order()) {
                write(job, sheet.row().count(++position));
            }
        });
    }

    private List<Column> columns() {
        List<Column> columns = leadingColumns(jobs);
        if (hasReleases) {
            columns.add(times.momentColumn("Release"));
        }
        columns.addAll(List.of(times.momentColumn("Start"), times.momentColumn("Completion")));
        if (hasDueDates) {
            columns.addAll(List.of(times.momentColumn("Due"), times.column("Lateness")));
        }
        return columns;
    }

    private void write(int number, SheetWriter row) {
        Job job = jobs.get(number);
        row.text(job.name(), Style.TEXT);
        if (hasFamilies) {
            row.text(job.family(), Style.TEXT);
        }
        if (hasReleases) {
            times.moment(job.release(), row);
        }
        times.moment(totals.starts[number], row);
        times.moment(schedule.completion(number), row);
        if (hasDueDates) {
            times.moment(job.due(), row);
            row.number(schedule.lateness(number), Extras.isLate(schedule, number) ? Style.LATE_TIME : Style.TIME);
        }
    }
}
