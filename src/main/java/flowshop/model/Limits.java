package flowshop.model;

import java.math.BigDecimal;

/** The largest input that is accepted. Readers check these before they allocate. */
public final class Limits {
    public static final int JOBS = 20_000;
    public static final int MACHINES = 1_000;
    public static final int OPERATIONS = 2_000_000;

    /** Room for a setup between every two of 500 jobs on each of 30 machines. */
    public static final int SETUPS = 8_000_000;

    /** Cells of the setup tables: families squared, times the machines that have a table of their own. */
    public static final int SETUP_CELLS = 16_000_000;

    /** A plan with a start ends within this many years. */
    public static final int YEARS = 100;

    private static final int WHOLE_DIGITS = 18;
    private static final int DECIMALS = 60;

    private Limits() {}

    /** Refuses a size past the limits. Counts may be partial, so a reader can call this as it goes. */
    public static void checkSize(long jobs, long machines) {
        checkCount(jobs, JOBS, "jobs");
        checkCount(machines, MACHINES, "machines");
        checkCount(jobs * machines, OPERATIONS, "operations (jobs x machines)");
    }

    /** Refuses more setups than the limit. The count may be partial. */
    public static void checkSetups(long count) {
        if (count > SETUPS) {
            throw new InvalidInputException(
                    "the setups are past the limit of " + SETUPS + "; group the jobs in fewer families");
        }
    }

    /** Returns the number, or refuses one so large or so fine that exact sums of it would be unreasonably long. */
    public static BigDecimal checkNumber(BigDecimal number) {
        if (number.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if ((long) number.precision() - number.scale() > WHOLE_DIGITS) {
            throw new InvalidInputException(
                    number + " has more than " + WHOLE_DIGITS + " digits before the point; use a larger unit");
        }
        BigDecimal shortest = number.scale() == 0 ? number : number.stripTrailingZeros();
        if (shortest.scale() > DECIMALS) {
            throw new InvalidInputException(number + " has more than " + DECIMALS + " decimals; round it");
        }
        return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
    }

    private static void checkCount(long count, int limit, String what) {
        if (count > limit) {
            throw new InvalidInputException(
                    count + " " + what + " is past the limit of " + limit + "; split the instance");
        }
    }
}
