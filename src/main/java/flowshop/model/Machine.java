package flowshop.model;

import java.math.BigDecimal;

/** A machine, which is busy until {@code ready}. */
public record Machine(String name, BigDecimal ready) {
    public Machine {
        ready = Checks.notNegative(ready, "the ready time of machine", name);
    }

    /** A machine that is free from the start. */
    public static Machine named(String name) {
        return new Machine(name, BigDecimal.ZERO);
    }
}
