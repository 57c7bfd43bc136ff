package flowshop.kernel.line;

/** A step of the {@link Recurrence} that is not linear. */
sealed interface Step permits CalendarStep, SetupStep {
    /** As {@link Recurrence#pass}. */
    int pass(int job, int[] rows, int from, int to);
}
