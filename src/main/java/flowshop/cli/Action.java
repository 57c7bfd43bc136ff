package flowshop.cli;

/** What a command does once its options are set. */
interface Action {
    /** Returns the exit code. Failures are thrown, and {@link ExitCode#report} words them. */
    int run(Session session);
}
