package comparison;

import com.google.ortools.sat.CpSolver;
import java.util.Timer;
import java.util.TimerTask;

/** Stops a solver after so much CPU time. Its own limit is on wall time, which a busy machine would cheat it of. */
final class CpuLimit implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    private final Timer timer = new Timer(true);
    private final double start = processSeconds();

    CpuLimit(CpSolver solver, double seconds) {
        TimerTask check = new TimerTask() {
            @Override
            public void run() {
                if (usedSeconds() >= seconds) {
                    solver.stopSearch();
                }
            }
        };
        timer.schedule(check, POLL_MILLIS, POLL_MILLIS);
    }

    double usedSeconds() {
        return processSeconds() - start;
    }

    private static double processSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
