package comparison;

/** What the {@link PlantModel} can minimise. */
enum Goal {
    MAKESPAN,
    FLOWTIME,
    TARDINESS,
    LATE_JOBS,
    MAX_TARDINESS,
    SETUP_TIME
}
