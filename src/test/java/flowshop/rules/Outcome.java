package flowshop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import flowshop.rules.Enumeration.Optimum;
import java.math.BigDecimal;

/** A result, and the highest bound that was reported with it or on the way to it. */
record Outcome(Printed result, BigDecimal bound) {
    /** No bound passes the optimum, no value beats it, and only the optimum is called optimal. */
    void assertTrueTo(Optimum optimum) {
        BigDecimal value = result.number("value");
        assertThat(optimum.value()).as("optimum").isBetween(bound, value);
        if (result.text("status").equals("optimal")
                || result.text("stop_reason").equals("optimal")) {
            assertThat(value).as("value called optimal").isEqualByComparingTo(optimum.value());
        }
    }
}
