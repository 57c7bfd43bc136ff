package flowshop.model;

import java.math.BigDecimal;

/** No work from {@code from} until {@code to}. Either may lie before time 0. */
public record Break(BigDecimal from, BigDecimal to) {
    public Break {
        from = Limits.checkNumber(from);
        to = Limits.checkNumber(to);
        if (to.compareTo(from) < 0) {
            throw new InvalidInputException("the break from " + from.toPlainString() + " to " + to.toPlainString()
                    + " ends before it begins; swap its ends");
        }
    }
}
