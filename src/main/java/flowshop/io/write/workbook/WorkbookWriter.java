package flowshop.io.write.workbook;

import flowshop.io.write.Report;
import flowshop.io.write.Sink;

/** Writes a result as a workbook: a summary, the jobs in order, and the timetable machine by machine. */
public final class WorkbookWriter {
    private WorkbookWriter() {}

    /** The workbook holds no clock time, so the same result gives the same bytes. */
    public static void write(Report report, Sink out) {
        ScheduleTotals totals = new ScheduleTotals(report.schedule());
        TimeCells times = new TimeCells(report.instance(), totals);
        XlsxFile file = new XlsxFile(out, report.instance().name());
        new SummarySheet(report, totals, times).addTo(file);
        new JobsSheet(report.schedule(), totals, times).addTo(file);
        new TimetableSheets(report.schedule(), totals, times).addTo(file);
        file.finish(times.formatCode(), times.dateFormatCode());
    }
}
