package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.rules.Enumeration.Optimum;
import java.math.BigDecimal;

/** A result, and the highest bound that was reported with it or on the way to it. */
record Outcome(Printed result, BigDecimal bound) {
    /** No bound passes the optimum, no result beats it, and only the best by the whole list is called optimal. */
    void assertTrueTo(Optimum optimum) {
        assertThat(bound).as("bound").isLessThanOrEqualTo(optimum.score().first());
        assertThat(result.score()).as("values").isGreaterThanOrEqualTo(optimum.score());
        if (result.text("status").equals("optimal")
                || result.text("stop_reason").equals("optimal")) {
            assertThat(result.score()).as("values called optimal").isEqualByComparingTo(optimum.score());
        }
    }
}
