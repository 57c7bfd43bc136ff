package comparison;

/** What is minimised. Flowtime and tardiness are weighted sums over the jobs. */
enum Objective {
    MAKESPAN,
    FLOWTIME,
    TARDINESS
}
