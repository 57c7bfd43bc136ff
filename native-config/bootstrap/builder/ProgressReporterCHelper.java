package com.oracle.svm.hosted;

/** Replaces the builder's class of this name, which needs a native library only to decorate the build log. */
public final class ProgressReporterCHelper {
    private static final int COLUMNS = 100;
    private static final long UNKNOWN = -1;

    private ProgressReporterCHelper() {}

    public static int getTerminalWindowColumnsClamped() {
        return COLUMNS;
    }

    public static int getTerminalWindowColumns() {
        return COLUMNS;
    }

    public static long getPeakRSS() {
        return UNKNOWN;
    }
}
