package flowshop.model;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an order is judged by. Less is better. */
public enum Objective {
    /** When the last job is complete. */
    MAKESPAN,
    /** The sum over jobs of weight x (completion - release). */
    FLOWTIME,
    /** The sum over jobs of weight x max(0, completion - due). */
    TARDINESS,
    /** The sum of the weights of the jobs that are completed after their due date. */
    LATE_JOBS,
    /** The most by which any job is late, without weights; 0 if none is. */
    MAX_TARDINESS,
    /** The sum of all setups. */
    SETUP_TIME;

    /** Whether it is 0 for every order of jobs without due dates. */
    public boolean needsDueDates() {
        return this == TARDINESS || this == LATE_JOBS || this == MAX_TARDINESS;
    }

    /** Whether its values are in the instance's unit. */
    public boolean isTime() {
        return this != LATE_JOBS;
    }

    /** Whether the jobs' costs add up, or only the greatest counts. */
    boolean isSum() {
        return this != MAKESPAN && this != MAX_TARDINESS;
    }

    /** The time from which this job's completion is charged for; null if it never is, or only as the last one. */
    @Nullable
    BigDecimal chargedFrom(Job job) {
        return this == FLOWTIME ? job.release() : needsDueDates() ? job.due() : null;
    }

    /** The value of some jobs, once one more with this completion and this sum of setups is among them. */
    BigDecimal include(BigDecimal value, Job job, BigDecimal completion, BigDecimal setups) {
        BigDecimal from = chargedFrom(job);
        BigDecimal late = from == null || completion.compareTo(from) <= 0 ? BigDecimal.ZERO : completion.subtract(from);
        return combine(
                value,
                switch (this) {
                    case MAKESPAN -> completion;
                    case FLOWTIME, TARDINESS -> job.weight().multiply(late);
                    case LATE_JOBS -> late.signum() > 0 ? job.weight() : late;
                    case MAX_TARDINESS -> late;
                    case SETUP_TIME -> setups;
                });
    }

    /** The value of two sets of jobs together. */
    BigDecimal combine(BigDecimal value, BigDecimal other) {
        return isSum() ? value.add(other) : value.max(other);
    }

    /** The name that users type and read. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
